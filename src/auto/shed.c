// `observe` cannot conclude a step with `other`. But nothing can look at a value of `other`, so it
// has no part in an effect, and can be shed: `val(other)` becomes 1, and `lookup(other)` becomes
// `id`. With e the pure map that forgets such values,
//
//     e o f == shed(f) o e
//
// for each atom f, by the rules for its constructor and the same for the atoms inside it. That
// leaves a goal without `other`. Only a tuple has no such rule: nothing but `observe` speaks of its
// effect.
#include "auto/plan.h"

static const Type *shed_type(Work *work, const Type *type) {
    if (!type->mentions.other)
        return type;
    work_spend(work, 1);
    if (type->kind != TYPE_PRODUCT)
        return type_unit(work->signature);
    const Type *left = shed_type(work, type->left);
    return type_product(work->signature, left, shed_type(work, type->right));
}

// The list e, from a type to what is left of it.
static const Term *shedding(Work *work, const Type *type) {
    Signature *signature = work->signature;
    if (!type->mentions.other)
        return term_id(signature, type);
    if (type->kind != TYPE_PRODUCT)
        return term_forget(signature, type);
    work_spend(work, 1);
    const Term *first =
        list_append(signature, shedding(work, type->left), term_pi1(signature, type));
    return term_pair(
        signature, first,
        list_append(signature, shedding(work, type->right), term_pi2(signature, type)));
}

static const Term *shed_list(Work *work, const Term *list);

// A list.
static const Term *shed_atom(Work *work, const Term *atom) {
    Signature *signature = work->signature;
    if (!atom->mentions.other)
        return atom;
    const Type *source = shed_type(work, atom->source);
    switch (atom->kind) {
    case TERM_LOOKUP:
        return term_id(signature, source);
    case TERM_FORGET:
        return effect_of(work, term_id(signature, source));
    case TERM_PI1:
        return term_pi1(signature, source);
    case TERM_PI2:
        return term_pi2(signature, source);
    default: {
        const Term **parts = ARENA_ARRAY(work->arena, const Term *, term_part_count(atom));
        for (size_t i = 0; i < term_part_count(atom); i++)
            parts[i] = shed_list(work, term_part(atom, i));
        return term_with_parts(signature, atom, parts);
    }
    }
}

static const Term *shed_list(Work *work, const Term *list) {
    TermVector atoms = {0};
    for (; list->mentions.other && !list_is_empty(list); list = list_tail(work->signature, list))
        WORK_PUSH(work, &atoms, list_head(list));
    if (list_is_empty(list))
        list = term_id(work->signature, shed_type(work, list->source));
    while (atoms.count > 0) {
        const Term *shed = shed_atom(work, POP(&atoms));
        work_spend(work, 1);
        list = list_append(work->signature, shed, list);
    }
    return list;
}

// list == shed(list) o e, for a list into 1; NULL if one of its atoms is a tuple with `other`.
static Derivation *plan_shedding(Planner *planner, const Term *list) {
    Work *work = planner->work;
    Derivation *chain = derivation_refl(work, list);
    const Term *done = term_id(work->signature, list->target);
    while (list->mentions.other && !list_is_empty(list)) {
        const Term *atom = list_head(list);
        if (is_tuple_with_other(atom))
            return NULL;
        const Term *shed = shed_atom(work, atom);
        list = list_tail(work->signature, list);
        Derivation *step = plan_goal(planner, work_append(work, shedding(work, atom->target), atom),
                                     work_append(work, shed, shedding(work, atom->source)), STRONG);
        if (atom->mentions.other)
            chain = derivation_trans(work, chain, derivation_in_context(work, done, step, list));
        done = work_append(work, done, shed);
    }
    return chain;
}

Derivation *plan_without_other(Planner *planner, const Term *left, const Term *right) {
    Work *work = planner->work;
    Derivation *forth = plan_shedding(planner, left);
    Derivation *back = plan_shedding(planner, right);
    if (!forth || !back)
        return NULL;
    const Term *shed_left = shed_list(work, left);
    Derivation *shed = plan_goal(planner, shed_left, shed_list(work, right), STRONG);
    Derivation *middle = derivation_in_context(work, NULL, shed, shedding(work, left->source));
    return derivation_trans(work, derivation_trans(work, forth, middle),
                            derivation_sym(work, back));
}
