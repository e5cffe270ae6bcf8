// `observe` cannot conclude a step with `other`. But nothing can look at a value of `other`, so it
// has no part in an effect, and can be erased: `val(other)` becomes 1, and `lookup(other)` becomes
// `id`. With e the pure map that forgets such values,
//
//     e o f == erase(f) o e
//
// for each atom f, by the rules for its constructor and the same for the atoms inside it. That
// leaves a goal without `other`. Only a tuple has no such rule: nothing but `observe` speaks of its
// effect.
#include "decide/goals.h"

static const Type *erase_type(Solver *solver, const Type *type) {
    if (!type->mentions.other)
        return type;
    solver_spend(solver, 1);
    if (type->kind != TYPE_PRODUCT)
        return type_unit(solver->signature);
    const Type *left = erase_type(solver, type->left);
    return type_product(solver->signature, left, erase_type(solver, type->right));
}

// The list e, from a type to what is left of it.
static const Term *eraser(Solver *solver, const Type *type) {
    Signature *signature = solver->signature;
    if (!type->mentions.other)
        return term_id(signature, type);
    if (type->kind != TYPE_PRODUCT)
        return term_forget(signature, type);
    solver_spend(solver, 1);
    const Term *first =
        list_append(signature, eraser(solver, type->left), term_pi1(signature, type));
    return term_pair(
        signature, first,
        list_append(signature, eraser(solver, type->right), term_pi2(signature, type)));
}

static const Term *erase_list(Solver *solver, const Term *list);

// A list.
static const Term *erase_atom(Solver *solver, const Term *atom) {
    Signature *signature = solver->signature;
    if (!atom->mentions.other)
        return atom;
    const Type *source = erase_type(solver, atom->source);
    switch (atom->kind) {
    case TERM_LOOKUP:
        return term_id(signature, source);
    case TERM_FORGET:
        return effect_of(solver, term_id(signature, source));
    case TERM_PI1:
        return term_pi1(signature, source);
    case TERM_PI2:
        return term_pi2(signature, source);
    default: {
        const Term **parts = ARENA_ARRAY(solver->arena, const Term *, term_part_count(atom));
        for (size_t i = 0; i < term_part_count(atom); i++)
            parts[i] = erase_list(solver, term_part(atom, i));
        return term_with_parts(signature, atom, parts);
    }
    }
}

static const Term *erase_list(Solver *solver, const Term *list) {
    TermVector atoms = {0};
    for (; list->mentions.other && !list_is_empty(list); list = list_tail(solver->signature, list))
        SOLVER_PUSH(solver, &atoms, list_head(list));
    if (list_is_empty(list))
        list = term_id(solver->signature, erase_type(solver, list->source));
    while (atoms.count > 0) {
        const Term *erased = erase_atom(solver, POP(&atoms));
        solver_spend(solver, 1);
        list = list_append(solver->signature, erased, list);
    }
    return list;
}

// list == erase(list) o e, for a list into 1; NULL if one of its atoms is a tuple with `other`.
static Derivation *plan_erasing(Planner *planner, const Term *list) {
    Solver *solver = planner->solver;
    Derivation *chain = derivation_refl(solver, list);
    const Term *done = term_id(solver->signature, list->target);
    while (list->mentions.other && !list_is_empty(list)) {
        const Term *atom = list_head(list);
        if (is_tuple_with_other(atom))
            return NULL;
        const Term *erased = erase_atom(solver, atom);
        list = list_tail(solver->signature, list);
        Derivation *step =
            plan_goal(planner, solver_append(solver, eraser(solver, atom->target), atom),
                      solver_append(solver, erased, eraser(solver, atom->source)), STRONG);
        if (atom->mentions.other)
            chain =
                derivation_trans(solver, chain, derivation_in_context(solver, done, step, list));
        done = solver_append(solver, done, erased);
    }
    return chain;
}

Derivation *plan_without_other(Planner *planner, const Term *left, const Term *right) {
    Solver *solver = planner->solver;
    Derivation *forth = plan_erasing(planner, left);
    Derivation *back = plan_erasing(planner, right);
    if (!forth || !back)
        return NULL;
    const Term *erased_left = erase_list(solver, left);
    Derivation *erased = plan_goal(planner, erased_left, erase_list(solver, right), STRONG);
    Derivation *middle = derivation_in_context(solver, NULL, erased, eraser(solver, left->source));
    return derivation_trans(solver, derivation_trans(solver, forth, middle),
                            derivation_sym(solver, back));
}
