// A corollary leaves out of an equation what is trivial. For example, a weak equation says nothing
// of the final state, and neither does a strong one between accessors. What is left is its aspect.
#ifndef DUALIZE_COQ_SEMANTICS_ASPECT_H
#define DUALIZE_COQ_SEMANTICS_ASPECT_H

#include "core/term.h"

typedef enum {
    ASPECT_PURE,   // the sides are the same pure function
    ASPECT_RESULT, // they give the same result
    ASPECT_EFFECT, // they have the same effect
    ASPECT_WHOLE,  // both
} Aspect;

static inline Aspect aspect_of(Equation equation) {
    const Level level =
        equation.left->level > equation.right->level ? equation.left->level : equation.right->level;
    if (level == LEVEL_PURE)
        return ASPECT_PURE;
    if (equation.strength == WEAK || level == LEVEL_ACCESSOR)
        return ASPECT_RESULT;
    return equation.left->target->kind == TYPE_UNIT ? ASPECT_EFFECT : ASPECT_WHOLE;
}

#endif
