// A task gives up by escaping to `solver_run`, which then gives back all that the task made.
#include "decide/solver.h"

#include "base/text.h"

#include <string.h>

struct SolverTable {
    Table table;
    SolverTable *older;
};

typedef struct {
    Solver solver;
    SolverTask *task;
    void *argument;
} SolverJob;

static void do_job(void *argument) {
    SolverJob *job = argument;
    job->task(&job->solver, job->argument);
}

Solver solver_run(Prover *prover, Arena *arena, Cancellation cancellation, SolverTask *task,
                  void *argument) {
    Context *context = prover->context;
    SolverJob job = {{prover,
                      context,
                      prover->signature,
                      arena,
                      {.context = context},
                      .cancellation = cancellation},
                     task,
                     argument};
    const bool finished = context_try(context, do_job, &job);
    for (SolverTable *table = job.solver.tables; table; table = table->older)
        table_release(context, &table->table);
    arena_release(&job.solver.scratch);
    arena_reset(arena);
    if (!finished && !job.solver.gave_up)
        context_rethrow(context);
    return job.solver;
}

void solver_aside(Prover *prover, SolverTask *task, void *argument) {
    Arena arena = {.context = prover->context};
    solver_run(prover, &arena, (Cancellation){0}, task, argument);
    arena_release(&arena);
}

void solver_give_up(Solver *solver, const char *why) {
    solver->gave_up = why;
    context_escape(solver->context);
}

void solver_check(Solver *solver) {
    const Cancellation cancellation = solver->cancellation;
    solver->next_check = solver->spent + TUNE_POLLING;
    if (cancellation.should_stop && cancellation.should_stop(cancellation.data))
        solver_give_up(solver, "the search was stopped");
    if (solver->spent > BUDGET_WORK)
        solver_give_up(solver, string_printf(solver->context,
                                             "this takes more than the budget of %d units of work; "
                                             "split it into smaller steps",
                                             BUDGET_WORK));
}

Table *solver_table(Solver *solver) {
    SolverTable *added = ARENA_NEW(solver->arena, SolverTable);
    added->older = solver->tables;
    solver->tables = added;
    return &added->table;
}

void *solver_make_room(Solver *solver, void *items, size_t count, size_t *capacity,
                       size_t item_size) {
    if (count < *capacity)
        return items;
    *capacity = count == 0 ? 8 : 2 * count;
    void *grown = arena_alloc(solver->arena, *capacity, item_size);
    return count == 0 ? grown : memcpy(grown, items, count * item_size);
}

static Level decorated_level(Solver *solver, const Term *term) {
    Level level = LEVEL_PURE;
    for (; term->kind == TERM_COMPOSE && level != LEVEL_MODIFIER; term = term->inner)
        level = level_higher(level, solver_level(solver, term->outer));
    solver_spend(solver, 1);
    switch (term->kind) {
    case TERM_OPERATION:
        return level_higher(level, term->operation->level);
    case TERM_LOOKUP:
    case TERM_PEEK:
        return level_higher(level, LEVEL_ACCESSOR);
    case TERM_PAIR:
        return level_higher(level, level_higher(solver_level(solver, term->first),
                                                solver_level(solver, term->second)));
    case TERM_UPDATE:
    case TERM_FORK:
    case TERM_TUPLE:
        return LEVEL_MODIFIER;
    default:
        return level;
    }
}

Level solver_level(Solver *solver, const Term *term) {
    if (!signature_is_erased(solver->signature))
        return term->level;
    if (!solver->levels)
        solver->levels = solver_table(solver);
    size_t level = 0;
    if (!table_get_index(solver->levels, term->id, &level)) {
        level = decorated_level(solver, term);
        table_put_index(solver->context, solver->levels, term->id, level);
    }
    return (Level)level;
}

const Term *solver_append(Solver *solver, const Term *outer, const Term *inner) {
    if (list_is_empty(inner))
        return outer;
    solver_spend(solver, list_length(outer));
    return list_append(solver->signature, outer, inner);
}
