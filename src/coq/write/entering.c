// A theorem that `auto` proved exists twice. The kernel's own proof settles what its statement
// takes, so that this does not depend on how a proof is written out. The steps that `prove` would
// write are checked anew, over a signature of their own, and are what the script is made from.
#include "coq/write/theorem.h"

#include "check/prove.h"
#include "coq/write/proving.h"

#include <string.h>

typedef struct {
    Context *context;
    Table copies; // by address: each theory's
} TheoryCopier;

static Theory *copy_of(TheoryCopier *copier, const Theory *theory) {
    Context *context = copier->context;
    Theory *copy = (Theory *)table_get(&copier->copies, (uintptr_t)theory);
    if (copy)
        return copy;
    copy = NEW(context, Theory);
    *copy = *theory;
    table_put(context, &copier->copies, (uintptr_t)theory, copy);
    memset(&copy->imports, 0, sizeof(copy->imports));
    memset(&copy->theorems, 0, sizeof(copy->theorems));
    for (size_t i = 0; i < theory->imports.count; i++) {
        Import import = theory->imports.items[i];
        import.theory = copy_of(copier, import.theory);
        PUSH(context, &copy->imports, import);
    }
    return copy;
}

static bool has_auto(const Checked *checked) {
    for (size_t i = 0; i < checked->reports.count; i++)
        for (size_t j = 0;
             checked->reports.items[i].fact && j < checked->reports.items[i].links.count; j++)
            if (checked->reports.items[i].links.items[j].outline &&
                coq_deserves_script(&checked->reports.items[i]))
                return true;
    return false;
}

typedef struct {
    Context *context;
    const Checked *given;
    const TheoremReport *report; // in hand
    Proof proof;                 // of that
    const Theory *theory;        // with the new proofs
    const Checked *checked;      // of that
} WritingOut;

static void write_proof(void *argument) {
    WritingOut *work = argument;
    work->proof = proof_written_out(work->context, work->given, work->report);
}

static void check_again(void *argument) {
    WritingOut *work = argument;
    work->checked = check_theory(work->context, work->theory, (CheckOptions){.keep_proofs = true});
}

// Writing a proof out may run into a limit that `auto` did not. Then the kernel's steps will serve.
static void within_limits(WritingOut *work, void (*action)(void *)) {
    const size_t diagnostics = diagnostic_count(work->context);
    if (!context_shield(work->context, action, work) && context_is_exhausted(work->context))
        context_rethrow(work->context);
    diagnostics_truncate(work->context, diagnostics);
}

const Checked *coq_written_out(Context *context, const Checked *checked) {
    if (!has_auto(checked))
        return checked;
    TheoryCopier copier = {context, {0}};
    WritingOut work = {context, checked, .theory = copy_of(&copier, checked->theory)};
    for (size_t i = 0; i < checked->reports.count; i++) {
        work.report = &checked->reports.items[i];
        if (work.report->is_axiom || !work.report->fact)
            continue;
        Theorem theorem = *work.report->written;
        work.proof = theorem.proof;
        if (coq_deserves_script(work.report))
            within_limits(&work, write_proof);
        theorem.proof = work.proof;
        PUSH(context, &copy_of(&copier, work.report->home)->theorems, theorem);
    }
    table_release(context, &copier.copies);
    within_limits(&work, check_again);
    return work.checked && work.checked->outcome == OUTCOME_PROVED ? work.checked : checked;
}

const Statement *coq_enter_fact(Exporter *exporter, const ExportedFact *fact, bool as_written) {
    exporter->fact = fact;
    exporter->is_as_written = as_written;
    if (!as_written || !fact->report) {
        exporter->signature = exporter->certified_signature;
        return fact_statement(fact->certified.fact);
    }
    // Elaborating any term brings the theorem's variables into the environment.
    exporter->signature = exporter->checked->signature;
    check_term(exporter->checked, fact->report->statement.scope, &(Expr){.kind = EXPR_ID}, NULL);
    return &fact->report->statement;
}
