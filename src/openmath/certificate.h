// Certificates as OpenMath objects. docs/certificates.md describes the format.
#ifndef DUALIZE_OPENMATH_CERTIFICATE_H
#define DUALIZE_OPENMATH_CERTIFICATE_H

#include "base/stream.h"
#include "check/certificate.h"

// Every theorem must have kept its steps. Aborts when the output fails.
void openmath_write_certificate(Context *context, const Certificate *certificate, Output *output);

#endif
