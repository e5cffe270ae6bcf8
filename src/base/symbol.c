// Keeps one copy of each text in a set that belongs to the context. A symbol's id is its place
// there.
#include "base/symbol.h"

#include "base/context_state.h"

#include <string.h>

static uint64_t hash_symbol(const void *member) {
    const Symbol *symbol = member;
    return hash_bytes(symbol->text, symbol->length);
}

const Symbol *symbol_intern(Context *context, const char *text, size_t length) {
    SetSearch search = set_search(&context->symbols, hash_bytes(text, length));
    for (const Symbol *found; (found = set_next(&search));)
        if (found->length == length && memcmp(found->text, text, length) == 0)
            return found;
    if (length >= UINT32_MAX)
        context_out_of_memory(context);
    Symbol *symbol = context_alloc(context, 1, sizeof(Symbol) + length + 1);
    symbol->id = (uint32_t)context->symbols.members.count;
    symbol->length = (uint32_t)length;
    memcpy(symbol->text, text, length);
    set_add(context, &context->symbols, symbol, hash_symbol);
    return symbol;
}

const Symbol *symbol_of(Context *context, const char *text) {
    return symbol_intern(context, text, strlen(text));
}
