// What a certificate holds, in whatever format: a signature, axioms, and theorems with their steps.
#ifndef DUALIZE_CHECK_CERTIFICATE_H
#define DUALIZE_CHECK_CERTIFICATE_H

#include "kernel/kernel.h"

enum { LATEST_CERTIFICATE_FORMAT = 2 };

typedef struct {
    const Fact *fact;
    const char *doc; // may be NULL
} CertifiedFact;

typedef struct {
    const Symbol *name;
    const char *doc; // may be NULL
    Signature *signature;
    VECTOR(CertifiedFact) facts; // each after those that it uses
} Certificate;

#endif
