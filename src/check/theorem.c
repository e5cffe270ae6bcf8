// Deals with one axiom or theorem: elaborates its statement, and then grants it or checks its
// proof. A fault in it ends the work on this theorem only.
//
// The steps of a proof are a mapping, so their order is not given. They are sorted by what they
// cite. Two things show only when the proof is checked, and then it is checked once more: that the
// claim is stated by a step other than the last, and that a name which is both a fact and the label
// of a later step was meant as the label.
#include "check/citing.h"

#include "syntax/order.h"

#include <assert.h>

typedef struct {
    Checker *checker;
    size_t index;
    TheoremReport *report;
} TheoremTask;

static void state(void *argument) {
    const TheoremTask *task = argument;
    Checker *checker = task->checker;
    const Identifier name = task->report->written->header.name;
    size_t first = 0;
    symbol_map_get(&checker->facts, name.symbol, &first);
    if (first != task->index)
        fail_as_declared_twice(
            checker->context, task->report->is_axiom ? "axiom" : "theorem", name,
            checker->checked->reports.items[first].written->header.name.position);
    environment_enter(checker->environment, task->report->home);
    task->report->statement = elaborate_statement(checker, task->report->written);
}

static void grant(void *argument) {
    const TheoremTask *task = argument;
    state(argument);
    task->report->fact = kernel_axiom(task->checker->checked->kernel, &task->report->statement);
    task->report->status = STATUS_PROVED;
}

static void prove(void *argument) {
    const TheoremTask *task = argument;
    state(argument);
    check_proof(task->checker, task->index);
}

static bool attempt(Checker *checker, size_t index, void (*action)(void *)) {
    assert(index < checker->checked->reports.count && !kernel_goal(checker->checked->kernel));
    TheoremTask task = {checker, index, &checker->checked->reports.items[index]};
    const size_t first_diagnostic = diagnostic_count(checker->context);
    checker->step = checker->final_step = NULL;
    checker->has_open_hole = false;
    const bool is_well_formed = context_try(checker->context, action, &task);
    kernel_abandon(checker->checked->kernel);
    prover_reset(checker->prover);
    table_clear(checker->context, &checker->labels);
    if (!is_well_formed) {
        task.report->status = STATUS_REJECTED;
        task.report->failure = diagnostic_at(checker->context, first_diagnostic)->message;
    }
    return is_well_formed;
}

bool state_theorem(Checker *checker, size_t index) {
    return attempt(checker, index, state);
}

bool grant_theorem(Checker *checker, size_t index) {
    return attempt(checker, index, grant);
}

// `unchecked` is the report as it was before any attempt.
static bool prove_as(Checker *checker, size_t index, const TheoremReport *unchecked, Proof proof) {
    TheoremReport *report = &checker->checked->reports.items[index];
    const size_t first_diagnostic = diagnostic_count(checker->context);
    *report = *unchecked;
    stored_theorem(report)->proof = proof;
    const bool is_well_formed = attempt(checker, index, prove);
    if (!is_well_formed || !checker->final_step)
        return is_well_formed;
    diagnostics_truncate(checker->context, first_diagnostic);
    *report = *unchecked;
    stored_theorem(report)->proof = with_final_step(checker->context, report->written,
                                                    (size_t)(checker->final_step - proof.steps));
    return attempt(checker, index, prove);
}

// For a proof in which each citation of a later step may also mean a fact. That is what it means,
// unless the proof holds only the other way.
static bool prove_either_way(Checker *checker, size_t index, const TheoremReport *unchecked) {
    Context *context = checker->context;
    TheoremReport *report = &checker->checked->reports.items[index];
    const Proof written = report->written->proof;
    const size_t first_diagnostic = diagnostic_count(context);
    const bool is_well_formed = prove_as(checker, index, unchecked, written);
    if (report->fact)
        return is_well_formed;
    diagnostics_truncate(context, first_diagnostic);
    prove_as(checker, index, unchecked, with_ordered_steps(context, written));
    if (report->fact)
        return true;
    diagnostics_truncate(context, first_diagnostic);
    return prove_as(checker, index, unchecked, written);
}

bool prove_theorem(Checker *checker, size_t index) {
    const TheoremReport unchecked = checker->checked->reports.items[index];
    const Proof written = unchecked.written->proof;
    IdentifierVector ahead = labels_cited_ahead(checker->context, &written);
    if (ahead.count == 0) {
        RELEASE(checker->context, &ahead);
        return prove_as(checker, index, &unchecked, written);
    }
    environment_enter(checker->environment, unchecked.home);
    bool are_facts = true;
    for (size_t i = 0; i < ahead.count; i++)
        are_facts &= fact_in_scope(checker, index, ahead.items[i].symbol) != NULL;
    RELEASE(checker->context, &ahead);
    return are_facts ? prove_either_way(checker, index, &unchecked)
                     : prove_as(checker, index, &unchecked,
                                with_ordered_steps(checker->context, written));
}
