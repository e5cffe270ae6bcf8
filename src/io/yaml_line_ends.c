// libyaml follows YAML 1.1, where U+0085, U+2028 and U+2029 end a line. Editors do not show them,
// so the error that one causes seems to come from nowhere. This file tells whether such a character
// is the cause: it is if the error goes away when each of them is replaced by a letter.
#include "io/yaml_text.h"

#include "io/document.h"

typedef struct {
    YamlEvents events;
    size_t index; // of the fault, in characters
    bool gets_past;
} SecondParse;

static void parse_past(void *argument) {
    SecondParse *trial = argument;
    const yaml_event_t *event = &trial->events.event;
    while (!trial->gets_past && trial->events.parser.flow_level <= LIMIT_DOCUMENT_NESTING &&
           yaml_events_next(&trial->events))
        trial->gets_past =
            event->type == YAML_STREAM_END_EVENT || event->start_mark.index > trial->index;
}

void fail_on_odd_line_end(Context *context, Bytes text, SourceId source, const char *from) {
    CodePoint character = 0;
    for (size_t width = 0; (width = utf8_decode(from, 4, &character)) != 0 && character != 0 &&
                           !is_odd_line_end(character);)
        from += width;
    YamlCursor cursor = cursor_at_start(text, source);
    cursor_move_to_offset(&cursor, (size_t)(from - text.bytes));
    fail(context, cursor.position,
         "here is an invisible line separator, U+%04X, which ends the line for some YAML readers "
         "and not for others; remove it",
         character);
}

void blame_odd_line_end(Context *context, const YamlFault *fault) {
    const char *end = fault->line.bytes + fault->line.length;
    const char *last = NULL;
    Text plain = {.context = context};
    CodePoint character = 0;
    for (const char *at = fault->text.bytes; at < end;) {
        const size_t width = utf8_decode(at, (size_t)(end - at), &character);
        last = is_odd_line_end(character) ? at : last;
        utf8_append(&plain, is_odd_line_end(character) ? 'x' : character);
        at += width;
    }
    SecondParse trial = {.index = fault->parser->problem_mark.index};
    if (last && fault->parser->error != YAML_READER_ERROR) {
        text_append(&plain, end);
        yaml_events_run(context, &trial.events, (Bytes){plain.bytes, plain.length}, parse_past,
                        &trial);
    }
    text_release(&plain);
    if (trial.gets_past)
        fail_on_odd_line_end(context, fault->text, fault->position.source, last);
}
