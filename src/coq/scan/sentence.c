// What every command does with the sentence at hand: looking through its words, and binding the
// names that it declares.
#include "coq/scan/reader.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

void begin_sentence(CoqFile *file, const Scanner *scanner) {
    const size_t count = scanner->sentence.count;
    hole_solver_grant(&file->reader->solver, count);
    file->reader->solver.has_doubted = false;
    Lexeme *lexemes = NEW_ARRAY(file->reader->context, Lexeme, count);
    memcpy(lexemes, scanner->sentence.items, count * sizeof(Lexeme));
    for (size_t i = 0; i < count; i++)
        lexemes[i].generation = file->reader->generation;
    file->cursor = (LexemeCursor){&file->names, lexemes, false};
    file->keyword = lexemes;
    file->end = lexemes + count - 1;
    file->doc = scanner->doc;
}

void close_statement(CoqFile *file) {
    if (file->open_statement.name)
        import_statement(&file->reader->builder, &file->open_statement, &file->suppositions);
    file->open_statement = (Stated){0};
}

// A module counts for more than any number of words.
bool speaks_of(const CoqScanner *reader, Effect effect) {
    const bool has_modules = reader->is_named[EFFECT_STATE] || reader->is_named[EFFECT_EXCEPTIONS];
    return has_modules ? reader->is_named[effect] : reader->votes[effect] > 0;
}

bool is_effect_certain(const CoqScanner *reader) {
    return speaks_of(reader, reader->builder.theory->effect) &&
           speaks_of(reader, EFFECT_STATE) != speaks_of(reader, EFFECT_EXCEPTIONS);
}

bool mentions_any(const Lexeme *first, const Lexeme *after, const char *list) {
    for (; first < after; first++)
        if (lexeme_among(first, list))
            return true;
    return false;
}

bool mentions_equation(const Lexeme *first, const Lexeme *after) {
    return mentions_any(first, after, "== ~ *==");
}

static int by_age(const void *left, const void *right) {
    const uint32_t first = (*(Gallina *const *)left)->id;
    const uint32_t second = (*(Gallina *const *)right)->id;
    return (first > second) - (first < second);
}

// The variables of open sections and modules in these values, as they were declared.
GallinaVector ambient_variables(HoleSolver *solver, Gallina *const *values, size_t count) {
    Table seen = {0};
    GallinaVector variables = {0};
    for (size_t i = 0; i < count; i++)
        if (values[i])
            free_variables(solver, values[i], &seen, &variables);
    table_release(solver->context, &seen);
    size_t kept = 0;
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->is_ambient)
            variables.items[kept++] = variables.items[i];
    variables.count = kept;
    if (kept > 1)
        qsort(variables.items, kept, sizeof(variables.items[0]), by_age);
    return variables;
}

Gallina *stand_in(CoqFile *file) {
    HoleSolver *solver = &file->reader->solver;
    GallinaVector mentioned = {0};
    for (const Lexeme *at = file->keyword; at < file->end; at++)
        for (CoqSpace space = SPACE_TERMS; at->kind != LEXEME_STRING && space <= SPACE_INFIXES;
             space++) {
            const Entity *entity = names_find(&file->names, space, at->symbol);
            if (entity)
                PUSH(solver->context, &mentioned, entity->value);
        }
    const GallinaVector variables = ambient_variables(solver, mentioned.items, mentioned.count);
    RELEASE(solver->context, &mentioned);
    Gallina *value = gallina_new(solver, FORM_OPAQUE, 0);
    value->symbol = symbol_of(solver->context, string_printf(solver->context, "#%u", value->id));
    value->parts = variables.items;
    value->count = (uint32_t)variables.count;
    return value;
}

bool stays_abstract(const CoqFile *file, const Lexeme *name) {
    return lexeme_among(name, "Loc EName Val Loc_dec Exc_dec") && !names_in_section(&file->names) &&
           !names_time(&file->names, opaque_import_key(OPAQUE_IMPORT_LIBRARY));
}

Lifetime declaration_lifetime(const CoqFile *file) {
    if (lexeme_among(file->keyword, "Let Variable Variables Hypothesis Hypotheses Context") &&
        names_in_section(&file->names))
        return UNTIL_SECTION_ENDS;
    const bool is_local =
        file->is_local ||
        lexeme_among(file->keyword, "Let Variable Variables Hypothesis Hypotheses");
    return is_local ? UNTIL_MODULE_ENDS : EXPORTED;
}

void bind_declared(CoqFile *file, const Lexeme *name, const Entity *entity) {
    if (stays_abstract(file, name))
        return;
    table_add(file->reader->context, &file->reader->common.declared, name->symbol->id);
    names_bind(&file->names, SPACE_TERMS, name->symbol, entity, declaration_lifetime(file));
}

void bind_unread(CoqFile *file, const Lexeme *name, Gallina *value, const char *why) {
    Context *context = file->reader->context;
    const char *reason =
        string_printf(context, "it uses %s, and %s", quoted(context, name->symbol->text), why);
    bind_declared(
        file, name,
        entity_new(context, (Entity){.kind = ENTITY_UNREAD,
                                     .value = value,
                                     .reason = reason,
                                     .rests_on_doubt = file->reader->solver.has_doubted}));
}
