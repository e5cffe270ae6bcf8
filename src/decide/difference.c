// Walks two normal forms side by side, skipping what they share.
#include "decide/difference.h"

#include "decide/reduce.h"

static void add_differences(Solver *solver, DifferenceVector *found, Difference at) {
    Signature *signature = solver->signature;
    solver_spend(solver, 1);
    if (at.left == at.right)
        return;
    if (at.left->kind != NBE_PAIR) {
        SOLVER_PUSH(solver, found, at);
        return;
    }
    const Term *first = list_cons(signature, term_pi1(signature, at.observer->target), at.observer);
    const Term *second =
        list_cons(signature, term_pi2(signature, at.observer->target), at.observer);
    add_differences(solver, found, (Difference){at.left->first, at.right->first, first});
    add_differences(solver, found, (Difference){at.left->second, at.right->second, second});
}

DifferenceVector differences_of(Nbe *nbe, Equation equation) {
    const NbeNode *left = nbe_run(nbe, equation.left);
    const NbeNode *right = nbe_run(nbe, equation.right);
    Solver *solver = nbe->solver;
    DifferenceVector found = {0};
    const Term *result = term_id(solver->signature, equation.left->target);
    add_differences(solver, &found, (Difference){left->first, right->first, result});
    if (equation.strength == WEAK || left->second == right->second)
        return found;
    for (size_t place = 0; place < nbe->places.count; place++) {
        const Term *lookup = term_lookup(solver->signature, nbe->places.items[place]);
        add_differences(
            solver, &found,
            (Difference){nbe_read(nbe, left->second, place), nbe_read(nbe, right->second, place),
                         list_cons(solver->signature, lookup, effect_of(solver, result))});
    }
    return found;
}

DifferenceVector consequences_of(Nbe *nbe, Equation equation) {
    DifferenceVector all = differences_of(nbe, equation);
    size_t kept = 0;
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].observer->target->mentions.other || !mentions_other(equation))
            all.items[kept++] = all.items[i];
    all.count = kept;
    return all;
}

static bool come_from_one_call(const NbeNode *left, const NbeNode *right) {
    for (; left && nodes_have_one_head(left, right); left = left->first, right = right->first)
        if (left->kind == NBE_CALL)
            return true;
    return false;
}

typedef struct {
    Difference leaves;
    size_t from; // the index of the pair before, plus one
} ReachedPair;

typedef struct {
    Nbe *nbe;
    VECTOR(ReachedPair) reached;
    Table *seen;
} Descent;

// True once the last pair that is reached does not come from one call.
static bool reach(Descent *descent, const NbeNode *left, const NbeNode *right, size_t from) {
    Solver *solver = descent->nbe->solver;
    if (left == right ||
        !table_add(solver->context, descent->seen, key_of_pair(left->id, right->id)))
        return false;
    solver_spend(solver, 1);
    if (left->kind == NBE_PAIR)
        return reach(descent, left->first, right->first, from) ||
               reach(descent, left->second, right->second, from);
    if (!model_is_inhabited(descent->nbe->model, left->type))
        return false;
    SOLVER_PUSH(solver, &descent->reached, (ReachedPair){{left, right, NULL}, from});
    return !come_from_one_call(left, right);
}

DifferenceVector first_difference(Nbe *nbe, const NbeNode *left, const NbeNode *right) {
    Descent descent = {.nbe = nbe, .seen = solver_table(nbe->solver)};
    bool parted = reach(&descent, left, right, 0);
    for (size_t i = 0; !parted && i < descent.reached.count; i++) {
        const Difference at = descent.reached.items[i].leaves;
        parted = reach(&descent, leaf_origin(at.left)->first, leaf_origin(at.right)->first, i + 1);
    }
    DifferenceVector way = {0};
    const size_t last = parted ? descent.reached.count : 0;
    for (size_t at = last; at > 0; at = descent.reached.items[at - 1].from)
        way.count++;
    way.items = ARENA_ARRAY(nbe->solver->arena, Difference, way.count);
    way.capacity = way.count;
    for (size_t at = last, i = way.count; at > 0; at = descent.reached.items[at - 1].from)
        way.items[--i] = descent.reached.items[at - 1].leaves;
    return way;
}
