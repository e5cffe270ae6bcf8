// Filling the holes of a checked theory.
#ifndef DUALIZE_CHECK_FILL_H
#define DUALIZE_CHECK_FILL_H

#include "check/check.h"

// A copy of the theory in which each hole has the first justification that the check found for it,
// which may be `auto`. NULL if it found none. The copy is untrusted: the caller has it checked.
const Theory *theory_with_holes_filled(Context *context, const Checked *checked);

#endif
