// Reducing the head of a list, the atom that runs last, with the derivation of each step.
//
// Only as much is reduced as it takes to see where a result or an effect comes from. That is legal
// for results, which are compared weakly, because anything may run before a weak equation.
#ifndef DUALIZE_DECIDE_REDUCE_H
#define DUALIZE_DECIDE_REDUCE_H

#include "decide/derivation.h"

// A list, and all that it reduces to.
typedef struct Reduction Reduction;
struct Reduction {
    const Term *term;
    const Term *normal;
    size_t length;
    const Reduction *next; // NULL for a normal list, as are the two below
    Derivation *step;      // to the next
    Derivation *whole;     // to the normal list
};

typedef struct {
    Solver *solver;
    Table *known;
    Table *lemmas;
    DerivationVector steps;
    size_t depth;
} Reducer;

Reducer reducer_new(Solver *solver);

// Weakly, until the list starts with a pair, or with projections of: nothing, an operation, a view,
// or a lookup after a normal effect.
const Reduction *reduce_result(Reducer *reducer, const Term *list);
// Strongly, for a list into 1, until it is `id` or `forget`, or starts with an update, a tuple or
// an unknown modifier, after `forget` if its type needs that.
const Reduction *reduce_effect(Reducer *reducer, const Term *list);

// That two lists are equal, by way of the first list that both reduce to; NULL if there is none.
Derivation *reductions_meet(Solver *solver, const Reduction *left, const Reduction *right);
// That two lists are equal, from a derivation between their normal lists.
Derivation *reductions_around(Solver *solver, const Reduction *left, Derivation *middle,
                              const Reduction *right);

// How many atoms two normal lists share up to and including an operation or a view; 0 if they part
// before that. `*strength` is how the rests must be equal for the lists to be.
size_t shared_call(Solver *solver, const Term *left, const Term *right, Strength *strength);

// forget o list, without a needless `forget`.
const Term *effect_of(Solver *solver, const Term *list);

#endif
