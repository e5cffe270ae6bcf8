// Checking one written proof. Every step is checked, also after one has failed, except those that
// cite a failure. A step that leaves types open is proved in general, for use at any of them.
#include "check/citing.h"

#include "base/text.h"
#include "core/print.h"

typedef struct {
    Checker *checker;
    Context *context;
    Prover *prover;
    size_t index;
    TheoremReport *report;
    Equation claim;        // in normal form
    Citation *assumptions; // in normal form
    bool has_failed;
} Proving;

// A justification with its labels looked up, and what became of it.
typedef struct {
    Position position;
    WrittenEquation written; // all zero for a proof without links
    Reason reason;
    Blocker blocker;
    LinkReport report;
    AutoResult decision; // for `auto`
} Trial;

static void fail_proof(Proving *proving, Position position, TheoremStatus status,
                       const char *message) {
    TheoremReport *theorem = proving->report;
    report(proving->context, SEVERITY_ERROR, position, "in `%s`: %s",
           theorem->written->header.name.symbol->text, message);
    if (!proving->has_failed || status == STATUS_REJECTED)
        theorem->status = status;
    if (!proving->has_failed)
        theorem->failure = message;
    proving->has_failed = true;
}

static Trial trial_of(Proving *proving, const Justification *justification) {
    Trial trial = {.position = justification->position, .report.justification = justification};
    trial.reason = resolve_reason(proving->checker, proving->index, justification, &trial.blocker);
    return trial;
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
                                 .wants_outline = proving->checker->options.keep_outlines};
    return auto_decide(proving->prover, &request);
}

// False when the justification is tried and fails.
static bool run_trial(const Proving *proving, Trial *trial, Equation goal) {
    LinkReport *link = &trial->report;
    *link = (LinkReport){.justification = link->justification, .goal = goal};
    if (trial->blocker.is_blocked)
        return true;
    focus_on(proving->context, trial->position);
    if (link->justification->kind != BY_AUTO) {
        link->step = justify(proving->prover, goal, &trial->reason, &link->failure);
        return link->step != NULL;
    }
    trial->decision = decide(proving, &trial->reason, goal);
    const bool is_proved = trial->decision.verdict == VERDICT_PROVED;
    link->step = is_proved ? trial->decision.step : NULL;
    link->outline = trial->decision.outline;
    link->failure = is_proved ? NULL : trial->decision.message;
    return is_proved;
}

static bool is_the_claim(Equation claim, Equation goal) {
    return (goal.left == claim.left && goal.right == claim.right) ||
           (goal.left == claim.right && goal.right == claim.left);
}

// A false step makes a proof wrong; only a false claim is refuted.
static TheoremStatus status_of(const Proving *proving, const Trial *trial) {
    const Equation goal = trial->report.goal;
    if (trial->report.justification->kind != BY_AUTO)
        return STATUS_REJECTED;
    if (trial->decision.verdict == VERDICT_UNKNOWN)
        return STATUS_UNKNOWN;
    const bool refutes_claim = is_the_claim(proving->claim, goal) &&
                               (goal.strength == WEAK || proving->claim.strength == STRONG);
    return refutes_claim ? STATUS_REFUTED : STATUS_REJECTED;
}

static void record_trial(Proving *proving, Trial *trial) {
    const Identifier unproved = trial->blocker.unproved;
    if (unproved.symbol) {
        trial->report.failure = string_printf(
            proving->context, "this rests on `%s`, which is not proved", unproved.symbol->text);
        proving->report->rests_on_failure = true;
        fail_proof(proving, unproved.position, STATUS_REJECTED, trial->report.failure);
    } else if (trial->report.failure) {
        if (!proving->report->counterexample) {
            proving->report->counterexample = trial->decision.counterexample;
            proving->report->refuted = trial->written;
        }
        fail_proof(proving, trial->position, status_of(proving, trial), trial->report.failure);
    }
    if (proving->checker->options.keep_proofs)
        PUSH(proving->context, &proving->report->links, trial->report);
}

// A written step, with an entry of `exprs` and `terms` before its first link and after each.
typedef struct {
    const WrittenStep *written;
    const Expr **exprs;
    const Term **terms;
    Trial *trials;
} Chain;

static Chain chain_of(Proving *proving, const WrittenStep *written) {
    Arena *scratch = &proving->prover->scratch;
    const size_t count = written->link_count;
    const Chain chain = {written, ARENA_ARRAY(scratch, const Expr *, count + 1),
                         ARENA_ARRAY(scratch, const Term *, count + 1),
                         ARENA_ARRAY(scratch, Trial, count)};
    chain.exprs[0] = written->first;
    for (size_t i = 0; i < count; i++)
        chain.exprs[i + 1] = written->links[i].term;
    elaborate_terms(proving->checker->environment, chain.exprs, count + 1, FORM_NORMAL,
                    chain.terms);
    for (size_t i = 0; i < count; i++) {
        const Link *link = &written->links[i];
        chain.trials[i] = trial_of(proving, &link->justification);
        chain.trials[i].written =
            (WrittenEquation){chain.exprs[i], link->term, link->strength, link->position};
    }
    return chain;
}

static bool run_links(const Proving *proving, const Chain *chain) {
    bool holds = true;
    for (size_t i = 0; i < chain->written->link_count; i++) {
        const Strength strength = strength_in(proving->checker, chain->written->links[i].strength);
        const Equation goal = {chain->terms[i], chain->terms[i + 1], strength};
        holds &= run_trial(proving, &chain->trials[i], goal);
    }
    return holds;
}

// The chain at a source that is less general than its own; false if it has no such instance.
static bool specialize(const Proving *proving, const Chain *chain, const Type *source,
                       Chain *special) {
    Arena *scratch = &proving->prover->scratch;
    const size_t count = chain->written->link_count;
    *special = (Chain){chain->written, chain->exprs, ARENA_ARRAY(scratch, const Term *, count + 1),
                       ARENA_ARRAY(scratch, Trial, count)};
    for (size_t i = 0; i < count; i++)
        special->trials[i] = chain->trials[i];
    return source != chain->terms[0]->source &&
           build_terms(proving->checker->environment, chain->exprs, count + 1, source, FORM_NORMAL,
                       special->terms);
}

static bool holds_at(const Proving *proving, Chain *chain, const Type *source) {
    Chain special;
    if (!specialize(proving, chain, source, &special) || !run_links(proving, &special))
        return false;
    *chain = special;
    return true;
}

static bool holds_at_cited_type(const Proving *proving, Chain *chain, const Citation *citation) {
    const Term *side = citation->step   ? step_equation(citation->step).left
                       : citation->fact ? fact_statement(citation->fact)->claim.left
                                        : NULL;
    return side && (citation->step || !side->source->scope) &&
           holds_at(proving, chain, side->source);
}

// A step that fails in general may be meant at the type of the claim, or of something it cites.
static void narrow_open_types(const Proving *proving, Chain *chain) {
    enum { MOST_LINKS = 8 };
    if (holds_at(proving, chain, proving->claim.left->source))
        return;
    for (size_t i = 0; i < chain->written->link_count && i < MOST_LINKS; i++) {
        const Reason *reason = &chain->trials[i].reason;
        if (holds_at_cited_type(proving, chain, &reason->cited) ||
            (reason->premise_count > 0 && holds_at_cited_type(proving, chain, reason->premises)))
            return;
    }
}

// The step from the chain's first term to its last; NULL if it has none.
static const Step *join_links(Proving *proving, const Chain *chain) {
    const Step *step = chain->written->link_count > 0
                           ? chain->trials[0].report.step
                           : rule_refl(proving->prover->kernel, chain->terms[0]);
    for (size_t i = 1; step && i < chain->written->link_count; i++) {
        const Step *link = chain->trials[i].report.step;
        step = derive_trans(proving->prover, step, link);
        if (link && !step)
            fail_proof(proving, chain->written->links[i].position, STATUS_REJECTED, OTHER_ESCAPES);
    }
    return step;
}

static const Step *check_step(Proving *proving, const WrittenStep *written, bool is_last) {
    Chain chain = chain_of(proving, written);
    Chain special;
    if (is_last && chain.terms[0]->source->mentions.generic &&
        specialize(proving, &chain, proving->claim.left->source, &special))
        chain = special;
    if (!run_links(proving, &chain) && chain.terms[0]->source->mentions.generic)
        narrow_open_types(proving, &chain);
    for (size_t i = 0; i < written->link_count; i++)
        record_trial(proving, &chain.trials[i]);
    return join_links(proving, &chain);
}

static Position position_of_weakness(const WrittenStep *written) {
    for (size_t i = 0; i < written->link_count; i++)
        if (written->links[i].strength == WEAK)
            return written->links[i].position;
    return written->first->position;
}

// The last step, turned as the claim is; NULL if it does not prove that.
static const Step *as_the_claim(Proving *proving, const WrittenStep *last, const Step *step) {
    Signature *signature = proving->prover->signature;
    const Equation claim = proving->claim;
    const Equation proved = step_equation(step);
    const char *subject = last->header.name.symbol ? "the last step" : "the chain";
    if (!is_the_claim(claim, proved)) {
        const char *shown = show_equation(signature, proved);
        const bool differs_in_type = proved.left->source != claim.left->source;
        fail_proof(proving, last->first->position, STATUS_REJECTED,
                   string_printf(proving->context, "%s proves `%s`, but the claim is `%s`%s",
                                 subject, shown, show_equation(signature, claim),
                                 differs_in_type ? ", of another type" : ""));
        return NULL;
    }
    if (proved.strength == WEAK && claim.strength == STRONG) {
        const bool may_strengthen =
            claim.left->level <= LEVEL_ACCESSOR && claim.right->level <= LEVEL_ACCESSOR;
        fail_proof(proving, position_of_weakness(last), STATUS_REJECTED,
                   string_printf(proving->context, "%s is weak, but the claim is strong%s",
                                 last->is_chain ? "this link, and so the chain," : subject,
                                 may_strengthen ? "; end with a step that uses `strengthen`" : ""));
        return NULL;
    }
    return proved.left == claim.left ? step : derive_sym(proving->prover, step);
}

static const Step *check_steps(Proving *proving, const Proof *proof) {
    const Step *step = NULL;
    for (size_t i = 0; i < proof->step_count; i++) {
        const WrittenStep *written = &proof->steps[i];
        step = check_step(proving, written, i + 1 == proof->step_count);
        if (written->header.name.symbol)
            declare_label(proving->checker, written->header.name, step);
    }
    return step ? as_the_claim(proving, &proof->steps[proof->step_count - 1], step) : NULL;
}

static const Step *check_justification(Proving *proving, const Justification *justification) {
    Trial trial = trial_of(proving, justification);
    run_trial(proving, &trial, proving->claim);
    record_trial(proving, &trial);
    return trial.report.step;
}

static void assume(Proving *proving) {
    Prover *prover = proving->prover;
    const Theorem *written = proving->report->written;
    proving->assumptions = ARENA_ARRAY(&prover->scratch, Citation, written->assumption_count);
    for (size_t i = 0; i < written->assumption_count; i++) {
        const Identifier label = written->assumptions[i].header.name;
        const Step *step = derive_normalized(prover, rule_assumption(prover->kernel, i));
        proving->assumptions[i] = (Citation){label.symbol, NULL, step};
        declare_label(proving->checker, label, step);
    }
}

void check_proof(Checker *checker, size_t index) {
    Prover *prover = checker->prover;
    TheoremReport *theorem = &checker->checked->reports.items[index];
    const Proof *proof = &theorem->written->proof;
    const Position position = theorem->written->header.name.position;
    const Equation stated = theorem->statement.claim;
    Proving proving = {checker, checker->context, prover, index, theorem, .has_failed = false};
    if (proof->kind == PROOF_NONE || (proof->kind != PROOF_JUSTIFICATION && !proof->step_count)) {
        fail_proof(&proving, position, STATUS_UNKNOWN, "there is no proof yet; try `proof: auto`");
        return;
    }
    if (!kernel_begin(prover->kernel, &theorem->statement))
        fail(checker->context, position, "the kernel refuses this statement");
    checker->environment->allows_other = true;
    proving.claim = (Equation){normal_form(prover, stated.left), normal_form(prover, stated.right),
                               stated.strength};
    assume(&proving);
    const Step *step = proof->kind == PROOF_JUSTIFICATION
                           ? check_justification(&proving, &proof->justification)
                           : check_steps(&proving, proof);
    if (proving.has_failed)
        return;
    theorem->fact = kernel_conclude(prover->kernel, derive_as_stated(prover, step, stated));
    if (theorem->fact)
        theorem->status = STATUS_PROVED;
    else
        fail_proof(&proving, position, STATUS_REJECTED, "the kernel refuses this proof");
}
