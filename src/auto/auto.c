// The symbolic run decides whether the rules alone prove the goal. If not, the facts are tried; if
// these fail too, a counterexample is looked for. Only a proof ever reaches the kernel.
#include "auto/auto.h"

#include "auto/difference.h"
#include "auto/facts.h"
#include "auto/outline.h"
#include "auto/plan.h"
#include "auto/refute.h"
#include "auto/saturate.h"
#include "auto/survey.h"
#include "base/text.h"
#include "core/print.h"

typedef struct {
    const AutoRequest *request;
    AutoResult result;
} Decision;

static AutoResult proved(Work *work, const AutoRequest *request, Derivation *proof) {
    const Step *step = derivation_lower(work, proof);
    return (AutoResult){.verdict = VERDICT_PROVED,
                        .step =
                            request->goal.strength == WEAK ? derive_weak(work->prover, step) : step,
                        .outline = request->wants_outline ? outline_of(work, proof) : NULL};
}

static AutoResult refuted(Work *work, Counterexample *counterexample, bool weak_holds) {
    counterexample->weak_holds = weak_holds;
    if (weak_holds)
        counterexample->words = string_printf(
            work->context, "%s; the weak equation, with `~`, holds", counterexample->words);
    return (AutoResult){.verdict = VERDICT_REFUTED,
                        .counterexample = counterexample,
                        .message = counterexample->words};
}

static const char *why_unproved(Work *work, const AutoRequest *request, bool ran_out) {
    if (ran_out)
        return string_printf(work->context,
                             "rewriting with the facts ran past its budget of %d instances or %d "
                             "units of work",
                             AUTO_FACT_INSTANCES, AUTO_FACT_BUDGET);
    if (request->fact_count > 0)
        return "rewriting with the facts does not prove it";
    const FactVector *facts = kernel_facts(work->prover->kernel);
    return facts->count > 0 && fact_is_axiom(facts->items[0])
               ? "the rules alone do not prove it (to use an axiom, cite it after `auto`)"
               : "the rules alone do not prove it";
}

static AutoResult unknown(Work *work, const AutoRequest *request, Saturation saturation,
                          const char *why_unrefuted) {
    const Equation left = goal_left(saturation.symbolic, saturation.closure, request->goal);
    return (AutoResult){
        .verdict = VERDICT_UNKNOWN,
        .message = string_printf(work->context, "%s, and %s; the goal that is left is `%s`",
                                 why_unproved(work, request, saturation.ran_out), why_unrefuted,
                                 show_equation(work->signature, left))};
}

// For a goal that the rules alone do not prove.
static AutoResult decide_with_facts(Work *work, const AutoRequest *request, Symbolic *symbolic) {
    Derivation *cited = by_one_citation(work, request);
    if (cited)
        return proved(work, request, cited);
    const DerivationVector facts = ground_facts(work, request);
    Saturation saturation = {.symbolic = symbolic, .closure = closure_new(symbolic)};
    if (facts.count > 0)
        saturation = saturate(work, facts, request->goal, AUTO_FACT_BUDGET);
    if (saturation.proof)
        return proved(work, request, saturation.proof);
    if (signature_is_erased(work->signature))
        return unknown(work, request, saturation, "without decorations there are no models");
    if (request->only_proves)
        return unknown(work, request, saturation, "no counterexample was looked for");
    const Refutation refutation = refute(work, request->survey, request->goal);
    if (!refutation.counterexample)
        return unknown(work, request, saturation, refutation.why_not);
    const Node *left = symbolic_outcome(saturation.symbolic, request->goal.left, WEAK);
    const Node *right = symbolic_outcome(saturation.symbolic, request->goal.right, WEAK);
    return refuted(work, refutation.counterexample, closure_equal(saturation.closure, left, right));
}

static void decide(Work *work, void *argument) {
    Decision *decision = argument;
    const AutoRequest *request = decision->request;
    Footprint footprint = footprint_new(work);
    footprint_add_equation(&footprint, request->goal);
    Symbolic *symbolic = symbolic_new(work, footprint_places(&footprint), NULL);
    decision->result = symbolic_holds(symbolic, request->goal)
                           ? proved(work, request, plan_proof(symbolic, NULL, request->goal))
                           : decide_with_facts(work, request, symbolic);
}

AutoResult auto_decide(Prover *prover, const AutoRequest *request) {
    Decision decision = {.request = request};
    const char *gave_up = work_run(prover, &request->survey->scratch, decide, &decision);
    arena_reset(&request->survey->scratch);
    return gave_up ? (AutoResult){.verdict = VERDICT_UNKNOWN, .message = gave_up} : decision.result;
}
