// A theorem that `auto` proved exists twice. The kernel's own proof settles what its statement
// takes, so that this does not depend on how a proof is written out. The steps that `prove` would
// write are checked anew, over a signature of their own, and are what the script is made from.
#include "coq/write/theorem.h"

#include "check/prove.h"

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
            if (checked->reports.items[i].links.items[j].outline)
                return true;
    return false;
}

const Checked *coq_written_out(Context *context, const Checked *checked) {
    if (!has_auto(checked))
        return checked;
    TheoryCopier copier = {context, {0}};
    const Theory *theory = copy_of(&copier, checked->theory);
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        if (report->is_axiom || !report->fact)
            continue;
        Theorem theorem = *report->written;
        theorem.proof = proof_written_out(context, checked, report);
        PUSH(context, &copy_of(&copier, report->home)->theorems, theorem);
    }
    table_release(context, &copier.copies);
    const size_t diagnostics = diagnostic_count(context);
    const Checked *written = check_theory(context, theory, (CheckOptions){.keep_proofs = true});
    diagnostics_truncate(context, diagnostics);
    return written->outcome == OUTCOME_PROVED ? written : checked;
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
