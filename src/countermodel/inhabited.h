// Whether the axioms of a theory have a small model in which no declared type is empty.
#ifndef DUALIZE_COUNTERMODEL_INHABITED_H
#define DUALIZE_COUNTERMODEL_INHABITED_H

#include "kernel/kernel.h"

typedef enum {
    MODEL_FOUND,
    MODEL_NONE,    // every model with sets of up to `largest_size` elements was ruled out
    MODEL_UNKNOWN, // not even those with sets of up to two were
} ModelVerdict;

typedef struct {
    ModelVerdict verdict;
    uint32_t largest_size;
} ModelExistence;

// An open theory's model may have one name more than it declares. It takes some 30 ms at most.
ModelExistence find_inhabited_model(Kernel *kernel);

#endif
