// Messages are read and written by the same code as theory files in JSON. These helpers add what
// the protocol needs on top: members that must be there, and places and ranges in a text.
#include "lsp/json.h"

#include <stdlib.h>
#include <string.h>

const Node *member(const Node *node, const char *path) {
    while (node && *path != '\0') {
        const size_t length = strcspn(path, ".");
        const Node *object = node;
        node = NULL;
        for (size_t i = 0; object->kind == NODE_MAPPING && i < object->count; i++)
            if (node_key(object, i)->count == length &&
                memcmp(node_key(object, i)->text, path, length) == 0)
                node = node_value(object, i);
        path += length + (path[length] == '.');
    }
    return node && node->kind == NODE_SCALAR && node->is_plain && node->count == 0 ? NULL : node;
}

bool member_is_true(const Node *node, const char *path) {
    node = member(node, path);
    return node && node->kind == NODE_SCALAR && node->is_plain && strcmp(node->text, "true") == 0;
}

Bytes member_text(Context *context, const Node *node, const char *path) {
    node = member(node, path);
    if (!node || node->kind != NODE_SCALAR || node->is_plain)
        fail(context, (Position){0}, "`%s` must be a string", path);
    return (Bytes){node->text, node->count};
}

const Node *member_list(Context *context, const Node *node, const char *path) {
    node = member(node, path);
    if (!node || node->kind != NODE_SEQUENCE)
        fail(context, (Position){0}, "`%s` must be an array", path);
    return node;
}

bool is_integer(const Node *node) {
    if (!node || node->kind != NODE_SCALAR || !node->is_plain)
        return false;
    const char *digits = node->text + (node->text[0] == '-');
    const size_t count = strspn(digits, "0123456789");
    return count > 0 && digits[count] == '\0' && (count == 1 || digits[0] != '0');
}

static size_t member_count(Context *context, const Node *node, const char *path) {
    node = member(node, path);
    if (!node || !is_integer(node) || node->text[0] == '-')
        fail(context, (Position){0}, "`%s` must be a number from 0", path);
    return (size_t)strtoull(node->text, NULL, 10);
}

size_t member_offset(Context *context, const Lines *lines, const Node *node, const char *path) {
    node = member(node, path);
    const size_t line = member_count(context, node, "line");
    return offset_of_place(lines, (EditorPlace){line, member_count(context, node, "character")});
}

Span member_range(Context *context, const Lines *lines, const Node *node) {
    const size_t start = member_offset(context, lines, node, "range.start");
    const size_t end = member_offset(context, lines, node, "range.end");
    return start <= end ? (Span){start, end} : (Span){end, start};
}

void put_text_member(Emitter *emitter, const char *key, const char *text) {
    emit_text(emitter, key);
    emit_text(emitter, text);
}

void put_literal_member(Emitter *emitter, const char *key, const char *literal) {
    emit_text(emitter, key);
    emit_literal(emitter, literal);
}

void put_number_member(Emitter *emitter, const char *key, uint64_t number) {
    emit_text(emitter, key);
    emit_number(emitter, number);
}

void open_object_member(Emitter *emitter, const char *key) {
    emit_text(emitter, key);
    emit_mapping(emitter, LAYOUT_FLOW);
}

void open_list_member(Emitter *emitter, const char *key) {
    emit_text(emitter, key);
    emit_sequence(emitter, LAYOUT_FLOW);
}

static void put_place_member(Emitter *emitter, const char *key, EditorPlace place) {
    open_object_member(emitter, key);
    put_number_member(emitter, "line", place.line);
    put_number_member(emitter, "character", place.column);
    emit_end(emitter);
}

void put_range_member(Emitter *emitter, const char *key, const Lines *lines, Span span) {
    open_object_member(emitter, key);
    put_place_member(emitter, "start", place_of_offset(lines, span.start));
    put_place_member(emitter, "end", place_of_offset(lines, span.end));
    emit_end(emitter);
}
