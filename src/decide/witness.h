// Reading back: from a normal form to a term that gives it.
#ifndef DUALIZE_DECIDE_WITNESS_H
#define DUALIZE_DECIDE_WITNESS_H

#include "decide/closure.h"

typedef struct {
    Nbe *nbe;           // it keeps sites
    Closure *closure;   // a term may give anything that is equal here
    const Type *source; // of all the terms
    size_t depth;
} Witnesses;

Witnesses witnesses_new(Nbe *nbe, const Type *source);

// These give up when there is no such term. Where they can, they take a part of the goal.
const Term *witness_of_value(Witnesses *witnesses, const NbeNode *value);
// `state` has an entry for each leaf of the state that the term must leave; NULL where any will do.
const Term *witness_of_run(Witnesses *witnesses, const NbeNode *value, const NbeNode *const *state);

#endif
