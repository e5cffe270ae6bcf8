// Carrying types, terms, statements and inferences to another proof, in the same signature or in
// its dual. Declarations, variables and facts correspond by their index.
#ifndef DUALIZE_TESTS_PROPERTY_CARRY_H
#define DUALIZE_TESTS_PROPERTY_CARRY_H

#include "kernel/kernel.h"

// The same statement over a new scope of the kernel's signature.
Statement carry_statement(Kernel *kernel, const Statement *statement);
// To the kernel's open proof, where `steps` has the counterpart of each premise by its id.
Inference carry_inference(Kernel *kernel, const Inference *inference, const Step *const *steps);

#endif
