// What `dualize eval` does: runs a term, or both sides of a claim, and shows the result.
#ifndef DUALIZE_RENDER_REPORT_EVALUATION_H
#define DUALIZE_RENDER_REPORT_EVALUATION_H

#include "base/stream.h"
#include "check/check.h"

// A text that is not given is NULL.
typedef struct {
    const char *term; // or an equation; without one, the model's or the theorem's claim
    SourceId model;   // may be no source
    const char *theorem;
    const char *input;
    const char *raise;
    const char *state;
    bool trace;
} Evaluation;

// False when the model is not one of the theory, or when the sides of the claim differ.
bool write_evaluation(const Checked *checked, const Evaluation *evaluation, Output *output);

#endif
