// Ordered completion, after Bachmair, Dershowitz and Plaisted, "Completion without failure" (1989).
//
// Where the left sides of two identities overlap, one term can be rewritten in two ways. The two
// results are a *critical pair*, and become a new identity unless rewriting joins them already.
// If an equation without variables follows from the identities, then after enough of this its sides
// have the same normal form.
#ifndef DUALIZE_DECIDE_COMPLETION_H
#define DUALIZE_DECIDE_COMPLETION_H

#include "decide/rewrite.h"

// An equation that waits for its turn. To save memory it is only a recipe: the critical pair of
// `inner` at a subterm of `outer`, or, without an `inner`, the identity `given`.
typedef struct {
    union {
        const RewriteRule *outer;
        const Identity *given;
    };
    const RewriteRule *inner;
    uint32_t subterm;
    bool is_taken;
} PassiveEquation;

typedef struct {
    Rewriter rewriter;
    VECTOR(Identity *) active; // all that ever were rules, oldest first
    size_t overlapped;         // how many of them have had their critical pairs made
    VECTOR(PassiveEquation) passive;
    VECTOR(uint64_t) queue; // a heap, of the score and the index of each passive equation
    size_t oldest;          // those before it have been taken
    size_t turns;
    // The score of an equation is its size, in which the larger side counts so many times more.
    uint32_t larger_side_weight;
} Completion;

Completion completion_new(Solver *solver, uint32_t larger_side_weight);
// For an identity that has its sides, its variables and its proof.
void completion_add(Completion *completion, const Identity *identity);
// Goes on until there is one more rule. False when the rules are complete, or at the deadline.
bool completion_advance(Completion *completion);

#endif
