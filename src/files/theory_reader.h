// What the three files that read a YAML or JSON theory share: read_theory.c reads the sections,
// read_theorem.c an axiom or theorem, and read_fields.c what any declaration may have.
#ifndef DUALIZE_FILES_THEORY_READER_H
#define DUALIZE_FILES_THEORY_READER_H

#include "io/document.h"
#include "syntax/parse.h"

typedef struct {
    Context *context;
    Theory *theory;
    Parser *parser;
    size_t error_count;
} FileReader;

// An entry of a mapping; or an item of a list, which has no key. Both are NULL if it is absent.
typedef struct {
    const Node *key;
    const Node *value;
} FileEntry;

typedef struct {
    FileEntry at[FIELD_END];
} Fields;

static inline FileEntry entry_of(const Node *collection, size_t index) {
    return collection->kind == NODE_MAPPING
               ? (FileEntry){node_key(collection, index), node_value(collection, index)}
               : (FileEntry){NULL, &collection->items[index]};
}

static inline Phrase phrase_at(const FileReader *reader, const Node *node, const char *what) {
    return node_phrase(reader->context, node, what);
}

// Whether the key is there, with more than nothing after it.
static inline bool is_given(FileEntry entry) {
    return entry.value && !(entry.value->is_plain && entry.value->count == 0);
}

// Puts the comments of an entry's key and text, if it has any, before `next`.
const Comments *comments_of(const FileReader *reader, FileEntry entry, Field field,
                            const Comments *next);

// Sorts a mapping's entries by their keys, which must be among `allowed`, a list that ends with
// FIELD_END. The header gets their comments, and `doc`.
void read_fields(const FileReader *reader, const Node *mapping, const Field *allowed,
                 Fields *fields, Header *header);
void read_dual(const FileReader *reader, const Fields *fields, Header *header);

// Reads a declaration in its short or its long form, and returns its content. The header, whose
// name is set, gets the rest. `allowed` begins with the key of the content.
const Node *read_declaration(const FileReader *reader, FileEntry entry, const Field *allowed,
                             Fields *fields, Header *header);
// The same, where the long form has nothing but `doc`, `dual` and the content.
const Node *read_content(const FileReader *reader, FileEntry entry, Field content, Header *header);

Header header_of(const FileReader *reader, const Node *name);
// Fails if a type or its dual is named 0 or 1.
void check_type_header(const FileReader *reader, const Header *header);
Theorem read_theorem(const FileReader *reader, FileEntry entry, bool is_axiom);

#endif
