// What is found out once about a theory, so that a counterexample costs what its claim needs and
// not what the theory declares. Nothing is found out before it is asked for.
#ifndef DUALIZE_COUNTERMODEL_CACHE_H
#define DUALIZE_COUNTERMODEL_CACHE_H

#include "countermodel/emptiness.h"

typedef struct Background Background;
typedef struct SignatureCache SignatureCache;

struct SignatureCache {
    Kernel *kernel;
    Arena arena;            // lasts as long as the context
    size_t axiom_limit;     // no later fact of the kernel is an axiom of the theory
    size_t steps_in_vain;   // of completion, for goals that stayed unknown
    size_t symbols_written; // in outlines, beyond the share of each
    Arena scratch;          // for one call of `auto`
    // These are set by `cache_declarations`.
    const EmptyTypes *emptiness;
    const Name *const *next_in_component; // see components.h
    NameVector leaves;                    // the names with nothing below them
    NameVector telling;                   // those that have something to tell apart
    Table name_symbols;
    Model *model;           // partial: each counterexample is built in it, in turn
    Background *background; // NULL until the first counterexample is looked for
};

void cache_declarations(SignatureCache *cache);

#endif
