// What a DualizeTheory is, and how a public function gets into and out of its context.
#ifndef DUALIZE_API_HANDLE_H
#define DUALIZE_API_HANDLE_H

#include "base/stream.h"
#include "check/certificate.h"
#include "check/check.h"
#include "coq/read/setup.h"
#include "dualize/dualize.h"
#include "render/report/statements.h"

typedef struct {
    Progress progress;
    DualizeProgress *callback;
    void *data;
} ProgressRelay;

struct DualizeTheory {
    Context *context;
    const char *path;       // of the input; NULL until there is one
    const Theory *theory;   // with its imports resolved; NULL unless it was read
    const Checked *checked; // of `theory`; NULL until it is checked
    CheckOptions checked_with;

    const Theory *original;         // as it was read
    const Checked *original_proofs; // the last check of its proofs, or NULL
    const CoqListing *listing;      // of `original`, if that is a Coq file; otherwise NULL
    // The input, if that is a certificate, until the theory is changed. When it was read and not
    // only verified, it has its steps and `theory` is made of it on demand.
    const Certificate *certificate;
    bool is_only_verified;
    const char *against; // the path of the theory that the certificate matches

    const DualizeTheorem *theorems; // NULL until they are asked for, and when they have changed
    size_t theorem_count;
    ProgressRelay relay;
    CoqSetup coq;
};

// Runs `body(handle, argument)` and gives its status, or that of its escape.
typedef DualizeStatus ApiBody(DualizeTheory *handle, void *argument);
DualizeStatus api_run(DualizeTheory *handle, ApiBody *body, void *argument);

// The rest may escape, so they are for use under `api_run`.

// Refuses a wrong call, or reports a fault that is in no file.
#define API_FAIL(handle, ...) fail((handle)->context, (Position){0}, __VA_ARGS__)

void api_begin_filling(DualizeTheory *handle, DualizeFile file); // escapes unless it is new
const Theory *api_theory(DualizeTheory *handle);                 // escapes when there is none
// Checks the theory, unless the last check did all that is asked. Escapes when it is malformed.
const Checked *api_check(DualizeTheory *handle, CheckOptions options);
// The theory with at least its statements checked.
const Checked *api_statements(DualizeTheory *handle);

// The status after a check that found the theory well-formed. A statement of a Coq file that could
// not be read counts as not proved.
DualizeStatus api_verdict(const DualizeTheory *handle, const Checked *checked);
// The same before a dual or a certificate is written, which must not be empty if the Coq file that
// it comes from has statements. It says so if it would be.
DualizeStatus api_verdict_for_output(DualizeTheory *handle, const Checked *checked);
CoqResults api_coq_results(const DualizeTheory *handle);
// For a dual that has just been made of a Coq file, and checked.
void api_warn_of_false_axioms(DualizeTheory *handle);

// All the bytes of a file, which last as long as the context, and the name that messages give it.
typedef struct {
    const char *path;
    const char *bytes;
    size_t length;
} FileBytes;
FileBytes api_read_file(Context *context, DualizeFile file);

// Has `writer` write the file, which stays as it was if that escapes.
typedef void ApiWriter(DualizeTheory *handle, Output *output, void *argument);
void api_write_file(DualizeTheory *handle, DualizeFile file, ApiWriter *writer, void *argument);

#endif
