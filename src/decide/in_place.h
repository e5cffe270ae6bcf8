// The plainest proof from facts: their sides are replaced where they stand in the goal.
#ifndef DUALIZE_DECIDE_IN_PLACE_H
#define DUALIZE_DECIDE_IN_PLACE_H

#include "decide/derivation.h"
#include "decide/nbe.h"

// Another proof of what `proof` proves, which replaces every occurrence of the facts that it cites,
// all turned the same way. NULL unless the rules alone prove what is then left.
Derivation *prove_in_place(Nbe *nbe, DerivationVector facts, Derivation *proof);

#endif
