// What the evaluators of the two effects have in common. Private to src/model.
#ifndef DUALIZE_MODEL_RUN_H
#define DUALIZE_MODEL_RUN_H

#include "model/evaluate.h"

typedef struct Pending Pending;

typedef struct {
    Interpretation *meaning;
    Arena *arena;
    Tracer *tracer;
    Pending *spare;
} Run;

// The factors of a composite, in the order in which they run. Set `next` to the composite.
typedef struct {
    const Term *next;
    Pending *later;
} Factors;

const Term *next_factor(Run *run, Factors *factors); // never a composite; NULL after the last

static inline void notice(const Run *run, Event event) {
    if (run->tracer)
        run->tracer->notice(run->tracer, &event);
}

// A name that a walk through the hierarchy has reached, and the index of the one that it came from.
typedef struct {
    const Name *name;
    size_t from;
} Reached;

// `upper` and then all that is below it, each once, and each after the one that it came from.
const Reached *walk_down(Interpretation *interpretation, Arena *arena, const Name *upper,
                         size_t *count);

Datum run_with_state(Run *run, const Term *term, Datum argument);
Datum run_with_exceptions(Run *run, const Term *term, Datum argument);

#endif
