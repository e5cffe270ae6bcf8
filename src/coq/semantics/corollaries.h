// What `--semantics` adds to a certificate: corollaries that say what each theorem means.
//
// `NAME_semantics` is about the functions of any model in sets. `NAME_plain`, for state, and
// `NAME_monadic`, for exceptions, are about ordinary types, and need no model to be set up.
#ifndef DUALIZE_COQ_SEMANTICS_COROLLARIES_H
#define DUALIZE_COQ_SEMANTICS_COROLLARIES_H

#include "coq/write/exporter.h"

// The certificate's theorems must have been written.
void coq_append_corollaries(Exporter *exporter, Text *text, const Certificate *certificate);

#endif
