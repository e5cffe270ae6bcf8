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
typedef struct {
    Theory *theory;
    const CoqListing *listing;
    const Certificate *certificate;
} Content;

static Content read_bytes(DualizeTheory *handle, const char *path, Input *input) {
    Context *context = handle->context;
    const ListedTheory read =
        theory_read_listed(context, path, bytes_of_input(context, input, path), &handle->coq);
    return (Content){read.theory, read.listing, NULL};
}

static Content read_any(DualizeTheory *handle, DualizeFile file) {
    Context *context = handle->context;
    FileInput *input = file_input_open(context, file);
    Content content = {0};
    if (input->format == SOURCE_XML) {
        const OpenMathFile read = openmath_read(context, file_input_source(input), &input->input);
        content = (Content){read.theory, NULL, read.certificate};
    } else
        content = read_bytes(handle, input->path, &input->input);
    file_input_close(input);
    if (content.theory != NULL)
        theory_resolve_imports_with(context, content.theory, input->path,
                                    (ImportSources){.coq = &handle->coq});
    return content;
}

static DualizeStatus fill(DualizeTheory *handle, Content content) {
    handle->theory = handle->original = content.theory;
    handle->listing = content.listing;
    handle->certificate = content.certificate;
    return content.theory == NULL && content.certificate == NULL ? DUALIZE_UNPROVED : DUALIZE_OK;
}

void api_begin_filling(DualizeTheory *handle, DualizeFile file) {
    if (handle->path != NULL)
        API_FAIL(handle, "this theory is filled already; make another with dualize_new");
    handle->path = file_name(handle->context, file);
}

static DualizeStatus read_file(DualizeTheory *handle, void *argument) {
    const DualizeFile *file = argument;
    api_begin_filling(handle, *file);
    return fill(handle, read_any(handle, *file));
}

DualizeStatus dualize_read(DualizeTheory *theory, DualizeFile file) {
    return api_run(theory, read_file, &file);
}

static DualizeStatus read_text(DualizeTheory *handle, void *argument) {
    const FileBytes *text = argument;
    api_begin_filling(handle, (DualizeFile){.path = text->path == NULL ? "<text>" : text->path});
    MemoryInput input = memory_input(text->bytes, text->length);
    const Content content = read_bytes(handle, handle->path, &input.input);
    theory_resolve_imports_with(handle->context, content.theory, handle->path,
                                (ImportSources){.coq = &handle->coq});
    return fill(handle, content);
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

// Such a statement of a Coq file is no theorem of its theory, and so is compared with nothing.
static void note_missing_statements(Context *context, const CoqListing *listing) {
    for (size_t i = 0; listing && i < listing->statements.count; i++) {
        const CoqStatement *statement = &listing->statements.items[i];
        if (statement->reason)
            report(context, statement->is_unread ? SEVERITY_ERROR : SEVERITY_WARNING,
                   statement->position, "the certificate does not prove `%s`, which %s: %s",
                   statement->name,
                   statement->is_unread ? "could not be read" : "is outside the logic",
                   statement->reason);
    }
}

static bool matches(DualizeTheory *handle, const Certificate *certificate, DualizeFile file) {
    Context *context = handle->context;
    const Content content = read_any(handle, file);
    if (content.theory == NULL && content.certificate == NULL)
        return false;
    const Theory *theory = content.theory != NULL
                               ? content.theory
                               : theory_of_certificate(context, content.certificate);
    const Checked *checked = check_theory(context, theory, (CheckOptions){.statements_only = true});
    if (checked->outcome == OUTCOME_MALFORMED)
        context_escape(context);
    const bool is_same = certificate_matches(context, certificate, checked);
    note_missing_statements(context, content.listing);
    return is_same && !listing_has_unread(content.listing);
}

typedef struct {
    DualizeFile certificate;
    const DualizeFile *against;
} Verification;

static DualizeStatus verify(DualizeTheory *handle, void *argument) {
    const Verification *task = argument;
    Context *context = handle->context;
    api_begin_filling(handle, task->certificate);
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
        if (!matches(handle, certificate, *task->against))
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
