// The certificate as one of the formats that `om_read` takes.
#ifndef DUALIZE_FORMAT_OPENMATH_VERIFY_H
#define DUALIZE_FORMAT_OPENMATH_VERIFY_H

#include "format/certificate.h"
#include "format/openmath/reader.h"

OmFormat *verifier_new(Context *context, Retention retention);
// Once the file is read: the certificate, or NULL if a proof was refused.
const Certificate *verifier_result(const OmFormat *verifier);

#endif
