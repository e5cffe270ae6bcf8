// The life of a handle. It lies in no arena, so that it can still be asked when memory has run out.
#include "api/handle.h"

#include "coq/read/false_axioms.h"

#include <stdlib.h>

typedef struct {
    DualizeTheory *handle;
    ApiBody *body;
    void *argument;
    DualizeStatus status;
} Call;

const char *dualize_version(void) {
    return DUALIZE_VERSION;
}

static void relay_progress(Progress *progress, size_t done, size_t total) {
    const ProgressRelay *relay = (const ProgressRelay *)progress;
    if (relay->callback != NULL)
        relay->callback(relay->data, done, total);
}

DualizeTheory *dualize_new(void) {
    DualizeTheory *handle = calloc(1, sizeof *handle);
    if (handle == NULL)
        return NULL;
    handle->relay.progress.advance = relay_progress;
    handle->context = context_new();
    if (handle->context != NULL)
        return handle;
    free(handle);
    return NULL;
}

void dualize_free(DualizeTheory *theory) {
    if (theory != NULL)
        context_free(theory->context);
    free(theory);
}

void dualize_on_progress(DualizeTheory *theory, DualizeProgress *callback, void *data) {
    theory->relay.callback = callback;
    theory->relay.data = data;
}

static void make_call(void *argument) {
    Call *call = argument;
    focus_on(call->handle->context, (Position){0});
    call->status = call->body(call->handle, call->argument);
}

DualizeStatus api_run(DualizeTheory *handle, ApiBody *body, void *argument) {
    Call call = {handle, body, argument, DUALIZE_ERROR};
    if (!context_is_exhausted(handle->context))
        context_shield(handle->context, make_call, &call);
    return context_is_exhausted(handle->context) ? DUALIZE_OUT_OF_MEMORY : call.status;
}

DualizeStatus api_verdict(const DualizeTheory *handle, const Checked *checked) {
    const bool has_unread =
        checked->theory == handle->original && listing_has_unread(handle->listing);
    return checked->outcome == OUTCOME_PROVED && !has_unread ? DUALIZE_OK : DUALIZE_UNPROVED;
}

DualizeStatus api_verdict_for_output(DualizeTheory *handle, const Checked *checked) {
    const Theory *theory = checked->theory;
    const DualizeStatus status = api_verdict(handle, checked);
    if (status != DUALIZE_OK || theory != handle->original || handle->listing == NULL ||
        handle->listing->statements.count == 0 || theory->theorems.count + theory->axioms.count > 0)
        return status;
    report(handle->context, SEVERITY_ERROR, theory->header.name.position,
           "no statement of this file is an equation of the logic, so there is nothing to write");
    return DUALIZE_UNPROVED;
}

CoqResults api_coq_results(const DualizeTheory *handle) {
    return (CoqResults){handle->listing, handle->original, handle->original_proofs};
}

void api_warn_of_false_axioms(DualizeTheory *handle) {
    if (handle->listing != NULL)
        warn_of_false_axioms(handle->context, handle->checked);
}
