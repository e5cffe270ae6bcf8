// A trial that finds a derivation lowers it to kernel steps before its memory is given back.
#include "auto/trial.h"

#include "base/diagnostic.h"
#include "countermodel/cache.h"
#include "decide/difference.h"
#include "decide/facts.h"
#include "decide/goals.h"
#include "decide/plan.h"
#include "decide/replay.h"
#include "explain/goal_left.h"
#include "explain/outline.h"

// Each finds proofs that the others miss.
static const Strategy STRATEGIES[] = {
    {.larger_side_weight = 3},
    {.larger_side_weight = 1, .is_goal_directed = true},
    {.larger_side_weight = 1, .orders_by_paths = true},
    {.larger_side_weight = 0},
};

Solver run_for_request(Prover *prover, const AutoRequest *request, SolverTask *task,
                       void *argument) {
    const Cancellation cancellation = {request->should_stop, request->stop_data};
    return solver_run(prover, &request->cache->scratch, cancellation, task, argument);
}

// Few words can ask for many large proofs, so the file has a limit as well as each proof.
static const Outline *limited_outline(Solver *solver, SignatureCache *cache,
                                      const Derivation *proof) {
    const Outline *outline = outline_of(solver, proof);
    if (outline->symbols > BUDGET_SYMBOL_SHARE)
        cache->symbols_written += outline->symbols - BUDGET_SYMBOL_SHARE;
    if (cache->symbols_written > BUDGET_FILE_SYMBOLS)
        fail_fatally(
            solver->context,
            "writing out the large proofs of this file takes more than the limit of %d symbols",
            BUDGET_FILE_SYMBOLS);
    return outline;
}

static void conclude(Solver *solver, ProofTrial *trial, Derivation *proof) {
    const Step *step = derivation_lower(solver, proof);
    trial->outline = trial->request->wants_outline
                         ? limited_outline(solver, trial->request->cache, proof)
                         : NULL;
    trial->step = trial->request->goal.strength == WEAK ? derive_weak(solver->prover, step) : step;
}

static void by_rules(Solver *solver, void *argument) {
    ProofTrial *trial = argument;
    const Equation goal = trial->request->goal;
    Footprint footprint = footprint_new(solver);
    footprint_add_equation(&footprint, goal);
    Nbe *nbe = nbe_new(solver, footprint_places(&footprint), NULL);
    trial->has_views = footprint.viewed.count > 0;
    trial->weak_holds = nbe_holds(nbe, (Equation){goal.left, goal.right, WEAK});
    if (nbe_holds(nbe, goal))
        conclude(solver, trial, plan_proof(nbe, NULL, goal));
}

static bool results_are_equal(EquationalSearch *search) {
    const DifferenceVector all =
        differences_of(search->nbe, (Equation){search->goal.left, search->goal.right, WEAK});
    for (size_t i = 0; i < all.count; i++)
        if (!search_equates(search, all.items[i].left, all.items[i].right))
            return false;
    return true;
}

static void by_facts(Solver *solver, void *argument) {
    ProofTrial *trial = argument;
    const AutoRequest *request = trial->request;
    const Conjecture conjecture = {request->goal, request->facts, request->fact_count};
    Derivation *cited = by_one_citation(solver, &conjecture);
    if (cited) {
        conclude(solver, trial, cited);
        return;
    }
    const DerivationVector facts = ground_facts(solver, &conjecture, trial->strategy);
    EquationalSearch *search = search_equational(solver, facts, request->goal, trial->strategy);
    trial->holds = search->holds;
    trial->empty_sort = search->empty_sort;
    trial->weak_holds = results_are_equal(search);
    Derivation *proof = trial->strategy.ignores_emptiness ? NULL : derivation_of_search(search);
    if (proof)
        conclude(solver, trial, proof);
    else if (trial->wants_goal_left)
        trial->goal_left = show_goal_left(search);
}

// How many atoms two lists have in common at their heads.
static size_t shared_head_length(Signature *signature, const Term *left, const Term *right) {
    size_t count = 0;
    for (; !list_is_empty(left) && list_head(left) == list_head(right); count++) {
        left = list_tail(signature, left);
        right = list_tail(signature, right);
    }
    return count;
}

static size_t beyond_window(size_t count) {
    return count > TUNE_WINDOW ? count - TUNE_WINDOW : 0;
}

// a o f o b == a o g o b, from f == g. A little of each end stays, as a fact may reach into it.
static void by_facts_inside(Solver *solver, void *argument) {
    ProofTrial *trial = argument;
    Signature *signature = solver->signature;
    const Equation goal = trial->request->goal;
    const size_t head = beyond_window(shared_head_length(signature, goal.left, goal.right));
    const Term *left = list_drop(signature, goal.left, head);
    const Term *right = list_drop(signature, goal.right, head);
    const size_t tail = beyond_window(shared_tail_length(signature, left, right));
    if (head + tail == 0)
        return;
    const Term *outer = list_take(signature, goal.left, head);
    const Term *inner = list_drop(signature, left, list_length(left) - tail);
    const Equation inside = {list_take(signature, left, list_length(left) - tail),
                             list_take(signature, right, list_length(right) - tail),
                             solver_level(solver, outer) == LEVEL_PURE ? goal.strength : STRONG};
    const Conjecture conjecture = {inside, trial->request->facts, trial->request->fact_count};
    const DerivationVector facts = ground_facts(solver, &conjecture, trial->strategy);
    Derivation *proof =
        derivation_of_search(search_equational(solver, facts, inside, trial->strategy));
    if (proof)
        conclude(solver, trial, derivation_in_context(solver, outer, proof, inner));
}

static ProofTrial run(Prover *prover, ProofTrial trial, SolverTask *task) {
    const Solver solver = run_for_request(prover, trial.request, task, &trial);
    trial.gave_up = solver.gave_up;
    trial.has_run_out = solver.has_run_out;
    trial.cost = solver.search_steps + COST_OF_UNIT * solver.spent;
    return trial;
}

ProofTrial try_rules(Prover *prover, const AutoRequest *request) {
    return run(prover, (ProofTrial){.request = request}, by_rules);
}

ProofTrial try_facts(Prover *prover, ProofTrial trial) {
    return run(prover, trial, by_facts);
}

ProofTrial try_strategies(Prover *prover, const AutoRequest *request, size_t budget) {
    ProofTrial trial = {.has_run_out = true};
    for (size_t i = 0, cost = 0; i < COUNT_OF(STRATEGIES) && !trial.step && trial.has_run_out;
         i++) {
        Strategy strategy = STRATEGIES[i];
        strategy.budget = budget / COUNT_OF(STRATEGIES);
        trial = try_facts(prover, (ProofTrial){request, .strategy = strategy});
        trial.cost = cost += trial.cost;
    }
    return trial;
}

ProofTrial try_inside(Prover *prover, const AutoRequest *request) {
    Strategy strategy = STRATEGIES[0];
    strategy.budget = BUDGET_SHORT_SEARCH;
    return run(prover, (ProofTrial){request, .strategy = strategy}, by_facts_inside);
}
