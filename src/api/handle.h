// What a DualizeTheory is, and how a public function gets into and out of its context.
#ifndef DUALIZE_API_HANDLE_H
#define DUALIZE_API_HANDLE_H

#include "base/stream.h"
#include "check/check.h"
#include "dualize/dualize.h"
#include "format/certificate.h"

struct DualizeTheory {
    Context *context;
    const char *path;       // of the input; NULL until there is one
    const Theory *theory;   // with its imports resolved; NULL unless it was read
    const Checked *checked; // of `theory`; NULL until it is checked
};

// Runs `body(handle, argument)` and gives its status, or that of its escape.
typedef DualizeStatus ApiBody(DualizeTheory *handle, void *argument);
DualizeStatus api_run(DualizeTheory *handle, ApiBody *body, void *argument);

// The rest may escape, so they are for use under `api_run`.

// The theory with at least its statements checked. Escapes when there is none, or it is malformed.
const Checked *api_statements(DualizeTheory *handle);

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
