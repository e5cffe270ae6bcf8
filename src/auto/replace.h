// The plain way to use facts: replace their sides where they stand in the goal.
#ifndef DUALIZE_AUTO_REPLACE_H
#define DUALIZE_AUTO_REPLACE_H

#include "auto/derivation.h"
#include "auto/symbolic.h"

// Replaces, with all facts turned the same way, until the rules alone prove the rest; NULL if that
// does not do. It proves nothing that saturate.h cannot, but as a person would. `symbolic` must
// have a place for each name that the facts touch.
Derivation *prove_by_replacing(Symbolic *symbolic, DerivationVector facts, Equation goal);

#endif
