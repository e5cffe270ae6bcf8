// Going through a derivation in order, so that each kernel step finds its premises made.
//
// A step about `other` rests on the list of names that the `observe` above it treats one by one.
// So it is made anew for each `observe`, and not before.
#include "coq/write/exporter.h"

#include <stdlib.h>

static int by_id(const void *left, const void *right) {
    const uint32_t first = step_id(*(const Step *const *)left);
    const uint32_t second = step_id(*(const Step *const *)right);
    return (first > second) - (first < second);
}

// The steps that `last` rests on, without going past one that is made; or with `about_other`, past
// one that is not about `other`.
static StepVector steps_to_make(Exporter *exporter, const Step *last, bool about_other) {
    Context *context = exporter->context;
    Table seen = {0};
    StepVector steps = {0};
    PUSH(context, &steps, last);
    for (size_t i = 0; i < steps.count; i++) {
        const Inference inference = step_inference(steps.items[i]);
        for (size_t j = 0; j < inference.premise_count; j++) {
            const Step *premise = inference.premises[j];
            const bool is_wanted = about_other ? mentions_other(step_equation(premise))
                                               : !coq_made(exporter, KEY_STEP, step_id(premise));
            if (is_wanted && table_add(context, &seen, step_id(premise)))
                PUSH(context, &steps, premise);
        }
    }
    table_release(context, &seen);
    qsort(steps.items, steps.count, sizeof(const Step *), by_id);
    return steps;
}

static Expression *make_steps(Exporter *exporter, const Step *last, bool about_other) {
    StepVector steps = steps_to_make(exporter, last, about_other);
    for (size_t i = 0; i < steps.count; i++) {
        const Step *step = steps.items[i];
        if (mentions_other(step_equation(step)) == about_other)
            coq_remember(exporter, KEY_STEP, step_id(step),
                         (exporter->published ? coq_published_step : coq_own_step)(exporter, step));
    }
    RELEASE(exporter->context, &steps);
    return coq_made(exporter, KEY_STEP, step_id(last));
}

Expression *coq_proof_about_other(Exporter *exporter, const Step *proof) {
    return make_steps(exporter, proof, true);
}

// A step about `other` is asked for by itself only to learn what it needs.
Expression *coq_proof(Exporter *exporter, const Step *proof) {
    Expression *made = make_steps(exporter, proof, false);
    if (!mentions_other(step_equation(proof)))
        return made;
    exporter->listed = coq_atom(&exporter->graph, "_");
    return coq_proof_about_other(exporter, proof);
}
