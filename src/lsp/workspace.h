// The buffers that the editor has open, and the files that they import.
#ifndef DUALIZE_LSP_WORKSPACE_H
#define DUALIZE_LSP_WORKSPACE_H

#include "lsp/lines.h"
#include "lsp/memo.h"
#include "lsp/preview.h"
#include "syntax/theory.h"

// A file that a buffer imports, or would import if it were there.
typedef struct {
    const char *path;
    uint64_t stamp; // it changes when the file or its buffer does
} WatchedFile;

typedef enum {
    BUFFER_CHECKED,
    BUFFER_CHANGED,   // its diagnostics are out of date
    BUFFER_PREVIEWED, // those of a preview are published
    BUFFER_WAITING,   // they are published, but some theorem takes long and is not finished
} BufferState;

typedef struct {
    Arena names; // has the next three
    const char *uri;
    const char *path;      // it may have no file yet
    const char *canonical; // NULL unless the URI is that of a file
    Text text;
    Text version; // an integer, or empty
    uint64_t stamp;
    BufferState state;
    bool is_costly;     // checking it at each of several waiting changes would hold them up
    uint64_t published; // a hash of the last diagnostics
    ProofMemo memo;
    Baseline baseline;
    Arena watched_paths;
    VECTOR(WatchedFile) watched;
} Buffer;

// Ready for use once `context`, which must last as long as the server, is set.
typedef struct {
    Context *context;
    ColumnUnits units;
    VECTOR(Buffer *) buffers;
    uint64_t edit_count;
} Workspace;

// `scratch` is for the work of one message.
Buffer *workspace_open(Workspace *workspace, Context *scratch, const char *uri);
void workspace_close(Workspace *workspace, Buffer *buffer);
Buffer *workspace_find(const Workspace *workspace, const char *uri); // NULL unless it is open
Buffer *workspace_find_file(const Workspace *workspace, const char *canonical);

Bytes buffer_bytes(Buffer *buffer);
// Has the buffer checked, and its diagnostics published even if they are the same.
void buffer_touch(Buffer *buffer);
void buffer_replace(Workspace *workspace, Buffer *buffer, Span span, Bytes text);

// Loads the imports of a buffer's theory, from open buffers where there are any, and watches them.
void workspace_resolve_imports(Workspace *workspace, Buffer *buffer, Context *scratch,
                               Theory *theory);
// Marks the buffers whose imports have changed. False if there is nothing to watch.
bool workspace_notice_changes(const Workspace *workspace);

#endif
