// One-way matching of normal forms, up to associativity and identities: a term variable stands for
// any segment of a list, even an empty one.
#ifndef DUALIZE_TACTIC_MATCH_H
#define DUALIZE_TACTIC_MATCH_H

#include "tactic/derive.h"

typedef enum {
    MATCH_WHOLE,
    MATCH_PREFIX,      // some prefix of the subject; what is left becomes the matcher's `rest`
    MATCH_BEFORE_REST, // the prefix that leaves just that `rest`
} MatchExtent;

// A pattern to match with a subject, and what is to be matched after it.
typedef struct Problem Problem;
struct Problem {
    const Term *pattern;
    const Term *subject;
    MatchExtent extent;
    const Problem *next;
};

// The atoms from `start` up to, and without, its tail `end`.
typedef struct {
    const Term *start;
    const Term *end;
    size_t length;
} Segment;

typedef struct Binding Binding;

// Called at each match, with its bindings in place. False asks for the next match.
typedef struct Matcher Matcher;
typedef struct MatchHandler MatchHandler;
struct MatchHandler {
    bool (*accept)(MatchHandler *handler, Matcher *matcher);
};

struct Matcher {
    Prover *prover;
    const Scope *scope;   // whose variables the patterns have; may be NULL
    size_t generic_count; // and how many generic types they have for variables
    bool heeds_levels;
    size_t *budget; // work left; matching gives up at 0
    const Term *rest;
    const Term *longest_rest; // if not NULL, MATCH_PREFIX leaves nothing larger
    // By variable; NULL, or without `start`, while unbound.
    const Type **types;
    const Type **generics;
    const Name **names;
    const Type **name_values; // what val(i) must be
    Segment *segments;
    Binding *trail;
    size_t depth;
};

Matcher matcher_new(Prover *prover, const Scope *scope, size_t generic_count, size_t *budget);

// Whether the handler accepts some match. It leaves the bindings as it found them, and may be
// called again from the handler, to extend a match.
bool match(Matcher *matcher, const Problem *problem, MatchHandler *handler);

// The values of the scope's variables, in the prover's scratch memory; NULL for the unbound.
typedef struct {
    const Type **types;
    const Name **names;
    const Term **terms;
} Assignment;

Assignment matcher_assignment(const Matcher *matcher);

// Takes `cost` from a budget. False when that exhausts it.
static inline bool spend(size_t *budget, size_t cost) {
    *budget = *budget > cost ? *budget - cost : 0;
    return *budget > 0;
}

#endif
