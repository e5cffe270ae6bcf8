// Planning the proof of an equation that is known to be true.
//
// Symbolic runs say beforehand which subgoals hold, so nothing is ever taken back. A goal is made
// once, and waits in a list until it is planned, so nothing recurs either.
#ifndef DUALIZE_DECIDE_PLAN_H
#define DUALIZE_DECIDE_PLAN_H

#include "decide/closure.h"
#include "decide/reduce.h"

// `goal` must hold symbolically, or else in `closure`, which may be NULL.
Derivation *plan_proof(Symbolic *symbolic, Closure *closure, Equation goal);

// The rest is shared between plan.c, cut.c and shed.c.
typedef struct {
    Solver *solver;
    Symbolic *symbolic;
    Closure *closure;
    Reducer reducer;
    Table *goals;
    DerivationVector waiting;
    DerivationVector waiting_with_other;
} Planner;

Derivation *plan_goal(Planner *planner, const Term *left, const Term *right, Strength strength);

// That two lists are equal because they share `count` atoms, and their rests are equal.
Derivation *plan_past_shared(Planner *planner, const Term *left, const Term *right, size_t count,
                             Strength strength);

// Splits a strong equation that holds symbolically into smaller ones; NULL when it sees no way.
Derivation *plan_cut(Planner *planner, const Term *left, const Term *right);

// A strong equation into 1, from the same without `other`; NULL when that would take a tuple apart.
Derivation *plan_without_other(Planner *planner, const Term *left, const Term *right);

#endif
