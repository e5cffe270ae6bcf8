// Finding tables for a finite model, so that it obeys some laws: axioms, a theorem's assumptions,
// and that casts or views compose.
#ifndef DUALIZE_COUNTERMODEL_TABLES_H
#define DUALIZE_COUNTERMODEL_TABLES_H

#include "decide/solver.h"
#include "model/satisfy.h"

typedef struct {
    const Symbol *name;
    Equation equation;
    const Statement *schema; // NULL unless it has variables or assumptions of its own
} Law;

typedef struct {
    Solver *solver;
    VECTOR(Law) all;
    const Symbol *beyond_checking; // one that held wherever it was tried, but not all was; or NULL
    uint64_t budget;               // in symbols run
} Laws;

void laws_add_axioms(Laws *laws, FactVector axioms);
void laws_add_assumptions(Laws *laws, const Statement *theorem);

typedef enum { TABLES_FOUND, TABLES_IMPOSSIBLE, TABLES_UNKNOWN } TableVerdict;

// Adds rows to a complete model until the laws hold, within `share` of the budget. The rows that it
// has stay. Unless `goal` is NULL its sides must differ as well, on the `*argument` that is chosen.
TableVerdict find_tables(Laws *laws, Model *model, uint64_t share, const Equation *goal,
                         Datum *argument);

#endif
