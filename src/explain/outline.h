// A proof as a person would write it: chains, each of which may cite those before it.
#ifndef DUALIZE_EXPLAIN_OUTLINE_H
#define DUALIZE_EXPLAIN_OUTLINE_H

#include "decide/derivation.h"

// What a justification cites: a label of the user's, or else the chain with this index.
typedef struct {
    const Symbol *label;
    size_t chain;
} Reference;

typedef struct {
    Strength strength;
    const Term *term;
    Rule rule; // RULE_LEMMA for `cited`
    Reference cited;
    const Reference *premises;
    size_t premise_count;
} OutlineLink;

typedef struct {
    const char *role; // a word for its label, which suits either effect
    const Name *name; // NULL, or what it reads: the label is then `role` and this name
    const Term *first;
    const OutlineLink *links; // at least one
    size_t link_count;
} OutlineChain;

// Each link is accepted by `justify`. The last chain goes from the goal's left side to its right.
typedef struct Outline Outline;
struct Outline {
    const OutlineChain *chains;
    size_t chain_count;
    size_t symbols; // in its terms, and in the types that they may have to be written with
};

// For a derivation that has been lowered. It lasts as long as the context.
const Outline *outline_of(Solver *solver, const Derivation *root);

#endif
