// Where the two sides of an equation differ.
#ifndef DUALIZE_DECIDE_DIFFERENCE_H
#define DUALIZE_DECIDE_DIFFERENCE_H

#include "decide/symbolic.h"

// Two leaves at one position, and the list that gives each when it runs after its side.
typedef struct {
    const Normal *left;
    const Normal *right;
    const Term *observer;
} Difference;

typedef VECTOR(Difference) DifferenceVector;

// All the leaves in which the normal forms of the two sides differ.
DifferenceVector differences_of(Symbolic *symbolic, Equation equation);
// Those of them that a step with this equation may be used for. What a step with `other` says of
// anything else would be a step without `other`, and no rule concludes that.
DifferenceVector consequences_of(Symbolic *symbolic, Equation equation);

// The shortest way into two nodes to where they part: every pair of leaves but the last comes from
// the same call, and the next pair lies in its operands. It has no observers, and avoids the types
// that are empty in the model of `symbolic`; it is empty when there is no such way.
DifferenceVector way_to_parting(Symbolic *symbolic, const Normal *left, const Normal *right);

#endif
