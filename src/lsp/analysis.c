// Reads a buffer. Completion and the outline are wanted most while the text is half-typed and
// cannot be read. For them, the lines at fault are emptied one after the other until the rest can
// be. No line is removed, so all positions stay true of the buffer.
#include "lsp/analysis.h"

#include "files/theory_file.h"

enum { MOST_LINES_EMPTIED = 8 };

Analysis analysis_new(Context *context, Workspace *workspace, Channel *channel, Buffer *buffer) {
    return (Analysis){context, workspace, channel, buffer,
                      .lines = lines_of(context, buffer_bytes(buffer), workspace->units)};
}

typedef struct {
    Context *context;
    const char *path;
    Bytes text;
    Theory *(*read)(Context *context, SourceId source);
    SourceId source;
    Theory *theory;
} TextReading;

static void read_text(void *argument) {
    TextReading *reading = argument;
    reading->source = source_decode(reading->context, reading->path, reading->text);
    reading->theory = reading->read(reading->context, reading->source);
}

Theory *theory_of_text(Context *context, Bytes text) {
    const size_t said = diagnostic_count(context);
    TextReading reading = {context, "", text, .read = theory_read_yaml};
    context_shield(context, read_text, &reading);
    diagnostics_truncate(context, said);
    return reading.theory;
}

static void resolve_imports(void *argument) {
    const Analysis *analysis = argument;
    workspace_resolve_imports(analysis->workspace, analysis->buffer, analysis->context,
                              analysis->theory);
}

bool analysis_read(Analysis *analysis) {
    TextReading reading = {analysis->context, analysis->buffer->path,
                           analysis->preview.bytes ? analysis->preview : analysis->lines.text,
                           .read = theory_read_yaml};
    context_shield(analysis->context, read_text, &reading);
    analysis->source = reading.source;
    analysis->theory = reading.theory;
    return reading.theory && context_shield(analysis->context, resolve_imports, analysis);
}

// The text without what stands on a line and on those that are indented under it. A theorem needs
// some claim, or its variables would be lost with it.
static Bytes with_line_emptied(Context *context, const Lines *lines, size_t number) {
    static const char CLAIM[] = "claim:";
    const Bytes text = lines->text;
    const Span line = line_numbered(lines, number);
    const size_t depth = indentation_of(lines, line);
    Text mended = {.context = context};
    text_append_bytes(&mended, text.bytes, line.start + depth);
    if (strncmp(text.bytes + line.start + depth, CLAIM, strlen(CLAIM)) == 0)
        text_printf(&mended, "%s id == id", CLAIM);
    size_t end = line.end;
    for (; line.start + depth < line.end && number + 1 < lines->starts.count &&
           indentation_of(lines, line_numbered(lines, number + 1)) > depth;
         end = line_numbered(lines, ++number).end)
        text_append_char(&mended, '\n');
    text_append_bytes(&mended, text.bytes + end, text.length - end);
    return (Bytes){text_string(&mended), mended.length};
}

// An open bracket or quote is found out only on a later line.
static size_t line_to_blame(const Lines *lines, size_t reported) {
    enum { FARTHEST = 20 };
    for (size_t back = 0; back <= reported && back < FARTHEST; back++) {
        const Span line = line_numbered(lines, reported - back);
        const size_t opening = line.start + strcspn(lines->text.bytes + line.start, "[{\"\n");
        if (opening < line.end && end_of_brackets(lines, opening, lines->text.length) == opening)
            return reported - back;
    }
    return reported;
}

bool analysis_read_leniently(Analysis *analysis, size_t cursor) {
    Context *context = analysis->context;
    const size_t said = diagnostic_count(context);
    Bytes text = analysis->lines.text;
    const size_t cursor_line = place_of_offset(&analysis->lines, cursor).line;
    for (size_t round = 0; round <= MOST_LINES_EMPTIED; round++) {
        TextReading reading = {context, analysis->buffer->path, text,
                               .read = theory_read_yaml_partly};
        context_shield(context, read_text, &reading);
        const bool is_whole = diagnostic_count(context) == said;
        if (reading.theory && (is_whole || !analysis->theory)) {
            analysis->theory = reading.theory;
            analysis->source = reading.source;
        }
        if (is_whole)
            break;
        const size_t fault = diagnostic_at(context, said)->position.line;
        diagnostics_truncate(context, said);
        const Lines lines = lines_of(context, text, UNITS_UTF8);
        size_t line = fault > 0 ? fault - 1 : cursor_line;
        if (!reading.theory)
            line = round == 0 && cursor > 0 && cursor_line < line ? cursor_line
                                                                  : line_to_blame(&lines, line);
        text = with_line_emptied(context, &lines, line);
    }
    if (analysis->theory)
        context_shield(context, resolve_imports, analysis);
    return analysis->theory != NULL;
}
