// A justification goes to `justify` or to `auto`, unless it cites something that has failed.
#include "check/link.h"

#include "base/text.h"

void fail_proof(Proving *proving, Position position, TheoremStatus status, const char *message) {
    TheoremReport *theorem = proving->report;
    report(proving->context, SEVERITY_ERROR, position, "in `%s`: %s",
           theorem->written->header.name.symbol->text, message);
    if (!proving->has_failed || status == STATUS_REJECTED)
        theorem->status = status;
    if (!proving->has_failed)
        theorem->failure = message;
    proving->has_failed = true;
}

static AutoResult decide(const Proving *proving, const Reason *reason, Equation goal) {
    const size_t assumption_count = proving->report->statement.assumption_count;
    Citation *facts =
        ARENA_ARRAY(&proving->prover->scratch, Citation, reason->premise_count + assumption_count);
    size_t count = 0;
    for (; count < assumption_count; count++)
        facts[count] = proving->assumptions[count];
    for (size_t i = 0; i < reason->premise_count; i++) {
        bool is_assumed = false;
        for (size_t j = 0; j < assumption_count; j++)
            is_assumed |= reason->premises[i].step && reason->premises[i].label == facts[j].label;
        if (!is_assumed)
            facts[count++] = reason->premises[i];
    }
    const AutoRequest request = {.goal = goal,
                                 .facts = facts,
                                 .fact_count = count,
                                 .survey = proving->checker->survey,
                                 .only_proves = proving->checker->only_proves,
                                 .wants_outline = proving->checker->options.keep_outlines};
    return auto_decide(proving->prover, &request);
}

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

static const WrittenEquation *copy_of(Context *context, const WrittenEquation *written) {
    if (!written)
        return NULL;
    WrittenEquation *copy = NEW(context, WrittenEquation);
    *copy = *written;
    return copy;
}

static void check_by_auto(Proving *proving, LinkReport *link, const Reason *reason,
                          const WrittenEquation *written) {
    const AutoResult result = decide(proving, reason, link->goal);
    link->outline = result.outline;
    if (result.verdict == VERDICT_PROVED) {
        link->step = result.step;
        return;
    }
    link->failure = result.message;
    if (!proving->report->counterexample) {
        proving->report->counterexample = result.counterexample;
        proving->report->refuted = copy_of(proving->context, written);
    }
    fail_proof(proving, link->justification->position,
               status_of(proving, result.verdict, link->goal), link->failure);
}

static void check_as_written(Proving *proving, LinkReport *link, const Reason *reason) {
    link->step = justify(proving->prover, link->goal, reason, &link->failure);
    if (!link->step)
        fail_proof(proving, link->justification->position, STATUS_REJECTED, link->failure);
}

static void fail_for_lemma(Proving *proving, LinkReport *link, Identifier unproved) {
    link->failure = string_printf(proving->context, "this rests on `%s`, which is not proved",
                                  unproved.symbol->text);
    proving->report->rests_on_failure = true;
    fail_proof(proving, unproved.position, STATUS_REJECTED, link->failure);
}

const Step *check_link(Proving *proving, const Justification *justification, Equation goal,
                       const WrittenEquation *written) {
    LinkReport link = {.justification = justification, .goal = goal};
    Blocker blocker = {0};
    const Reason reason = resolve_reason(proving->checker, proving->index, justification, &blocker);
    focus_on(proving->context, justification->position);
    if (blocker.unproved.symbol)
        fail_for_lemma(proving, &link, blocker.unproved);
    else if (!blocker.is_blocked && justification->kind == BY_AUTO)
        check_by_auto(proving, &link, &reason, written);
    else if (!blocker.is_blocked)
        check_as_written(proving, &link, &reason);
    if (proving->checker->options.keep_proofs)
        PUSH(proving->context, &proving->report->links, link);
    return link.step;
}
