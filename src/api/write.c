// Writing a handle's theory: each format has its check first, and only then is the file touched.
#include "api/handle.h"
#include "api/output.h"
#include "base/suggest.h"
#include "base/unicode.h"
#include "check/certify.h"
#include "coq/write/export.h"
#include "files/theory_file.h"
#include "load/load.h"
#include "openmath/certificate.h"
#include "openmath/theory.h"
#include "render/html/page.h"
#include "render/latex/document.h"
#include "render/report/results.h"

#include <string.h>

typedef struct {
    DualizeFormat format;
    DualizeOptions options;
    DualizeFile file;
    const Theory *theory;
    const Checked *checked;
    const Certificate *certificate;
    DualizeStatus status;
} Job;

static void write_coq(Context *context, Job *job, Output *output) {
    const bool is_own = job->format == DUALIZE_COQ;
    const CoqOptions options = {.library = is_own ? COQ_LIBRARY_OWN : COQ_LIBRARY_PUBLISHED,
                                .kernel_steps = job->options & DUALIZE_KERNEL_STEPS,
                                .keep_going = job->options & DUALIZE_KEEP_GOING,
                                .semantics = is_own && (job->options & DUALIZE_SEMANTICS),
                                .require = job->options & DUALIZE_REQUIRE};
    if (coq_export(context, job->certificate, job->checked, options, output) == 0)
        return;
    if (!options.keep_going)
        context_escape(context);
    job->status = DUALIZE_UNPROVED;
}

static void write_format(DualizeTheory *handle, Output *output, void *argument) {
    Job *job = argument;
    Context *context = handle->context;
    const LatexForm form = job->options & DUALIZE_FRAGMENT ? LATEX_FRAGMENT : LATEX_DOCUMENT;
    switch (job->format) {
    case DUALIZE_YAML:
        theory_write_yaml(context, job->theory, output);
        break;
    case DUALIZE_JSON:
        theory_write_json(context, job->theory, output);
        break;
    case DUALIZE_OPENMATH:
        openmath_write_theory(context, job->theory, output);
        break;
    case DUALIZE_CERTIFICATE:
        openmath_write_certificate(context, job->certificate, output);
        break;
    case DUALIZE_COQ:
    case DUALIZE_COQEFFECTS:
        write_coq(context, job, output);
        break;
    case DUALIZE_HTML:
        html_write_page(context, job->checked, output);
        break;
    case DUALIZE_LATEX:
        latex_write(context, job->checked, form, output);
        break;
    }
}

static void prepare_theory(DualizeTheory *handle, Job *job) {
    job->theory = api_theory(handle);
    if (handle->certificate == NULL)
        api_statements(handle);
    if (job->theory->imports.count == 0)
        return;
    const char *path = stored_path(handle->context, job->file);
    if (path != NULL)
        job->theory = theory_rebased(handle->context, job->theory, path);
}

// False when there is nothing to write.
static bool prepare_certificate(DualizeTheory *handle, Job *job) {
    if (handle->certificate != NULL && !handle->is_only_verified) {
        job->certificate = handle->certificate;
        return true;
    }
    // Only definitions can make a claim much larger than its text.
    if (job->format != DUALIZE_CERTIFICATE && api_theory(handle)->definitions.count > 0)
        coq_refuse_huge_statements(handle->context, api_statements(handle));
    const bool shows_steps =
        job->format != DUALIZE_CERTIFICATE && !(job->options & DUALIZE_KERNEL_STEPS);
    job->checked =
        api_check(handle, (CheckOptions){.keep_proofs = true, .keep_outlines = shows_steps});
    job->status = api_verdict_for_output(handle, job->checked);
    if (job->status != DUALIZE_OK && !(job->options & DUALIZE_KEEP_GOING))
        return false;
    job->certificate = certificate_of(handle->context, job->checked);
    return true;
}

// Coq takes a file's name for that of its module.
static void warn_of_module_name(Context *context, DualizeFile file) {
    if (stored_path(context, file) == NULL)
        return;
    const char *slash = strrchr(file.path, '/');
    const char *name = slash == NULL ? file.path : slash + 1;
    const char *dot = strrchr(name, '.');
    if (dot != NULL && strcmp(dot, ".v") == 0 &&
        (!is_identifier(name, (size_t)(dot - name)) || strchr("0123456789'", name[0]) != NULL))
        report(context, SEVERITY_WARNING, (Position){0},
               "Coq will refuse a file named `%s`; use letters, digits and `_`, a letter first",
               name);
}

static DualizeStatus write_job(DualizeTheory *handle, void *argument) {
    Job *job = argument;
    switch (job->format) {
    case DUALIZE_YAML:
    case DUALIZE_JSON:
    case DUALIZE_OPENMATH:
        prepare_theory(handle, job);
        break;
    case DUALIZE_CERTIFICATE:
    case DUALIZE_COQ:
    case DUALIZE_COQEFFECTS:
        if (!prepare_certificate(handle, job))
            return job->status;
        if (job->format != DUALIZE_CERTIFICATE)
            warn_of_module_name(handle->context, job->file);
        break;
    case DUALIZE_HTML:
    case DUALIZE_LATEX:
        job->checked = api_check(handle, (CheckOptions){0});
        job->status = api_verdict(handle, job->checked);
        break;
    default:
        API_FAIL(handle, "there is no format number %d", (int)job->format);
    }
    api_write_file(handle, job->file, write_format, job);
    return job->status;
}

DualizeStatus dualize_write(DualizeTheory *theory, DualizeFormat format, DualizeOptions options,
                            DualizeFile file) {
    return api_run(theory, write_job, &(Job){.format = format, .options = options, .file = file});
}

typedef struct {
    const char *theorem;
    DualizeFile file;
    const TheoremReport *report;
} Saving;

static void write_model(DualizeTheory *handle, Output *output, void *argument) {
    (void)handle;
    const TheoremReport *refuted = ((const Saving *)argument)->report;
    WholeCounterexample whole = counterexample_to_show(refuted->counterexample);
    write_counterexample(refuted, &whole, output);
    whole_counterexample_release(&whole);
}

static DualizeStatus save_counterexample(DualizeTheory *handle, void *argument) {
    Saving *saving = argument;
    OwnReports reports = own_reports(api_check(handle, (CheckOptions){0}));
    // A statement of a Coq file may stand for several theorems, each with a name of its own.
    const CoqStatement *statement =
        listing_find(handle->theory == handle->original ? handle->listing : NULL, saving->theorem);
    if (statement != NULL && statement->theorem_count > 0) {
        reports = (OwnReports){reports.items + statement->first_theorem, statement->theorem_count};
        saving->theorem = NULL;
    }
    Suggestion suggestion = {.word = saving->theorem};
    for (size_t i = 0; i < reports.count && saving->report == NULL; i++) {
        const char *name = report_name(&reports.items[i]);
        if (saving->theorem == NULL ? reports.items[i].counterexample != NULL
                                    : strcmp(name, saving->theorem) == 0)
            saving->report = &reports.items[i];
        else if (saving->theorem != NULL)
            suggestion_consider(&suggestion, name);
    }
    if (saving->theorem != NULL && saving->report == NULL)
        API_FAIL(handle, "there is no theorem `%s`%s", saving->theorem,
                 suggestion_text(handle->context, &suggestion));
    if (saving->report != NULL && saving->report->counterexample != NULL)
        api_write_file(handle, saving->file, write_model, saving);
    else
        report(handle->context, SEVERITY_WARNING, (Position){0},
               "there is no counterexample to save, so nothing is written");
    return DUALIZE_OK;
}

DualizeStatus dualize_write_counterexample(DualizeTheory *theory, const char *theorem,
                                           DualizeFile file) {
    return api_run(theory, save_counterexample, &(Saving){.theorem = theorem, .file = file});
}
