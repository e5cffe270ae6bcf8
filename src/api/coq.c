// The public functions that set up coqc, and the warning that goes with the axioms that it reads.
#include "dualize/coq.h"

#include "api/handle.h"
#include "coq/read/false_axioms.h"

#include <string.h>

typedef struct {
    const char *words[3]; // for coqc; those that are not NULL
    const char *project;
    const char *effect;
} CoqRequest;

static DualizeStatus set_up(DualizeTheory *handle, void *argument) {
    const CoqRequest *request = argument;
    CoqSetup *setup = &handle->coq;
    if (handle->path != NULL)
        API_FAIL(handle, "Coq must be set up before the theory is read");
    for (size_t i = 0; i < COUNT_OF(request->words) && request->words[i] != NULL; i++)
        coq_setup_add_argument(handle->context, setup, request->words[i]);
    if (request->project != NULL)
        coq_setup_add_project(handle->context, setup, request->project);
    if (request->effect == NULL)
        return DUALIZE_OK;
    const bool is_state = strcmp(request->effect, word_text(EFFECT_STATE, WORD_EFFECT)) == 0;
    if (!is_state && strcmp(request->effect, word_text(EFFECT_EXCEPTIONS, WORD_EFFECT)) != 0)
        API_FAIL(handle, "the effect is `state` or `exceptions`, not `%s`", request->effect);
    setup->has_effect = true;
    setup->effect = is_state ? EFFECT_STATE : EFFECT_EXCEPTIONS;
    return DUALIZE_OK;
}

// A call that fails leaves the setup as it was.
static DualizeStatus request(DualizeTheory *theory, CoqRequest wanted) {
    const size_t arguments = theory->coq.arguments.count;
    const DualizeStatus status = api_run(theory, set_up, &wanted);
    if (status != DUALIZE_OK)
        theory->coq.arguments.count = arguments;
    return status;
}

DualizeStatus dualize_coq_load_path(DualizeTheory *theory, DualizeCoqMapping mapping,
                                    const char *folder, const char *name) {
    return request(theory,
                   (CoqRequest){.words = {mapping == DUALIZE_COQ_R ? "-R" : "-Q", folder, name}});
}

DualizeStatus dualize_coq_project(DualizeTheory *theory, const char *path) {
    return request(theory, (CoqRequest){.project = path});
}

DualizeStatus dualize_coq_argument(DualizeTheory *theory, const char *argument) {
    return request(theory, (CoqRequest){.words = {argument}});
}

DualizeStatus dualize_coq_effect(DualizeTheory *theory, const char *effect) {
    return request(theory, (CoqRequest){.effect = effect});
}

void api_warn_of_false_axioms(DualizeTheory *handle) {
    if (handle->listing != NULL)
        warn_of_false_axioms(handle->context, handle->checked);
}
