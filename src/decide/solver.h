// One task of `auto`, such as a search for a proof, runs in a solver. The solver has the task's
// memory, counts its work against the budget, and ends it early when it gives up.
#ifndef DUALIZE_DECIDE_SOLVER_H
#define DUALIZE_DECIDE_SOLVER_H

#include "decide/budget.h"
#include "tactic/derive.h"

// Asked every few milliseconds whether to give up. `should_stop` may be NULL.
typedef struct {
    bool (*should_stop)(void *data);
    void *data;
} Cancellation;

typedef struct SolverTable SolverTable;

typedef struct {
    Prover *prover;
    Context *context;
    Signature *signature;
    Arena *arena;  // lasts until the task ends
    Arena scratch; // for the terms that completion soon forgets
    Cancellation cancellation;
    size_t spent;         // units of work
    size_t next_check;    // when the budget and the cancellation are next looked at
    size_t search_steps;  // of completion
    bool has_run_out;     // some completion was stopped by its budget
    bool views_are_facts; // normalisation composes no views; see view_laws.h
    const char *gave_up;  // why, or NULL
    SolverTable *tables;
    Table *levels;
} Solver;

// Runs `task`, resets the arena, and returns the solver as the task left it.
typedef void SolverTask(Solver *solver, void *argument);
Solver solver_run(Prover *prover, Arena *arena, Cancellation cancellation, SolverTask *task,
                  void *argument);
// The same, with an arena of its own and no cancellation: for what serves all later tasks.
void solver_aside(Prover *prover, SolverTask *task, void *argument);

_Noreturn void solver_give_up(Solver *solver, const char *why);
// Gives up if the budget is spent, or the task is cancelled.
void solver_check(Solver *solver);

static inline void solver_spend(Solver *solver, size_t units) {
    solver->spent += units;
    if (solver->spent >= solver->next_check)
        solver_check(solver);
}

// The variables of the theorem that is being proved.
static inline const Scope *solver_scope(const Solver *solver) {
    return kernel_goal(solver->prover->kernel)->scope;
}

// An empty table that lasts until the task ends.
Table *solver_table(Solver *solver);

// PUSH, for a vector that lies in the solver's arena and is never released.
#define SOLVER_PUSH(solver, vector, ...)                                                           \
    ((vector)->items = solver_make_room(solver, (vector)->items, (vector)->count,                  \
                                        &(vector)->capacity, sizeof((vector)->items[0])),          \
     (vector)->items[(vector)->count] = (__VA_ARGS__), (void)(vector)->count++)
void *solver_make_room(Solver *solver, void *items, size_t count, size_t *capacity,
                       size_t item_size);

// The level that a term has with its decorations, even in an erased signature.
Level solver_level(Solver *solver, const Term *term);
// `list_append`, paid for.
const Term *solver_append(Solver *solver, const Term *outer, const Term *inner);

#endif
