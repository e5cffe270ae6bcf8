// What is left to prove when a rule or a lemma is cited without its premises.
#ifndef DUALIZE_TACTIC_NEEDS_H
#define DUALIZE_TACTIC_NEEDS_H

#include "tactic/justify.h"

typedef struct {
    const char *role; // a word that would do as its label
    Equation equation;
} NeededPremise;

typedef VECTOR(NeededPremise) NeededPremises;

// The premises from which the reason's rule or lemma gives the goal. There are none if it takes
// none, does not fit the goal, or leaves them open, as `trans` does.
NeededPremises premises_needed(Prover *prover, Equation goal, const Reason *reason);

#endif
