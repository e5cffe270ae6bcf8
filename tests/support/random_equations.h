// Theories of seeded random equations, each with `proof: auto`, as YAML text.
// One seed gives a theory of state or its dual, according to the effect alone.
//
// A theorem named `true_N` is a term against a disguise of itself that is known to be equal. One
// named `doubtful_N` has slips in its disguise, or two unrelated sides; many of these are false.
#ifndef DUALIZE_TESTS_SUPPORT_RANDOM_EQUATIONS_H
#define DUALIZE_TESTS_SUPPORT_RANDOM_EQUATIONS_H

#include "support/random_terms.h"

typedef enum {
    WITH_NOTHING,
    WITH_ASSUMPTIONS, // each theorem assumes one or two equations, and the disguises use them
    WITH_AXIOMS,      // the theory has a few, and nothing cites them
    WITH_OTHER,       // each equation is a step, and its disguises read `other`
    WITH_VIEWS,       // each `doubtful` equation is between two terms that are mostly views
} Trimmings;

typedef struct {
    SignatureWishes signature;
    uint64_t seed;
    size_t count;
    size_t symbols; // about how many in each equation
    Trimmings trimmings;
} EquationWishes;

const char *random_equations(Context *context, EquationWishes wishes);

#endif
