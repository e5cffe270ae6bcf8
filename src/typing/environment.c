// Keeps what each identifier of a theory stands for, in separate namespaces for types, names and
// terms. It refuses a second declaration of one identifier. For an unknown one it gives advice: a
// near spelling, the namespace that has it, or where to declare it.
#include "typing/environment.h"

#include "base/limits.h"
#include "base/suggest.h"
#include "base/text.h"
#include "syntax/parse.h"

#include <assert.h>
#include <string.h>

// A derived form's expansion is a definition that the user need not write.
static const Macro *expansion_of(Context *context, Effect effect, const Constructor *form) {
    const size_t count = strlen(form->parameters);
    Identifier *parameters = NEW_ARRAY(context, Identifier, count);
    for (size_t i = 0; i < count; i++)
        parameters[i].symbol = symbol_intern(context, &form->parameters[i], 1);
    const char *text = form->expansions[effect];
    Parser *parser = parser_new(context, effect);
    Definition *definition = NEW(context, Definition);
    *definition =
        (Definition){.parameters = parameters,
                     .parameter_count = count,
                     .body = parse_term(parser, (Phrase){.text = text, .length = strlen(text)})};
    parser_release(parser);
    Macro *macro = NEW(context, Macro);
    *macro = (Macro){.definition = definition, .state = MACRO_READY};
    return macro;
}

Environment *environment_new(Signature *signature) {
    Environment *environment = NEW(signature_context(signature), Environment);
    environment->context = signature_context(signature);
    environment->metas.context = environment->local_names.context = environment->context;
    environment->signature = signature;
    environment->effect = signature_effect(signature);
    environment->unfolding_allowance = (uint64_t)5 * LIMIT_UNFOLDED_SIZE;
    for (size_t kind = EXPR_NAMED; kind < EXPR_KIND_COUNT; kind++)
        if (CONSTRUCTOR_TABLE[kind].parameters)
            environment->expansions[kind] =
                expansion_of(environment->context, environment->effect, &CONSTRUCTOR_TABLE[kind]);
    return environment;
}

void environment_enter(Environment *environment, const Theory *theory) {
    if (environment->theory == theory)
        return;
    environment->theory = theory;
    table_clear(environment->context, &environment->visible);
    TheoryVector closure = {0};
    theory_closure(environment->context, theory, &closure);
    for (size_t i = 0; i < closure.count; i++)
        table_add(environment->context, &environment->visible, (uintptr_t)closure.items[i]);
    RELEASE(environment->context, &closure);
}

bool environment_sees(const Environment *environment, const Theory *home) {
    return home == environment->theory || table_has(&environment->visible, (uintptr_t)home);
}

static const char *noun_of(const Environment *environment, Space space) {
    if (space == SPACE_NAME)
        return word_text(environment->effect, WORD_LOCATION);
    return space == SPACE_TYPE ? "type" : "term";
}

static const Declaration *find(const DeclarationTable *entries, const Symbol *symbol) {
    size_t place = 0;
    const bool found =
        entries->entries.count > 0 && symbol_map_get(&entries->places, symbol, &place);
    return found ? &entries->entries.items[place] : NULL;
}

void fail_as_declared_twice(Context *context, const char *noun, Identifier second, Position first) {
    const bool is_imported = first.source.index != second.position.source.index;
    const Source *source = source_get(context, first.source);
    report(context, SEVERITY_ERROR, second.position, "the %s `%s` is declared twice%s", noun,
           second.symbol->text,
           is_imported && source ? string_printf(context, ": %s has it too", source->path) : "");
    if (first.line > 0)
        report(context, SEVERITY_NOTE, first, "it is first declared here");
    context_escape(context);
}

void fail_as_not_imported(Context *context, Identifier name, const Theory *home) {
    fail(context, name.position, "`%s` belongs to the theory `%s`, which this file does not import",
         name.symbol->text, home->header.name.symbol->text);
}

static bool imports(Context *context, const Theory *importer, const Theory *theory) {
    TheoryVector closure = {0};
    theory_closure(context, importer, &closure);
    for (size_t i = 0; i < closure.count; i++)
        if (closure.items[i] == theory)
            return theory != importer;
    return false;
}

static void add(Environment *environment, DeclarationTable *entries, Space space,
                Declaration entry) {
    Context *context = environment->context;
    const Declaration *first = find(entries, entry.name->symbol);
    // An importer's operations are declared before imported definitions, but the fault is its own.
    if (first && first->home && imports(context, first->home, entry.home))
        fail_as_declared_twice(context, noun_of(environment, space), *first->name,
                               entry.name->position);
    if (first)
        fail_as_declared_twice(context, noun_of(environment, space), *entry.name,
                               first->name->position);
    PUSH(context, &entries->entries, entry);
    symbol_map_put(context, &entries->places, entry.name->symbol, entries->entries.count - 1);
}

void environment_declare(Environment *environment, Space space, Declaration entry) {
    assert(space != SPACE_FACT && environment->theory);
    entry.home = environment->theory;
    add(environment, &environment->globals[space], space, entry);
}

void environment_declare_local(Environment *environment, Space space, Declaration entry) {
    Identifier *name = ARENA_NEW(&environment->local_names, Identifier);
    *name = *entry.name;
    entry.name = name;
    add(environment, &environment->locals[space], space, entry);
    environment->has_name_variables |= space == SPACE_NAME;
}

void environment_clear_locals(Environment *environment) {
    for (DeclarationTable *locals = environment->locals; locals < environment->locals + SPACE_COUNT;
         locals++)
        while (locals->entries.count > 0)
            symbol_map_remove(&locals->places, POP(&locals->entries).name->symbol);
    arena_reset(&environment->local_names);
    environment->has_name_variables = false;
    environment->allows_other = false;
}

const Declaration *environment_find(const Environment *environment, Space space,
                                    const Symbol *symbol, bool sees_locals) {
    assert(space != SPACE_FACT);
    const Declaration *local = sees_locals ? find(&environment->locals[space], symbol) : NULL;
    return local ? local : find(&environment->globals[space], symbol);
}

static void consider_entries(Suggestion *suggestion, const DeclarationTable *entries) {
    for (size_t i = 0; i < entries->entries.count; i++)
        suggestion_consider(suggestion, entries->entries.items[i].name->symbol->text);
}

// What Coq calls the built-in types and terms. NULL if the symbol is none of those.
static const char *word_for_coq_name(Effect effect, Space space, const Symbol *symbol) {
    static const struct {
        const char *text;
        Effect effect;
        Space space;
        Word word;
    } COQ_NAMES[] = {
        {"unit", EFFECT_STATE, SPACE_TYPE, WORD_UNIT},
        {"fst", EFFECT_STATE, SPACE_TERM, WORD_PI1},
        {"snd", EFFECT_STATE, SPACE_TERM, WORD_PI2},
        {"Empty_set", EFFECT_EXCEPTIONS, SPACE_TYPE, WORD_UNIT},
        {"inl", EFFECT_EXCEPTIONS, SPACE_TERM, WORD_PI1},
        {"inr", EFFECT_EXCEPTIONS, SPACE_TERM, WORD_PI2},
    };
    for (size_t i = 0; i < COUNT_OF(COQ_NAMES); i++)
        if (COQ_NAMES[i].effect == effect && COQ_NAMES[i].space == space &&
            strcmp(COQ_NAMES[i].text, symbol->text) == 0)
            return word_text(effect, COQ_NAMES[i].word);
    return NULL;
}

static const char *how_to_declare(const Environment *environment, Space space) {
    static const Field SECTIONS[] = {
        [SPACE_TYPE] = FIELD_TYPES, [SPACE_NAME] = FIELD_NAMES, [SPACE_TERM] = FIELD_OPERATIONS};
    return string_printf(environment->context,
                         "; declare it under `%s`, or under a theorem's `for`",
                         field_key(environment->effect, SECTIONS[space]));
}

static const char *advice(const Environment *environment, Space space, const Symbol *symbol,
                          bool sees_locals) {
    for (Space another = SPACE_TYPE; another <= SPACE_TERM; another++)
        if (environment_find(environment, another, symbol, sees_locals))
            return string_printf(environment->context, "; `%s` is %s %s", symbol->text,
                                 noun_of(environment, another)[0] == 'e' ? "an" : "a",
                                 noun_of(environment, another));
    const Effect effect = environment->effect;
    if (space == SPACE_TERM && strcmp(symbol->text, word_text(effect, WORD_KEEP)) == 0)
        return string_printf(environment->context,
                             "; it stands only as a whole clause, as in `%s(T => %s)`",
                             word_text(effect, WORD_WITH), symbol->text);
    Suggestion suggestion = {.word = symbol->text};
    if (suggestion_is_worthwhile(environment->context)) {
        if (sees_locals)
            consider_entries(&suggestion, &environment->locals[space]);
        consider_entries(&suggestion, &environment->globals[space]);
    }
    for (Word word = WORD_ID; space == SPACE_TERM && word <= WORD_DO; word++)
        suggestion_consider(&suggestion, word_text(environment->effect, word));
    if (space == SPACE_NAME && environment->allows_other)
        suggestion_consider(&suggestion, word_text(environment->effect, WORD_OTHER));
    const char *word = word_for_coq_name(environment->effect, space, symbol);
    if (word)
        suggestion.best = word;
    return suggestion.best ? suggestion_text(environment->context, &suggestion)
                           : how_to_declare(environment, space);
}

const Declaration *environment_require(const Environment *environment, Space space, Identifier name,
                                       bool sees_locals) {
    const Declaration *entry = environment_find(environment, space, name.symbol, sees_locals);
    if (!entry)
        fail(environment->context, name.position, "unknown %s `%s`%s", noun_of(environment, space),
             name.symbol->text, advice(environment, space, name.symbol, sees_locals));
    if (entry->home && !environment_sees(environment, entry->home))
        fail_as_not_imported(environment->context, name, entry->home);
    return entry;
}

const Name *environment_require_name(const Environment *environment, Identifier name,
                                     bool sees_locals, bool may_be_other) {
    const Name *other = signature_other(environment->signature);
    if (name.symbol == other->symbol) {
        if (!environment->allows_other || !may_be_other)
            fail(environment->context, name.position,
                 "`other` may stand only in `%s(other)`, and only inside a proof",
                 word_text(environment->effect, WORD_LOOKUP));
        return other;
    }
    const Name *found = environment_require(environment, SPACE_NAME, name, sees_locals)->location;
    if (sees_locals && environment->has_name_variables && found->kind == NAME_DECLARED)
        fail(environment->context, name.position,
             "a theorem with %s variables may not mention the declared %s `%s`: a variable might "
             "stand for it",
             noun_of(environment, SPACE_NAME), noun_of(environment, SPACE_NAME), name.symbol->text);
    return found;
}

void spend_unfolding(Environment *environment, uint64_t size) {
    if (size > environment->unfolding_allowance)
        fail_fatally(environment->context,
                     "definitions unfold the theory past the limit of %d times its written size",
                     ALLOWANCE_PER_SYMBOL);
    environment->unfolding_allowance -= size;
}

bool frame_parameter(const Frame *frame, const Symbol *symbol, size_t *index) {
    const Definition *definition = frame ? frame->macro->definition : NULL;
    for (*index = 0; definition && *index < definition->parameter_count; ++*index)
        if (definition->parameters[*index].symbol == symbol)
            return true;
    return false;
}
