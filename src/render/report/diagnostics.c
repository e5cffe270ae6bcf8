// Prints errors and warnings, each with its source line and a caret. A cursor walks to each
// diagnostic from the nearest place that was shown before. So many cost little more than one, also
// when errors and their notes take turns in places far apart. Of a long line, only a window around
// the caret is shown.
#include "render/report/diagnostics.h"

#include "base/table.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { WINDOW = 120, WINDOW_AFTER_CARET = 40 }; // in characters
enum { TRAIL_LENGTH = 64, SHORT_WALK_BYTES = 4096 };

typedef struct {
    const Source *source;
    const char *at;
    uint32_t line;
    uint32_t column;
} SourceCursor;

// Where cursors have stopped. All zero is an empty trail.
typedef struct {
    SourceCursor stops[TRAIL_LENGTH];
    size_t added; // a new one takes the place of the oldest
} Trail;

size_t shown_diagnostic_count(const Context *context) {
    return diagnostic_count(context) + (context_is_exhausted(context) ? 1 : 0);
}

Diagnostic shown_diagnostic(const Context *context, size_t index) {
    if (index < diagnostic_count(context))
        return *diagnostic_at(context, index);
    return (Diagnostic){.severity = SEVERITY_ERROR, .message = OUT_OF_MEMORY};
}

const char *severity_name(Severity severity) {
    static const char *const names[] = {
        [SEVERITY_ERROR] = "error", [SEVERITY_WARNING] = "warning", [SEVERITY_NOTE] = "note"};
    return names[severity];
}

const char *position_path(const Context *context, Position position) {
    const Source *source = source_get(context, position.source);
    return source == NULL ? NULL : source->path;
}

static bool starts_line(const Source *source, const char *at) {
    return at == source->text || at[-1] == '\n';
}

static bool ends_line(const Source *source, const char *at) {
    return at == source->text + source->length || *at == '\n';
}

// These move `*at` within its line by at most `count` characters, and tell by how many.
static uint32_t step_forward(const Source *source, const char **at, uint32_t count) {
    uint32_t moved = 0;
    for (; moved < count && !ends_line(source, *at); moved++)
        do
            ++*at;
        while (!ends_line(source, *at) && utf8_is_continuation(**at));
    return moved;
}

static uint32_t step_back(const Source *source, const char **at, uint32_t count) {
    uint32_t moved = 0;
    for (; moved < count && !starts_line(source, *at); moved++)
        do
            --*at;
        while (!starts_line(source, *at) && utf8_is_continuation(**at));
    return moved;
}

// False when the source has no such line, or one far too short: it may be only a file's beginning.
static bool walk(SourceCursor *cursor, Position position) {
    const Source *source = cursor->source;
    for (; cursor->line > position.line; cursor->line--, cursor->column = 1) {
        step_back(source, &cursor->at, UINT32_MAX);
        cursor->at--;
        step_back(source, &cursor->at, UINT32_MAX);
    }
    for (; cursor->line < position.line; cursor->line++, cursor->column = 1) {
        const size_t remaining = source->length - (size_t)(cursor->at - source->text);
        const char *line_end = memchr(cursor->at, '\n', remaining);
        if (line_end == NULL)
            return false;
        cursor->at = line_end + 1;
    }
    if (position.column >= cursor->column)
        cursor->column += step_forward(source, &cursor->at, position.column - cursor->column);
    else
        cursor->column -= step_back(source, &cursor->at, cursor->column - position.column);
    return position.column - cursor->column <= WINDOW;
}

static uint32_t difference(uint32_t one, uint32_t another) {
    return one > another ? one - another : another - one;
}

// In lines first, and then in columns.
static uint64_t distance(const SourceCursor *cursor, Position position) {
    return key_of_pair(difference(cursor->line, position.line),
                       difference(cursor->column, position.column));
}

// A short walk moves the stop that it began at, and a long one adds a stop. NULL when the source
// has no such place.
static const SourceCursor *seek(Trail *trail, const Source *source, Position position) {
    SourceCursor cursor = {source, source->text, 1, 1};
    SourceCursor *stop = NULL;
    for (SourceCursor *other = trail->stops; other < trail->stops + TRAIL_LENGTH; other++) {
        if (other->source == source && distance(other, position) <= distance(&cursor, position)) {
            stop = other;
            cursor = *other;
        }
    }
    const bool is_there = walk(&cursor, position);
    if (stop == NULL || labs(cursor.at - stop->at) > SHORT_WALK_BYTES)
        stop = &trail->stops[trail->added++ % TRAIL_LENGTH];
    *stop = cursor;
    return is_there ? stop : NULL;
}

static size_t width_of(const char *text, const char *end) {
    size_t width = 0;
    while (text < end) {
        const Glyph glyph = glyph_at(text, end);
        width += glyph.width;
        text += glyph.source_length;
    }
    return width;
}

static void print_excerpt(Terminal terminal, const SourceCursor *cursor) {
    const Source *source = cursor->source;
    const char *start = cursor->at;
    const char *end = cursor->at;
    uint32_t room = WINDOW - step_forward(source, &end, WINDOW_AFTER_CARET);
    room -= step_back(source, &start, room);
    step_forward(source, &end, room);
    if (start == end)
        return;

    const char *lead = starts_line(source, start) ? "" : "...";
    const int margin = fprintf(terminal.stream, "%5u ", cursor->line);
    fprintf(terminal.stream, "| %s", lead);
    terminal_write(terminal, start, end);
    fprintf(terminal.stream, "%s\n%*s| %*s", ends_line(source, end) ? "" : "...", margin, "",
            (int)(strlen(lead) + width_of(start, cursor->at)), "");
    terminal_print(terminal, STYLE_GOOD, "^");
    fputc('\n', terminal.stream);
}

static void print_heading(Terminal terminal, const Source *source, Diagnostic diagnostic) {
    static const Style styles[] = {[SEVERITY_ERROR] = STYLE_BAD,
                                   [SEVERITY_WARNING] = STYLE_DOUBT,
                                   [SEVERITY_NOTE] = STYLE_ASIDE};
    const Position position = diagnostic.position;
    terminal_style(terminal, STYLE_BOLD);
    terminal_print(terminal, STYLE_PLAIN, source == NULL ? "dualize" : source->path);
    if (source != NULL && position.line > 0)
        fprintf(terminal.stream, ":%u:%u", position.line, position.column);
    fputs(": ", terminal.stream);
    terminal_print(terminal, styles[diagnostic.severity], severity_name(diagnostic.severity));
    fputs(": ", terminal.stream);
}

// Later lines are indented, so that none can pass for a diagnostic of its own.
static void print_message(Terminal terminal, const char *message) {
    for (const char *end = NULL; (end = strchr(message, '\n')) != NULL; message = end + 1) {
        terminal_write(terminal, message, end);
        fputs("\n  ", terminal.stream);
    }
    terminal_print(terminal, STYLE_PLAIN, message);
    fputc('\n', terminal.stream);
}

void print_diagnostics(const Context *context, Terminal terminal) {
    Trail trail = {0};
    for (size_t i = 0; i < shown_diagnostic_count(context); i++) {
        Diagnostic diagnostic = shown_diagnostic(context, i);
        if (diagnostic.position.column == 0)
            diagnostic.position.column = 1;
        const Source *source = source_get(context, diagnostic.position.source);
        print_heading(terminal, source, diagnostic);
        print_message(terminal, diagnostic.message);
        const bool has_text =
            source != NULL && source->text != NULL && diagnostic.position.line > 0;
        const SourceCursor *cursor = has_text ? seek(&trail, source, diagnostic.position) : NULL;
        if (cursor != NULL)
            print_excerpt(terminal, cursor);
    }
}
