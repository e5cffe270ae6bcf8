// The emitter (see emitter.h) that writes JSON, indented by two spaces. It escapes only what must
// be escaped, so other scripts stay readable.
#include "io/emitters.h"

#include <string.h>

enum { FLUSH_BYTES = 64 * 1024 };

typedef struct {
    NodeKind kind;
    Layout layout;
    size_t count; // keys and values count each
} Nest;

typedef struct {
    Emitter emitter;
    Text text;
    VECTOR(Nest) nests;
} JsonEmitter;

static void new_line(JsonEmitter *json) {
    text_append_char(&json->text, '\n');
    for (size_t i = 0; i < json->nests.count; i++)
        text_append(&json->text, "  ");
}

static void begin_item(JsonEmitter *json) {
    if (json->text.length > FLUSH_BYTES)
        output_flush(json->emitter.output, &json->text);
    if (json->nests.count == 0)
        return;
    Nest *nest = &LAST(&json->nests);
    const size_t index = nest->count++;
    if (nest->kind == NODE_MAPPING && index % 2 == 1) {
        text_append(&json->text, ": ");
        return;
    }
    if (index > 0)
        text_append(&json->text, nest->layout == LAYOUT_FLOW ? ", " : ",");
    if (nest->layout == LAYOUT_BLOCK)
        new_line(json);
}

static void open_nest(Emitter *emitter, NodeKind kind, Layout layout) {
    JsonEmitter *json = (JsonEmitter *)emitter;
    begin_item(json);
    if (json->nests.count > 0 && LAST(&json->nests).layout == LAYOUT_FLOW)
        layout = LAYOUT_FLOW;
    text_append(&json->text, kind == NODE_MAPPING ? "{" : "[");
    PUSH(emitter->context, &json->nests, (Nest){kind, layout, 0});
}

static void close_nest(Emitter *emitter) {
    JsonEmitter *json = (JsonEmitter *)emitter;
    const Nest nest = POP(&json->nests);
    if (nest.layout == LAYOUT_BLOCK && nest.count > 0)
        new_line(json);
    text_append(&json->text, nest.kind == NODE_MAPPING ? "}" : "]");
}

static void append_escaped(Text *text, const char *next) {
    for (;; next++) {
        const char *run = next;
        while ((unsigned char)*next >= ' ' && *next != '"' && *next != '\\' && *next != '\x7F')
            next++;
        text_append_bytes(text, run, (size_t)(next - run));
        if (*next == '\0')
            return;
        if (*next == '"' || *next == '\\')
            text_printf(text, "\\%c", *next);
        else if (*next == '\n' || *next == '\t')
            text_append(text, *next == '\n' ? "\\n" : "\\t");
        else
            text_printf(text, "\\u%04x", (unsigned)*next);
    }
}

static void write_scalar(Emitter *emitter, Bytes text, ScalarKind kind) {
    JsonEmitter *json = (JsonEmitter *)emitter;
    begin_item(json);
    if (kind == SCALAR_LITERAL) {
        text_append(&json->text, text.length > 0 ? text.bytes : "null");
        return;
    }
    text_append_char(&json->text, '"');
    append_escaped(&json->text, text.bytes);
    text_append_char(&json->text, '"');
}

static void finish(Emitter *emitter) {
    JsonEmitter *json = (JsonEmitter *)emitter;
    text_append_char(&json->text, '\n');
    output_flush(emitter->output, &json->text);
    text_release(&json->text);
    RELEASE(emitter->context, &json->nests);
}

Emitter *emitter_for_json(Context *context, Output *output) {
    JsonEmitter *json = NEW(context, JsonEmitter);
    json->emitter = (Emitter){open_nest, close_nest, write_scalar, finish, context, output, 0, {0}};
    json->text.context = context;
    return &json->emitter;
}
