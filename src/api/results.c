// The public functions that give the results of a check: as data, or printed as the command prints
// them.
#include "render/report/results.h"
#include "api/handle.h"
#include "base/suggest.h"
#include "render/report/diagnostics.h"
#include "render/report/json.h"
#include "render/report/rules.h"
#include "render/report/summary.h"

static const char *const *names_of(Context *context, const FactVector *facts) {
    static const char *const none[] = {NULL};
    if (facts->count == 0)
        return none;
    const char **names = NEW_ARRAY(context, const char *, facts->count + 1);
    for (size_t i = 0; i < facts->count; i++)
        names[i] = fact_name(facts->items[i]);
    return names;
}

static size_t list_checked(Context *context, OwnReports reports, DualizeTheorem *theorems) {
    static const DualizeVerdict verdicts[] = {[STATUS_PROVED] = DUALIZE_PROVED,
                                              [STATUS_REJECTED] = DUALIZE_REJECTED,
                                              [STATUS_REFUTED] = DUALIZE_REFUTED,
                                              [STATUS_UNKNOWN] = DUALIZE_UNKNOWN};
    for (size_t i = 0; i < reports.count; i++) {
        const TheoremReport *report = &reports.items[i];
        const FactVector axioms = report_axioms(report);
        theorems[i] = (DualizeTheorem){report_name(report), verdicts[report->status],
                                       report->step_count, names_of(context, &axioms)};
    }
    return reports.count;
}

static size_t list_verified(Context *context, const Certificate *certificate,
                            DualizeTheorem *theorems) {
    FactVector axioms = {0};
    for (size_t i = 0; i < certificate->facts.count; i++)
        if (fact_is_axiom(certificate->facts.items[i].fact))
            PUSH(context, &axioms, certificate->facts.items[i].fact);
    const char *const *names = names_of(context, &axioms);
    size_t count = 0;
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        if (!fact_is_axiom(fact))
            theorems[count++] =
                (DualizeTheorem){fact_name(fact), DUALIZE_PROVED, fact_step_count(fact), names};
    }
    return count;
}

static DualizeStatus list_theorems(DualizeTheory *handle, void *argument) {
    (void)argument;
    Context *context = handle->context;
    const OwnReports reports = own_reports(handle->checked);
    const Certificate *verified = handle->is_only_verified ? handle->certificate : NULL;
    DualizeTheorem *theorems = NEW_ARRAY(context, DualizeTheorem,
                                         verified != NULL ? verified->facts.count : reports.count);
    handle->theorem_count = verified != NULL ? list_verified(context, verified, theorems)
                                             : list_checked(context, reports, theorems);
    handle->theorems = theorems;
    return DUALIZE_OK;
}

// The list is made on demand: with the axioms of each theorem, it can be far larger than the
// theory.
const DualizeTheorem *dualize_theorem(const DualizeTheory *theory, size_t index) {
    if (theory->theorems == NULL &&
        api_run((DualizeTheory *)theory, list_theorems, NULL) != DUALIZE_OK)
        return NULL;
    return index < theory->theorem_count ? &theory->theorems[index] : NULL;
}

size_t dualize_diagnostic_count(const DualizeTheory *theory) {
    return shown_diagnostic_count(theory->context);
}

DualizeDiagnostic dualize_diagnostic(const DualizeTheory *theory, size_t index) {
    static const DualizeSeverity severities[] = {[SEVERITY_ERROR] = DUALIZE_SEVERITY_ERROR,
                                                 [SEVERITY_WARNING] = DUALIZE_SEVERITY_WARNING,
                                                 [SEVERITY_NOTE] = DUALIZE_SEVERITY_NOTE};
    const Diagnostic diagnostic = shown_diagnostic(theory->context, index);
    return (DualizeDiagnostic){
        severities[diagnostic.severity], position_path(theory->context, diagnostic.position),
        diagnostic.position.line, diagnostic.position.column, diagnostic.message};
}

static Terminal terminal_of(DualizeOptions options, FILE *stream) {
    return (Terminal){stream, options & DUALIZE_COLOUR};
}

void dualize_print_diagnostics(const DualizeTheory *theory, DualizeOptions options, FILE *stream) {
    print_diagnostics(theory->context, terminal_of(options, stream));
}

void dualize_print_text(const char *text, FILE *stream) {
    terminal_print((Terminal){stream, false}, STYLE_PLAIN, text);
}

void dualize_print_statements(const DualizeTheory *theory, DualizeOptions options, FILE *stream) {
    if (theory->listing != NULL)
        print_statements(terminal_of(options, stream), theory->path, api_coq_results(theory));
}

static DualizeStatus print_summary(DualizeTheory *handle, void *argument) {
    const Terminal *terminal = argument;
    const Checked *checked = handle->checked;
    if (handle->is_only_verified)
        print_verified(*terminal, handle->path, handle->certificate, handle->against);
    else if (handle->listing != NULL && handle->theory == handle->original)
        print_statements(*terminal, handle->path, api_coq_results(handle));
    else if (checked != NULL && checked->outcome != OUTCOME_MALFORMED)
        print_checked(*terminal, handle->path, checked);
    return DUALIZE_OK;
}

DualizeStatus dualize_print_summary(DualizeTheory *theory, DualizeOptions options, FILE *stream) {
    Terminal terminal = terminal_of(options, stream);
    return api_run(theory, print_summary, &terminal);
}

// It is made in memory first, so that the stream gets all of the object or none.
static DualizeStatus print_json(DualizeTheory *handle, void *stream) {
    MemoryOutput json = memory_output(handle->context);
    report_write_json(handle->context, handle->path, handle->theory, handle->checked,
                      api_coq_results(handle), &json.output);
    while (json.text.length > 0 && json.text.bytes[json.text.length - 1] == '\n')
        json.text.length--;
    fwrite(text_string(&json.text), 1, json.text.length, stream);
    text_release(&json.text);
    return DUALIZE_OK;
}

static DualizeStatus print_exhaustion(DualizeTheory *spare, void *stream) {
    report(spare->context, SEVERITY_ERROR, (Position){0}, OUT_OF_MEMORY);
    return print_json(spare, stream);
}

// A theory that is out of memory can do no more work, so a spare one speaks for it. Failing that
// too, a fixed object does, without the path.
static void print_json_without_memory(const char *path, FILE *stream) {
    DualizeTheory *spare = dualize_new();
    if (spare != NULL)
        spare->path = path;
    if (spare == NULL || api_run(spare, print_exhaustion, stream) != DUALIZE_OK)
        fputs(report_json_without_memory, stream);
    dualize_free(spare);
}

DualizeStatus dualize_print_json(DualizeTheory *theory, FILE *stream) {
    const DualizeStatus status =
        theory == NULL ? DUALIZE_OUT_OF_MEMORY : api_run(theory, print_json, stream);
    if (status == DUALIZE_OUT_OF_MEMORY)
        print_json_without_memory(theory == NULL ? NULL : theory->path, stream);
    return status;
}

void dualize_print_rules(DualizeOptions options, FILE *stream) {
    print_rules(terminal_of(options, stream));
}

const char *dualize_suggest(const char *word, const char *const *candidates) {
    Suggestion suggestion = {.word = word};
    for (; *candidates != NULL; candidates++)
        suggestion_consider(&suggestion, *candidates);
    return suggestion.best;
}
