// Certificates as OpenMath objects. docs/certificates.md describes the format.
#ifndef DUALIZE_FORMAT_OPENMATH_CERTIFICATE_H
#define DUALIZE_FORMAT_OPENMATH_CERTIFICATE_H

#include "base/diagnostic.h"
#include "base/stream.h"
#include "format/certificate.h"

// Every theorem must have kept its steps. Aborts when the output fails.
void openmath_write_certificate(Context *context, const Certificate *certificate, Output *output);

// Streams the file's raw bytes, in any encoding, and replays each proof through a new kernel.
// NULL, with a diagnostic for each theorem at fault, when the file is well-formed but a proof is
// refused. Escapes when it is malformed. `source` is for positions; it needs no text.
const Certificate *openmath_verify(Context *context, SourceId source, Input *input,
                                   Retention retention);

#endif
