// Verifying a certificate from a string.
#ifndef DUALIZE_TESTS_VERIFY_VERIFICATION_H
#define DUALIZE_TESTS_VERIFY_VERIFICATION_H

#include "check/certificate.h"

typedef enum { CERTIFICATE_VERIFIED, CERTIFICATE_REFUSED, CERTIFICATE_MALFORMED } VerificationKind;

typedef struct {
    VerificationKind kind;
    const Certificate *certificate; // NULL unless verified
} Verification;

Verification verification_of(Context *context, const char *xml, size_t length, Retention retention);

#endif
