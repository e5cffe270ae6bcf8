// Hands a term to the evaluator of its effect, which is state.c or exceptions.c.
#include "model/run.h"

Datum evaluate(Interpretation *interpretation, Arena *arena, const Term *term, Datum argument,
               Tracer *tracer) {
    Run run = {interpretation, arena, tracer, NULL};
    if (interpretation->effect == EFFECT_STATE)
        return run_with_state(&run, term, argument);
    return run_with_exceptions(&run, term, argument);
}
