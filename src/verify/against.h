// Tells whether a certificate is about a given theory: whether it has that theory's declarations,
// axioms and claims.
#ifndef DUALIZE_VERIFY_AGAINST_H
#define DUALIZE_VERIFY_AGAINST_H

#include "check/certificate.h"
#include "check/check.h"

// True when the certificate has exactly the theory's effect, closedness, declarations, hierarchy
// and axioms, and proves each of its own theorems as stated. Reports the differences as errors.
// The theory, of the same context, must not be malformed; `statements_only` is enough.
bool certificate_matches(Context *context, const Certificate *certificate, const Checked *checked);

#endif
