// The plain way to use facts: replace their sides where they stand in the goal.
#ifndef DUALIZE_DECIDE_REPLACE_H
#define DUALIZE_DECIDE_REPLACE_H

#include "decide/derivation.h"
#include "decide/symbolic.h"

// Replaces, with all facts turned the same way, until the rules alone prove the rest; NULL if that
// does not do. It proves nothing that saturate.h cannot, but as a person would. `symbolic` must
// have a place for each name that the facts touch.
Derivation *prove_by_replacing(Symbolic *symbolic, DerivationVector facts, Equation goal);

#endif
