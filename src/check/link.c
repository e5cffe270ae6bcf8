// Checks one link of a proof. A rule or a fact goes to `justify`, `auto` goes to the decision
// procedure, and a hole is described. A link that cites something that has failed is not tried.
// Messages come back with definitions unfolded, and are put into the user's own terms here.
#include "check/link.h"

#include "base/text.h"
#include "check/hole.h"
#include "check/wording.h"
#include "tactic/needs.h"

#include <assert.h>

// A link that is being checked.
typedef struct {
    Proving *proving;
    LinkReport report;
    Reason reason;
    const WrittenEquation *written; // NULL for the claim
} LinkTask;

bool is_the_claim(Equation claim, Equation goal) {
    return (goal.left == claim.left && goal.right == claim.right) ||
           (goal.left == claim.right && goal.right == claim.left);
}

// A false step makes a proof wrong; only a false claim is refuted.
static TheoremStatus status_of(const Proving *proving, Verdict verdict, Equation goal) {
    if (verdict == VERDICT_UNKNOWN)
        return STATUS_UNKNOWN;
    const bool refutes_claim = is_the_claim(proving->claim, goal) &&
                               (goal.strength == WEAK || proving->claim.strength == STRONG);
    return refutes_claim ? STATUS_REFUTED : STATUS_REJECTED;
}

static Wording wording_of(const LinkTask *task) {
    Wording wording = {.proving = task->proving};
    wording_add_goal(&wording,
                     task->written ? task->written : &task->proving->report->written->claim);
    wording_add_cited(&wording, &task->reason.cited);
    for (size_t i = 0; i < task->reason.premise_count; i++)
        wording_add_cited(&wording, &task->reason.premises[i]);
    return wording;
}

// The premises that a bare rule or lemma needs, as steps to paste into the proof.
static void append_needs(Text *text, const LinkTask *task, Wording *wording) {
    const Proving *proving = task->proving;
    const Effect effect = signature_effect(proving->prover->signature);
    NeededPremises needed = premises_needed(proving->prover, task->report.goal, &task->reason);
    if (needed.count == 0)
        return;
    Text labels = {.context = proving->context};
    Text steps = {.context = proving->context};
    for (size_t i = 0; i < needed.count; i++) {
        const char *label = unused_label(proving->checker, proving->index, needed.items[i].role);
        text_printf(&labels, " %s", label);
        text_printf(&steps, "\n%s: %s by " HOLE_SIGN, label,
                    worded_step(wording, needed.items[i].equation));
    }
    text_printf(text, "; write `%s%s`, and add %s:%s",
                task->reason.rule == RULE_LEMMA ? task->reason.cited.label->text
                                                : rule_name(effect, task->reason.rule),
                text_finish(&labels), needed.count == 1 ? "this step" : "these steps",
                text_finish(&steps));
    RELEASE(proving->context, &needed);
}

static void fail_link(LinkTask *task, TheoremStatus status, const char *message, bool is_bare) {
    Text text = {.context = task->proving->context};
    Wording wording = wording_of(task);
    text_append(&text, reworded(&wording, message));
    if (is_bare)
        append_needs(&text, task, &wording);
    wording_release(&wording);
    task->report.failure = text_finish(&text);
    fail_proof(task->proving, task->report.justification->position, status, task->report.failure);
}

static void check_by_auto(LinkTask *task) {
    LinkReport *link = &task->report;
    const AutoResult result = ask_auto(task->proving, &task->reason, link->goal);
    link->outline = result.outline;
    if (result.verdict == VERDICT_PROVED) {
        link->step = result.step;
        return;
    }
    keep_counterexample(task->proving, &result, task->written);
    const Reason fuller = with_helpful_facts(task->proving, &task->reason, &result);
    if (fuller.premise_count > task->reason.premise_count)
        add_repair(task->proving, link->justification, &fuller, true);
    const TheoremStatus status = status_of(task->proving, result.verdict, link->goal);
    if (result.verdict == VERDICT_UNKNOWN) {
        fail_link(task, status, result.message, false);
    } else { // a counterexample quotes no terms
        link->failure = result.message;
        fail_proof(task->proving, link->justification->position, status, link->failure);
    }
}

static void check_as_written(LinkTask *task) {
    const char *why = NULL;
    task->report.step = justify(task->proving->prover, task->report.goal, &task->reason, &why);
    if (!task->report.step)
        fail_link(task, STATUS_REJECTED, why, task->reason.premise_count == 0);
}

static void fail_for_lemma(LinkTask *task, Identifier unproved) {
    task->report.failure = string_printf(
        task->proving->context, "this rests on `%s`, which is not proved", unproved.symbol->text);
    task->proving->report->rests_on_failure = true;
    fail_proof(task->proving, unproved.position, STATUS_REJECTED, task->report.failure);
}

// The link's own report gets no step, whatever is found for the links that cite it.
static const Step *check_hole(LinkTask *task, bool is_blocked) {
    Proving *proving = task->proving;
    proving->report->has_hole = true;
    if (proving->checker->only_proves) {
        proving->has_failed = true;
        return assume_hole(proving, task->report.goal);
    }
    if (is_blocked)
        task->reason.premise_count = 0;
    const HoleFindings found = explore_hole(proving, task->report.justification, &task->reason,
                                            task->report.goal, task->written);
    proving->checker->has_open_hole |= !found.step;
    fail_link(task, STATUS_UNKNOWN, found.message, false);
    return found.step;
}

const Step *check_link(Proving *proving, const Justification *justification, Equation goal,
                       const WrittenEquation *written) {
    assert(goal.left->source == goal.right->source && goal.left->target == goal.right->target);
    Blocker blocker = {0};
    LinkTask task = {proving,
                     {.justification = justification, .goal = goal},
                     resolve_reason(proving->checker, proving->index, justification, &blocker),
                     written};
    const Step *stand_in = NULL;
    focus_on(proving->context, justification->position);
    if (is_hole(proving->checker, proving->index, justification))
        stand_in = check_hole(&task, blocker.is_blocked);
    else if (blocker.unproved.symbol)
        fail_for_lemma(&task, blocker.unproved);
    else if (!blocker.is_blocked && justification->kind == BY_AUTO)
        check_by_auto(&task);
    else if (!blocker.is_blocked)
        check_as_written(&task);
    assert(task.report.step || proving->has_failed);
    if (proving->checker->options.keep_proofs)
        PUSH(proving->context, &proving->report->links, task.report);
    return stand_in ? stand_in : task.report.step;
}
