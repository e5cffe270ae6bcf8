// Types that may hold metavariables, which stand for what is not yet known, and their unification.
#ifndef DUALIZE_TYPING_UNIFY_H
#define DUALIZE_TYPING_UNIFY_H

#include "base/arena.h"
#include "core/signature.h"

typedef struct MetaType MetaType;

// Ready for use once `signature` and `arena` are set and the rest is zero.
typedef struct {
    Signature *signature;
    Arena *arena;
    uint32_t visit;
    uint32_t generic_count;
} Unifier;

MetaType *meta_of(Unifier *unifier, const Type *type); // a metavariable when `type` is NULL
MetaType *meta_product(Unifier *unifier, MetaType *left, MetaType *right);
bool unify(Unifier *unifier, MetaType *first, MetaType *second);
// As a type, in which the unsolved metavariables become generic types for good.
const Type *settle(Unifier *unifier, MetaType *meta);

#endif
