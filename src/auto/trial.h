// One try at proving the goal of a request from some facts, in a solver of its own.
#ifndef DUALIZE_AUTO_TRIAL_H
#define DUALIZE_AUTO_TRIAL_H

#include "auto/auto.h"
#include "decide/equational.h"

typedef struct {
    const AutoRequest *request;
    Strategy strategy;
    bool wants_goal_left;
    // What came of it.
    const Step *step; // NULL unless it is proved
    const Outline *outline;
    const char *gave_up;
    const char *goal_left;
    const Type *empty_sort; // as in EquationalSearch
    bool holds;             // it may lack a step, if the strategy ignores emptiness
    bool weak_holds;
    bool has_views;
    bool has_run_out;
    size_t cost; // in steps of completion
} ProofTrial;

// By normalisation alone, and by completion with the request's facts.
ProofTrial try_rules(Prover *prover, const AutoRequest *request);
ProofTrial try_facts(Prover *prover, ProofTrial trial);
// With each strategy in turn, for its share of the budget, until one proves it or shows that none
// can.
ProofTrial try_strategies(Prover *prover, const AutoRequest *request, size_t budget);
// Without the long ends that both sides share. Every name in them makes a fact about modifiers
// dearer.
ProofTrial try_inside(Prover *prover, const AutoRequest *request);

// Runs a task with the request's memory and cancellation.
Solver run_for_request(Prover *prover, const AutoRequest *request, SolverTask *task,
                       void *argument);

#endif
