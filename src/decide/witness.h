// From the values that a rule's variables have matched back to a term that gives them.
#ifndef DUALIZE_DECIDE_WITNESS_H
#define DUALIZE_DECIDE_WITNESS_H

#include "decide/closure.h"

typedef struct {
    Symbolic *symbolic;
    const Closure *closure;
    const Type *source;  // of the goal, and so of every site
    const Node **values; // by the id of a pattern node; NULL while it has none
    NodeVector calls;    // those that have been matched
} Bindings;

// A list into `target` whose run gives the variables of `pattern`, a run of that type, their
// values; NULL when none is found. It is a part of the goal where possible.
const Term *witness_of(const Bindings *bindings, const Node *pattern, const Type *target);

#endif
