// A certificate as a Coq file for the published STATES or EXCEPTIONS library.
#ifndef DUALIZE_COQ_COQEFFECTS_WRITE_H
#define DUALIZE_COQ_COQEFFECTS_WRITE_H

#include "base/stream.h"
#include "check/certificate.h"
#include "check/check.h"

enum { LIMIT_COQEFFECTS_DEPTH = 2000 }; // of a term, where each `o` of a composite counts

// Reports an error at each theorem that the library cannot express, and gives their number. If
// there are any it writes nothing, or with `keep_going` the rest. `checked` is where the
// certificate came from, for positions and definitions; it may be NULL. Every theorem of the
// certificate must have kept its steps.
size_t coqeffects_write(Context *context, const Certificate *certificate, const Checked *checked,
                        bool keep_going, Output *output);

#endif
