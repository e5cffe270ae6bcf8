// Symbols are found by the hash of their text; on a collision, by the next key.
#include "base/symbol.h"

#include "base/context_state.h"

#include <string.h>

static uint64_t hash_text(const char *text, size_t length) {
    uint64_t hash = 0xCBF29CE484222325U; // FNV-1a
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)text[i]) * 0x100000001B3U;
    return hash;
}

const Symbol *symbol_intern(Context *context, const char *text, size_t length) {
    uint64_t key = hash_text(text, length);
    for (const Symbol *found; (found = table_get(&context->symbols, key)); key++)
        if (found->length == length && memcmp(found->text, text, length) == 0)
            return found;
    if (length >= UINT32_MAX)
        context_out_of_memory(context);
    Symbol *symbol = context_alloc(context, 1, sizeof(Symbol) + length + 1);
    symbol->id = (uint32_t)context->symbols.count;
    symbol->length = (uint32_t)length;
    memcpy(symbol->text, text, length);
    table_put(context, &context->symbols, key, symbol);
    return symbol;
}

const Symbol *symbol_of(Context *context, const char *text) {
    return symbol_intern(context, text, strlen(text));
}
