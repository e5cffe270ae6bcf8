// Runs libyaml's parser, and recovers what it drops: positions as an editor counts them, and
// comments. libyaml's marks tell where each scalar begins and ends, and between two scalars there
// is only punctuation, space and comments.
#include "io/yaml_text.h"

#include "syntax/theory.h"

#include <string.h>

void yaml_events_run(Context *context, YamlEvents *events, Bytes text, void (*body)(void *),
                     void *argument) {
    *events = (YamlEvents){0};
    if (!yaml_parser_initialize(&events->parser))
        context_out_of_memory(context);
    yaml_parser_set_input_string(&events->parser, (const unsigned char *)text.bytes, text.length);
    const bool has_returned = context_shield(context, body, argument);
    yaml_event_delete(&events->event);
    yaml_parser_delete(&events->parser);
    if (!has_returned)
        context_rethrow(context);
}

bool yaml_events_next(YamlEvents *events) {
    yaml_event_delete(&events->event);
    return yaml_parser_parse(&events->parser, &events->event) != 0;
}

YamlCursor cursor_at_start(Bytes text, SourceId source) {
    const bool is_ascii = utf8_count(text.bytes, text.length) == text.length;
    return (YamlCursor){.text = text, .is_ascii = is_ascii, .position = {source, 1, 1}};
}

static void step(YamlCursor *cursor) {
    do
        position_advance(&cursor->position, cursor->text.bytes[cursor->offset++]);
    while (utf8_is_continuation(cursor->text.bytes[cursor->offset]));
    cursor->index++;
}

void cursor_move_to(YamlCursor *cursor, yaml_mark_t mark) {
    if (cursor->is_ascii && mark.index > cursor->index && mark.index < cursor->text.length) {
        cursor->index = cursor->offset = mark.index;
        cursor->position.line = (uint32_t)mark.line + 1;
        cursor->position.column = (uint32_t)mark.column + 1;
    }
    while (cursor->index < mark.index && cursor->offset < cursor->text.length)
        step(cursor);
}

void cursor_move_to_offset(YamlCursor *cursor, size_t offset) {
    while (cursor->offset < offset)
        step(cursor);
}

// Passes the comment at the scanner's offset, and gives its text.
static Bytes read_comment(CommentScanner *scanner) {
    const char *hash = scanner->text + scanner->offset;
    const size_t length = strcspn(hash, "\n");
    scanner->offset += length;
    scanner->line_has_content = true;
    if (utf8_any(hash, length, is_odd_line_end))
        scanner->broken = hash;
    if (!scanner->first)
        scanner->first = hash;
    return (Bytes){hash + 1, utf8_trimmed_length(hash + 1, length - 1)};
}

static void add_line(CommentScanner *scanner, Bytes line) {
    text_append_bytes(&scanner->lines, line.bytes, line.length);
    text_append_char(&scanner->lines, '\n');
}

static void add_gap(CommentScanner *scanner) {
    const Text *lines = &scanner->lines;
    if (lines->length < 2 || lines->bytes[lines->length - 2] != COMMENT_GAP[0])
        add_line(scanner, (Bytes){COMMENT_GAP, 1});
}

static size_t indentation_at(const char *text, size_t offset) {
    while (offset > 0 && text[offset - 1] != '\n')
        offset--;
    return strspn(text + offset, " ");
}

// The first comments of a gap trail the item before it, as long as they are indented further than
// the scalar at `start`.
static void note_depth(CommentScanner *scanner, size_t start) {
    if (scanner->trail == TRAIL_POSSIBLE)
        scanner->next_indentation = indentation_at(scanner->text, start);
    const bool is_deep = scanner->trail != TRAIL_OVER && scanner->offset < start &&
                         !scanner->line_has_content &&
                         indentation_at(scanner->text, scanner->offset) > scanner->next_indentation;
    if (scanner->trail == TRAIL_OPEN && !is_deep)
        add_line(scanner, (Bytes){COMMENT_DEDENT, 1});
    scanner->trail = is_deep ? TRAIL_OPEN : TRAIL_OVER;
}

void comments_pass(CommentScanner *scanner, size_t start, size_t end) {
    while (scanner->offset < start) {
        const char character = scanner->text[scanner->offset];
        if (character == '#') {
            note_depth(scanner, start);
            add_line(scanner, read_comment(scanner));
            continue;
        }
        if (character == '\n' && !scanner->line_has_content)
            add_gap(scanner);
        if (character != ' ' && character != '\t')
            scanner->line_has_content = character != '\n';
        scanner->offset++;
    }
    if (scanner->trail == TRAIL_OPEN)
        note_depth(scanner, start);
    if (end > scanner->offset) {
        scanner->offset = end;
        scanner->line_has_content = true;
    }
}

const char *comments_take_above(CommentScanner *scanner) {
    Text *lines = &scanner->lines;
    const size_t length = lines->length;
    lines->length = 0;
    scanner->trail = TRAIL_POSSIBLE;
    return length == 0 ? NULL : string_copy(lines->context, lines->bytes, length - 1);
}

const char *comments_take_beside(CommentScanner *scanner) {
    const char *next = scanner->text + scanner->offset;
    while (*next == ' ' || *next == '\t' || *next == ':' || *next == ',')
        next++;
    if (*next != '#')
        return NULL;
    scanner->offset = (size_t)(next - scanner->text);
    const Bytes comment = read_comment(scanner);
    return string_copy(scanner->lines.context, comment.bytes, comment.length);
}
