// A YAML or JSON file as a tree of nodes with positions. Every scalar is text.
//
// Aliases and merge keys (`<<`) are resolved, and keys are scalars that differ from each other.
#ifndef DUALIZE_IO_DOCUMENT_H
#define DUALIZE_IO_DOCUMENT_H

#include "base/arena.h"
#include "syntax/phrase.h"
#include "syntax/theory.h"

enum {
    LIMIT_DOCUMENT_NESTING = 100,
    // What aliases may add to a document, counting a byte of text as 1 and a node as 16.
    LIMIT_ALIAS_EXPANSION = 8 * 1024 * 1024,
};

typedef enum { NODE_SCALAR, NODE_SEQUENCE, NODE_MAPPING } NodeKind;

// What few scalars have.
typedef struct {
    const Shift *shifts;
    const char *above; // as in Comments; these two last as long as the context
    const char *beside;
} NodeExtras;

typedef struct Node Node;
struct Node {
    NodeKind kind : 2;
    bool is_plain : 1;   // a scalar without quotes; JSON's null is plain and empty
    uint32_t count : 29; // of a scalar's bytes, a sequence's items or a mapping's entries
    Position position;
    union {
        const char *text;  // with a final NUL, and no other
        const Node *items; // of a mapping: key, value, key, value, …
    };
    const NodeExtras *extras; // may be NULL
};

typedef struct {
    Arena arena;
    Node root;               // an empty scalar if the file has no content
    const char *first_lines; // the comments before all content; may be NULL
    const char *last_lines;  // the comments after all content; may be NULL
    Position first_comment;  // all zero if there is none
} Document;

// Reads YAML or JSON. Escapes when it is malformed.
Document *document_read(Context *context, SourceId source);
// The same for a message from another program, which must be JSON. An escape that names NUL or half
// a surrogate pair is read as U+FFFD, and positions within strings are not kept.
Document *document_read_json(Context *context, SourceId source);
// Ends the life of the nodes and their text before that of the context.
void document_release(Document *document);

static inline const Node *node_key(const Node *mapping, size_t index) {
    return &mapping->items[2 * index];
}

static inline const Node *node_value(const Node *mapping, size_t index) {
    return &mapping->items[2 * index + 1];
}

const Node *node_find(const Node *mapping, const char *key); // the value, or NULL
// Whether a collection has no items, or a scalar is plain and one of "", "~" and "null".
bool node_is_empty(const Node *node);

// These escape unless the node is of that kind; `what` names it, as in "a claim". An empty scalar
// passes as a collection without items. Each returns the node to use.
const Node *node_expect(Context *context, const Node *node, NodeKind kind, const char *what);
Phrase node_phrase(Context *context, const Node *node, const char *what);

// "", or the end of a message about a scalar that has curly quotes.
const char *node_quote_hint(const Node *scalar);

// The index in `known` of a key, ignoring case. Escapes with a suggestion when it is not there.
size_t node_key_index(Context *context, const Node *key, const char *const *known, size_t count);

#endif
