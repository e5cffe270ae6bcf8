// One proof, as it is being written.
#ifndef DUALIZE_COQ_COQEFFECTS_PROOF_H
#define DUALIZE_COQ_COQEFFECTS_PROOF_H

#include "coq/coqeffects/writer.h"

typedef struct {
    size_t uses;
    size_t weight;    // the rules in its expression
    size_t label;     // 0 unless it is asserted
    NameVector apart; // what it takes `other` to differ from
} StepInfo;

typedef struct {
    Writer *writer;
    const Written *written;
    StepInfo *steps; // by id
    Table levels;    // the labels of the levels that are asserted, by level and term
    Text level_lines;
} Proving;

// rules.c. Each appends a space and then a Coq expression.
// For any rule but `observe`.
void write_inference(Proving *proving, Text *text, const Step *step);
// The label of the step, or else its inference.
void write_step(Proving *proving, Text *text, const Step *step);
// The same for the step's equation with its sides regrouped to these numbers of factors.
void write_regrouped_step(Proving *proving, Text *text, const Step *step, const size_t factors[2]);

#endif
