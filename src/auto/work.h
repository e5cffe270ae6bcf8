// What all parts of one call of `auto` share: scratch memory, and a budget.
//
// The budget counts work, never time, so that an answer is the same on every machine.
#ifndef DUALIZE_AUTO_WORK_H
#define DUALIZE_AUTO_WORK_H

#include "tactic/derive.h"

// A unit is one symbolic value, or one atom of a term, that is made or visited.
enum { AUTO_BUDGET = 3000000 };

typedef struct WorkTable WorkTable;

typedef struct {
    Prover *prover;
    Context *context;
    Signature *signature;
    Arena *arena;
    size_t spent;
    const char *gave_up; // why, after `work_give_up`
    WorkTable *tables;
    Table *levels;
} Work;

// Runs `task` with a budget of its own. Returns why it gave up, or NULL if it did not.
typedef void WorkTask(Work *work, void *argument);
const char *work_run(Prover *prover, Arena *arena, WorkTask *task, void *argument);
// The same, with memory of its own too: for what is found out once, and serves all later calls.
const char *work_aside(Prover *prover, WorkTask *task, void *argument);

// These end the task.
_Noreturn void work_give_up(Work *work, const char *why);
_Noreturn void work_run_out(Work *work);

static inline void work_spend(Work *work, size_t units) {
    work->spent += units;
    if (work->spent > AUTO_BUDGET)
        work_run_out(work);
}

// The variables of the theorem that is being proved.
static inline const Scope *work_scope(const Work *work) {
    return kernel_goal(work->prover->kernel)->scope;
}

// An empty table that lasts until the task ends.
Table *work_table(Work *work);

// PUSH, for a vector that lies in the work's arena and is never released.
#define WORK_PUSH(work, vector, ...)                                                               \
    ((vector)->items = work_make_room(work, (vector)->items, (vector)->count, &(vector)->capacity, \
                                      sizeof((vector)->items[0])),                                 \
     (vector)->items[(vector)->count] = (__VA_ARGS__), (void)(vector)->count++)
void *work_make_room(Work *work, void *items, size_t count, size_t *capacity, size_t item_size);

// The level that a term has with its decorations, even in an erased signature.
Level work_level(Work *work, const Term *term);
// `list_append`, paid for.
const Term *work_append(Work *work, const Term *outer, const Term *inner);

#endif
