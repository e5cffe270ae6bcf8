// Walks two symbolic values side by side, skipping what they share.
#include "decide/difference.h"

#include "decide/reduce.h"

static void add_differences(Solver *solver, DifferenceVector *found, Difference at) {
    Signature *signature = solver->signature;
    solver_spend(solver, 1);
    if (at.left == at.right)
        return;
    if (at.left->kind != NORMAL_PAIR) {
        SOLVER_PUSH(solver, found, at);
        return;
    }
    const Term *first = list_cons(signature, term_pi1(signature, at.observer->target), at.observer);
    const Term *second =
        list_cons(signature, term_pi2(signature, at.observer->target), at.observer);
    add_differences(solver, found, (Difference){at.left->first, at.right->first, first});
    add_differences(solver, found, (Difference){at.left->second, at.right->second, second});
}

DifferenceVector differences_of(Symbolic *symbolic, Equation equation) {
    const Normal *left = symbolic_run(symbolic, equation.left);
    const Normal *right = symbolic_run(symbolic, equation.right);
    Solver *solver = symbolic->solver;
    DifferenceVector found = {0};
    const Term *result = term_id(solver->signature, equation.left->target);
    add_differences(solver, &found, (Difference){left->first, right->first, result});
    if (equation.strength == WEAK || left->second == right->second)
        return found;
    for (size_t place = 0; place < symbolic->places.count; place++) {
        const Term *lookup = term_lookup(solver->signature, symbolic->places.items[place]);
        add_differences(
            solver, &found,
            (Difference){symbolic_read(symbolic, left->second, place),
                         symbolic_read(symbolic, right->second, place),
                         list_cons(solver->signature, lookup, effect_of(solver, result))});
    }
    return found;
}

DifferenceVector consequences_of(Symbolic *symbolic, Equation equation) {
    DifferenceVector all = differences_of(symbolic, equation);
    size_t kept = 0;
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].observer->target->mentions.other || !mentions_other(equation))
            all.items[kept++] = all.items[i];
    all.count = kept;
    return all;
}

static bool come_from_one_call(const Normal *left, const Normal *right) {
    for (; left && nodes_have_one_head(left, right); left = left->first, right = right->first)
        if (left->kind == NORMAL_CALL)
            return true;
    return false;
}

typedef struct {
    Difference leaves;
    size_t from; // the index of the pair before, plus one
} Reached;

typedef struct {
    Symbolic *symbolic;
    VECTOR(Reached) reached;
    Table *seen;
} Descent;

// True once the last that is reached is a parting.
static bool reach(Descent *descent, const Normal *left, const Normal *right, size_t from) {
    Solver *solver = descent->symbolic->solver;
    if (left == right ||
        !table_add(solver->context, descent->seen, key_of_pair(left->id, right->id)))
        return false;
    solver_spend(solver, 1);
    if (left->kind == NORMAL_PAIR)
        return reach(descent, left->first, right->first, from) ||
               reach(descent, left->second, right->second, from);
    if (!model_is_inhabited(descent->symbolic->model, left->type))
        return false;
    SOLVER_PUSH(solver, &descent->reached, (Reached){{left, right, NULL}, from});
    return !come_from_one_call(left, right);
}

DifferenceVector way_to_parting(Symbolic *symbolic, const Normal *left, const Normal *right) {
    Descent descent = {.symbolic = symbolic, .seen = solver_table(symbolic->solver)};
    bool parted = reach(&descent, left, right, 0);
    for (size_t i = 0; !parted && i < descent.reached.count; i++) {
        const Difference at = descent.reached.items[i].leaves;
        parted = reach(&descent, leaf_origin(at.left)->first, leaf_origin(at.right)->first, i + 1);
    }
    DifferenceVector way = {0};
    const size_t last = parted ? descent.reached.count : 0;
    for (size_t at = last; at > 0; at = descent.reached.items[at - 1].from)
        way.count++;
    way.items = ARENA_ARRAY(symbolic->solver->arena, Difference, way.count);
    way.capacity = way.count;
    for (size_t at = last, i = way.count; at > 0; at = descent.reached.items[at - 1].from)
        way.items[--i] = descent.reached.items[at - 1].leaves;
    return way;
}
