// Hashes of what was written, which are the same from one reading of a file to the next.
#ifndef DUALIZE_LSP_FINGERPRINT_H
#define DUALIZE_LSP_FINGERPRINT_H

#include "base/table.h"
#include "syntax/theory.h"

// Of all that a theory and its imports declare, other than axioms and theorems.
uint64_t fingerprint_declarations(Context *context, const Theory *theory);

typedef struct {
    uint64_t statement;
    uint64_t whole;  // with the proof, and with what `cited` says of each name that it cites
    uint64_t layout; // of where all that stands, counting lines from the theorem's name
} TheoremFingerprint;

// `cited` has a number for the symbol of each fact that can be cited.
TheoremFingerprint fingerprint_theorem(const Theorem *theorem, const Table *cited);

#endif
