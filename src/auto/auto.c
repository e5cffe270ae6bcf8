// `auto`: decides an equation, with a proof or a counterexample.
#include "auto/auto.h"

#include "auto/plan.h"

typedef struct {
    Work work;
    const AutoRequest *request;
    AutoResult result;
} Decision;

static void decide(void *argument) {
    Decision *decision = argument;
    Work *work = &decision->work;
    const Equation goal = decision->request->goal;
    Footprint footprint = footprint_new(work);
    footprint_add_equation(&footprint, goal);
    Symbolic *symbolic = symbolic_new(work, footprint_places(&footprint), NULL);
    if (!symbolic_holds(symbolic, goal))
        work_give_up(work, "the equation does not hold by the rules alone");
    const Step *step = derivation_lower(work, plan_proof(symbolic, NULL, goal));
    decision->result = (AutoResult){.verdict = VERDICT_PROVED,
                                    .step = goal.strength == WEAK ? derive_weak(work->prover, step) : step};
}

AutoResult auto_decide(Prover *prover, const AutoRequest *request) {
    Decision decision = {.work = work_begin(prover), .request = request};
    const bool finished = context_try(prover->context, decide, &decision);
    work_end(&decision.work);
    if (finished)
        return decision.result;
    if (!decision.work.gave_up)
        context_rethrow(prover->context);
    return (AutoResult){.verdict = VERDICT_UNKNOWN, .message = decision.work.gave_up};
}
