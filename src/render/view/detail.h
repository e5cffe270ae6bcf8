// A rendered proof shows more than was written: the steps that `auto` found, and the kernel's
// steps. Both can be vastly larger than the theory, so each has an allowance. Past it the theory is
// still rendered, as it was written, and a warning names the limit.
#ifndef DUALIZE_RENDER_VIEW_DETAIL_H
#define DUALIZE_RENDER_VIEW_DETAIL_H

#include "check/check.h"

enum {
    // Kernel steps in the whole theory: so many, and so many more for each justification.
    LIMIT_SHOWN_STEPS = 1000000,
    LIMIT_SHOWN_STEPS_PER_LINK = 500,
    // Symbols in the proofs that `auto` found: so many, and so many more for each justification.
    LIMIT_SHOWN_SYMBOLS = 500000,
    LIMIT_SHOWN_SYMBOLS_PER_LINK = 500,
};

// The theory checked again with its kernel steps and outlines kept; NULL if they are too many.
const Checked *detail_kernel_steps(Context *context, const Checked *checked);

// What that gave, with each `auto` that the allowance permits written out, and checked again.
// Its reports correspond one to one to those that it is given.
const Checked *detail_written_out(Context *context, const Checked *given);

// Checks a theory, and leaves no diagnostic unless it is malformed.
const Checked *check_quietly(Context *context, const Theory *theory, CheckOptions options);

#endif
