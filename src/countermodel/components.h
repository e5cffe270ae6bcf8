// The knots of a hierarchy. Two names are in one knot when they lie on one ring of orderings, taken
// either way, or on rings that touch. Every diamond lies within a knot, so casts or views cohere if
// those within each knot do.
#ifndef DUALIZE_COUNTERMODEL_COMPONENTS_H
#define DUALIZE_COUNTERMODEL_COMPONENTS_H

#include "base/arena.h"
#include "core/signature.h"

// By the index of a declared name: the next one, going round its knot. In a tree, that is itself.
const Name *const *find_components(Signature *signature, Arena *arena);

#endif
