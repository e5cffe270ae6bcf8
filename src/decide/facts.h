// From what `auto` may cite to equations without variables.
#ifndef DUALIZE_DECIDE_FACTS_H
#define DUALIZE_DECIDE_FACTS_H

#include "decide/equational.h"

typedef struct {
    Equation goal;
    const Citation *facts;
    size_t fact_count;
} Conjecture;

// The goal by one of the citations, applied once as in a written step; or NULL.
Derivation *by_one_citation(Solver *solver, const Conjecture *conjecture);

// The steps and ground facts that are cited, and those instances of the lemmas that may matter to
// the goal and whose assumptions can be proved.
DerivationVector ground_facts(Solver *solver, const Conjecture *conjecture, Strategy strategy);

#endif
