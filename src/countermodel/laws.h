// What a model must satisfy: some axioms, a theorem's assumptions, and that casts or views compose.
#ifndef DUALIZE_COUNTERMODEL_LAWS_H
#define DUALIZE_COUNTERMODEL_LAWS_H

#include "decide/solver.h"
#include "model/choose.h"
#include "model/satisfy.h"

enum { AUTO_MODEL_BUDGET = 4000000 }; // symbols run in models, for one equation

typedef struct {
    const Symbol *name;
    Equation equation;
    const Statement *schema; // NULL unless it has variables or assumptions of its own
} Law;

typedef struct {
    Solver *solver;
    VECTOR(Law) all;
    const Law *beyond_checking; // one that held wherever it was tried, but not all was; or NULL
    uint64_t budget;
    Chooser chooser;
} Laws;

// `theorem` may be NULL.
Laws laws_new(Solver *solver, const Statement *theorem, FactVector axioms);

// Changes the fallbacks of a complete model, if need be, so that they hold. Its rows stay.
bool laws_fill_in(Laws *laws, Model *model);

// Looks for tables, in a model that has none, under which they hold and the goal does not. Returns
// the argument on which it fails; its value is NULL when none was found.
Datum laws_search(Laws *laws, Model *model, Equation goal);

#endif
