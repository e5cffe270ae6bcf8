// What all parts of one call of `auto` share: scratch memory, and a budget.
//
// The budget counts work, never time, so that an answer is the same on every machine.
#ifndef DUALIZE_DECIDE_SOLVER_H
#define DUALIZE_DECIDE_SOLVER_H

#include "tactic/derive.h"

// A unit is one symbolic value, or one atom of a term, that is made or visited.
enum { AUTO_BUDGET = 3000000 };

typedef struct SolverTable SolverTable;

typedef struct {
    Prover *prover;
    Context *context;
    Signature *signature;
    Arena *arena;
    size_t spent;
    const char *gave_up; // why, after `work_give_up`
    SolverTable *tables;
    Table *levels;
} Solver;

// Runs `task` with a budget of its own. Returns why it gave up, or NULL if it did not.
typedef void SolverTask(Solver *solver, void *argument);
const char *solver_run(Prover *prover, Arena *arena, SolverTask *task, void *argument);
// The same, with memory of its own too: for what is found out once, and serves all later calls.
const char *solver_aside(Prover *prover, SolverTask *task, void *argument);

// These end the task.
_Noreturn void solver_give_up(Solver *solver, const char *why);
_Noreturn void solver_run_out(Solver *solver);

static inline void solver_spend(Solver *solver, size_t units) {
    solver->spent += units;
    if (solver->spent > AUTO_BUDGET)
        solver_run_out(solver);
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
