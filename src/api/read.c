// Filling a handle. XML is streamed, since a certificate may be far larger than any theory.
#include "api/handle.h"
#include "api/input.h"
#include "base/embedded.h"
#include "load/load.h"
#include "load/transcribe.h"
#include "verify/against.h"
#include "verify/replay.h"

#include <string.h>

// A theory with its imports resolved, or a certificate; neither if a certificate was refused.
static OpenMathFile read_any(Context *context, DualizeFile file) {
    FileInput *input = file_input_open(context, file);
    OpenMathFile content = {0};
    if (input->format == SOURCE_XML)
        content = openmath_read(context, file_input_source(input), &input->input);
    else
        content.theory =
            theory_read(context, input->path, bytes_of_input(context, &input->input, input->path));
    file_input_close(input);
    if (content.theory != NULL)
        theory_resolve_imports(context, content.theory, input->path);
    return content;
}

static void begin_filling(DualizeTheory *handle, DualizeFile file) {
    if (handle->path != NULL)
        API_FAIL(handle, "this theory is filled already; make another with dualize_new");
    handle->path = file_name(handle->context, file);
}

static DualizeStatus read_file(DualizeTheory *handle, void *argument) {
    const DualizeFile *file = argument;
    begin_filling(handle, *file);
    const OpenMathFile content = read_any(handle->context, *file);
    handle->theory = handle->original = content.theory;
    handle->certificate = content.certificate;
    return content.theory == NULL && content.certificate == NULL ? DUALIZE_UNPROVED : DUALIZE_OK;
}

DualizeStatus dualize_read(DualizeTheory *theory, DualizeFile file) {
    return api_run(theory, read_file, &file);
}

static DualizeStatus read_text(DualizeTheory *handle, void *argument) {
    const FileBytes *text = argument;
    begin_filling(handle, (DualizeFile){.path = text->path == NULL ? "<text>" : text->path});
    MemoryInput input = memory_input(text->bytes, text->length);
    const Bytes bytes = bytes_of_input(handle->context, &input.input, handle->path);
    Theory *theory = theory_read(handle->context, handle->path, bytes);
    theory_resolve_imports(handle->context, theory, handle->path);
    handle->theory = handle->original = theory;
    return DUALIZE_OK;
}

DualizeStatus dualize_read_text(DualizeTheory *theory, const char *path, const char *text,
                                size_t length) {
    return api_run(theory, read_text, &(FileBytes){path, text, length});
}

DualizeStatus dualize_read_starter(DualizeTheory *theory) {
    const EmbeddedFile *starter = embedded_file("src/api/starter.yaml");
    return dualize_read_text(theory, "<starter>", starter->text, starter->length);
}

const Theory *api_theory(DualizeTheory *handle) {
    if (handle->theory == NULL && handle->certificate != NULL && !handle->is_only_verified)
        handle->theory = theory_of_certificate(handle->context, handle->certificate);
    if (handle->theory == NULL)
        API_FAIL(handle, "no theory has been read");
    return handle->theory;
}

static bool matches(Context *context, const Certificate *certificate, DualizeFile file) {
    const OpenMathFile content = read_any(context, file);
    if (content.theory == NULL && content.certificate == NULL)
        return false;
    const Theory *theory = content.theory != NULL
                               ? content.theory
                               : theory_of_certificate(context, content.certificate);
    const Checked *checked = check_theory(context, theory, (CheckOptions){.statements_only = true});
    if (checked->outcome == OUTCOME_MALFORMED)
        context_escape(context);
    return certificate_matches(context, certificate, checked);
}

typedef struct {
    DualizeFile certificate;
    const DualizeFile *against;
} Verification;

static DualizeStatus verify(DualizeTheory *handle, void *argument) {
    const Verification *task = argument;
    Context *context = handle->context;
    begin_filling(handle, task->certificate);
    FileInput *input = file_input_open(context, task->certificate);
    const SourceId source = file_input_source(input);
    if (input->format != SOURCE_XML && strspn(input->head, " \t\r\n") < INPUT_HEAD_BYTES)
        fail(context, (Position){source, 1, 1},
             "this is not an OpenMath certificate; `dualize export` makes one of a theory");
    input->progress = &handle->relay.progress;
    const Certificate *certificate = openmath_verify(context, source, &input->input, DISCARD_STEPS);
    file_input_close(input);
    if (certificate == NULL)
        return DUALIZE_UNPROVED;
    if (task->against != NULL) {
        if (!matches(context, certificate, *task->against))
            return DUALIZE_UNPROVED;
        handle->against = file_name(context, *task->against);
    }
    handle->certificate = certificate;
    handle->is_only_verified = true;
    handle->theorems = NULL;
    return DUALIZE_OK;
}

DualizeStatus dualize_verify(DualizeTheory *theory, DualizeFile certificate,
                             const DualizeFile *against) {
    return api_run(theory, verify, &(Verification){certificate, against});
}
