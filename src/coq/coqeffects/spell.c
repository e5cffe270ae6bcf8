// Identifiers. Each is chosen when it is first needed: for the whole file if it belongs to a
// declaration, and otherwise for the statement at hand.
#include "coq/coqeffects/writer.h"

#include <string.h>

enum { LINE_WIDTH = 100, FIRST_PAIR_KIND = 16 };

static uint64_t word_key(WordKind kind, uint32_t id) {
    return key_of_pair(kind, id);
}

static const char *known_word(const Writer *writer, bool is_local, uint64_t key) {
    return table_get(is_local ? &writer->locals.words : &writer->words, key);
}

static const char *new_word(Writer *writer, bool is_local, uint64_t key, const char *wanted) {
    Context *context = writer->context;
    const Symbol *word =
        is_local ? spell_locally(context, &writer->spellings, &writer->locals.spellings, wanted)
                 : spell_globally(context, &writer->spellings, wanted);
    table_put(context, is_local ? &writer->locals.words : &writer->words, key, word->text);
    return word->text;
}

static const char *word_of(Writer *writer, bool is_local, WordKind kind, uint32_t id,
                           const Symbol *symbol) {
    static const char *const AFFIXES[][2] = {[WORD_OF_LEVEL] = {"", "_level"},
                                             [WORD_OF_VALUE_TYPE] = {"V_", ""},
                                             [WORD_OF_TYPING] = {"", "_type"},
                                             [WORD_OF_NOT_OTHER] = {"not_", ""},
                                             [WORD_OF_ASSUMPTION] = {"", ""}};
    const char *word = known_word(writer, is_local, word_key(kind, id));
    if (word)
        return word;
    const char *const *affix = AFFIXES[kind];
    return new_word(writer, is_local, word_key(kind, id),
                    affix[0]
                        ? string_printf(writer->context, "%s%s%s", affix[0], symbol->text, affix[1])
                        : symbol->text);
}

const char *type_word(Writer *writer, const Type *type) {
    return word_of(writer, type->kind == TYPE_VARIABLE, WORD_OF_TYPE, type->id, type->symbol);
}

const char *name_word(Writer *writer, const Name *name, WordKind kind) {
    if (name->kind == NAME_OTHER)
        return "other";
    return word_of(writer, name->kind == NAME_VARIABLE || kind == WORD_OF_NOT_OTHER, kind, name->id,
                   name->symbol);
}

const char *operation_word(Writer *writer, const Operation *operation, WordKind kind) {
    return word_of(writer, operation->scope != NULL, kind, operation->id, operation->symbol);
}

const char *assumption_word(Writer *writer, const Statement *statement, size_t index) {
    return word_of(writer, true, WORD_OF_ASSUMPTION, (uint32_t)index,
                   statement->assumptions[index].label);
}

void spell_name_as(Writer *writer, const Name *name, const char *word) {
    table_put(writer->context, &writer->locals.words, word_key(WORD_OF_NAME, name->id), word);
}

bool has_known_type(const Writer *writer, const Name *name) {
    return name->kind == NAME_DECLARED ||
           (name->kind == NAME_VARIABLE && writer->locals.is_transported);
}

const char *difference(Writer *writer, const Name *first, const Name *second) {
    Context *context = writer->context;
    if (first->kind == NAME_OTHER)
        return name_word(writer, second, WORD_OF_NOT_OTHER);
    if (second->kind == NAME_OTHER || first->index > second->index)
        return string_printf(context, "(not_eq_sym %s)", difference(writer, second, first));
    const bool is_local = first->kind == NAME_VARIABLE;
    const uint64_t key = key_of_pair(FIRST_PAIR_KIND + first->index, second->index);
    const char *word = known_word(writer, is_local, key);
    if (word)
        return word;
    word = new_word(writer, is_local, key,
                    string_printf(context, "%s_ne_%s", first->symbol->text, second->symbol->text));
    if (!is_local)
        text_printf(&writer->differences, " Hypothesis %s : %s <> %s.\n", word,
                    name_word(writer, first, WORD_OF_NAME),
                    name_word(writer, second, WORD_OF_NAME));
    return word;
}

void begin_locals(Writer *writer, const Written *written) {
    writer->locals = (Locals){.poses.context = writer->context};
    if (written->theorem)
        macros_of_theorem(writer, written->theorem, &writer->locals.macros);
    // The user's variables choose first.
    Text words = {.context = writer->context};
    write_variables(writer, &words, fact_statement(written->fact)->scope);
    text_release(&words);
}

void end_locals(Writer *writer) {
    Context *context = writer->context;
    Locals *locals = &writer->locals;
    spellings_release(context, &locals->spellings);
    table_release(context, &locals->words);
    table_release(context, &locals->calls);
    table_release(context, &locals->weights);
    table_release(context, &locals->shared);
    RELEASE(context, &locals->macros);
    text_release(&locals->poses);
}

void append_wrapped(Text *text, size_t indent, Text *line) {
    const char *rest = text_string(line);
    const char *end = rest + line->length;
    for (size_t margin = indent; rest < end; margin = indent + 4) {
        size_t length = (size_t)(end - rest);
        if (margin + length > LINE_WIDTH) {
            length = LINE_WIDTH - margin;
            while (length > 0 && rest[length] != ' ')
                length--;
            length = length > 0 ? length : strcspn(rest, " ");
        }
        text_printf(text, "%*s%.*s\n", (int)margin, "", (int)length, rest);
        rest += length + 1 <= (size_t)(end - rest) ? length + 1 : length;
    }
    line->length = 0;
}
