// The 2-edge-connected components of a hierarchy. Two names are in one component when they lie on a
// cycle of orderings, taken either way, or on cycles that touch. Every diamond lies within a
// component, so casts or views cohere if those within each component do.
#ifndef DUALIZE_COUNTERMODEL_COMPONENTS_H
#define DUALIZE_COUNTERMODEL_COMPONENTS_H

#include "base/arena.h"
#include "core/signature.h"

// By the index of a declared name: the next one, going round its component. In a tree, that is
// itself.
const Name *const *find_components(Signature *signature, Arena *arena);

#endif
