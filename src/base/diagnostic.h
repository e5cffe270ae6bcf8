// How any part of the library tells the user something. A message has a severity and a position in
// a source file, and is collected in the context until the caller shows it.
#ifndef DUALIZE_BASE_DIAGNOSTIC_H
#define DUALIZE_BASE_DIAGNOSTIC_H

#include "base/context.h"

typedef struct {
    uint32_t index; // 0: no source
} SourceId;

typedef struct {
    const char *path;
    const char *text; // UTF-8 without a byte-order mark; of a streamed file, its beginning or NULL
    size_t length;
} Source;

// Lines and columns count from 1, and columns count characters. All zero: nowhere.
typedef struct {
    SourceId source;
    uint32_t line;
    uint32_t column;
} Position;

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct {
    Severity severity;
    Position position;
    const char *message;
} Diagnostic;

// `source`'s strings must last as long as the context.
SourceId source_add(Context *context, Source source);
void source_set_length(Context *context, SourceId source, size_t length); // as its text arrives
size_t source_count(const Context *context); // their indices run from 1 to this
const Source *source_get(const Context *context, SourceId source); // NULL for no source
// Whether the reader passed over something, such as a comment in XML, that no output will have.
void source_note_ignored_content(Context *context, SourceId source);
bool source_has_ignored_content(const Context *context, SourceId source);

void report(Context *context, Severity severity, Position position, const char *format, ...)
    PRINTF_LIKE(4);
// Reports malformed input, and escapes to the nearest `context_try`.
_Noreturn void fail(Context *context, Position position, const char *format, ...) PRINTF_LIKE(3);
// Reports an error at the focus, and aborts: for limits, and for output that cannot be written.
_Noreturn void fail_fatally(Context *context, const char *format, ...) PRINTF_LIKE(2);
// Tells stages that know no positions what the work is about.
void focus_on(Context *context, Position position);

size_t diagnostic_count(const Context *context);
const Diagnostic *diagnostic_at(const Context *context,
                                size_t index); // valid until the next report
void diagnostics_truncate(Context *context, size_t count);

#endif
