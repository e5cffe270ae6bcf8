// The verifier: it reads an OpenMath certificate and has the kernel redo every step. With the
// kernel and the OpenMath reader, this folder is all that the verdict of `dualize verify` rests on.
#ifndef DUALIZE_VERIFY_REPLAY_H
#define DUALIZE_VERIFY_REPLAY_H

#include "check/certificate.h"
#include "openmath/reader.h"

// Streams the file's raw bytes, in any encoding, and replays each proof through a new kernel.
// NULL, with a diagnostic for each theorem at fault, when the file is well-formed but a proof is
// refused. Escapes when it is malformed. `source` is for positions; it needs no text.
const Certificate *openmath_verify(Context *context, SourceId source, Input *input,
                                   Retention retention);

// The certificate as one of the formats that `om_read` takes.
OmFormat *verifier_new(Context *context, Retention retention);
// Once the file is read: the certificate, or NULL if a proof was refused.
const Certificate *verifier_result(const OmFormat *verifier);

#endif
