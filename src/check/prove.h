// Writing out what `auto` found.
#ifndef DUALIZE_CHECK_PROVE_H
#define DUALIZE_CHECK_PROVE_H

#include "check/check.h"

// The theory, checked with `keep_outlines`, with each `auto` that succeeded replaced by steps.
const Theory *theory_with_written_proofs(Context *context, const Checked *checked);

// The theorem's proof with each `auto` that succeeded replaced by steps; its own proof if it has
// none. It may be an imported theorem.
Proof proof_written_out(Context *context, const Checked *checked, const TheoremReport *report);

#endif
