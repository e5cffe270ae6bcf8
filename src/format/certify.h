// The certificate of a checked theory.
#ifndef DUALIZE_FORMAT_CERTIFY_H
#define DUALIZE_FORMAT_CERTIFY_H

#include "check/check.h"
#include "format/certificate.h"

// Holds every axiom, the theory's own proved theorems, and the imported ones that they use. The
// theory must have been checked with `keep_proofs`.
const Certificate *certificate_of(Context *context, const Checked *checked);

#endif
