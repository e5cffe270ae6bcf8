// A goal is made once, whichever way round it is asked for.
#include "decide/goals.h"

Derivation *plan_goal(Planner *planner, const Term *left, const Term *right, Strength strength) {
    Solver *solver = planner->solver;
    if (left == right)
        return derivation_refl(solver, left);
    const uint64_t side = strength == WEAK ? UINT64_C(1) << 63U : 0;
    const uint64_t key = key_of_pair(left->id, right->id) ^ side;
    Derivation *goal = (Derivation *)table_get(planner->goals, key);
    if (goal)
        return goal;
    goal = (Derivation *)table_get(planner->goals, key_of_pair(right->id, left->id) ^ side);
    if (goal)
        return derivation_sym(solver, goal);
    goal = derivation_new(solver, DERIVATION_GOAL, (Equation){left, right, strength}, 1);
    table_put(solver->context, planner->goals, key, goal);
    DerivationVector *waiting =
        mentions_other(goal->equation) ? &planner->waiting_with_other : &planner->waiting;
    SOLVER_PUSH(solver, waiting, goal);
    return goal;
}

Derivation *plan_past_shared(Planner *planner, const Term *left, const Term *right, size_t count,
                             Strength strength) {
    Signature *signature = planner->solver->signature;
    Derivation *rests = plan_goal(planner, list_drop(signature, left, count),
                                  list_drop(signature, right, count), strength);
    return derivation_in_context(planner->solver, list_take(signature, left, count), rests, NULL);
}
