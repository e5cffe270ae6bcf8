// The course of a check: the declarations, then the axioms, then each theorem after those that it
// cites. A theorem that fails gets notes on the likely cause, and the check goes on with the next.
//
// Imported theorems are checked again over the merged declarations, since more names or a longer
// hierarchy can make them false.
#include "check/side_check.h"

#include "syntax/order.h"

#include <assert.h>

typedef struct {
    Checker checker;
    SideCheck other_way; // with decorations if the checker has none, and the reverse
    SideCheck past_holes;
} CheckRun;

const char *status_name(TheoremStatus status) {
    static const char *const NAMES[] = {"proved", "rejected", "refuted", "unknown"};
    return NAMES[status];
}

FactVector report_axioms(const TheoremReport *report) {
    return report->axiom_lists ? axioms_behind(report->axiom_lists, report->fact) : (FactVector){0};
}

static bool uses_auto(const Proof *proof) {
    bool found = proof->kind == PROOF_JUSTIFICATION && proof->justification.kind == BY_AUTO;
    for (size_t i = 0; i < proof->step_count; i++)
        for (size_t j = 0; j < proof->steps[i].link_count; j++)
            found |= proof->steps[i].links[j].justification.kind == BY_AUTO;
    return found;
}

// Erasing must not fail what holds with decorations, as it could by misleading `auto`.
static void reconsider_erased(CheckRun *run, size_t index, size_t first_diagnostic) {
    Checker *checker = &run->checker;
    TheoremReport *theorem = &checker->checked->reports.items[index];
    if (!uses_auto(&theorem->written->proof) ||
        !passes_the_other_way(&run->other_way, checker, index))
        return;
    diagnostics_truncate(checker->context, first_diagnostic);
    theorem->failure = NULL;
    grant_theorem(checker, index);
}

// In a message, such a variable and the declaration read alike.
static void note_hiding_variables(const Checker *checker, const Theorem *theorem) {
    for (size_t i = 0; i < theorem->variable_count; i++) {
        const Identifier name = theorem->variables[i].header.name;
        const Declaration *hidden = environment_find(
            checker->environment, variable_space(&theorem->variables[i]), name.symbol, false);
        if (hidden && environment_sees(checker->environment, hidden->home))
            report(checker->context, SEVERITY_NOTE, name.position,
                   "this variable hides the declared `%s`, which is still the one that definitions "
                   "and other facts mean",
                   name.symbol->text);
    }
}

static void add_notes(CheckRun *run, size_t index) {
    const Checker *checker = &run->checker;
    Context *context = checker->context;
    const TheoremReport *theorem = &checker->checked->reports.items[index];
    const Identifier name = theorem->written->header.name;
    const Header *open = checker->open_assumption;
    if (open)
        report(context, SEVERITY_NOTE, open->name.position,
               "`%s` leaves a type open, so it is assumed at a type of its own; pin the one that "
               "you mean with `id[…]`",
               open->name.symbol->text);
    if (theorem->status == STATUS_REJECTED)
        note_hiding_variables(checker, theorem->written);
    if (theorem->is_imported && !theorem->has_hole)
        report(context, SEVERITY_NOTE, checker->checked->theory->header.name.position,
               "`%s` is imported, and must hold with the names, the hierarchy and the `closed` of "
               "this theory",
               name.symbol->text);
    else if (!checker->options.erase && theorem->status == STATUS_REJECTED && !theorem->has_hole &&
             !uses_auto(&theorem->written->proof) &&
             passes_the_other_way(&run->other_way, checker, index))
        report(context, SEVERITY_NOTE, name.position,
               "the proof of `%s` passes with decorations erased (`--erase`): it is the effects "
               "that make it fail",
               name.symbol->text);
}

// False if the theorem is malformed.
static bool prove_and_explain(CheckRun *run, size_t index) {
    Checker *checker = &run->checker;
    const TheoremReport *theorem = &checker->checked->reports.items[index];
    const size_t first_diagnostic = diagnostic_count(checker->context);
    const bool is_well_formed = prove_theorem(checker, index);
    if (is_well_formed && checker->has_open_hole && theorem->written->proof.step_count > 0)
        check_past_holes(&run->past_holes, checker, index, first_diagnostic);
    if (theorem->fact || theorem->rests_on_failure)
        return is_well_formed;
    if (is_well_formed && checker->options.erase && !theorem->has_hole)
        reconsider_erased(run, index, first_diagnostic);
    if (!theorem->fact)
        add_notes(run, index);
    return is_well_formed;
}

static Treatment treatment_of(const Checker *checker, size_t index) {
    Supervisor *supervisor = checker->options.supervisor;
    if (supervisor)
        return supervisor->before(supervisor, checker->checked, index);
    if (checker->checked->reports.items[index].is_axiom)
        return TREATMENT_GRANT;
    return checker->options.statements_only ? TREATMENT_STATE : TREATMENT_PROVE;
}

static Outcome check_report(CheckRun *run, size_t index) {
    Checker *checker = &run->checker;
    TheoremReport *theorem = &checker->checked->reports.items[index];
    const Treatment treatment = treatment_of(checker, index);
    bool is_well_formed = true;
    if (treatment == TREATMENT_PROVE)
        is_well_formed = prove_and_explain(run, index);
    else if (treatment == TREATMENT_GRANT)
        is_well_formed = grant_theorem(checker, index);
    else if (treatment == TREATMENT_STATE)
        is_well_formed = state_theorem(checker, index);
    assert(!(theorem->has_hole && theorem->fact));
    if (!theorem->fact)
        return is_well_formed ? OUTCOME_UNPROVED : OUTCOME_MALFORMED;
    theorem->step_count = fact_step_count(theorem->fact);
    theorem->axiom_lists = checker->axiom_lists;
    return OUTCOME_PROVED;
}

const Checked *check_theory(Context *context, const Theory *theory, CheckOptions options) {
    assert(!(options.erase && options.keep_proofs));
    assert(options.keep_proofs || !options.keep_outlines);
    if (!options.statements_only)
        order_theorems(context, theory);
    CheckRun run = {0};
    const bool is_well_formed = checker_start(&run.checker, context, theory, options);
    Checked *checked = run.checker.checked;
    checked->outcome = options.supervisor ? OUTCOME_UNPROVED : OUTCOME_PROVED;
    if (!is_well_formed)
        checked->outcome = OUTCOME_MALFORMED;
    for (size_t i = 0; i < checked->reports.count; i++) {
        const Outcome outcome = check_report(&run, i);
        checked->outcome = outcome > checked->outcome ? outcome : checked->outcome;
        if (options.supervisor)
            options.supervisor->after(options.supervisor, checked, i, outcome);
        if (options.progress)
            options.progress->advance(options.progress, i + 1, checked->reports.count);
    }
    environment_clear_locals(checked->environment);
    environment_enter(checked->environment, theory);
    return checked;
}
