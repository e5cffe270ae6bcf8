// Why the kernel refused something in a certificate, in the words of its effect.
#ifndef DUALIZE_VERIFY_REFUSAL_H
#define DUALIZE_VERIFY_REFUSAL_H

#include "kernel/kernel.h"

const char *describe_refusal(const Kernel *kernel);
// For the last step of the open proof, which is not its claim.
const char *describe_wrong_conclusion(const Kernel *kernel, const Step *last);

#endif
