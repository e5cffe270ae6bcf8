// A trial that finds a derivation lowers it to kernel steps before its memory is given back.
#include "auto/trial.h"

#include "countermodel/cache.h"
#include "decide/difference.h"
#include "decide/facts.h"
#include "decide/plan.h"
#include "decide/replay.h"
#include "explain/goal_left.h"
#include "explain/outline.h"

enum { STEPS_PER_UNIT = 4 }; // a unit of work takes about as long as so many steps of completion

// Each finds proofs that the others miss.
static const Strategy STRATEGIES[] = {
    {.larger_side_weight = 3},
    {.larger_side_weight = 1, .is_goal_directed = true},
    {.larger_side_weight = 0},
};

Solver run_for_request(Prover *prover, const AutoRequest *request, SolverTask *task,
                       void *argument) {
    const Cancellation cancellation = {request->should_stop, request->stop_data};
    return solver_run(prover, &request->cache->scratch, cancellation, task, argument);
}

static void conclude(Solver *solver, Trial *trial, Derivation *proof) {
    const Step *step = derivation_lower(solver, proof);
    trial->outline = trial->request->wants_outline ? outline_of(solver, proof) : NULL;
    trial->step = trial->request->goal.strength == WEAK ? derive_weak(solver->prover, step) : step;
}

static void by_rules(Solver *solver, void *argument) {
    Trial *trial = argument;
    const Equation goal = trial->request->goal;
    Footprint footprint = footprint_new(solver);
    footprint_add_equation(&footprint, goal);
    Symbolic *symbolic = symbolic_new(solver, footprint_places(&footprint), NULL);
    trial->has_views = footprint.viewed.count > 0;
    trial->weak_holds = symbolic_holds(symbolic, (Equation){goal.left, goal.right, WEAK});
    if (symbolic_holds(symbolic, goal))
        conclude(solver, trial, plan_proof(symbolic, NULL, goal));
}

static bool results_are_equal(EquationalSearch *search) {
    const DifferenceVector all =
        differences_of(search->symbolic, (Equation){search->goal.left, search->goal.right, WEAK});
    for (size_t i = 0; i < all.count; i++)
        if (!search_equates(search, all.items[i].left, all.items[i].right))
            return false;
    return true;
}

static void by_facts(Solver *solver, void *argument) {
    Trial *trial = argument;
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
    if (search->holds && !trial->strategy.ignores_emptiness)
        conclude(solver, trial, derivation_of_search(search));
    else if (trial->wants_goal_left)
        trial->goal_left = show_goal_left(search);
}

static Trial run(Prover *prover, Trial trial, SolverTask *task) {
    const Solver solver = run_for_request(prover, trial.request, task, &trial);
    trial.gave_up = solver.gave_up;
    trial.has_run_out = solver.has_run_out;
    trial.cost = solver.search_steps + STEPS_PER_UNIT * solver.spent;
    return trial;
}

Trial try_rules(Prover *prover, const AutoRequest *request) {
    return run(prover, (Trial){.request = request}, by_rules);
}

Trial try_facts(Prover *prover, Trial trial) {
    return run(prover, trial, by_facts);
}

Trial try_strategies(Prover *prover, const AutoRequest *request, size_t budget) {
    Trial trial = {.has_run_out = true};
    for (size_t i = 0, cost = 0; i < COUNT_OF(STRATEGIES) && !trial.step && trial.has_run_out;
         i++) {
        Strategy strategy = STRATEGIES[i];
        strategy.budget = budget / COUNT_OF(STRATEGIES);
        trial = try_facts(prover, (Trial){request, .strategy = strategy});
        trial.cost = cost += trial.cost;
    }
    return trial;
}
