// From what `auto` may cite to equations without variables.
#ifndef DUALIZE_AUTO_FACTS_H
#define DUALIZE_AUTO_FACTS_H

#include "auto/auto.h"
#include "auto/derivation.h"

enum { AUTO_LEMMA_INSTANCES = 100 }; // of each lemma that has variables

// The goal by one of the citations, applied once as in a written step; or NULL.
Derivation *by_one_citation(Work *work, const AutoRequest *request);

// The steps and ground facts that are cited, and those instances of the lemmas that may matter to
// the goal and whose assumptions can be proved.
DerivationVector ground_facts(Work *work, const AutoRequest *request);

#endif
