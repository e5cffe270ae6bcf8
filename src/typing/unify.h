// Types with holes, and their unification.
#ifndef DUALIZE_TYPING_UNIFY_H
#define DUALIZE_TYPING_UNIFY_H

#include "base/arena.h"
#include "core/signature.h"

typedef struct Guess Guess;

// Ready for use once `signature` and `arena` are set and the rest is zero.
typedef struct {
    Signature *signature;
    Arena *arena;
    uint32_t visit;
    uint32_t generic_count;
} Unifier;

Guess *guess_of(Unifier *unifier, const Type *type); // a hole when `type` is NULL
Guess *guess_product(Unifier *unifier, Guess *left, Guess *right);
bool unify(Unifier *unifier, Guess *first, Guess *second);
// The guess as a type, in which its holes become generic types for good.
const Type *settle(Unifier *unifier, Guess *guess);

#endif
