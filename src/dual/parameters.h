// How each definition uses its parameters, which decides what an argument refers to.
#ifndef DUALIZE_DUAL_PARAMETERS_H
#define DUALIZE_DUAL_PARAMETERS_H

#include "base/table.h"
#include "syntax/theory.h"

typedef enum { USE_NONE, USE_TERM, USE_NAME } ParameterRole;

typedef struct {
    ParameterRole use;
    VECTOR(size_t) passed_from; // the parameters that are given as this one's argument
} DefinitionParameter;

typedef struct {
    VECTOR(DefinitionParameter) all;
    Table first; // by a definition's symbol: where its parameters begin in `all`
    Table definitions;
} Parameters;

Parameters parameters_of(Context *context, const TheoryVector *theories);

// How a term uses one of its parts. A definition's argument has the use of its parameter.
ParameterRole use_of_part(const Parameters *parameters, const Expr *expr, size_t index);

#endif
