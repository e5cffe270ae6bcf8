// The equations of a corollary that needs no set-up: its hypotheses, and its conclusion.
#ifndef DUALIZE_COQ_SEMANTICS_HYPOTHESES_H
#define DUALIZE_COQ_SEMANTICS_HYPOTHESES_H

#include "coq/semantics/dialect.h"

// A corollary while it is written.
typedef struct {
    const CorollaryDialect *dialect;
    const Table *subjects; // what the globals are about, by their numbers
    Cells cells;
    const char *cells_name; // their identifier in the proof
    Text binders;
    Text arguments;       // to which the proof applies the theorem
    const char *obstacle; // why there is no corollary, or NULL
} Specialiser;

void specialiser_bind_function(Specialiser *specialiser, const Operation *operation);
// These append a hypothesis to the binders, and to the arguments the derivation that it gives.
void specialiser_take_axiom(Specialiser *specialiser, const char *name, const Statement *axiom);
void specialiser_take_assumption(Specialiser *specialiser, const Assumption *assumption);
// Appends the proposition to `text`, and to `proof` its proof from `derivation`.
void specialiser_conclude(Specialiser *specialiser, Text *text, Text *proof, Equation equation,
                          const char *derivation);

#endif
