// A corollary that needs no set-up applies its theorem to the model of cells.h. So for each thing
// that the theorem takes, the corollary binds an ordinary type, function or equation, if anything,
// and its proof passes on what that stands for in the model. Here both are written side by side.
//
// A proposition and the library's statement of it are convertible. The proof has `Qed` check that
// with Coq's virtual machine, since ordinary conversion takes minutes over a hierarchy.
#include "coq/semantics/specialisation.h"

#include "base/diagnostic.h"
#include "coq/semantics/aspect.h"
#include "coq/semantics/dialect.h"

// What a global is about. A level, or a fact about names, has none of these.
typedef struct {
    const Type *type;
    const Name *name;
    const Operation *operation;
    const Statement *axiom;
} GlobalSubject;

typedef struct {
    const CorollaryDialect *dialect;
    const Table *subjects; // by the number of a global
    Cells cells;
    const char *cells_name; // the identifier of the layout in the proof
    Text binders;
    Text arguments;
    const char *obstacle; // why there is no corollary, or NULL
} Specialiser;

static const char *const ASPECTS[] = {[ASPECT_PURE] = "PlainMemory.Purely",
                                      [ASPECT_RESULT] = "PlainMemory.Results",
                                      [ASPECT_EFFECT] = "PlainMemory.Effects",
                                      [ASPECT_WHOLE] = "PlainMemory.Wholly"};
static const char BY_EVALUATION[] = " ltac:(PlainMemory.by_evaluation)";

static GlobalSubject subject_of(const Specialiser *specialiser, const Global *global) {
    const GlobalSubject *subject = table_get(specialiser->subjects, global->number);
    return subject ? *subject : (GlobalSubject){0};
}

static const char *fresh(const Specialiser *specialiser, const char *wish) {
    return coq_name(&specialiser->cells.exporter->namer, EXTENT_STATEMENT, wish);
}

static void name_variables(Cells *cells, const Declarations *variables) {
    for (size_t i = 0; i < variables->types.count; i++) {
        const Type *type = variables->types.items[i];
        cells_bind(cells, KEY_TYPE, type->id, type->symbol->text);
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *operation = variables->operations.items[i];
        cells_bind(cells, KEY_OPERATION, operation->id, operation->symbol->text);
    }
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        const char *bound = cells_bind(cells, KEY_NAME, name->id, name->symbol->text);
        if (!name_has_given_type(name))
            cells_bind(cells, KEY_TYPE, name->value->id,
                       string_printf(cells->exporter->context, "val_%s", bound));
    }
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
        cells->rest_type = fresh(specialiser, is_state ? "Rest" : "Other");
        cells->rest = fresh(specialiser, "rest");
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

static void bind_function(Specialiser *specialiser, const Operation *operation) {
    text_printf(&specialiser->binders, " (%s : %s)",
                cells_identifier(&specialiser->cells, KEY_OPERATION, operation->id),
                specialiser->dialect->function_type(&specialiser->cells, operation));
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
    bind_function(specialiser, operation);
    text_printf(&specialiser->arguments, "\n    (%s %s %s %s %s)",
                of_model(specialiser, "of_function"), level_name(effect, operation->level),
                cells_type_code(cells, is_state ? operation->source : operation->target),
                cells_type_code(cells, is_state ? operation->target : operation->source),
                specialiser->dialect->to_library(cells, operation));
}

// Equations.

static Proposition state(Specialiser *specialiser, Equation equation, bool is_hypothesis) {
    const Proposition proposition =
        specialiser->dialect->proposition(&specialiser->cells, equation, is_hypothesis);
    if (proposition.text)
        return proposition;
    specialiser->obstacle = "an equation is too long to write out";
    return (Proposition){"", "", "", ""};
}

// Appends the proposition to `text`, and to `proof` its proof from `derivation`.
static void conclude(Specialiser *specialiser, Text *text, Text *proof, Equation equation,
                     const char *derivation) {
    const Proposition proposition = state(specialiser, equation, false);
    text_append(text, proposition.text);
    text_printf(proof, proposition.variables[0] ? "(fun%s => " : "(%s", proposition.variables);
    text_printf(proof, "ltac:(vm_cast_no_check (%s.stated %s %s eq_refl%s)))",
                specialiser->dialect->library, ASPECTS[aspect_of(equation)], derivation,
                proposition.arguments);
}

// Ends a hypothesis with its proposition, and its tactics with the derivation from `proof` of that.
static void suppose(Specialiser *specialiser, Equation equation, const char *proof) {
    const Proposition proposition = state(specialiser, equation, true);
    for (const char *at = proposition.text; *at != '\0'; at++) {
        text_append_char(&specialiser->binders, *at);
        text_append(&specialiser->binders, *at == '\n' ? "    " : "");
    }
    text_append_char(&specialiser->binders, ')');
    text_printf(&specialiser->arguments, "apply (%s.assumed %s); [reflexivity |];",
                specialiser->dialect->library, ASPECTS[aspect_of(equation)]);
    if (proposition.patterns[0])
        text_printf(&specialiser->arguments, " intros%s;", proposition.patterns);
    text_printf(&specialiser->arguments, " vm_cast_no_check (%s%s))", proof, proposition.variables);
}

static const char *label_of(const Specialiser *specialiser, const Assumption *assumption) {
    return fresh(specialiser, assumption->label ? assumption->label->text : "assumed");
}

// The theorem wants the axiom for all types and terms of the calculus. Each of those stands for an
// ordinary type or function, to which `proof` is applied.
static void take_axiom_variables(Specialiser *specialiser, const Declarations *variables,
                                 Text *proof) {
    Cells *cells = &specialiser->cells;
    const char *library = specialiser->dialect->library;
    Text *tactics = &specialiser->arguments;
    for (size_t i = 0; i < variables->types.count; i++) {
        const char *type = cells_type(cells, variables->types.items[i]);
        text_printf(&specialiser->binders, "forall %s : Type, ", type);
        text_printf(tactics, "intro %s; ", type);
        text_printf(proof, " (%s.plain %s)", library, type);
    }
    for (size_t i = 0; i < variables->operations.count; i++)
        text_printf(tactics, "intro %s; ",
                    cells_identifier(cells, KEY_OPERATION, variables->operations.items[i]->id));
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *variable = variables->operations.items[i];
        const char *function = fresh(specialiser, "h");
        const char *level = variable->level == LEVEL_MODIFIER ? NULL : fresh(specialiser, "level");
        text_append(&specialiser->binders, "forall");
        bind_function(specialiser, variable);
        text_append(&specialiser->binders, ", ");
        if (level)
            text_printf(tactics, "intro %s; ", level);
        text_printf(tactics, "destruct (%s.as_function %s %s %s) as [%s ?]; ", library,
                    level_name(cells->exporter->effect, variable->level),
                    cells_identifier(cells, KEY_OPERATION, variable->id), level ? level : "eq_refl",
                    function);
        text_printf(proof, " %s", specialiser->dialect->from_library(cells, variable, function));
    }
}

static void take_axiom(Specialiser *specialiser, const char *name, const Statement *axiom) {
    const char *library = specialiser->dialect->library;
    const Declarations *variables = &axiom->scope->variables;
    Text proof = {.context = specialiser->binders.context};
    specialiser->cells.axiom_scope = axiom->scope;
    name_variables(&specialiser->cells, variables);
    text_printf(&specialiser->binders, "\n    (%s : ", name);
    text_append(&specialiser->arguments, "\n    ltac:(");
    text_append(&proof, name);
    take_axiom_variables(specialiser, variables, &proof);
    for (size_t i = 0; i < axiom->assumption_count; i++) {
        const char *label = label_of(specialiser, &axiom->assumptions[i]);
        text_printf(&specialiser->arguments, "intro %s; ", label);
        if (variables->operations.count > 0)
            text_printf(&specialiser->arguments, "%s.to_functions_in %s; ", library, label);
        text_append_char(&specialiser->binders, '(');
        text_append_char(&proof, ' ');
        conclude(specialiser, &specialiser->binders, &proof, axiom->assumptions[i].equation, label);
        text_append(&specialiser->binders, ") -> ");
    }
    if (variables->operations.count > 0)
        text_printf(&specialiser->arguments, "%s.to_functions; ", library);
    suppose(specialiser, axiom->claim, text_string(&proof));
    specialiser->cells.axiom_scope = NULL;
    text_release(&proof);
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
            take_axiom(specialiser, needs->items[i]->name, subject.axiom);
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
    for (size_t i = 0; i < statement->assumption_count; i++) {
        const char *label = label_of(specialiser, &statement->assumptions[i]);
        text_printf(&specialiser->binders, "\n    (%s : ", label);
        text_append(&specialiser->arguments, "\n    ltac:(");
        suppose(specialiser, statement->assumptions[i].equation, label);
    }
}

static void append_corollary(Specialiser *specialiser, Text *line, const Global *theorem,
                             const Statement *statement) {
    Cells *cells = &specialiser->cells;
    Text types = {.context = line->context};
    Text claim = {.context = line->context};
    Text proof = {.context = line->context};
    const char *derived = fresh(specialiser, "derived");
    specialiser->cells_name = fresh(specialiser, "cells");
    cells_append_conversions(cells, &specialiser->binders);
    take_globals(specialiser, &types, &theorem->needs);
    take_variables(specialiser, &types, statement);
    conclude(specialiser, &claim, &proof, statement->claim, derived);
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
    name_variables(cells, &statement->scope->variables);
    cells->monad = exporter->effect == EFFECT_EXCEPTIONS ? fresh(&specialiser, "M") : NULL;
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
