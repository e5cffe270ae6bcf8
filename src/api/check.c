// Checking a handle's theory, and changing it: the dualizer and `prove` are untrusted, so what they
// make takes the theory's place only once it has been checked in its turn.
#include "api/handle.h"
#include "check/fill.h"
#include "check/prove.h"
#include "dual/dual.h"
#include "render/report/results.h"
#include "syntax/comments.h"

static bool tries_proofs(CheckOptions options) {
    return !options.statements_only && !options.erase;
}

static bool does_all_of(CheckOptions done, CheckOptions asked) {
    if (done.erase != asked.erase)
        return false;
    return asked.statements_only ||
           (!done.statements_only && (done.keep_proofs || !asked.keep_proofs) &&
            (done.keep_outlines || !asked.keep_outlines));
}

static void adopt(DualizeTheory *handle, const Checked *checked, CheckOptions options) {
    if (checked->theory != handle->theory)
        handle->certificate = NULL;
    handle->theory = checked->theory;
    handle->checked = checked;
    handle->checked_with = options;
    if (checked->theory == handle->original && !options.statements_only)
        handle->original_proofs = checked;
    handle->theorems = NULL;
}

const Checked *api_check(DualizeTheory *handle, CheckOptions options) {
    const Theory *theory = api_theory(handle);
    const Checked *last = handle->checked;
    if (last == NULL || !does_all_of(handle->checked_with, options)) {
        const size_t said = diagnostic_count(handle->context);
        options.progress = &handle->relay.progress;
        const Checked *checked = check_theory(handle->context, theory, options);
        if (last != NULL && last->outcome == checked->outcome &&
            tries_proofs(handle->checked_with) && tries_proofs(options))
            diagnostics_truncate(handle->context, said); // they would say the same again
        adopt(handle, checked, options);
    }
    if (handle->checked->outcome == OUTCOME_MALFORMED)
        context_escape(handle->context);
    return handle->checked;
}

const Checked *api_statements(DualizeTheory *handle) {
    return api_check(handle, (CheckOptions){.statements_only = true});
}

static DualizeStatus check(DualizeTheory *handle, void *argument) {
    const DualizeOptions *options = argument;
    const bool erase = *options & DUALIZE_ERASE;
    const bool keep_proofs = !erase && (*options & DUALIZE_KEEP_PROOFS);
    return api_verdict(
        handle, api_check(handle, (CheckOptions){.erase = erase, .keep_proofs = keep_proofs}));
}

DualizeStatus dualize_check(DualizeTheory *theory, DualizeOptions options) {
    return api_run(theory, check, &options);
}

static size_t proved_count(const Checked *checked) {
    const OwnReports reports = own_reports(checked);
    size_t count = 0;
    for (size_t i = 0; i < reports.count; i++)
        count += reports.items[i].status == STATUS_PROVED;
    return count;
}

// Has `theory` become the handle's, if it proves as much as the one that it was made from.
static void replace_theory(DualizeTheory *handle, const Checked *source, const Theory *theory,
                           const char *what, DualizeOptions options) {
    const size_t said = diagnostic_count(handle->context);
    const CheckOptions how = {.keep_proofs = options & DUALIZE_KEEP_PROOFS,
                              .progress = &handle->relay.progress};
    const Checked *checked = check_theory(handle->context, theory, how);
    if (checked->outcome > source->outcome || proved_count(checked) < proved_count(source))
        API_FAIL(handle, "%s did not pass its own check, which is a fault of Dualize", what);
    diagnostics_truncate(handle->context, said); // they are those of the original
    adopt(handle, checked, how);
}

static const Theory *proved_part(Context *context, const Checked *checked) {
    Theory *part = NEW(context, Theory);
    *part = *checked->theory;
    part->theorems.items = NULL;
    part->theorems.count = part->theorems.capacity = 0;
    const OwnReports reports = own_reports(checked);
    const char *trail = NULL; // the comments that end the last theorem kept
    bool follows_kept = true;
    for (size_t i = 0; i < reports.count; i++) {
        Theorem theorem = *reports.items[i].written;
        const char *taken = comments_take_trail(context, &theorem.header.comments, FIELD_ITEM);
        trail = follows_kept ? taken : trail;
        follows_kept = reports.items[i].status == STATUS_PROVED;
        if (follows_kept) {
            comments_put_trail(context, &theorem.header.comments, FIELD_ITEM, trail);
            PUSH(context, &part->theorems, theorem);
        } else
            report(context, SEVERITY_NOTE, theorem.header.name.position,
                   "`%s` is not proved, and is left out of the dual",
                   report_name(&reports.items[i]));
    }
    const char *last = comments_take_trail(context, &part->header.comments, FIELD_END);
    comments_put_trail(context, &part->header.comments, FIELD_END, follows_kept ? last : trail);
    return part;
}

static DualizeStatus dualize(DualizeTheory *handle, void *argument) {
    const DualizeOptions *options = argument;
    const Checked *checked = api_check(handle, (CheckOptions){0});
    const DualizeStatus status = api_verdict_for_output(handle, checked);
    if (status != DUALIZE_OK && !(*options & DUALIZE_KEEP_GOING))
        return status;
    Context *context = handle->context;
    const Theory *dual =
        theory_dual(context, status == DUALIZE_OK ? handle->theory : proved_part(context, checked));
    replace_theory(handle, checked, dual, "the dual", *options);
    warn_of_vacuous_duals(context, dual);
    api_warn_of_false_axioms(handle);
    return status;
}

DualizeStatus dualize_dual(DualizeTheory *theory, DualizeOptions options) {
    return api_run(theory, dualize, &options);
}

// A hole may need a theorem that has holes itself, so this goes on until none can be filled. The
// diagnostics from `said` on become those of the last check.
static const Checked *with_holes_filled(DualizeTheory *handle, const Checked *checked,
                                        size_t said) {
    for (const Theory *filled; (filled = theory_with_holes_filled(handle->context, checked));) {
        diagnostics_truncate(handle->context, said);
        checked = check_theory(handle->context, filled, handle->checked_with);
    }
    return checked;
}

static DualizeStatus prove(DualizeTheory *handle, void *argument) {
    const DualizeOptions *options = argument;
    const size_t said = diagnostic_count(handle->context);
    const Checked *given =
        api_check(handle, (CheckOptions){.keep_proofs = true, .keep_outlines = true});
    const Checked *checked = with_holes_filled(handle, given, said);
    const DualizeStatus status = api_verdict(handle, checked);
    if (status == DUALIZE_OK || (*options & DUALIZE_KEEP_GOING))
        replace_theory(handle, checked, theory_with_written_proofs(handle->context, checked),
                       "the theory with its proofs written out", *options);
    return status;
}

DualizeStatus dualize_prove(DualizeTheory *theory, DualizeOptions options) {
    return api_run(theory, prove, &options);
}
