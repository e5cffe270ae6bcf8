// The last pass of writing YAML: it puts in the comments, and indents each list under its key,
// neither of which libyaml does. What libyaml emitted is parsed once more, and copied line by line;
// the marks of the events tell where to add either.
#include "io/emitters.h"
#include "io/yaml_text.h"

#include <string.h>

enum { FLUSH_BYTES = 64 * 1024, LIST_INDENTATION = 2 };

typedef struct {
    size_t column; // of a block mapping; otherwise SIZE_MAX
    bool is_indented;
} YamlBlock;

typedef struct {
    Output *output;
    YamlEvents events;
    Remarks remarks;
    size_t next_remark;
    size_t scalar_count;
    VECTOR(YamlBlock) blocks;
    const char *rest; // what is not yet copied
    size_t line;      // its number
    size_t indentation;
    const char *beside; // waits for the end of `beside_line`
    size_t beside_line;
    size_t last_line;        // on which the last scalar began
    size_t last_indentation; // of that line
    bool owes_gap;
    bool has_begun;
    Text text;
} Typesetter;

static void indent(Typesetter *setter, size_t width) {
    for (size_t i = 0; i < width; i++)
        text_append_char(&setter->text, ' ');
}

// No blank line begins or ends the file.
static void begin_line(Typesetter *setter, size_t indentation) {
    if (setter->owes_gap && setter->has_begun)
        text_append_char(&setter->text, '\n');
    setter->owes_gap = false;
    setter->has_begun = true;
    indent(setter, indentation);
}

// Comments from other formats may hold what YAML does not allow.
static bool fits_in_comment(CodePoint character) {
    return (character >= ' ' && character < 0x7F) || character == '\t' ||
           (character >= 0xA0 && !is_odd_line_end(character) && character != 0xFFFE &&
            character != 0xFFFF);
}

static void put_comment(Typesetter *setter, const char *text, size_t length) {
    text_append_char(&setter->text, '#');
    length = utf8_trimmed_length(text, length);
    for (size_t at = 0; at < length;) {
        CodePoint character = 0;
        at += utf8_decode(text + at, length - at, &character);
        utf8_append(&setter->text, fits_in_comment(character) ? character : ' ');
    }
}

// Puts lines of comments above the next line, as far in as the item that they belong to.
static void put_lines(Typesetter *setter, const char *lines) {
    const size_t next = setter->indentation + strspn(setter->rest, " ");
    const char *dedent = lines ? strchr(lines, COMMENT_DEDENT[0]) : NULL;
    while (lines) {
        const size_t length = strcspn(lines, "\n");
        const bool trails = dedent && lines < dedent && setter->last_indentation > next;
        if (!is_comment_mark(lines[0])) {
            begin_line(setter, trails ? setter->last_indentation : next);
            put_comment(setter, lines, length);
            text_append_char(&setter->text, '\n');
        }
        setter->owes_gap |= lines[0] == COMMENT_GAP[0];
        lines = lines[length] == '\0' ? NULL : lines + length + 1;
    }
}

// Copies a line, with the characters restored that libyaml got in disguise.
static void put_restored(Typesetter *setter, Bytes line) {
    const char *end = line.bytes + line.length;
    const char *next = line.bytes;
    for (const char *lead; (lead = memchr(next, '\xEE', (size_t)(end - next))) != NULL;) {
        CodePoint high = 0;
        CodePoint low = 0;
        text_append_bytes(&setter->text, next, (size_t)(lead - next));
        next = lead + utf8_decode(lead, (size_t)(end - lead), &high);
        next += utf8_decode(next, (size_t)(end - next), &low);
        utf8_append(&setter->text, (high - DISGUISE) * DISGUISE_RADIX + (low - DISGUISE));
    }
    text_append_bytes(&setter->text, next, (size_t)(end - next));
}

static void copy_up_to(Typesetter *setter, size_t line) {
    for (; setter->line < line && *setter->rest != '\0'; setter->line++) {
        const size_t length = strcspn(setter->rest, "\n");
        if (setter->line == setter->last_line)
            setter->last_indentation = setter->indentation + strspn(setter->rest, " ");
        begin_line(setter, length > 0 ? setter->indentation : 0);
        put_restored(setter, (Bytes){setter->rest, length});
        setter->rest += length + (setter->rest[length] == '\n');
        if (setter->beside && setter->line == setter->beside_line) {
            indent(setter, 2);
            put_comment(setter, setter->beside, strlen(setter->beside));
            setter->beside = NULL;
        }
        text_append_char(&setter->text, '\n');
        if (setter->text.length > FLUSH_BYTES)
            output_flush(setter->output, &setter->text);
    }
}

static void pass_scalar(Typesetter *setter, const yaml_event_t *event) {
    const size_t line = event->start_mark.line;
    copy_up_to(setter, line);
    for (; setter->next_remark < setter->remarks.count; setter->next_remark++) {
        const Remark *remark = &setter->remarks.items[setter->next_remark];
        if (remark->scalar != setter->scalar_count)
            break;
        put_lines(setter, remark->above);
        if (remark->beside) {
            put_lines(setter, setter->beside);
            setter->beside = remark->beside;
            setter->beside_line = line;
        }
    }
    setter->scalar_count++;
    setter->last_line = line;
    if (setter->beside_line == line && event->data.scalar.style == YAML_DOUBLE_QUOTED_SCALAR_STYLE)
        setter->beside_line = event->end_mark.line;
}

static void open_block(Typesetter *setter, const yaml_event_t *event) {
    YamlBlock block = {.column = SIZE_MAX};
    if (event->type == YAML_MAPPING_START_EVENT)
        block.column = event->start_mark.column;
    else
        block.is_indented =
            setter->blocks.count > 0 && LAST(&setter->blocks).column == event->start_mark.column;
    if (block.is_indented) {
        copy_up_to(setter, event->start_mark.line);
        setter->indentation += LIST_INDENTATION;
    }
    PUSH(setter->text.context, &setter->blocks, block);
}

static void pass_event(Typesetter *setter, const yaml_event_t *event) {
    if (event->type == YAML_SCALAR_EVENT) {
        pass_scalar(setter, event);
    } else if (event->type == YAML_MAPPING_START_EVENT ||
               event->type == YAML_SEQUENCE_START_EVENT) {
        open_block(setter, event);
    } else if ((event->type == YAML_MAPPING_END_EVENT || event->type == YAML_SEQUENCE_END_EVENT) &&
               POP(&setter->blocks).is_indented) {
        copy_up_to(setter, event->start_mark.line);
        setter->indentation -= LIST_INDENTATION;
    }
}

static void pass_events(void *argument) {
    Typesetter *setter = argument;
    do {
        if (!yaml_events_next(&setter->events))
            context_out_of_memory(setter->text.context); // libyaml reads what it has written
        pass_event(setter, &setter->events.event);
    } while (setter->events.event.type != YAML_STREAM_END_EVENT);
}

void write_typeset_yaml(Context *context, Bytes yaml, Remarks remarks, Output *output) {
    Typesetter setter = {
        .output = output, .remarks = remarks, .rest = yaml.bytes, .text.context = context};
    yaml_events_run(context, &setter.events, yaml, pass_events, &setter);
    copy_up_to(&setter, SIZE_MAX);
    for (size_t i = setter.next_remark; i < remarks.count; i++) {
        put_lines(&setter, remarks.items[i].above);
        put_lines(&setter, remarks.items[i].beside);
    }
    output_flush(output, &setter.text);
    text_release(&setter.text);
    RELEASE(context, &setter.blocks);
}
