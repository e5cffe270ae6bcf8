// Scratch memory and the budget of one call of `auto`.
#include "auto/work.h"

#include "base/text.h"

#include <string.h>

struct WorkTable {
    Table table;
    WorkTable *older;
};

typedef struct {
    Work work;
    WorkTask *task;
    void *argument;
} Job;

static void do_job(void *argument) {
    Job *job = argument;
    job->task(&job->work, job->argument);
}

const char *work_run(Prover *prover, Arena *arena, WorkTask *task, void *argument) {
    Context *context = prover->context;
    Job job = {
        {.prover = prover, .context = context, .signature = prover->signature, .arena = arena},
        task,
        argument};
    const bool finished = context_try(context, do_job, &job);
    for (WorkTable *table = job.work.tables; table; table = table->older)
        table_release(context, &table->table);
    if (!finished && !job.work.gave_up)
        context_rethrow(context);
    return job.work.gave_up;
}

const char *work_aside(Prover *prover, WorkTask *task, void *argument) {
    Arena arena = {.context = prover->context};
    const char *gave_up = work_run(prover, &arena, task, argument);
    arena_release(&arena);
    return gave_up;
}

void work_give_up(Work *work, const char *why) {
    work->gave_up = why;
    context_escape(work->context);
}

void work_run_out(Work *work) {
    work_give_up(work, string_printf(work->context,
                                     "this takes more than the budget of %d units of work; "
                                     "split it into smaller steps",
                                     AUTO_BUDGET));
}

Table *work_table(Work *work) {
    WorkTable *added = ARENA_NEW(work->arena, WorkTable);
    added->older = work->tables;
    work->tables = added;
    return &added->table;
}

void *work_make_room(Work *work, void *items, size_t count, size_t *capacity, size_t item_size) {
    if (count < *capacity)
        return items;
    *capacity = count == 0 ? 8 : 2 * count;
    void *grown = arena_alloc(work->arena, *capacity, item_size);
    return count == 0 ? grown : memcpy(grown, items, count * item_size);
}

static Level decorated_level(Work *work, const Term *term) {
    Level level = LEVEL_PURE;
    for (; term->kind == TERM_COMPOSE && level != LEVEL_MODIFIER; term = term->inner)
        level = level_higher(level, work_level(work, term->outer));
    work_spend(work, 1);
    switch (term->kind) {
    case TERM_OPERATION:
        return level_higher(level, term->operation->level);
    case TERM_LOOKUP:
    case TERM_PEEK:
        return level_higher(level, LEVEL_ACCESSOR);
    case TERM_PAIR:
        return level_higher(
            level, level_higher(work_level(work, term->first), work_level(work, term->second)));
    case TERM_UPDATE:
    case TERM_FORK:
    case TERM_TUPLE:
        return LEVEL_MODIFIER;
    default:
        return level;
    }
}

Level work_level(Work *work, const Term *term) {
    if (!signature_is_erased(work->signature))
        return term->level;
    if (!work->levels)
        work->levels = work_table(work);
    size_t level = 0;
    if (!table_get_index(work->levels, term->id, &level)) {
        level = decorated_level(work, term);
        table_put_index(work->context, work->levels, term->id, level);
    }
    return (Level)level;
}

const Term *work_append(Work *work, const Term *outer, const Term *inner) {
    if (list_is_empty(inner))
        return outer;
    work_spend(work, list_length(outer));
    return list_append(work->signature, outer, inner);
}
