// Looking for a counterexample to an equation whose sides differ symbolically.
#ifndef DUALIZE_AUTO_REFUTE_H
#define DUALIZE_AUTO_REFUTE_H

#include "auto/counterexample.h"
#include "auto/work.h"

typedef struct {
    Counterexample *counterexample; // NULL when none was found
    const char *why_not;
} Refutation;

Refutation refute(Work *work, Survey *survey, Equation goal);

#endif
