// One cursor walks the source from each diagnostic to the next, so many cost little more than one.
// Of a long line, only a window around the caret is shown.
#include "format/report/diagnostics.h"

#include "base/unicode.h"

#include <string.h>

enum { WINDOW = 120, WINDOW_AFTER_CARET = 40 }; // in characters

typedef struct {
    const Source *source;
    const char *at;
    uint32_t line;
    uint32_t column;
} Cursor;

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

// False when the source has no such line.
static bool seek(Cursor *cursor, const Source *source, Position position) {
    if (cursor->source != source)
        *cursor = (Cursor){source, source->text, 1, 1};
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
    return true;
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

static void print_excerpt(Terminal terminal, const Cursor *cursor) {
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
    Cursor cursor = {0};
    for (size_t i = 0; i < shown_diagnostic_count(context); i++) {
        Diagnostic diagnostic = shown_diagnostic(context, i);
        if (diagnostic.position.column == 0)
            diagnostic.position.column = 1;
        const Source *source = source_get(context, diagnostic.position.source);
        print_heading(terminal, source, diagnostic);
        print_message(terminal, diagnostic.message);
        if (source != NULL && source->text != NULL && diagnostic.position.line > 0 &&
            seek(&cursor, source, diagnostic.position))
            print_excerpt(terminal, &cursor);
    }
}
