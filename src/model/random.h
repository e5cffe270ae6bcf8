// Seeded random models: coherent, true to the levels, and filled in on demand.
#ifndef DUALIZE_MODEL_RANDOM_H
#define DUALIZE_MODEL_RANDOM_H

#include "model/model.h"

typedef struct {
    uint64_t seed;
    uint32_t largest;   // the most elements of a set; at least 1
    bool empty_types;   // some sets may be empty, even where the signature does not force it
    bool with_other;    // put `other` in play, in an open theory
    const Scope *scope; // whose variables get values too; may be NULL
} RandomModelOptions;

// An open theory's model may have one undeclared name besides. It need not satisfy any axiom. NULL
// when there is no model: a closed theory has too few names for the name variables.
Model *random_model(Signature *signature, RandomModelOptions options);

#endif
