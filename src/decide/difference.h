// Where the two sides of an equation differ.
#ifndef DUALIZE_DECIDE_DIFFERENCE_H
#define DUALIZE_DECIDE_DIFFERENCE_H

#include "decide/closure.h"

// Two leaves at one position, and the list that gives each when it runs after its side.
typedef struct {
    const Node *left;
    const Node *right;
    const Term *observer;
} Difference;

typedef VECTOR(Difference) DifferenceVector;

// All that an equation says and that is not plain already, given the runs of its sides.
DifferenceVector differences_of(Symbolic *symbolic, Equation equation, const Node *left,
                                const Node *right);

// For an equation that does not hold in the closure: the innermost equation that it comes down to.
Equation goal_left(Symbolic *symbolic, const Closure *closure, Equation goal);

// The shortest way into two nodes to where they part: every pair of leaves but the last comes from
// the same call, and the next pair lies in its operands. It has no observers, and avoids the types
// that are empty in the model of `symbolic`; it is empty when there is no such way.
DifferenceVector way_to_parting(Symbolic *symbolic, const Node *left, const Node *right);

#endif
