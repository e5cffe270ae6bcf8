// Helpers for an attempt to justify one step: what a cited label or fact states, and a record of
// the obstacle that came closest to success. That obstacle becomes the error message if no way
// works.
#include "tactic/attempt.h"

#include <assert.h>

Equation normal_equation(Prover *prover, Equation equation) {
    equation.left = normal_form(prover, equation.left);
    equation.right = normal_form(prover, equation.right);
    return equation;
}

Equation cited_equation(Prover *prover, const Citation *citation) {
    assert(citation->fact || citation->step);
    return citation->fact ? normal_equation(prover, fact_statement(citation->fact)->claim)
                          : step_equation(citation->step);
}

size_t cited_assumption_count(const Citation *citation) {
    return citation->fact ? fact_statement(citation->fact)->assumption_count : 0;
}

void note_obstacle(Attempt *attempt, Obstacle obstacle) {
    if (obstacle.kind > attempt->obstacle.kind)
        attempt->obstacle = obstacle;
}

const Step *note_refusal(Attempt *attempt, Equation about, const Citation *citation) {
    const Refusal refusal = kernel_refusal(attempt->prover->kernel);
    const bool is_mismatch = refusal.reason == REFUSED_SHAPE || refusal.reason == REFUSED_NOTHING ||
                             refusal.reason == REFUSED_ILL_FORMED ||
                             refusal.reason == REFUSED_INSTANCE_TYPE;
    if (!is_mismatch)
        note_obstacle(
            attempt, (Obstacle){OBSTACLE_REFUSAL, about, .citation = citation, .refusal = refusal});
    return NULL;
}
