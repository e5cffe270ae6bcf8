// The views that must be constant.
//
// If Q < M <= T and the type of M has one value, view(Q, T) gives what view(Q, M) gives for that
// value. Two such M give the same if one name is above both.
#ifndef DUALIZE_DECIDE_CONSTANT_VIEWS_H
#define DUALIZE_DECIDE_CONSTANT_VIEWS_H

#include "decide/solver.h"

typedef struct {
    Solver *solver;
    Table *visited; // the lower names
    Table *sources;
} ConstantViews;

ConstantViews *constant_views_new(Solver *solver);

// NULL unless view(lower, upper) is constant. Else such an M, and the same for all that must agree.
const Name *constant_source(ConstantViews *views, const Name *lower, const Name *upper);

#endif
