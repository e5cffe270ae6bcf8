// Checks, before `dualize eval` runs anything, that the user's model obeys the levels, the
// hierarchy and the axioms. A model may leave out what a run does not need. A check that meets such
// a gap is given up with a warning, and so is no reason to refuse the model.
#include "render/report/audit.h"

#include "model/satisfy.h"
#include "model/show.h"

enum { TOTAL_BUDGET = 40000000, LARGEST_BUDGET = 8000000 };

typedef struct {
    Model *model;
    Effort effort;
    bool is_sound;
    // The check in hand.
    const char *subject;
    Position position;
    const Statement *axiom;
    const Equation *assumption;
} Audit;

static void report_breach(Audit *audit, Breach breach) {
    if (!breach.message)
        return;
    report(audit->model->meaning.context, SEVERITY_ERROR, breach.position, "%s", breach.message);
    audit->is_sound = false;
}

static void try_coherence(void *argument) {
    Audit *audit = argument;
    Truth truth = TRUTH_HOLDS;
    report_breach(audit, model_check_coherence(audit->model, audit->effort, &truth));
    if (truth == TRUTH_HOLDS_WHERE_TRIED)
        report(audit->model->meaning.context, SEVERITY_NOTE, audit->position,
               "%s holds on the values tried; there are too many to try all", audit->subject);
}

static void try_equation(void *argument) {
    Audit *audit = argument;
    const Interpretation *meaning = &audit->model->meaning;
    const Finding finding =
        audit->axiom ? model_check_statement(audit->model, audit->axiom, audit->effort)
                     : model_check_equation(audit->model, *audit->assumption, audit->effort);
    if (finding.truth == TRUTH_HOLDS_WHERE_TRIED)
        report(meaning->context, SEVERITY_NOTE, audit->position,
               "%s holds in the %zu cases tried; there are too many to try all", audit->subject,
               finding.cases);
    if (finding.truth != TRUTH_FAILS)
        return;
    const char *message = string_printf(
        meaning->context,
        "the model breaks %s: %s%s%son `%s` the left side gives `%s` and the right side `%s`",
        audit->subject, *finding.variables ? "for " : "", finding.variables,
        *finding.variables ? ", " : "", show_datum(meaning, finding.argument),
        show_datum(meaning, finding.left), show_datum(meaning, finding.right));
    report_breach(audit, (Breach){message, audit->position});
}

static void run_check(Audit *audit, void (*check)(void *)) {
    Context *context = audit->model->meaning.context;
    const size_t before = diagnostic_count(context);
    if (context_try(context, check, audit))
        return;
    const char *reason = diagnostic_at(context, before)->message;
    diagnostics_truncate(context, before);
    report(context, SEVERITY_WARNING, audit->position, "%s is not checked: %s", audit->subject,
           reason);
}

bool audit_model(const Checked *checked, Model *model, const TheoremReport *theorem) {
    Context *context = model->meaning.context;
    const size_t assumption_count = theorem ? theorem->statement.assumption_count : 0;
    size_t axiom_count = 0;
    while (axiom_count < checked->reports.count && checked->reports.items[axiom_count].is_axiom)
        axiom_count++;
    const uint64_t share = TOTAL_BUDGET / (1 + axiom_count + assumption_count);
    Audit audit = {.model = model,
                   .effort = {.budget = share < LARGEST_BUDGET ? share : LARGEST_BUDGET},
                   .is_sound = true};
    for (size_t i = 0; i < model->functions.count; i++)
        report_breach(&audit, function_check_level(model, model->functions.items[i]));
    audit.subject =
        string_printf(context, "the coherence of %ss", word_text(model->meaning.effect, WORD_VIEW));
    run_check(&audit, try_coherence);
    for (size_t i = 0; i < axiom_count; i++) {
        const TheoremReport *axiom = &checked->reports.items[i];
        audit.subject = string_printf(context, "the axiom `%s`", axiom->statement.name->text);
        audit.position = axiom->written->header.name.position;
        audit.axiom = &axiom->statement;
        run_check(&audit, try_equation);
    }
    audit.axiom = NULL;
    for (size_t i = 0; i < assumption_count; i++) {
        const Assumption *assumption = &theorem->statement.assumptions[i];
        audit.subject = string_printf(context, "the assumption `%s`", assumption->label->text);
        audit.position = theorem->written->assumptions[i].header.name.position;
        audit.assumption = &assumption->equation;
        run_check(&audit, try_equation);
    }
    return audit.is_sound;
}
