// Verifying a certificate from a string.
#ifndef DUALIZE_TESTS_UNIT_VERDICT_H
#define DUALIZE_TESTS_UNIT_VERDICT_H

#include "format/certificate.h"

typedef enum { VERDICT_VERIFIED, VERDICT_REFUSED, VERDICT_MALFORMED } VerdictKind;

typedef struct {
    VerdictKind kind;
    const Certificate *certificate; // NULL unless verified
} Verdict;

Verdict verdict_on(Context *context, const char *xml, size_t length, Retention retention);

#endif
