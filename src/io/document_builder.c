// Builds the tree of a document from what the YAML or JSON reader meets. Nodes wait on a stack
// until their list or mapping closes, and then move to the document's arena as one array. A
// mapping's keys are checked, and its merge keys (`<<`) resolved, at that moment.
#include "io/document_builder.h"

#include "base/limits.h"

#include <string.h>

enum { MOST_COUNTED = 0x1FFFFFFF };
_Static_assert(MOST_COUNTED >= 3 * LIMIT_FILE_BYTES,
               "decoding and escapes can lengthen a file's text");

Node *builder_add(DocumentBuilder *builder, Node node) {
    PUSH(builder->context, &builder->nodes, node);
    return &LAST(&builder->nodes);
}

NodeExtras *builder_extras(DocumentBuilder *builder, Node *node) {
    NodeExtras *extras = ARENA_NEW(&builder->document->arena, NodeExtras);
    if (node->extras)
        *extras = *node->extras;
    node->extras = extras;
    return extras;
}

bool read_hexadecimal(const char *digits, size_t count, CodePoint *code) {
    static const char DIGITS[] = "0123456789abcdef0123456789ABCDEF";
    *code = 0;
    for (size_t i = 0; i < count; i++) {
        const char *found = digits[i] == '\0' ? NULL : strchr(DIGITS, digits[i]);
        if (!found)
            return false;
        *code = *code << 4U | (CodePoint)(found - DIGITS) % 16U;
    }
    return true;
}

static bool is_blank(CodePoint character) {
    return character == ' ' || character == '\t' || character == '\n';
}

// The length of the first character's spelling. `blank` tells if it is a space, a tab or a line
// end.
static size_t spelling_length(Spelt spelt, bool *blank) {
    const char *raw = spelt.raw.bytes;
    CodePoint code = 0;
    size_t length = utf8_decode(raw, spelt.raw.length, &code);
    if (spelt.quoting == QUOTING_SINGLE && code == '\'') {
        length = 2;
    } else if (spelt.quoting == QUOTING_DOUBLE && code == '\\') {
        const size_t digits =
            (size_t)(raw[1] == 'x') * 2 + (size_t)(raw[1] == 'u') * 4 + (size_t)(raw[1] == 'U') * 8;
        code = raw[1] == 'n' || raw[1] == 't' ? ' ' : (unsigned char)raw[1];
        if (digits > 0)
            read_hexadecimal(raw + 2, digits, &code);
        length = is_unicode_scalar(code) ? 2 + digits : 12;
    }
    *blank = is_blank(code);
    return length == 0 || length > spelt.raw.length ? spelt.raw.length : length;
}

static void skip_spelling(Spelt *spelt, size_t length) {
    for (size_t i = 0; i < length; i++)
        position_advance(&spelt->position, spelt->raw.bytes[i]);
    spelt->raw = (Bytes){spelt->raw.bytes + length, spelt->raw.length - length};
}

// Quotes, escapes and folding change only blanks and the spelling of characters, so the n-th other
// character of the value is the n-th of the file.
static const Shift *shifts_of(DocumentBuilder *builder, Bytes value, Spelt spelt) {
    Position expected = spelt.position;
    builder->shifts.count = 0;
    for (size_t at = 0; at < value.length; at++) {
        if (utf8_is_continuation(value.bytes[at]))
            continue;
        bool blank = !is_blank((unsigned char)value.bytes[at]);
        while (blank && spelt.raw.length > 0) {
            const size_t length = spelling_length(spelt, &blank);
            if (!blank && memcmp(&expected, &spelt.position, sizeof expected) != 0) {
                expected = spelt.position;
                PUSH(builder->context, &builder->shifts, (Shift){(uint32_t)at, expected});
            }
            skip_spelling(&spelt, length);
        }
        expected.column++;
    }
    PUSH(builder->context, &builder->shifts, (Shift){UINT32_MAX, expected});
    Shift *shifts = ARENA_ARRAY(&builder->document->arena, Shift, builder->shifts.count);
    return memcpy(shifts, builder->shifts.items, builder->shifts.count * sizeof(Shift));
}

Node *builder_add_scalar(DocumentBuilder *builder, Bytes value, Spelt spelt, bool is_plain) {
    if (memchr(value.bytes, '\0', value.length))
        fail(builder->context, spelt.position, "text cannot hold the character U+0000");
    char *text = ARENA_ARRAY(&builder->document->arena, char, value.length + 1);
    memcpy(text, value.bytes, value.length);
    Node *node = builder_add(builder, (Node){.kind = NODE_SCALAR,
                                             .position = spelt.position,
                                             .count = (uint32_t)value.length & MOST_COUNTED,
                                             .is_plain = is_plain,
                                             .text = text});
    if (builder->is_message)
        return node;
    if (value.length > spelt.raw.length || memcmp(text, spelt.raw.bytes, value.length) != 0 ||
        memchr(text, '\n', value.length) || (spelt.quoting && value.length != spelt.raw.length))
        builder_extras(builder, node)->shifts = shifts_of(builder, value, spelt);
    return node;
}

void builder_require_room(const DocumentBuilder *builder, size_t height, Position position) {
    if (builder->open.count + height > LIMIT_DOCUMENT_NESTING)
        fail(builder->context, position, "lists and mappings are nested past the limit of %d",
             LIMIT_DOCUMENT_NESTING);
}

void builder_open(DocumentBuilder *builder, NodeKind kind, Position position) {
    builder_require_room(builder, 1, position);
    PUSH(builder->context, &builder->open, builder->nodes.count);
    builder_add(builder, (Node){.kind = kind, .position = position});
}

bool node_is_merge_key(const Node *key) {
    return key->is_plain && key->count == 2 && strcmp(key->text, "<<") == 0;
}

static uint64_t hash_key(const void *member) {
    const Node *key = member;
    return hash_bytes(key->text, key->count);
}

// The key with this one's text among the builder's; if there is none, adds it and returns NULL.
static const Node *add_key(DocumentBuilder *builder, const Node *key) {
    SetSearch search = set_search(&builder->keys, hash_key(key));
    for (const Node *earlier; (earlier = set_next(&search));)
        if (strcmp(earlier->text, key->text) == 0)
            return earlier;
    set_add(builder->context, &builder->keys, key, hash_key);
    return NULL;
}

// Whether there is a merge key.
static bool check_keys(DocumentBuilder *builder, const Node *mapping) {
    bool merges = false;
    for (size_t i = 0; i < mapping->count; i++) {
        const Node *key = node_expect(builder->context, node_key(mapping, i), NODE_SCALAR, "a key");
        const Node *earlier = add_key(builder, key);
        if (earlier)
            fail(builder->context, key->position,
                 "the key `%s` is repeated: line %u has it already", key->text,
                 earlier->position.line);
        merges = merges || node_is_merge_key(key);
    }
    set_clear(builder->context, &builder->keys);
    return merges;
}

static void add_entry(DocumentBuilder *builder, const Node *mapping, size_t index) {
    builder_add(builder, *node_key(mapping, index));
    builder_add(builder, *node_value(mapping, index));
}

static void add_new_entries(DocumentBuilder *builder, const Node *node) {
    const Node *mapping = node_expect(builder->context, node, NODE_MAPPING, "what `<<` merges");
    for (size_t i = 0; i < mapping->count; i++)
        if (!add_key(builder, node_key(mapping, i)))
            add_entry(builder, mapping, i);
}

// Puts the mapping's entries on the stack again, with those that it merges and lacks in their
// place.
static void add_merged_entries(DocumentBuilder *builder, Node mapping) {
    for (size_t i = 0; i < mapping.count; i++)
        add_key(builder, node_key(&mapping, i));
    for (size_t i = 0; i < mapping.count; i++) {
        const Node *value = node_value(&mapping, i);
        if (!node_is_merge_key(node_key(&mapping, i)))
            add_entry(builder, &mapping, i);
        else if (value->kind != NODE_SEQUENCE)
            add_new_entries(builder, value);
        else
            for (size_t j = 0; j < value->count; j++)
                add_new_entries(builder, &value->items[j]);
    }
    set_clear(builder->context, &builder->keys);
}

static Node *gather_items(DocumentBuilder *builder, size_t index) {
    Node *node = &builder->nodes.items[index];
    const size_t count = builder->nodes.count - index - 1;
    Node *items = ARENA_ARRAY(&builder->document->arena, Node, count);
    node->items = memcpy(items, node + 1, count * sizeof(Node));
    node->count = (uint32_t)(node->kind == NODE_MAPPING ? count / 2 : count) & MOST_COUNTED;
    builder->nodes.count = index + 1;
    return node;
}

Node *builder_close(DocumentBuilder *builder) {
    const size_t index = POP(&builder->open);
    Node *node = gather_items(builder, index);
    if (node->kind != NODE_MAPPING || !check_keys(builder, node))
        return node;
    add_merged_entries(builder, *node);
    return gather_items(builder, index);
}

void builder_join_mappings(DocumentBuilder *builder) {
    const Node list = POP(&builder->nodes);
    builder_open(builder, NODE_MAPPING, list.position);
    for (size_t i = 0; i < list.count; i++) {
        const Node *item =
            node_expect(builder->context, &list.items[i], NODE_MAPPING, "an item of `!!omap`");
        for (size_t j = 0; j < item->count; j++)
            add_entry(builder, item, j);
    }
    builder_close(builder);
}
