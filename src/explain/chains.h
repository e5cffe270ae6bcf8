// The chains of an outline, kept short. A link seldom touches all of a long term, so links that
// leave the same ends alone become a lemma without these ends.
#ifndef DUALIZE_EXPLAIN_CHAINS_H
#define DUALIZE_EXPLAIN_CHAINS_H

#include "explain/outline.h"

// The ends of a list that a link does not touch.
typedef struct {
    size_t head_length;
    size_t head_size; // in symbols
    const Term *tail; // a list
} Margins;

typedef struct {
    OutlineLink link;
    Margins margins;
} PlacedLink;

typedef struct {
    const Term *first;
    PlacedLink *links; // at least one; they may be overwritten
    size_t count;
} ChainSegment;

typedef struct {
    Solver *solver;
    VECTOR(OutlineChain) all;
    Table *lemmas[2]; // by strength
    size_t symbols;
} Chains;

Chains chains_new(Solver *solver);

// Adds a chain with just these two sides, after the lemmas that shorten it.
Reference chains_add(Chains *chains, const char *role, ChainSegment segment);
// Adds a lemma that serves for the segment, unless there is one. It leaves out `*margins`.
Reference chains_add_lemma(Chains *chains, ChainSegment segment, Margins *margins);

// Adds to a count of symbols, and refuses the file when it passes the limit.
void count_symbols(Solver *solver, size_t *count, size_t more);

static inline size_t list_size(const Term *list) {
    return list_is_empty(list) ? 0 : list->size;
}

#endif
