// Records what becomes of the proof that is being checked: its errors, its counterexample, and the
// justifications that would repair it. It also puts the proof's questions to `auto`.
#include "check/proving.h"

#include <assert.h>

void fail_proof(Proving *proving, Position position, TheoremStatus status, const char *message) {
    assert(status != STATUS_PROVED);
    TheoremReport *theorem = proving->report;
    report(proving->context, SEVERITY_ERROR, position, "in `%s`: %s",
           theorem->written->header.name.symbol->text, message);
    if (!proving->has_failed || status == STATUS_REJECTED)
        theorem->status = status;
    if (!proving->has_failed)
        theorem->failure = message;
    proving->has_failed = true;
}

AutoResult ask_auto(const Proving *proving, const Reason *reason, Equation goal) {
    const Checker *checker = proving->checker;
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
    Supervisor *supervisor = checker->options.supervisor;
    const AutoRequest request = {.goal = goal,
                                 .facts = facts,
                                 .fact_count = count,
                                 .cache = checker->signature_cache,
                                 .should_stop = supervisor ? supervisor->should_stop : NULL,
                                 .stop_data = supervisor,
                                 .only_proves = checker->only_proves,
                                 .wants_outline = checker->options.keep_outlines};
    return auto_decide(proving->prover, &request);
}

void keep_counterexample(const Proving *proving, const AutoResult *result,
                         const WrittenEquation *written) {
    if (proving->report->counterexample)
        return;
    WrittenEquation *copy = written ? NEW(proving->context, WrittenEquation) : NULL;
    if (copy)
        *copy = *written;
    proving->report->counterexample = result->counterexample;
    proving->report->refuted = copy;
}

void add_repair(const Proving *proving, const Justification *faulty, const Reason *reason,
                bool is_auto) {
    Identifier *premises = NEW_ARRAY(proving->context, Identifier, reason->premise_count);
    for (size_t i = 0; i < reason->premise_count; i++)
        premises[i] = (Identifier){reason->premises[i].label, faulty->position};
    Justification by = {.kind = BY_AUTO,
                        .position = faulty->position,
                        .premise_count = (uint32_t)reason->premise_count,
                        .premises = premises};
    if (!is_auto && reason->rule == RULE_LEMMA) {
        by.kind = BY_FACT;
        by.fact = reason->cited.label;
    } else if (!is_auto) {
        by.kind = BY_RULE;
        by.rule = reason->rule;
    }
    PUSH(proving->context, &proving->report->repairs, (Repair){faulty, by});
}

Reason with_helpful_facts(const Proving *proving, const Reason *reason, const AutoResult *result) {
    const size_t count = reason->premise_count + result->helpful_count;
    Citation *premises = ARENA_ARRAY(&proving->prover->scratch, Citation, count);
    for (size_t i = 0; i < reason->premise_count; i++)
        premises[i] = reason->premises[i];
    for (size_t i = 0; i < result->helpful_count; i++) {
        const Symbol *name = result->helpful[i];
        const TheoremReport *fact = fact_in_scope(proving->checker, proving->index, name);
        if (!fact || table_has(&proving->checker->labels, name->id))
            return *reason;
        premises[reason->premise_count + i] = (Citation){name, fact->fact, NULL};
    }
    return (Reason){RULE_LEMMA, .premises = premises, .premise_count = count};
}
