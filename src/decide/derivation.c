// Making derivations, and lowering them to kernel steps with the elaborator's derived rules.
#include "decide/derivation.h"

#include "base/text.h"
#include "syntax/show.h"

Derivation *derivation_new(Solver *solver, DerivationKind kind, Equation equation,
                           size_t part_count) {
    solver_spend(solver, COST_OF_INFERENCE + part_count);
    Derivation *made = ARENA_NEW(solver->arena, Derivation);
    made->kind = kind;
    made->equation = equation;
    made->part_count = (uint32_t)part_count;
    made->parts = ARENA_ARRAY(solver->arena, Derivation *, part_count);
    return made;
}

Derivation *derivation_rule(Solver *solver, Rule rule, Equation equation, size_t part_count) {
    Derivation *made = derivation_new(solver, DERIVATION_RULE, equation, part_count);
    made->rule = rule;
    return made;
}

Derivation *derivation_refl(Solver *solver, const Term *term) {
    return derivation_new(solver, DERIVATION_REFL, (Equation){term, term, STRONG}, 0);
}

static bool is_trivial(const Derivation *derivation) {
    return derivation->kind == DERIVATION_REFL;
}

Derivation *derivation_sym(Solver *solver, Derivation *part) {
    if (is_trivial(part))
        return part;
    if (part->kind == DERIVATION_SYM)
        return part->parts[0];
    const Equation given = part->equation;
    Derivation *made = derivation_new(solver, DERIVATION_SYM,
                                      (Equation){given.right, given.left, given.strength}, 1);
    made->parts[0] = part;
    return made;
}

Derivation *derivation_trans(Solver *solver, Derivation *first, Derivation *second) {
    if (is_trivial(first) || is_trivial(second))
        return is_trivial(first) ? second : first;
    const Equation from = first->equation;
    const Equation to = second->equation;
    if (from.left == to.right)
        return derivation_refl(solver, from.left);
    const Equation joined = {from.left, to.right, from.strength == STRONG ? to.strength : WEAK};
    Derivation *made = derivation_new(solver, DERIVATION_TRANS, joined, 2);
    made->parts[0] = first;
    made->parts[1] = second;
    return made;
}

Derivation *derivation_strengthen(Solver *solver, Derivation *part) {
    const Equation given = part->equation;
    if (given.strength == STRONG)
        return part;
    Derivation *made =
        derivation_rule(solver, RULE_STRENGTHEN, (Equation){given.left, given.right, STRONG}, 1);
    made->parts[0] = part;
    return made;
}

Derivation *derivation_in_context(Solver *solver, const Term *outer, Derivation *part,
                                  const Term *inner) {
    Equation placed = part->equation;
    outer = outer ? outer : term_id(solver->signature, placed.left->target);
    inner = inner ? inner : term_id(solver->signature, placed.left->source);
    if (list_is_empty(outer) && list_is_empty(inner))
        return part;
    placed.left = solver_append(solver, outer, solver_append(solver, placed.left, inner));
    if (is_trivial(part))
        return derivation_refl(solver, placed.left);
    placed.right = solver_append(solver, outer, solver_append(solver, placed.right, inner));
    Derivation *made = derivation_new(solver, DERIVATION_CONTEXT, placed, 1);
    made->parts[0] = part;
    made->outer = outer;
    made->inner = inner;
    return made;
}

const Term *atom_with_part(Solver *solver, const Term *atom, size_t index, const Term *part) {
    const size_t count = term_part_count(atom);
    const Term **parts = ARENA_ARRAY(solver->arena, const Term *, count);
    for (size_t i = 0; i < count; i++)
        parts[i] = i == index ? part : term_part(atom, i);
    return term_with_parts(solver->signature, atom, parts);
}

Derivation *derivation_congruence(Solver *solver, const Term *atom, size_t index,
                                  Derivation *part) {
    const Equation changed = {atom, atom_with_part(solver, atom, index, part->equation.right),
                              STRONG};
    if (!changed.right || is_tuple_with_other(atom) || is_tuple_with_other(changed.right))
        return NULL;
    solver_spend(solver, COST_OF_INFERENCE * term_part_count(atom));
    Derivation *made = derivation_new(solver, DERIVATION_CONGRUENCE, changed, 1);
    made->index = index;
    made->parts[0] = part;
    return made;
}

static bool is_strong(const Step *step) {
    return step && step_equation(step).strength == STRONG;
}

// Whether it only makes its first part strong, and that part has turned out to be strong already.
static bool is_needless(const Derivation *derivation) {
    return derivation->kind == DERIVATION_RULE &&
           (derivation->rule == RULE_STRENGTHEN || derivation->rule == RULE_EFFECT) &&
           is_strong(derivation->parts[0]->step);
}

const Derivation *derivation_essence(const Derivation *derivation) {
    while (derivation->kind == DERIVATION_GOAL || is_needless(derivation))
        derivation = derivation->parts[0];
    return derivation;
}

static const Step *lower_observe(Solver *solver, const Derivation *observe) {
    const Step **premises = ARENA_ARRAY(solver->arena, const Step *, observe->part_count);
    for (size_t i = 0; i < observe->part_count; i++)
        premises[i] = observe->parts[i]->step;
    return derive_observe(solver->prover, observe->equation.left, observe->equation.right, premises,
                          observe->part_count);
}

static const Step *lower_rule(Solver *solver, const Derivation *derivation) {
    Prover *prover = solver->prover;
    Derivation *const *parts = derivation->parts;
    const Term *left = derivation->equation.left;
    const Term *right = derivation->equation.right;
    switch (derivation->rule) {
    case RULE_FORGET_UNIQUE:
        return rule_forget_unique(prover->kernel, left, right);
    case RULE_STRENGTHEN:
        return rule_strengthen(prover->kernel, parts[0]->step);
    case RULE_EFFECT:
        return derive_effect(prover, parts[0]->step, parts[1]->step);
    case RULE_PAIR_UNIQUE:
        return derive_pair_unique(prover, left, right, parts[0]->step, parts[1]->step);
    case RULE_OBSERVE:
        return lower_observe(solver, derivation);
    default:
        return derive_reduction(prover, derivation->rule, left);
    }
}

// Through `justify`, as the written step will go.
static const Step *lower_citation(Solver *solver, const Derivation *citation) {
    Citation *premises = ARENA_ARRAY(solver->arena, Citation, citation->part_count);
    for (size_t i = 0; i < citation->part_count; i++)
        premises[i] = (Citation){citation->cited->label, NULL, citation->parts[i]->step};
    const Reason reason = {RULE_LEMMA, *citation->cited, premises, citation->part_count};
    return justify(solver->prover, citation->equation, &reason, NULL);
}

static const Step *lower_one(Solver *solver, const Derivation *derivation) {
    Prover *prover = solver->prover;
    Derivation *const *parts = derivation->parts;
    switch (derivation->kind) {
    case DERIVATION_REFL:
        return rule_refl(prover->kernel, derivation->equation.left);
    case DERIVATION_SYM:
        return derive_sym(prover, parts[0]->step);
    case DERIVATION_TRANS:
        return derive_trans(prover, parts[0]->step, parts[1]->step);
    case DERIVATION_GOAL:
        return parts[0]->step;
    case DERIVATION_CONTEXT:
        return derive_in_context(prover, derivation->outer, parts[0]->step, derivation->inner);
    case DERIVATION_CONGRUENCE:
        return derive_congruence(prover, derivation->equation.left, derivation->index,
                                 parts[0]->step);
    case DERIVATION_CITATION:
        return lower_citation(solver, derivation);
    default:
        return is_needless(derivation) ? parts[0]->step : lower_rule(solver, derivation);
    }
}

static _Noreturn void give_up_at(Solver *solver, const Derivation *derivation) {
    solver_give_up(solver, string_printf(solver->context, "the rules do not allow the step `%s`",
                                         show_equation(solver->signature, derivation->equation)));
}

typedef struct {
    Derivation *derivation;
    size_t next_part;
} Visit;

const Step *derivation_lower(Solver *solver, Derivation *root) {
    VECTOR(Visit) path = {0};
    if (!root->step)
        SOLVER_PUSH(solver, &path, (Visit){root, 0});
    while (path.count > 0) {
        Visit *visit = &LAST(&path);
        Derivation *derivation = visit->derivation;
        if (visit->next_part == derivation->part_count || is_needless(derivation)) {
            derivation->step = lower_one(solver, derivation);
            if (!derivation->step ||
                (derivation->equation.strength == STRONG && !is_strong(derivation->step)))
                give_up_at(solver, derivation);
            path.count--;
            continue;
        }
        Derivation *part = derivation->parts[visit->next_part++];
        if (part->step)
            continue;
        if (part->is_being_lowered)
            give_up_at(solver, part);
        part->is_being_lowered = true;
        SOLVER_PUSH(solver, &path, (Visit){part, 0});
    }
    return root->step;
}

bool citation_lower(Solver *solver, Derivation *citation) {
    for (size_t i = 0; i < citation->part_count; i++)
        derivation_lower(solver, citation->parts[i]);
    citation->step = lower_citation(solver, citation);
    return citation->step != NULL;
}
