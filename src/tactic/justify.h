// One written justification becomes kernel steps: it is applied once, in either direction, at a
// position where the two sides of the goal differ.
#ifndef DUALIZE_TACTIC_JUSTIFY_H
#define DUALIZE_TACTIC_JUSTIFY_H

#include "tactic/derive.h"

// What a label stands for: a fact, or else a step or assumption of the open proof, in normal form.
// The generic types of such a step are instantiated by matching, like a fact's variables.
typedef struct {
    const Symbol *label;
    const Fact *fact;
    const Step *step;
} Citation;

typedef struct {
    Rule rule; // RULE_LEMMA for whatever `cited` is
    Citation cited;
    const Citation *premises;
    size_t premise_count;
} Reason;

// Exactly `goal`, which is in normal form. Otherwise NULL, and `*why` (if `why` is not NULL) says
// in the user's vocabulary what stood in the way.
const Step *justify(Prover *prover, Equation goal, const Reason *reason, const char **why);

// The same as a trial, without an explanation. It takes its work from `*budget`.
const Step *justify_within(Prover *prover, Equation goal, const Reason *reason, size_t *budget);

// Why no step without `other` follows from one with it.
extern const char OTHER_ESCAPES[];

#endif
