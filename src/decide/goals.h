// The subgoals of a proof that is being planned. plan.c decides how each is proved. shorten.c and
// eliminate_other.c offer it ways to split one.
#ifndef DUALIZE_DECIDE_GOALS_H
#define DUALIZE_DECIDE_GOALS_H

#include "decide/closure.h"
#include "decide/reduce.h"

typedef struct {
    Solver *solver;
    Nbe *nbe;
    Closure *closure;
    Reducer reducer;
    Table *goals;
    DerivationVector waiting;
    DerivationVector waiting_with_other;
} Planner;

// The derivation of a subgoal, which waits to be planned.
Derivation *plan_goal(Planner *planner, const Term *left, const Term *right, Strength strength);

// That two lists are equal because they share `count` atoms, and their rests are equal.
Derivation *plan_past_shared(Planner *planner, const Term *left, const Term *right, size_t count,
                             Strength strength);

// How many atoms two lists have in common at their tails.
size_t shared_tail_length(Signature *signature, const Term *left, const Term *right);

// Splits a strong equation that holds by normalisation into smaller ones; NULL when it sees no way.
Derivation *plan_shortened(Planner *planner, const Term *left, const Term *right);

// A strong equation into 1, from the same without `other`; NULL when that would take a tuple apart.
Derivation *plan_without_other(Planner *planner, const Term *left, const Term *right);

#endif
