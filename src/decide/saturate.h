// Proving an equation from facts.
#ifndef DUALIZE_DECIDE_SATURATE_H
#define DUALIZE_DECIDE_SATURATE_H

#include "decide/closure.h"

enum {
    AUTO_FACT_INSTANCES = 5000, // how often facts may be applied for one equation
    AUTO_FACT_BUDGET = 1000000, // and how many units of work that may take
};

typedef struct {
    Derivation *proof; // NULL when none was found
    bool ran_out;      // of instances or of work, before the facts ran out of things to say
    Symbolic *symbolic;
    Closure *closure;
} Saturation;

// `facts` have no variables left, but each holds of every argument and state.
Saturation saturate(Solver *solver, DerivationVector facts, Equation goal, size_t budget);

#endif
