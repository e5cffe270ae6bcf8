// Looking for a counterexample to an equation whose sides have different normal forms.
#ifndef DUALIZE_COUNTERMODEL_REFUTE_H
#define DUALIZE_COUNTERMODEL_REFUTE_H

#include "countermodel/builder.h"
#include "countermodel/counterexample.h"
#include "countermodel/record.h"

typedef struct {
    Datum argument;
    Record left;
    Record right;
} Runs;

typedef struct {
    Counterexample *counterexample; // NULL when none was found
    ModelBuilder builder;           // with its model
    Runs runs;                      // of the two sides in that model
    const char *why_not;
} Refutation;

// The budget is in symbols that are run in models.
Refutation refute(Solver *solver, SignatureCache *cache, Equation goal, uint64_t budget);

#endif
