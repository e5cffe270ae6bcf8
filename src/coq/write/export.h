// A certificate as one Coq file: each theorem stated at full generality, and its steps replayed.
#ifndef DUALIZE_COQ_WRITE_EXPORT_H
#define DUALIZE_COQ_WRITE_EXPORT_H

#include "base/stream.h"
#include "check/certificate.h"

typedef struct {
    bool semantics; // add each theorem's corollary about ordinary functions
    bool require;   // `Require` the installed library instead of carrying it
} CoqOptions;

// Every theorem of the certificate must have kept its steps.
void coq_export(Context *context, const Certificate *certificate, CoqOptions options,
                Output *output);

#endif
