// A name is kept wherever it can be; only a clash changes it.
#include "coq/naming.h"

#include "base/unicode.h"
#include "core/vocabulary.h"

#include <string.h>

enum { SUBSCRIPT_ZERO = 0x2080 };

const Symbol *spelling_of(Context *context, const char *text) {
    Text spelt = {.context = context};
    bool gap = false;
    for (size_t at = 0, length = strlen(text); at < length;) {
        CodePoint character = ' ';
        const size_t size = utf8_decode(text + at, length - at, &character);
        at += size ? size : 1;
        if (character >= SUBSCRIPT_ZERO && character <= SUBSCRIPT_ZERO + 9)
            character = '0' + (character - SUBSCRIPT_ZERO);
        const bool fits = size > 0 && is_identifier_character(character);
        if (fits && gap && spelt.length > 0)
            text_append_char(&spelt, '_');
        if (fits)
            utf8_append(&spelt, character);
        gap = !fits;
    }
    if (spelt.length == 0)
        text_append_char(&spelt, 'x');
    const Symbol *symbol = symbol_normalized(context, text_string(&spelt), spelt.length);
    text_release(&spelt);
    return symbol;
}

static const Symbol *stem_in_theory(Context *context, const char *text) {
    const Symbol *stem = spelling_of(context, text);
    if (is_reserved(stem->text, stem->length))
        return symbol_of(context, string_printf(context, "%s_", stem->text));
    if (stem->text[0] >= '0' && stem->text[0] <= '9')
        return symbol_of(context, string_printf(context, "n%s", stem->text));
    return stem;
}

static const Symbol *spell(Context *context, Spellings *own, const Table *avoided,
                           const Symbol *stem) {
    const char *joint = stem->text[stem->length - 1] == '_' || stem->length == 1 ? "" : "_";
    size_t number = 2;
    table_get_index(&own->next_number, stem->id, &number);
    const Symbol *symbol = stem;
    while (table_has(avoided, symbol->id) || !table_add(context, &own->global, symbol->id))
        symbol = symbol_of(context, string_printf(context, "%s%s%zu", stem->text, joint, number++));
    if (symbol != stem)
        table_put_index(context, &own->next_number, stem->id, number);
    return symbol;
}

static const Symbol *stem_of(Context *context, const Spellings *spellings, const char *text) {
    return (spellings->stem ? spellings->stem : stem_in_theory)(context, text);
}

const Symbol *spell_globally(Context *context, Spellings *spellings, const char *text) {
    return spell(context, spellings, &spellings->ever_local, stem_of(context, spellings, text));
}

const Symbol *spell_locally(Context *context, Spellings *spellings, Spellings *local,
                            const char *text) {
    const Symbol *symbol =
        spell(context, local, &spellings->global, stem_of(context, spellings, text));
    table_add(context, &spellings->ever_local, symbol->id);
    return symbol;
}

void spellings_release(Context *context, Spellings *spellings) {
    table_release(context, &spellings->global);
    table_release(context, &spellings->ever_local);
    table_release(context, &spellings->next_number);
}
