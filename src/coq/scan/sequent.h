// One equation under its hypotheses, and the theorems that it makes.
#ifndef DUALIZE_COQ_SCAN_SEQUENT_H
#define DUALIZE_COQ_SCAN_SEQUENT_H

#include "base/text.h"
#include "coq/scan/statement.h"

typedef struct {
    const Symbol *label; // may be NULL
    Gallina *equation;   // `strong` or `weak`, applied
} Premise;

// Ready for use once `builder` is set.
typedef struct {
    Builder *builder;
    VECTOR(Premise) premises;
    Table levels;        // by variable, where a hypothesis bounds it
    GallinaVector equal; // names, two by two
    GallinaVector apart; // the same
    Gallina *claim;
    Text note;
} Sequent;

// hypothesis.c. Escapes through `not_understood` unless a theorem can assume this.
void sequent_assume(Sequent *sequent, const Symbol *label, Gallina *proposition);
// Adds the hypotheses of the open sections that bear on the sequent.
void sequent_assume_relevant(Sequent *sequent, const SuppositionVector *suppositions);
void sequent_note(Sequent *sequent, const char *remark);
void sequent_release(Sequent *sequent);

// cases.c. Adds the theorems, and gives NULL; or gives the reason why there can be none.
const char *sequent_import(Sequent *sequent, const Stated *stated);

// theorem.c. The theorem, without its name, for the names as they are identified at present.
Theorem sequent_theorem(Sequent *sequent, TermTranslation *translation);

#endif
