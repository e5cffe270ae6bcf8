// Congruence closure over normal forms, which can say why two of them are equal.
//
// Facts only ever join leaves. Everything else becomes equal by congruence, so pairs are equal
// exactly when their components are.
#ifndef DUALIZE_DECIDE_CLOSURE_H
#define DUALIZE_DECIDE_CLOSURE_H

#include "decide/derivation.h"
#include "decide/nbe.h"

typedef struct Closure Closure;

Closure *closure_new(Nbe *nbe);
// Takes in the nodes that were made since the last call; until then each equals only itself.
void closure_update(Closure *closure);

// The one node that stands for all that equal this one.
const NbeNode *closure_class(const Closure *closure, const NbeNode *node);
// The first that was made of them.
const NbeNode *closure_oldest(const Closure *closure, const NbeNode *node);

static inline bool closure_equal(const Closure *closure, const NbeNode *one,
                                 const NbeNode *another) {
    return closure_class(closure, one) == closure_class(closure, another);
}

// Joins two leaves: the results of the two sides of `reason`.
void closure_join(Closure *closure, const NbeNode *left, const NbeNode *right, Derivation *reason);
// Notes that `reason` alone shows two runs (if strong) or two values to be equal.
void closure_note(Closure *closure, const NbeNode *left, const NbeNode *right, Strength strength,
                  Derivation *reason);

// For equal nodes: the reasons that lead from one to the other, each turned the right way. What
// lies between two of them is equal by congruence, for reasons that were known earlier.
DerivationVector closure_explain(Closure *closure, const NbeNode *from, const NbeNode *to,
                                 Strength strength);

#endif
