// The course of a check: declarations, then each axiom and theorem in order.
//
// Imported theorems are checked again over the merged declarations, since more names or a longer
// hierarchy can make them false.
//
// When a theorem fails, a twin checker tries its proof with decorations erased, or with them if
// this one has none. The twin takes all earlier statements for granted.
#include "check/checker.h"

typedef struct {
    Checker checker;
    size_t next; // the first report that is not yet dealt with
} CheckRun;

const char *status_name(TheoremStatus status) {
    static const char *const NAMES[] = {"proved", "rejected", "refuted", "unknown"};
    return NAMES[status];
}

FactVector report_axioms(const TheoremReport *report) {
    return report->axiom_lists ? axioms_behind(report->axiom_lists, report->fact) : (FactVector){0};
}

static void list_facts(Checker *checker, bool axioms) {
    for (size_t i = 0; i < checker->theories.count; i++) {
        const Theory *theory = checker->theories.items[i];
        const size_t count = axioms ? theory->axioms.count : theory->theorems.count;
        for (size_t j = 0; j < count; j++) {
            const TheoremReport entry = {.written = axioms ? &theory->axioms.items[j]
                                                           : &theory->theorems.items[j],
                                         .home = theory,
                                         .is_axiom = axioms,
                                         .is_imported = i + 1 < checker->theories.count,
                                         .status = STATUS_UNKNOWN};
            const Symbol *name = entry.written->header.name.symbol;
            size_t place = checker->checked->reports.count;
            if (!symbol_map_get(&checker->facts, name, &place))
                symbol_map_put(checker->context, &checker->facts, name, place);
            PUSH(checker->context, &checker->checked->reports, entry);
        }
    }
}

// False when the declarations are malformed.
static bool start_run(CheckRun *run, Context *context, const Theory *theory, CheckOptions options) {
    Checker *checker = &run->checker;
    Checked *checked = NEW(context, Checked);
    *run = (CheckRun){.checker = {.context = context, .options = options, .checked = checked}};
    checked->theory = theory;
    checked->signature =
        signature_new(context, (SignatureOptions){theory->effect, theory->closed, options.erase});
    checked->environment = checker->environment = environment_new(checked->signature);
    theory_closure(context, theory, &checker->theories);
    if (!declare_theories(checker))
        return false;
    checked->kernel =
        kernel_new(checked->signature, options.keep_proofs ? KEEP_STEPS : DISCARD_STEPS);
    checker->prover = prover_new(checked->kernel);
    checker->survey = survey_new(checked->kernel);
    checker->axiom_lists = axiom_lists_new(checked->kernel);
    list_facts(checker, true);
    list_facts(checker, false);
    return true;
}

static TheoremReport *current(const CheckRun *run) {
    return &run->checker.checked->reports.items[run->next];
}

static void state_current(CheckRun *run) {
    Checker *checker = &run->checker;
    TheoremReport *theorem = current(run);
    const Identifier name = theorem->written->header.name;
    size_t first = 0;
    symbol_map_get(&checker->facts, name.symbol, &first);
    if (first != run->next)
        fail_as_declared_twice(
            checker->context, theorem->is_axiom ? "axiom" : "theorem", name,
            checker->checked->reports.items[first].written->header.name.position);
    environment_enter(checker->environment, theorem->home);
    theorem->statement = elaborate_statement(checker, theorem->written);
}

static void grant_current(void *argument) {
    CheckRun *run = argument;
    state_current(run);
    current(run)->fact = kernel_axiom(run->checker.checked->kernel, &current(run)->statement);
    current(run)->status = STATUS_PROVED;
}

static void prove_current(void *argument) {
    CheckRun *run = argument;
    state_current(run);
    if (!run->checker.options.statements_only)
        check_proof(&run->checker, run->next);
}

// False when the current axiom or theorem is malformed.
static bool attempt(CheckRun *run, void (*action)(void *)) {
    Checker *checker = &run->checker;
    const size_t first_diagnostic = diagnostic_count(checker->context);
    const bool is_well_formed = context_try(checker->context, action, run);
    kernel_abandon(checker->checked->kernel);
    prover_reset(checker->prover);
    table_clear(checker->context, &checker->labels);
    TheoremReport *theorem = current(run);
    if (!is_well_formed) {
        theorem->status = STATUS_REJECTED;
        theorem->failure = diagnostic_at(checker->context, first_diagnostic)->message;
    }
    return is_well_formed;
}

static bool twin_proves(const CheckRun *run, CheckRun *twin) {
    Context *context = run->checker.context;
    const size_t diagnostics = diagnostic_count(context);
    if (!twin->checker.checked)
        start_run(twin, context, run->checker.checked->theory,
                  (CheckOptions){.erase = !run->checker.options.erase});
    twin->checker.only_proves = true;
    bool is_proved = false;
    if (twin->checker.checked->kernel) {
        for (; twin->next < run->next; twin->next++)
            attempt(twin, grant_current);
        attempt(twin, prove_current);
        is_proved = current(twin)->fact != NULL;
        twin->next += is_proved;
    }
    diagnostics_truncate(context, diagnostics);
    return is_proved;
}

static bool uses_auto(const Proof *proof) {
    bool found = proof->kind == PROOF_JUSTIFICATION && proof->justification.kind == BY_AUTO;
    for (size_t i = 0; i < proof->step_count; i++)
        for (size_t j = 0; j < proof->steps[i].link_count; j++)
            found |= proof->steps[i].links[j].justification.kind == BY_AUTO;
    return found;
}

// Erasing must not fail what holds with decorations, as it could by misleading `auto`.
static void reconsider_erased(CheckRun *run, CheckRun *twin, size_t first_diagnostic) {
    if (!uses_auto(&current(run)->written->proof) || !twin_proves(run, twin))
        return;
    diagnostics_truncate(run->checker.context, first_diagnostic);
    current(run)->failure = NULL;
    attempt(run, grant_current);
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

static void add_notes(const CheckRun *run, CheckRun *twin) {
    Context *context = run->checker.context;
    const TheoremReport *theorem = current(run);
    const Identifier name = theorem->written->header.name;
    const Header *open = run->checker.open_assumption;
    if (open)
        report(context, SEVERITY_NOTE, open->name.position,
               "`%s` leaves a type open, so it is assumed at a type of its own; pin the one that "
               "you mean with `id[…]`",
               open->name.symbol->text);
    if (theorem->status == STATUS_REJECTED)
        note_hiding_variables(&run->checker, theorem->written);
    if (theorem->is_imported)
        report(context, SEVERITY_NOTE, run->checker.checked->theory->header.name.position,
               "`%s` is imported, and must hold with the names, the hierarchy and the `closed` of "
               "this theory",
               name.symbol->text);
    else if (!run->checker.options.erase && theorem->status == STATUS_REJECTED &&
             !uses_auto(&theorem->written->proof) && twin_proves(run, twin))
        report(context, SEVERITY_NOTE, name.position,
               "the proof of `%s` passes with decorations erased (`--erase`): it is the effects "
               "that make it fail",
               name.symbol->text);
}

static Outcome check_current(CheckRun *run, CheckRun *twin) {
    const Checker *checker = &run->checker;
    TheoremReport *theorem = current(run);
    const size_t first_diagnostic = diagnostic_count(checker->context);
    const bool is_well_formed = attempt(run, theorem->is_axiom ? grant_current : prove_current);
    if (!theorem->is_axiom && checker->options.statements_only)
        return is_well_formed ? OUTCOME_UNPROVED : OUTCOME_MALFORMED;
    const bool is_at_fault = !theorem->is_axiom && !theorem->rests_on_failure;
    if (!theorem->fact && is_at_fault && is_well_formed && checker->options.erase)
        reconsider_erased(run, twin, first_diagnostic);
    if (!theorem->fact && is_at_fault)
        add_notes(run, twin);
    if (!theorem->fact)
        return is_well_formed ? OUTCOME_UNPROVED : OUTCOME_MALFORMED;
    theorem->step_count = fact_step_count(theorem->fact);
    theorem->axiom_lists = checker->axiom_lists;
    return OUTCOME_PROVED;
}

const Checked *check_theory(Context *context, const Theory *theory, CheckOptions options) {
    CheckRun run;
    CheckRun twin = {0};
    const bool is_well_formed = start_run(&run, context, theory, options);
    Checked *checked = run.checker.checked;
    checked->outcome = is_well_formed ? OUTCOME_PROVED : OUTCOME_MALFORMED;
    for (; run.next < checked->reports.count; run.next++) {
        const Outcome outcome = check_current(&run, &twin);
        checked->outcome = outcome > checked->outcome ? outcome : checked->outcome;
        if (options.progress)
            options.progress->advance(options.progress, run.next + 1, checked->reports.count);
    }
    environment_clear_locals(checked->environment);
    environment_enter(checked->environment, theory);
    return checked;
}
