// Running a term in a model, and keeping the calls that it makes.
#ifndef DUALIZE_COUNTERMODEL_RECORD_H
#define DUALIZE_COUNTERMODEL_RECORD_H

#include "decide/solver.h"
#include "model/model.h"

typedef struct {
    Function *function;
    Datum argument;
    Datum result; // its state is partial: the writes
} Call;

typedef struct {
    Datum result;
    VECTOR(Call) calls;
} Record;

// All that it makes is in the solver's arena.
Record record_run(Solver *solver, Model *model, const Term *term, Datum argument);

#endif
