// One reading of a buffer. It lives in a context of its own, which is freed when the message has
// been answered. Nothing is kept from one to the next but the buffer's memo.
#ifndef DUALIZE_LSP_ANALYSIS_H
#define DUALIZE_LSP_ANALYSIS_H

#include "check/check.h"
#include "lsp/channel.h"
#include "lsp/workspace.h"

typedef struct {
    Context *context; // it collects the diagnostics
    Workspace *workspace;
    Channel *channel;
    Buffer *buffer;
    Lines lines;
    Bytes preview;          // read in place of the buffer, unless its bytes are NULL
    SourceId source;        // of the buffer
    Theory *theory;         // NULL unless it could be read
    const Checked *checked; // NULL unless a check came to its end
} Analysis;

Analysis analysis_new(Context *context, Workspace *workspace, Channel *channel, Buffer *buffer);

// Reads the buffer and its imports. False, with diagnostics, if one of them is malformed.
bool analysis_read(Analysis *analysis);
// The same, but leaves out what is half-typed, first of all the line at the cursor. False if that
// leaves no theory. Some imports may stay unresolved.
bool analysis_read_leniently(Analysis *analysis, size_t cursor);
// The theory in another text, without its imports; NULL if it is malformed. It reports nothing.
Theory *theory_of_text(Context *context, Bytes text);

#endif
