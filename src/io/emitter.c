// The part of an emitter (see emitter.h) that YAML and JSON share. It makes each text valid UTF-8,
// notes where comments go, and hands the call on to yaml_write.c or json_write.c.
#include "io/emitters.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

void emit_mapping(Emitter *emitter, Layout layout) {
    emitter->open(emitter, NODE_MAPPING, layout);
}

void emit_sequence(Emitter *emitter, Layout layout) {
    emitter->open(emitter, NODE_SEQUENCE, layout);
}

void emit_end(Emitter *emitter) {
    emitter->close(emitter);
}

static const char *repaired(Context *context, const char *text) {
    const size_t length = text ? strlen(text) : 0;
    if (!text || utf8_valid_length(text, length) == length)
        return text;
    Text valid = {.context = context};
    for (size_t at = 0; at < length; at++) {
        const size_t run = utf8_valid_length(text + at, length - at);
        text_append_bytes(&valid, text + at, run);
        at += run;
        if (at < length)
            utf8_append(&valid, 0xFFFD);
    }
    return text_finish(&valid);
}

static void emit_scalar(Emitter *emitter, const char *text, ScalarKind kind) {
    text = repaired(emitter->context, text);
    emitter->scalar(emitter, (Bytes){text, strlen(text)}, kind);
    emitter->scalar_count++;
}

void emit_text(Emitter *emitter, const char *text) {
    emit_scalar(emitter, text, SCALAR_TEXT);
}

void emit_lines(Emitter *emitter, const char *text) {
    emit_scalar(emitter, text, SCALAR_LINES);
}

void emit_prose(Emitter *emitter, const char *text) {
    emit_scalar(emitter, text, SCALAR_PROSE);
}

void emit_literal(Emitter *emitter, const char *text) {
    emit_scalar(emitter, text, SCALAR_LITERAL);
}

void emit_number(Emitter *emitter, uint64_t number) {
    char digits[24];
    snprintf(digits, sizeof digits, "%" PRIu64, number);
    emit_literal(emitter, digits);
}

void emit_comments(Emitter *emitter, const char *above, const char *beside) {
    Context *context = emitter->context;
    const Remark remark = {emitter->scalar_count, repaired(context, above),
                           repaired(context, beside)};
    PUSH(context, &emitter->remarks, remark);
}

void emitter_finish(Emitter *emitter) {
    emitter->finish(emitter);
    RELEASE(emitter->context, &emitter->remarks);
}
