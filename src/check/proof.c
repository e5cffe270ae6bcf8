// Checks one written proof, step by step. A step is a chain of terms, and each link of it is
// checked by link.c. The check goes on after a fault, and passes over only the links that cite a
// failed step. The last step must state the claim.
//
// A step may leave types open, as `id == id` does. It is then proved for generic types, so that it
// can be cited at any. If that fails, it is tried at the type of the claim and at those of what it
// cites.
#include "check/link.h"

#include "base/text.h"
#include "check/wording.h"
#include "syntax/show.h"

#include <assert.h>

// A written step, with an entry of `exprs` and `terms` before its first link and after each.
typedef struct {
    const WrittenStep *written;
    const Expr **exprs;
    const Term **terms;
} Chain;

static Chain chain_of(const Proving *proving, const WrittenStep *written) {
    Arena *scratch = &proving->prover->scratch;
    const size_t count = written->link_count + 1;
    const Chain chain = {written, ARENA_ARRAY(scratch, const Expr *, count),
                         ARENA_ARRAY(scratch, const Term *, count)};
    chain.exprs[0] = written->first;
    for (size_t i = 1; i < count; i++)
        chain.exprs[i] = written->links[i - 1].term;
    elaborate_terms(proving->checker->environment, chain.exprs, count, FORM_NORMAL, chain.terms);
    return chain;
}

// Moves the chain to a source that is less general than its own, if it has such an instance.
static bool specialize(const Proving *proving, Chain *chain, const Type *source) {
    const size_t count = chain->written->link_count + 1;
    const Term **terms = ARENA_ARRAY(&proving->prover->scratch, const Term *, count);
    if (source == chain->terms[0]->source ||
        !build_terms(proving->checker->environment, chain->exprs, count, source, FORM_NORMAL,
                     terms))
        return false;
    chain->terms = terms;
    return true;
}

// The step from the chain's first term to its last; NULL if it has none.
static const Step *check_chain(Proving *proving, Chain chain) {
    const size_t count = chain.written->link_count;
    const Step *whole = count == 0 ? rule_refl(proving->prover->kernel, chain.terms[0]) : NULL;
    for (size_t i = 0; i < count; i++) {
        const Link *link = &chain.written->links[i];
        const Equation goal = {chain.terms[i], chain.terms[i + 1],
                               strength_in(proving->checker, link->strength)};
        const WrittenEquation written = {chain.exprs[i], link->term, link->strength,
                                         link->position};
        const Step *step = check_link(proving, &link->justification, goal, &written);
        const bool has_both = whole && step;
        whole = i == 0 ? step : derive_trans(proving->prover, whole, step);
        if (has_both && !whole)
            fail_proof(proving, link->position, STATUS_REJECTED, OTHER_ESCAPES);
    }
    return whole;
}

// The same, but a failure leaves no trace.
static const Step *try_chain(Proving *proving, Chain chain) {
    const size_t diagnostics = diagnostic_count(proving->context);
    const bool had_failed = proving->has_failed;
    const bool had_open_hole = proving->checker->has_open_hole;
    TheoremReport before = *proving->report;
    const Step *step = check_chain(proving, chain);
    if (step)
        return step;
    before.links.items = proving->report->links.items;
    before.links.capacity = proving->report->links.capacity;
    before.repairs.items = proving->report->repairs.items;
    before.repairs.capacity = proving->report->repairs.capacity;
    *proving->report = before;
    proving->checker->has_open_hole = had_open_hole;
    proving->has_failed = had_failed;
    diagnostics_truncate(proving->context, diagnostics);
    return NULL;
}

static const Step *try_chain_at(Proving *proving, Chain chain, const Type *source) {
    return specialize(proving, &chain, source) ? try_chain(proving, chain) : NULL;
}

static const Step *try_chain_at_cited_type(Proving *proving, Chain chain, const Citation *cited) {
    if (cited->step)
        return try_chain_at(proving, chain, step_equation(cited->step).left->source);
    const Type *source = cited->fact ? fact_statement(cited->fact)->claim.left->source : NULL;
    return source && !source->scope ? try_chain_at(proving, chain, source) : NULL;
}

// A step that fails in general may be meant at the type of the claim, or of something it cites.
static const Step *try_open_chain(Proving *proving, Chain chain) {
    enum { MOST_LINKS = 8 };
    const Step *step = try_chain(proving, chain);
    if (!step)
        step = try_chain_at(proving, chain, proving->claim.left->source);
    for (size_t i = 0; !step && i < chain.written->link_count && i < MOST_LINKS; i++) {
        const Reason reason = resolve_reason(proving->checker, proving->index,
                                             &chain.written->links[i].justification, &(Blocker){0});
        step = try_chain_at_cited_type(proving, chain, &reason.cited);
        if (!step && reason.premise_count > 0)
            step = try_chain_at_cited_type(proving, chain, reason.premises);
    }
    return step;
}

static bool is_open(Chain chain) {
    return chain.terms[0]->source->mentions.generic;
}

// A step that is to end the proof is read at the claim's type.
static Chain final_chain_of(const Proving *proving, const WrittenStep *written) {
    Chain chain = chain_of(proving, written);
    if (is_open(chain))
        specialize(proving, &chain, proving->claim.left->source);
    return chain;
}

static bool states_the_claim(const Proving *proving, Chain chain) {
    const Equation stated = {
        chain.terms[0], chain.terms[chain.written->link_count],
        strength_in(proving->checker, equation_of_step(chain.written).strength)};
    return is_the_claim(proving->claim, stated) &&
           (stated.strength == STRONG || proving->claim.strength == WEAK);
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
        const WrittenEquation written = equation_of_step(last);
        Wording wording = {.proving = proving};
        wording_add_goal(&wording, &written);
        wording_add_goal(&wording, &proving->report->written->claim);
        const char *message = string_printf(
            proving->context, "%s proves `%s`, but the claim is `%s`%s", subject, shown,
            show_equation(signature, claim), differs_in_type ? ", of another type" : "");
        fail_proof(proving, last->first->position, STATUS_REJECTED, reworded(&wording, message));
        wording_release(&wording);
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
    Checker *checker = proving->checker;
    assert(proof->step_count > 0);
    const WrittenStep *last = &proof->steps[proof->step_count - 1];
    const Step *step = NULL;
    Chain chain = {0};
    for (const WrittenStep *written = proof->steps; written <= last; written++) {
        checker->step = written;
        chain = written == last ? final_chain_of(proving, written) : chain_of(proving, written);
        step = is_open(chain) ? try_open_chain(proving, chain) : NULL;
        step = step ? step : check_chain(proving, chain);
        if (written->header.name.symbol)
            declare_label(checker, written->header.name, step);
    }
    assert(chain.terms);
    for (const WrittenStep *written = last;
         !states_the_claim(proving, chain) && written > proof->steps;) {
        chain = final_chain_of(proving, --written);
        checker->final_step = states_the_claim(proving, chain) ? written : NULL;
    }
    return step ? as_the_claim(proving, last, step) : NULL;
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
                           ? check_link(&proving, &proof->justification, proving.claim, NULL)
                           : check_steps(&proving, proof);
    if (proving.has_failed)
        return;
    assert(!theorem->has_hole && !checker->final_step);
    theorem->fact = kernel_conclude(prover->kernel, derive_as_stated(prover, step, stated));
    if (theorem->fact)
        theorem->status = STATUS_PROVED;
    else
        fail_proof(&proving, position, STATUS_REJECTED, "the kernel refuses this proof");
}
