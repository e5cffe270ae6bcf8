// The symbolic run decides whether the rules alone prove the goal. If not, the facts are tried; if
// these fail too, a counterexample is looked for. Only a proof ever reaches the kernel.
#include "auto/auto.h"

#include "base/text.h"
#include "countermodel/cache.h"
#include "countermodel/refute.h"
#include "decide/difference.h"
#include "decide/facts.h"
#include "decide/plan.h"
#include "decide/saturate.h"
#include "explain/outline.h"
#include "explain/words.h"
#include "syntax/show.h"

typedef struct {
    const AutoRequest *request;
    AutoResult result;
} Decision;

static AutoResult proved(Solver *solver, const AutoRequest *request, Derivation *proof) {
    const Step *step = derivation_lower(solver, proof);
    return (AutoResult){.verdict = VERDICT_PROVED,
                        .step = request->goal.strength == WEAK ? derive_weak(solver->prover, step)
                                                               : step,
                        .outline = request->wants_outline ? outline_of(solver, proof) : NULL};
}

static AutoResult refuted(Solver *solver, Counterexample *counterexample, bool weak_holds) {
    counterexample->weak_holds = weak_holds;
    if (weak_holds)
        counterexample->words = string_printf(
            solver->context, "%s; the weak equation, with `~`, holds", counterexample->words);
    return (AutoResult){.verdict = VERDICT_REFUTED,
                        .counterexample = counterexample,
                        .message = counterexample->words};
}

static const char *why_unproved(Solver *solver, const AutoRequest *request, bool ran_out) {
    if (ran_out)
        return string_printf(solver->context,
                             "rewriting with the facts ran past its budget of %d instances or %d "
                             "units of work",
                             AUTO_FACT_INSTANCES, AUTO_FACT_BUDGET);
    if (request->fact_count > 0)
        return "rewriting with the facts does not prove it";
    const FactVector *facts = kernel_facts(solver->prover->kernel);
    return facts->count > 0 && fact_is_axiom(facts->items[0])
               ? "the rules alone do not prove it (to use an axiom, cite it after `auto`)"
               : "the rules alone do not prove it";
}

static AutoResult unknown(Solver *solver, const AutoRequest *request, Saturation saturation,
                          const char *why_unrefuted) {
    const Equation left = goal_left(saturation.symbolic, saturation.closure, request->goal);
    return (AutoResult){
        .verdict = VERDICT_UNKNOWN,
        .message = string_printf(solver->context, "%s, and %s; the goal that is left is `%s`",
                                 why_unproved(solver, request, saturation.ran_out), why_unrefuted,
                                 show_equation(solver->signature, left))};
}

// For a goal that the rules alone do not prove.
static AutoResult decide_with_facts(Solver *solver, const AutoRequest *request,
                                    Symbolic *symbolic) {
    const Conjecture conjecture = {request->goal, request->facts, request->fact_count};
    Derivation *cited = by_one_citation(solver, &conjecture);
    if (cited)
        return proved(solver, request, cited);
    const DerivationVector facts = ground_facts(solver, &conjecture);
    Saturation saturation = {.symbolic = symbolic, .closure = closure_new(symbolic)};
    if (facts.count > 0)
        saturation = saturate(solver, facts, request->goal, AUTO_FACT_BUDGET);
    if (saturation.proof)
        return proved(solver, request, saturation.proof);
    if (signature_is_erased(solver->signature))
        return unknown(solver, request, saturation, "without decorations there are no models");
    if (request->only_proves)
        return unknown(solver, request, saturation, "no counterexample was looked for");
    const Refutation refutation = refute(solver, request->survey, request->goal);
    if (!refutation.counterexample)
        return unknown(solver, request, saturation, refutation.why_not);
    const Runs *runs = &refutation.runs;
    refutation.counterexample->words =
        counterexample_words(&refutation.builder, runs->argument, &runs->left, &runs->right);
    const Node *left = symbolic_outcome(saturation.symbolic, request->goal.left, WEAK);
    const Node *right = symbolic_outcome(saturation.symbolic, request->goal.right, WEAK);
    return refuted(solver, refutation.counterexample,
                   closure_equal(saturation.closure, left, right));
}

static void decide(Solver *solver, void *argument) {
    Decision *decision = argument;
    const AutoRequest *request = decision->request;
    Footprint footprint = footprint_new(solver);
    footprint_add_equation(&footprint, request->goal);
    Symbolic *symbolic = symbolic_new(solver, footprint_places(&footprint), NULL);
    decision->result = symbolic_holds(symbolic, request->goal)
                           ? proved(solver, request, plan_proof(symbolic, NULL, request->goal))
                           : decide_with_facts(solver, request, symbolic);
}

AutoResult auto_decide(Prover *prover, const AutoRequest *request) {
    Decision decision = {.request = request};
    const char *gave_up = solver_run(prover, &request->survey->scratch, decide, &decision);
    arena_reset(&request->survey->scratch);
    return gave_up ? (AutoResult){.verdict = VERDICT_UNKNOWN, .message = gave_up} : decision.result;
}
