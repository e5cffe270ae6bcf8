// The labels that a proof may cite: its assumptions and earlier steps, which shadow the axioms and
// the earlier theorems.
#ifndef DUALIZE_CHECK_CITING_H
#define DUALIZE_CHECK_CITING_H

#include "check/checker.h"

// Adds a label to the proof being checked. `step` is NULL for one that failed.
void declare_label(Checker *checker, Identifier label, const Step *step);

// NULL if there is no such label yet, or its step failed.
const Step *labelled_step(const Checker *checker, const Symbol *label);
// `stem`, with a number if need be: a label that means nothing yet in the report at `theorem`.
const char *unused_label(const Checker *checker, size_t theorem, const char *stem);

bool is_hole(const Checker *checker, size_t theorem, const Justification *justification);

// The axiom or theorem of this name, if the report at `theorem` may cite it; otherwise NULL.
const TheoremReport *fact_in_scope(const Checker *checker, size_t theorem, const Symbol *symbol);

// Why a justification cannot be tried.
typedef struct {
    bool is_blocked;
    Identifier unproved; // the theorem at fault; without a symbol if it is a step of this proof
} Blocker;

// Looks up the labels of a justification in the proof of the report at `theorem`. For `auto` and
// for a hole, the premises are its facts. Escapes on an unknown label.
Reason resolve_reason(Checker *checker, size_t theorem, const Justification *justification,
                      Blocker *blocker);

#endif
