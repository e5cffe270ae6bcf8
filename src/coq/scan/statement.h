// From a Coq statement to theorems: one for each conjunct, and for each way to identify its names.
#ifndef DUALIZE_COQ_SCAN_STATEMENT_H
#define DUALIZE_COQ_SCAN_STATEMENT_H

#include "coq/scan/translate.h"

typedef struct {
    const char *name;
    Position position;
    const char *doc;
    bool is_axiom;
    Gallina *proposition;
    const Symbol *axiom; // one that its script cites; may be NULL
    const char *reason;  // why it can have no theorems, if that is known already
    bool is_unread;      // it may be an equation of the logic all the same
} Stated;

// A hypothesis of an open section.
typedef struct {
    Gallina *hypothesis;
    GallinaVector subjects; // its variables, but for types
} Supposition;

typedef VECTOR(Supposition) SuppositionVector;

void suppose(HoleSolver *solver, SuppositionVector *suppositions, Gallina *hypothesis);

// So that a lemma about the same variables can say that the axiom is not trusted.
void remember_axiom(Builder *builder, Gallina *axiom);

// Whether the type has proofs for its values, as far as the reader can tell.
bool is_proposition(HoleSolver *solver, Gallina *type);

// Lists the statement, and adds its theorems.
void import_statement(Builder *builder, const Stated *stated,
                      const SuppositionVector *suppositions);
// Lists a section's hypothesis if no theorem can assume it.
void list_if_not_assumed(Builder *builder, const Stated *hypothesis);

#endif
