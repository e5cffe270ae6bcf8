// What is found out once about a theory, so that a counterexample costs what its claim needs and
// not what the theory declares. Nothing is found out before it is asked for.
#ifndef DUALIZE_AUTO_SURVEY_H
#define DUALIZE_AUTO_SURVEY_H

#include "auto/auto.h"
#include "auto/emptiness.h"

typedef struct Background Background;

struct Survey {
    Kernel *kernel;
    Arena arena;   // lasts as long as the context
    Arena scratch; // for one call of `auto`
    // These are set by `survey_declarations`.
    const Emptiness *emptiness;
    const Name *const *next_in_knot; // see knots.h
    NameVector leaves;               // the names with nothing below them
    NameVector telling;              // those that have something to tell apart
    Table name_symbols;
    Model *model;           // partial: each counterexample is built in it, in turn
    Background *background; // NULL until the first counterexample is looked for
};

void survey_declarations(Survey *survey);

#endif
