// Running a term in a model, and keeping the calls that it makes.
#ifndef DUALIZE_COUNTERMODEL_RECORD_H
#define DUALIZE_COUNTERMODEL_RECORD_H

#include "model/model.h"

typedef struct RecordedCall RecordedCall;
struct RecordedCall {
    Function *function;
    Datum argument;
    Datum result; // its state is partial: the writes
    const RecordedCall *next;
};

typedef struct {
    Datum result;
    const RecordedCall *first; // both are NULL if there was no call
    RecordedCall *last;
} Record;

// All that it makes is in `arena`.
Record record_run(Model *model, Arena *arena, const Term *term, Datum argument);

#endif
