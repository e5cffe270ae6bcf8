// The public functions that set up coqc and that fill in admitted lemmas.
#include "dualize/coq.h"

#include "api/handle.h"
#include "coq/fill/fill.h"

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

static void write_bytes(DualizeTheory *handle, Output *output, void *argument) {
    const Bytes *bytes = argument;
    Text text = {.context = handle->context};
    text_append_bytes(&text, bytes->bytes, bytes->length);
    output_flush(output, &text);
    text_release(&text);
}

static DualizeStatus fill(DualizeTheory *handle, void *argument) {
    const DualizeFile *files = argument;
    Context *context = handle->context;
    api_begin_filling(handle, files[0]);
    const FileBytes file = api_read_file(context, files[0]);
    const Bytes original = {file.bytes, file.length};
    if (source_format(original) != SOURCE_COQ)
        API_FAIL(handle,
                 "`%s` is no Coq file, and so has no admitted lemmas to prove; `export` writes a "
                 "theory as Coq",
                 file.path);
    if (!coq_is_asked_for(&handle->coq))
        API_FAIL(handle, "Coq must read and check `%s`: pass -R DIR NAME as you do to coqc",
                 file.path);
    const SourceId source = source_decode(context, file.path, original);
    const AdmittedLemmas *read = coq_read_admitted(context, source, &handle->coq);
    handle->theory = handle->original = read->read.theory;
    handle->listing = read->read.listing;
    const Checked *checked = api_check(handle, (CheckOptions){0});
    FilledFile filled = fill_admitted(context, &handle->coq, source, original, read, checked);
    if (filled.filled > 0 || filled.left == 0)
        api_write_file(handle, files[1], write_bytes, &filled.bytes);
    return filled.left == 0 ? DUALIZE_OK : DUALIZE_UNPROVED;
}

DualizeStatus dualize_fill_admitted(DualizeTheory *theory, DualizeFile input, DualizeFile output) {
    return api_run(theory, fill, (DualizeFile[]){input, output});
}
