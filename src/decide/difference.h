// Where the two sides of an equation differ.
#ifndef DUALIZE_DECIDE_DIFFERENCE_H
#define DUALIZE_DECIDE_DIFFERENCE_H

#include "decide/nbe.h"

// Two leaves at one position, and the list that gives each when it runs after its side.
typedef struct {
    const NbeNode *left;
    const NbeNode *right;
    const Term *observer;
} Difference;

typedef VECTOR(Difference) DifferenceVector;

// All the leaves in which the normal forms of the two sides differ.
DifferenceVector differences_of(Nbe *nbe, Equation equation);
// Those of them that a step with this equation may be used for. What a step with `other` says of
// anything else would be a step without `other`, and no rule concludes that.
DifferenceVector consequences_of(Nbe *nbe, Equation equation);

// The shortest way into two nodes to where they part: every pair of leaves but the last comes from
// the same call, and the next pair lies in its operands. It has no observers, and avoids the types
// that are empty in the model of `nbe`; it is empty when there is no such way.
DifferenceVector first_difference(Nbe *nbe, const NbeNode *left, const NbeNode *right);

#endif
