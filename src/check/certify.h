// The certificate of a checked theory.
#ifndef DUALIZE_CHECK_CERTIFY_H
#define DUALIZE_CHECK_CERTIFY_H

#include "check/certificate.h"
#include "check/check.h"

// Holds every axiom, the theory's own proved theorems, and the imported ones that they use. The
// theory must have been checked with `keep_proofs`.
const Certificate *certificate_of(Context *context, const Checked *checked);

#endif
