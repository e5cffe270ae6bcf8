// Planning the proof of an equation that is known to be true.
//
// The normal forms say beforehand which subgoals hold, so nothing is ever taken back. A goal is
// made once, and waits in a list until it is planned, so nothing recurs either.
#ifndef DUALIZE_DECIDE_PLAN_H
#define DUALIZE_DECIDE_PLAN_H

#include "decide/closure.h"
#include "decide/reduce.h"

// `goal` must hold by normalisation, or else in `closure`, which may be NULL.
Derivation *plan_proof(Nbe *nbe, Closure *closure, Equation goal);

#endif
