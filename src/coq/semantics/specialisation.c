// A corollary that needs no set-up applies its theorem to the model of cells.h. So for each thing
// that the theorem takes, the corollary binds an ordinary type, function or equation, if anything,
// and its proof passes on what that stands for in the model. Here both are written side by side.
#include "coq/semantics/specialisation.h"

#include "base/diagnostic.h"
#include "coq/semantics/hypotheses.h"

// What a global is about. A level, or a fact about names, has none of these.
typedef struct {
    const Type *type;
    const Name *name;
    const Operation *operation;
    const Statement *axiom;
} GlobalSubject;

static const char BY_EVALUATION[] = " ltac:(PlainMemory.by_evaluation)";

static GlobalSubject subject_of(const Specialiser *specialiser, const Global *global) {
    const GlobalSubject *subject = table_get(specialiser->subjects, global->number);
    return subject ? *subject : (GlobalSubject){0};
}

// The cells.

static void lay_out(Specialiser *specialiser, const Global *theorem,
                    const Declarations *variables) {
    Cells *cells = &specialiser->cells;
    Exporter *exporter = cells->exporter;
    bool is_closed = false;
    bool has_effects = false; // some function may touch a name that has no cell of its own
    for (size_t i = 0; i < theorem->needs.count; i++) {
        const GlobalSubject subject = subject_of(specialiser, theorem->needs.items[i]);
        if (subject.name)
            PUSH(exporter->context, &cells->names, subject.name);
        if (subject.axiom && subject.axiom->scope->variables.names.count > 0)
            specialiser->obstacle = "it rests on an axiom that has a name variable";
        has_effects |= subject.operation && subject.operation->level != LEVEL_PURE;
        is_closed |= theorem->needs.items[i] == coq_global(exporter, KEY_CLOSED, 0);
    }
    for (size_t i = 0; i < variables->names.count; i++)
        PUSH(exporter->context, &cells->names, variables->names.items[i]);
    for (size_t i = 0; i < variables->operations.count; i++)
        has_effects |= variables->operations.items[i]->level != LEVEL_PURE;

    // A state that nothing touches can be left out. A type of exceptions is the user's own.
    const bool is_state = exporter->effect == EFFECT_STATE;
    if (!is_closed && (has_effects || (!is_state && cells->names.count > 0))) {
        cells->rest_type = cells_fresh(&specialiser->cells, is_state ? "Rest" : "Other");
        cells->rest = cells_fresh(&specialiser->cells, "rest");
    }
    if (is_closed && variables->names.count > 0)
        specialiser->obstacle = "it has a name variable, and rests on the theory being closed";
    else if (cells_count(cells) > MOST_CELLS || !cells_link(cells))
        specialiser->obstacle = "it speaks of too many names";
}

// Types, names and functions.

static void take_type(Specialiser *specialiser, Text *types, const Type *type) {
    text_printf(types, " %s", cells_type(&specialiser->cells, type));
    text_printf(&specialiser->arguments, " %s", cells_type_code(&specialiser->cells, type));
}

static void take_name(Specialiser *specialiser, const Name *name) {
    const Cells *cells = &specialiser->cells;
    text_printf(&specialiser->arguments, " (PlainMemory.named %s %s)", specialiser->cells_name,
                cells_summand(cells, cells_index(cells, name), "tt"));
}

// A definition of the library that is about the model, and with exceptions about the monad.
static const char *of_model(const Specialiser *specialiser, const char *word) {
    const Cells *cells = &specialiser->cells;
    return cells->monad ? string_printf(cells->exporter->context, "@MonadicPrograms.%s %s _ Model",
                                        word, cells->monad)
                        : string_printf(cells->exporter->context, "@%s _ Model", word);
}

static void take_function(Specialiser *specialiser, const Operation *operation) {
    Cells *cells = &specialiser->cells;
    const Effect effect = cells->exporter->effect;
    const bool is_state = effect == EFFECT_STATE;
    text_append(&specialiser->binders, "\n   ");
    specialiser_bind_function(specialiser, operation);
    text_printf(&specialiser->arguments, "\n    (%s %s %s %s %s)",
                of_model(specialiser, "of_function"), level_name(effect, operation->level),
                cells_type_code(cells, is_state ? operation->source : operation->target),
                cells_type_code(cells, is_state ? operation->target : operation->source),
                specialiser->dialect->to_library(cells, operation));
}

// The theorem's arguments, in its order. The types that they bind go to `types`.

static void take_globals(Specialiser *specialiser, Text *types, const GlobalVector *needs) {
    for (size_t i = 0; i < needs->count; i++) {
        const GlobalSubject subject = subject_of(specialiser, needs->items[i]);
        if (subject.type)
            take_type(specialiser, types, subject.type);
        else if (subject.name)
            take_name(specialiser, subject.name);
        else if (subject.operation)
            take_function(specialiser, subject.operation);
        else if (subject.axiom)
            specialiser_take_axiom(specialiser, needs->items[i]->name, subject.axiom);
        else
            text_append(&specialiser->arguments, BY_EVALUATION);
    }
}

static void take_variables(Specialiser *specialiser, Text *types, const Statement *statement) {
    const Declarations *variables = &statement->scope->variables;
    const size_t names = variables->names.count;
    for (size_t i = 0; i < variables->types.count; i++)
        take_type(specialiser, types, variables->types.items[i]);
    for (size_t i = 0; i < names; i++) {
        if (!name_has_given_type(variables->names.items[i]))
            take_type(specialiser, types, variables->names.items[i]->value);
        take_name(specialiser, variables->names.items[i]);
    }
    size_t conditions = names * (names + 1) / 2; // each name is a leaf, and each two are apart
    for (size_t i = 0; i < variables->operations.count; i++) {
        take_function(specialiser, variables->operations.items[i]);
        conditions += variables->operations.items[i]->level != LEVEL_MODIFIER;
    }
    while (conditions-- > 0)
        text_append(&specialiser->arguments, BY_EVALUATION);
    for (size_t i = 0; i < statement->assumption_count; i++)
        specialiser_take_assumption(specialiser, &statement->assumptions[i]);
}

static void append_corollary(Specialiser *specialiser, Text *line, const Global *theorem,
                             const Statement *statement) {
    Cells *cells = &specialiser->cells;
    Text types = {.context = line->context};
    Text claim = {.context = line->context};
    Text proof = {.context = line->context};
    const char *derived = cells_fresh(&specialiser->cells, "derived");
    specialiser->cells_name = cells_fresh(&specialiser->cells, "cells");
    cells_append_conversions(cells, &specialiser->binders);
    take_globals(specialiser, &types, &theorem->needs);
    take_variables(specialiser, &types, statement);
    specialiser_conclude(specialiser, &claim, &proof, statement->claim, derived);
    if (cells->rest_type)
        text_printf(&types, " %s", cells->rest_type);
    if (cells->monad)
        text_printf(line, " (%s : %s)", cells->monad, cells_word(cells, "Monad", "monad"));
    if (types.length > 0)
        text_printf(line, " (%s : Type)", text_string(&types) + 1);
    if (cells->mentions_whole)
        cells_append_whole(cells, line);
    text_printf(line, "%s :\n  %s.\nProof.\n", text_string(&specialiser->binders),
                text_string(&claim));
    cells_append_model(cells, line, specialiser->dialect->library, specialiser->cells_name);
    text_printf(line, "  pose proof (@%s _ (%s) (%s)%s) as %s.\n  exact %s.\nQed.\n", theorem->name,
                of_model(specialiser, "functions"), of_model(specialiser, "truths"),
                text_string(&specialiser->arguments), derived, text_string(&proof));
    text_release(&types);
    text_release(&claim);
    text_release(&proof);
}

static void specialise(Specialiser specialiser, Text *text, const Fact *fact) {
    Cells *cells = &specialiser.cells;
    Exporter *exporter = cells->exporter;
    Context *context = exporter->context;
    const Statement *statement = fact_statement(fact);
    const Global *theorem = coq_global(exporter, KEY_FACT, fact_id(fact));
    const char *name =
        coq_name(&exporter->namer, EXTENT_FILE,
                 string_printf(context, "%s_%s", theorem->name, specialiser.dialect->suffix));
    coq_namer_next_statement(&exporter->namer);
    cells_bind_variables(cells, &statement->scope->variables);
    cells->monad = exporter->effect == EFFECT_EXCEPTIONS ? cells_fresh(cells, "M") : NULL;
    lay_out(&specialiser, theorem, &statement->scope->variables);

    Text line = {.context = context};
    text_printf(&line, "\nCorollary %s", name);
    if (!specialiser.obstacle)
        append_corollary(&specialiser, &line, theorem, statement);
    if (specialiser.obstacle) {
        text_printf(text, "\n(** There is no [%s], since %s. *)\n", name, specialiser.obstacle);
        report(context, SEVERITY_WARNING, (Position){0}, "`%s` has no corollary `%s`, since %s",
               statement->name->text, name, specialiser.obstacle);
        text_release(&line);
    } else {
        coq_append_wrapped(text, &line);
    }
    text_release(&specialiser.binders);
    text_release(&specialiser.arguments);
    table_release(context, &cells->identifiers);
    RELEASE(context, &cells->names);
    RELEASE(context, &cells->links);
}

static void note_subject(const Exporter *exporter, Table *subjects, KeyKind kind, uint32_t id,
                         GlobalSubject subject) {
    GlobalSubject *kept = NEW(exporter->context, GlobalSubject);
    *kept = subject;
    table_put(exporter->context, subjects, coq_global(exporter, kind, id)->number, kept);
}

void coq_append_specialisations(Exporter *exporter, Text *text, const Certificate *certificate) {
    const Declarations *declared = signature_declarations(exporter->signature);
    Table subjects = {0};
    Table words = {0};
    for (size_t i = 0; i < declared->types.count; i++)
        note_subject(exporter, &subjects, KEY_TYPE, declared->types.items[i]->id,
                     (GlobalSubject){.type = declared->types.items[i]});
    for (size_t i = 0; i < declared->names.count; i++)
        note_subject(exporter, &subjects, KEY_NAME, declared->names.items[i]->id,
                     (GlobalSubject){.name = declared->names.items[i]});
    for (size_t i = 0; i < declared->operations.count; i++)
        note_subject(exporter, &subjects, KEY_OPERATION, declared->operations.items[i]->id,
                     (GlobalSubject){.operation = declared->operations.items[i]});

    const bool is_state = exporter->effect == EFFECT_STATE;
    const Specialiser blank = {.dialect = is_state ? &PLAIN_DIALECT : &MONADIC_DIALECT,
                               .subjects = &subjects,
                               .cells = {.exporter = exporter, .words = &words},
                               .binders.context = exporter->context,
                               .arguments.context = exporter->context};
    text_printf(text, "\n(** What the theorems say of ordinary types%s. *)\n%s",
                is_state ? " and functions" : ", and of programs over any monad",
                exporter->options.require ? "" : "Import Dualize.\n");
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        if (fact_is_axiom(fact))
            note_subject(exporter, &subjects, KEY_FACT, fact_id(fact),
                         (GlobalSubject){.axiom = fact_statement(fact)});
        else
            specialise(blank, text, fact);
    }
    table_release(exporter->context, &subjects);
    table_release(exporter->context, &words);
}
