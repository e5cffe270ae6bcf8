// Two kernels in step, one over a random signature and one over its dual, with random models of
// each. Whatever is asked of the first is asked of the second; the test fails unless both give the
// same answer, and unless all that they grant holds in the models.
#ifndef DUALIZE_TESTS_PROPERTY_TWINS_H
#define DUALIZE_TESTS_PROPERTY_TWINS_H

#include "kernel/kernel.h"
#include "support/random_terms.h"

enum { TWIN_MODELS = 2, REFUSAL_REASONS = 32 };

// What the runs so far have covered.
typedef struct {
    size_t granted[RULE_COUNT];
    size_t refused[RULE_COUNT][REFUSAL_REASONS];
    size_t cases; // arguments on which both sides of a step were run
    size_t theorems;
    size_t lemmas_with_premises;
    size_t empty_types;     // models that have one
    size_t selected_models; // those that satisfy an assumption which others did not
} Tally;

typedef struct {
    Kernel *kernel;
    Model *models[TWIN_MODELS]; // of the open proof's variables and assumptions; some may be NULL
} Twin;

typedef struct {
    uint64_t seed;
    Tally *tally;
    Chooser chooser;
    Generator generator; // over the first twin's signature, and the open proof's scope
    Twin first;
    Twin second;
    StepVector steps;   // of the first twin's open proof, by id
    StepVector mirrors; // the same, of the second twin's
} Twins;

void twins_start(Twins *twins, Context *context, uint64_t seed, Tally *tally);

// The assumptions that each define a variable come first.
size_t defining_assumption_count(const Statement *statement);

// Opens a proof with random variables and assumptions, and with no claim worth proving.
void twins_open(Twins *twins);
// NULL when the kernels refuse, or when a term or premise is NULL or large.
const Step *twins_infer(Twins *twins, Inference inference);
// Ends that proof, and proves some of its steps again as theorems, which later proofs may cite.
void twins_close(Twins *twins);

#endif
