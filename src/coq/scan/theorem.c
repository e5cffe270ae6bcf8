// One theorem. Its variables are those that its equations use, and an equation gets one `id[X]`
// only where the checker would otherwise infer other types than Coq did.
#include "coq/scan/sequent.h"

#include "coq/scan/typing.h"

#include <stdlib.h>
#include <string.h>

static WrittenEquation translate_equation(TermTranslation *translation, const Gallina *equation) {
    const Expr *left = translate_term(translation, equation->parts[2]);
    return (WrittenEquation){left, translate_term(translation, equation->parts[3]),
                             equation->primitive == PRIMITIVE_STRONG ? STRONG : WEAK,
                             translation->position};
}

static Level level_of(const Sequent *sequent, const Unknown *unknown) {
    size_t level = unknown->role == ROLE_TERM ? LEVEL_MODIFIER : LEVEL_PURE;
    if (unknown->role == ROLE_TERM)
        table_get_index(&sequent->levels, unknown->value->id, &level);
    return (Level)level;
}

// Gives each term variable its shape, and makes unknowns of the types in it.
static void declare_shapes(const Sequent *sequent, TermTranslation *translation, Typing *typing) {
    Context *context = typing->solver->context;
    for (size_t i = 0; i < translation->unknowns.all.count; i++) {
        const Unknown *unknown = translation->unknowns.all.items[i];
        if (unknown->role == ROLE_TYPE)
            continue;
        Shape *shape = NEW(context, Shape);
        if (unknown->role == ROLE_NAME) {
            shape->target = new_primitive(typing->solver, PRIMITIVE_VAL, unknown->value, NULL);
        } else {
            translate_type(translation, unknown->source);
            translate_type(translation, unknown->target);
            const bool is_state = typing->effect == EFFECT_STATE;
            *shape =
                (Shape){is_state ? unknown->source : unknown->target,
                        is_state ? unknown->target : unknown->source, level_of(sequent, unknown)};
        }
        table_put(context, shape->source ? &typing->terms : &typing->names, unknown->symbol->id,
                  shape);
    }
}

// Whether the inferred type is Coq's, once each of its holes is given a variable of its own that
// the theorem has nowhere else. `given` is NULL where no type may be left open.
static bool is_inferred(TermTranslation *translation, Gallina *inferred, Gallina *actual,
                        Table *given) {
    HoleSolver *solver = translation->builder->solver;
    inferred = reduced(solver, inferred);
    actual = reduced(solver, actual);
    if (inferred->form == FORM_HOLE && inferred != actual) {
        const bool is_new_variable =
            given && actual->form == FORM_VARIABLE &&
            !find_unknown(solver, &translation->unknowns,
                          &(Unknown){.value = actual, .role = ROLE_TYPE}) &&
            table_add(solver->context, given, actual->id);
        if (is_new_variable)
            inferred->solution = actual;
        return is_new_variable;
    }
    if (inferred->primitive != PRIMITIVE_PRODUCT || actual->primitive != PRIMITIVE_PRODUCT)
        return same_value(solver, inferred, actual);
    descend(solver);
    const bool same = is_inferred(translation, inferred->parts[0], actual->parts[0], given) &&
                      is_inferred(translation, inferred->parts[1], actual->parts[1], given);
    ascend(solver);
    return same;
}

static void pin_if_needed(TermTranslation *translation, Typing *typing, WrittenEquation *written,
                          const Gallina *equation, bool is_claim) {
    HoleSolver *solver = typing->solver;
    const Shape left = shape_of(typing, written->left);
    const Shape right = shape_of(typing, written->right);
    if (!unify_values(solver, left.source, right.source) ||
        !unify_values(solver, left.target, right.target))
        not_understood(solver, "the types of its two sides do not fit");
    Gallina *source = equation->parts[typing->effect == EFFECT_STATE];
    Table given = {0};
    const bool needs_pin = !is_inferred(translation, left.source, source, is_claim ? &given : NULL);
    table_release(solver->context, &given);
    if (!needs_pin)
        return;
    pin_source(solver->context, typing->effect, written, translate_type(translation, source));
}

// Types, names and terms, each as Coq declares them; then what stands for an expression.
static int by_declaration(const void *left, const void *right) {
    const Unknown *const both[] = {*(Unknown *const *)left, *(Unknown *const *)right};
    uint64_t ranks[2];
    for (size_t i = 0; i < 2; i++) {
        const Role role = both[i]->role < ROLE_TERM ? both[i]->role : ROLE_TERM;
        ranks[i] = key_of_pair(2 * (uint32_t)role + (both[i]->text != NULL),
                               both[i]->text ? both[i]->symbol->id : both[i]->value->id);
    }
    return ranks[0] != ranks[1] ? (ranks[0] > ranks[1]) - (ranks[0] < ranks[1])
                                : (int)both[0]->role - (int)both[1]->role;
}

static Variable variable_of(Sequent *sequent, TermTranslation *translation,
                            const Unknown *unknown) {
    Context *context = sequent->builder->solver->context;
    Variable variable = {.header.name = {unknown->symbol, translation->position},
                         .kind = unknown->role == ROLE_TYPE   ? VARIABLE_TYPE
                                 : unknown->role == ROLE_NAME ? VARIABLE_NAME
                                                              : VARIABLE_TERM};
    if (variable.kind == VARIABLE_TERM)
        variable.arrow =
            (Arrow){level_of(sequent, unknown), true, translate_type(translation, unknown->source),
                    translate_type(translation, unknown->target)};
    const Symbol *axiom = table_get(&sequent->builder->axioms, unknown->value->id);
    if (axiom)
        sequent_note(sequent,
                     string_printf(context, "the axiom `%s` is not taken on trust", axiom->text));
    if (unknown->text) {
        const char *text = quoted(context, unknown->text);
        variable.header.doc = string_printf(context, "Stands for %s.", text);
        if (variable.kind == VARIABLE_TERM)
            sequent_note(sequent,
                         string_printf(context, "%s is taken to be any %s", text,
                                       unknown->role == ROLE_VALUE ? "value" : "function"));
    }
    return variable;
}

static void list_variables(Sequent *sequent, TermTranslation *translation, Theorem *theorem) {
    Context *context = sequent->builder->solver->context;
    const size_t count = translation->unknowns.all.count;
    Unknown **sorted = NEW_ARRAY(context, Unknown *, count);
    Variable *variables = NEW_ARRAY(context, Variable, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = translation->unknowns.all.items[i];
    qsort(sorted, count, sizeof(sorted[0]), by_declaration);
    for (size_t i = 0; i < count; i++)
        variables[i] = variable_of(sequent, translation, sorted[i]);
    theorem->variables = variables;
    theorem->variable_count = count;
    translation->sorted = sorted;
}

static void label_assumptions(const Sequent *sequent, WrittenAssumption *assumptions,
                              Position position) {
    Context *context = sequent->builder->solver->context;
    Spellings labels = {0};
    for (size_t i = 0; i < sequent->premises.count; i++) {
        const Symbol *label = sequent->premises.items[i].label;
        const char *wanted = label                          ? label->text
                             : sequent->premises.count == 1 ? "H"
                                                            : string_printf(context, "H%zu", i + 1);
        assumptions[i].header.name = (Identifier){
            spell_locally(context, &sequent->builder->facts, &labels, wanted), position};
    }
    spellings_release(context, &labels);
}

Theorem sequent_theorem(Sequent *sequent, TermTranslation *translation) {
    Builder *builder = sequent->builder;
    Context *context = builder->solver->context;
    const size_t count = sequent->premises.count;
    const Premise *premises = sequent->premises.items;
    const Position position = translation->position;
    WrittenAssumption *assumptions = NEW_ARRAY(context, WrittenAssumption, count);
    for (size_t i = 0; i < count; i++)
        assumptions[i].equation = translate_equation(translation, premises[i].equation);
    Theorem theorem = {.assumptions = assumptions,
                       .assumption_count = count,
                       .claim = translate_equation(translation, sequent->claim),
                       .proof = {.kind = PROOF_JUSTIFICATION,
                                 .position = position,
                                 .justification = {.kind = BY_AUTO, .position = position}}};
    Typing typing = {.solver = builder->solver,
                     .effect = builder->theory->effect,
                     .definitions = &builder->definitions};
    declare_shapes(sequent, translation, &typing);
    for (size_t i = 0; i < count; i++)
        pin_if_needed(translation, &typing, &assumptions[i].equation, premises[i].equation, false);
    pin_if_needed(translation, &typing, &theorem.claim, sequent->claim, true);
    table_release(context, &typing.terms);
    table_release(context, &typing.names);
    label_assumptions(sequent, assumptions, position);
    list_variables(sequent, translation, &theorem);
    return theorem;
}
