// Looking for the axioms and theorems that `auto` should have been given.
#ifndef DUALIZE_AUTO_ADVICE_H
#define DUALIZE_AUTO_ADVICE_H

#include "auto/trial.h"

// Facts that prove the goal together with the request's own; none if none were found. No fact of
// them can be left out, and no smaller set was found within the budget, from which it takes.
FactVector find_helpful_facts(Prover *prover, const AutoRequest *request, size_t *budget);

#endif
