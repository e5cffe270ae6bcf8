// An axiom may be true of one effect, and its dual false of the other: so it is with cancelling
// `empty`, whose dual fails at an empty type.
#ifndef DUALIZE_COQ_READ_FALSE_AXIOMS_H
#define DUALIZE_COQ_READ_FALSE_AXIOMS_H

#include "check/check.h"

// Warns of each axiom of a well-formed dual theory, without imports, that has a counterexample.
void warn_of_false_axioms(Context *context, const Checked *dual);

#endif
