// Whether a model satisfies an equation, a statement, the levels, and the coherence of casts.
//
// Every case is tried if the budget allows; otherwise half of it goes on seeded random cases.
// Locations that neither side can touch are not varied. All escape when a table has a gap.
#ifndef DUALIZE_MODEL_SATISFY_H
#define DUALIZE_MODEL_SATISFY_H

#include "core/statement.h"
#include "model/model.h"

typedef enum { TRUTH_HOLDS, TRUTH_HOLDS_WHERE_TRIED, TRUTH_FAILS } Truth;

typedef struct {
    uint64_t budget; // about how many symbols may be run; a million take some 20 ms
    uint64_t seed;
} Effort;

// The data are in the model's arena, and are set only for TRUTH_FAILS.
typedef struct {
    Truth truth;
    size_t cases; // how often both sides of the claim were run
    Datum argument;
    Datum left;
    Datum right;
    const char *variables; // for a statement: their values in words, or "" when it has none
} Finding;

// With the variables as the model has them.
Finding model_check_equation(Model *model, Equation equation, Effort effort);

// Whether it has variables or assumptions.
bool statement_is_schema(const Statement *statement);

// For all values of the statement's variables that satisfy its assumptions. Type variables range
// over sets of up to three elements, so TRUTH_HOLDS is said only where that is known to be enough.
Finding model_check_statement(Model *model, const Statement *statement, Effort effort);

// A fault of a model. Its message is NULL when there is none.
typedef struct {
    const char *message;
    Position position;
} Breach;

// Whether the function's table reads, writes, raises or catches where its level forbids.
Breach function_check_level(const Model *model, const Function *function);
// The first breach of any of the model's own functions.
Breach model_check_levels(const Model *model);
// Whether any two ways through the hierarchy between the same names agree, on every value.
// `truth` may be NULL.
Breach model_check_coherence(Model *model, Effort effort, Truth *truth);

#endif
