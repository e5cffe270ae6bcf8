// YAML through libyaml's emitter. libyaml quotes what its syntax needs; this file adds quotes where
// a reader that resolves types, of YAML 1.1 or 1.2, would see a number, a date, a boolean or null.
#include "io/emitters.h"
#include "io/yaml_text.h"

#include <limits.h>
#include <string.h>

// Prose with a longer line is folded. libyaml breaks at the first space after its width.
enum { LONGEST_PROSE_LINE = 120, FOLDING_WIDTH = 90 };

typedef struct {
    Emitter emitter;
    yaml_emitter_t libyaml;
    MemoryOutput buffer;
    Text scratch;
    VECTOR(NodeKind) open;
} YamlEmitter;

static int write_to_buffer(void *data, unsigned char *bytes, size_t length) {
    Output *output = data;
    return output->write(output, (const char *)bytes, length);
}

// libyaml's functions fail only for want of memory, since events come in a legal order.
static void send(YamlEmitter *yaml, int is_made, yaml_event_t *event) {
    if (!is_made || !yaml_emitter_emit(&yaml->libyaml, event))
        context_out_of_memory(yaml->emitter.context);
    yaml_emitter_set_width(&yaml->libyaml, INT_MAX);
}

static void open_collection(Emitter *emitter, NodeKind kind, Layout layout) {
    YamlEmitter *yaml = (YamlEmitter *)emitter;
    const bool is_flow = layout == LAYOUT_FLOW;
    PUSH(emitter->context, &yaml->open, kind);
    yaml_event_t event;
    if (kind == NODE_MAPPING)
        send(yaml,
             yaml_mapping_start_event_initialize(&event, NULL, NULL, 1,
                                                 is_flow ? YAML_FLOW_MAPPING_STYLE
                                                         : YAML_BLOCK_MAPPING_STYLE),
             &event);
    else
        send(yaml,
             yaml_sequence_start_event_initialize(&event, NULL, NULL, 1,
                                                  is_flow ? YAML_FLOW_SEQUENCE_STYLE
                                                          : YAML_BLOCK_SEQUENCE_STYLE),
             &event);
}

static void close_collection(Emitter *emitter) {
    YamlEmitter *yaml = (YamlEmitter *)emitter;
    yaml_event_t event;
    if (POP(&yaml->open) == NODE_MAPPING)
        send(yaml, yaml_mapping_end_event_initialize(&event), &event);
    else
        send(yaml, yaml_sequence_end_event_initialize(&event), &event);
}

static bool looks_like_a_number(Bytes text) {
    const bool is_dated = strspn(text.bytes, "0123456789") == 4 && text.bytes[4] == '-';
    return strchr("+-.0123456789", text.bytes[0]) &&
           (is_dated || strspn(text.bytes, "+-.,:_0123456789abcdefABCDEFoOxX") == text.length);
}

static bool looks_like_no_text(Bytes text) {
    static const char *const WORDS[] = {"~",    "null",  "true",  "false", "yes", "no",
                                        "on",   "off",   "y",     "n",     "<<",  "=",
                                        ".inf", "-.inf", "+.inf", ".nan"};
    for (size_t i = 0; text.length <= strlen("false") && i < COUNT_OF(WORDS); i++)
        if (equal_ignoring_case(text.bytes, WORDS[i]))
            return true;
    return text.length == 0 || looks_like_a_number(text);
}

static bool has_space_at_an_end(Bytes text) {
    CodePoint first = 0;
    utf8_decode(text.bytes, text.length, &first);
    return is_space_character(first) || utf8_trimmed_length(text.bytes, text.length) < text.length;
}

static bool has_long_line(const char *text) {
    for (size_t length = 0; *text != '\0'; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        if (utf8_count(text, length) > LONGEST_PROSE_LINE)
            return true;
    }
    return false;
}

static yaml_scalar_style_t style_of(Bytes text, ScalarKind kind) {
    if (kind == SCALAR_LITERAL)
        return YAML_PLAIN_SCALAR_STYLE;
    if (text.length == 0)
        return YAML_SINGLE_QUOTED_SCALAR_STYLE;
    const char *end = text.bytes + text.length;
    const bool has_lines = memchr(text.bytes, '\n', text.length) != NULL;
    // A block would take in the blank lines that are put after it.
    const bool ends_in_blank_line = end[-1] == '\n' && (text.length == 1 || end[-2] == '\n');
    if (ends_in_blank_line || has_space_at_an_end(text) || (has_lines && kind == SCALAR_TEXT) ||
        (strpbrk(text.bytes, "\r\xC2\xE2") && utf8_any(text.bytes, text.length, is_odd_line_end)))
        return YAML_DOUBLE_QUOTED_SCALAR_STYLE;
    // libyaml would fold an indented line too, where a reader keeps the line end.
    if (kind == SCALAR_PROSE && has_long_line(text.bytes) && !strstr(text.bytes, "\n "))
        return YAML_FOLDED_SCALAR_STYLE;
    if (has_lines)
        return YAML_LITERAL_SCALAR_STYLE;
    return looks_like_no_text(text) ? YAML_SINGLE_QUOTED_SCALAR_STYLE : YAML_PLAIN_SCALAR_STYLE;
}

static Bytes disguised(Text *scratch, Bytes text) {
    if (!strpbrk(text.bytes, "\xEE\xF0\xF1\xF2\xF3\xF4"))
        return text;
    scratch->length = 0;
    for (size_t at = 0; at < text.length;) {
        CodePoint character = 0;
        at += utf8_decode(text.bytes + at, text.length - at, &character);
        if (character > 0xFFFF || character - DISGUISE < DISGUISE_RADIX) {
            utf8_append(scratch, DISGUISE + character / DISGUISE_RADIX);
            character = DISGUISE + character % DISGUISE_RADIX;
        }
        utf8_append(scratch, character);
    }
    return (Bytes){text_string(scratch), scratch->length};
}

static void write_scalar(Emitter *emitter, Bytes text, ScalarKind kind) {
    YamlEmitter *yaml = (YamlEmitter *)emitter;
    const yaml_scalar_style_t style = style_of(text, kind);
    text = disguised(&yaml->scratch, text);
    if (text.length > INT_MAX)
        context_out_of_memory(emitter->context);
    yaml_event_t event;
    const int is_made = yaml_scalar_event_initialize(
        &event, NULL, NULL, (const yaml_char_t *)text.bytes, (int)text.length, 1, 1, style);
    // libyaml may hold a mapping's first value back until the next event, so both get the width.
    const bool folds = style == YAML_FOLDED_SCALAR_STYLE;
    if (folds)
        yaml_emitter_set_width(&yaml->libyaml, FOLDING_WIDTH);
    send(yaml, is_made, &event);
    if (folds)
        yaml_emitter_set_width(&yaml->libyaml, FOLDING_WIDTH);
}

static void finish(Emitter *emitter) {
    YamlEmitter *yaml = (YamlEmitter *)emitter;
    yaml_event_t event;
    send(yaml, yaml_document_end_event_initialize(&event, 1), &event);
    send(yaml, yaml_stream_end_event_initialize(&event), &event);
    Text *text = &yaml->buffer.text;
    const Bytes emitted = {text_string(text), text->length};
    write_typeset_yaml(emitter->context, emitted, emitter->remarks, emitter->output);
    text_release(text);
}

static void delete_libyaml(void *libyaml) {
    yaml_emitter_delete(libyaml);
}

Emitter *emitter_for_yaml(Context *context, Output *output) {
    YamlEmitter *yaml = NEW(context, YamlEmitter);
    yaml->emitter =
        (Emitter){open_collection, close_collection, write_scalar, finish, context, output, 0, {0}};
    yaml->buffer = memory_output(context);
    yaml->scratch.context = context;
    if (!yaml_emitter_initialize(&yaml->libyaml))
        context_out_of_memory(context);
    context_defer(context, delete_libyaml, &yaml->libyaml);
    yaml_emitter_set_output(&yaml->libyaml, write_to_buffer, &yaml->buffer.output);
    yaml_emitter_set_unicode(&yaml->libyaml, 1);
    yaml_event_t event;
    send(yaml, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING), &event);
    send(yaml, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1), &event);
    return &yaml->emitter;
}
