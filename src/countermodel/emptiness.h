// The types that must be empty. With exceptions, what can neither return nor raise can be given
// nothing. With state there are none, since every set may have one element.
#ifndef DUALIZE_COUNTERMODEL_EMPTINESS_H
#define DUALIZE_COUNTERMODEL_EMPTINESS_H

#include "decide/solver.h"
#include "model/model.h"

// What the declarations alone force, and what more would follow from more.
typedef struct EmptyTypes EmptyTypes;

const EmptyTypes *emptiness_of(Signature *signature);
// Has the sets that the declarations force to be empty, and no others.
const Model *emptiness_backdrop(const EmptyTypes *emptiness);

// Empties what else must be, in a model with that backdrop, for its term variables to exist; and
// unless `can_raise`, for no function to raise. True if the model then has an empty type.
bool empty_what_must_be(Solver *solver, const EmptyTypes *emptiness, Model *model, bool can_raise);

#endif
