// The plainest proof from facts: their sides are replaced where they stand in the goal.
#ifndef DUALIZE_DECIDE_IN_PLACE_H
#define DUALIZE_DECIDE_IN_PLACE_H

#include "decide/derivation.h"
#include "decide/nbe.h"

// Replaces every occurrence, with all facts turned the same way, in up to so many passes. NULL
// unless the rules alone prove what is then left.
Derivation *prove_in_place(Nbe *nbe, DerivationVector facts, Equation goal, size_t passes);
// Those of the facts that a proof cites. Of a lemma, all instances count.
DerivationVector facts_cited_in(Solver *solver, Derivation *proof, DerivationVector facts);

#endif
