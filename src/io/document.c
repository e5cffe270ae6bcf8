// Helps a reader take apart the nodes of a YAML or JSON document: it finds keys, and says what is
// wrong, and how to mend it, when a node is of another kind than expected.
#include "io/document.h"

#include "base/suggest.h"
#include "base/unicode.h"

#include <string.h>

const Node *node_find(const Node *mapping, const char *key) {
    for (size_t i = 0; i < mapping->count; i++)
        if (equal_ignoring_case(node_key(mapping, i)->text, key))
            return node_value(mapping, i);
    return NULL;
}

bool node_is_empty(const Node *node) {
    if (node->kind != NODE_SCALAR)
        return node->count == 0;
    return node->is_plain && (node->count == 0 || strcmp(node->text, "~") == 0 ||
                              equal_ignoring_case(node->text, "null"));
}

static const char *kind_hint(const Node *node, NodeKind kind) {
    if (kind == NODE_SCALAR && node->kind == NODE_MAPPING)
        return "; text that has `: ` in it, or begins with `{`, must be in quotes";
    if (kind == NODE_SCALAR)
        return "; text that begins with `- ` or `[` must be in quotes";
    if (kind == NODE_MAPPING && node->kind == NODE_SEQUENCE)
        return node->count > 0 && node->items[0].kind == NODE_SCALAR
                   ? "; give each entry a value, and leave out the `-` or the `[…]`"
                   : "; leave out the `-` before each entry";
    if (kind == NODE_MAPPING && strchr(node->text, ':'))
        return "; a key's colon needs a space after it";
    return "";
}

const Node *node_expect(Context *context, const Node *node, NodeKind kind, const char *what) {
    static const char *const KINDS[] = {"text", "a list", "a mapping of `key: value`"};
    if (node->kind == kind)
        return node;
    if (kind == NODE_SCALAR || !node_is_empty(node))
        fail(context, node->position, "%s must be %s, but this is %s%s", what, KINDS[kind],
             node->kind == NODE_MAPPING ? "a mapping" : KINDS[node->kind], kind_hint(node, kind));
    Node *empty = NEW(context, Node);
    *empty = (Node){.kind = kind, .position = node->position};
    return empty;
}

Phrase node_phrase(Context *context, const Node *node, const char *what) {
    node_expect(context, node, NODE_SCALAR, what);
    return (Phrase){node->text, node->count, node->position,
                    node->extras ? node->extras->shifts : NULL};
}

const char *node_quote_hint(const Node *scalar) {
    return utf8_any(scalar->text, scalar->count, is_curly_quote)
               ? "; it has curly quotes, as word processors make them: type straight ones, or none"
               : "";
}

size_t node_key_index(Context *context, const Node *key, const char *const *known, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (equal_ignoring_case(key->text, known[i]))
            return i;
    Suggestion suggestion = {.word = key->text};
    Text list = {.context = context};
    for (size_t i = 0; i < count; i++) {
        suggestion_consider(&suggestion, known[i]);
        text_printf(&list, "%s`%s`", i == 0 ? "; the keys here are " : ", ", known[i]);
    }
    const char *hint = node_quote_hint(key);
    if (*hint == '\0')
        hint = suggestion.best ? suggestion_text(context, &suggestion) : text_finish(&list);
    fail(context, key->position, "unknown key `%s`%s", key->text, hint);
}
