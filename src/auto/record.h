// Running a term in a model, and keeping the calls that it makes.
#ifndef DUALIZE_AUTO_RECORD_H
#define DUALIZE_AUTO_RECORD_H

#include "auto/work.h"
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

// All that it makes is in the work's arena.
Record record_run(Work *work, Model *model, const Term *term, Datum argument);

#endif
