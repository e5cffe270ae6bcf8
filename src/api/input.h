// Turns a DualizeFile, which is a path or an open stream, into an Input that the readers can draw
// bytes from. Its first bytes can be looked at before it is read, to choose the reader.
#ifndef DUALIZE_API_INPUT_H
#define DUALIZE_API_INPUT_H

#include "check/check.h"
#include "dualize/dualize.h"
#include "io/source.h"

enum { INPUT_HEAD_BYTES = 1024, INPUT_KEPT_BYTES = 1024 * 1024 };

typedef struct {
    Input input;
    Context *context;
    const char *path; // for messages; it lasts as long as the context
    FILE *stream;
    bool owns_stream;
    char head[INPUT_HEAD_BYTES + 1];
    MemoryInput unread_head;
    Progress *progress; // may be NULL; it is told the bytes read, out of an unknown total
    size_t read_count;
    SourceFormat format; // as far as the head shows it
    SourceId source;     // once it is streamed
    char *kept;          // the text of that source; may be NULL
} FileInput;

const char *file_name(Context *context, DualizeFile file); // lasts as long as the context

// Escapes when the file cannot be read. If it is never closed, the context closes it in the end.
FileInput *file_input_open(Context *context, DualizeFile file);
void file_input_close(FileInput *input);
// Names the file in diagnostics when it is streamed, and keeps its beginning for them to show.
SourceId file_input_source(FileInput *input);

#endif
