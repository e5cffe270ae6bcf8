// What the YAML and the JSON reader share: putting nodes together, in the order of the file.
#ifndef DUALIZE_IO_DOCUMENT_BUILDER_H
#define DUALIZE_IO_DOCUMENT_BUILDER_H

#include "base/set.h"
#include "io/document.h"
#include "io/source.h"

// Ready for use once the first three are set and the rest is zero.
typedef struct {
    Context *context;
    Document *document;
    SourceId source;
    bool is_message;     // see `document_read_json`
    VECTOR(Node) nodes;  // each open collection, followed by its items so far
    VECTOR(size_t) open; // where those collections are in `nodes`
    VECTOR(Shift) shifts;
    Set keys; // of the mapping that is closing
} DocumentBuilder;

typedef enum { QUOTING_NONE, QUOTING_SINGLE, QUOTING_DOUBLE } Quoting;

// A scalar as the file has it, without its quotes or the header of its block.
typedef struct {
    Bytes raw;
    Position position;
    Quoting quoting;
} Spelt;

// The nodes that these return are valid until the next call.
Node *builder_add(DocumentBuilder *builder, Node node);
Node *builder_add_scalar(DocumentBuilder *builder, Bytes value, Spelt spelt, bool is_plain);
void builder_open(DocumentBuilder *builder, NodeKind kind, Position position);
Node *builder_close(DocumentBuilder *builder);
// Turns the last node, a list of mappings, into one mapping with all their entries.
void builder_join_mappings(DocumentBuilder *builder);

// Fails unless there is room here for a node with `height` levels of collections.
void builder_require_room(const DocumentBuilder *builder, size_t height, Position position);
// Gives the node extras of its own, to change.
NodeExtras *builder_extras(DocumentBuilder *builder, Node *node);
bool node_is_merge_key(const Node *key);

// Reads `count` hexadecimal digits.
bool read_hexadecimal(const char *digits, size_t count, CodePoint *code);

// Where and why a text is not JSON.
typedef struct {
    size_t offset;
    const char *expected;
} JsonFault;

// Each leaves the root as the builder's only node, or no node if the file has none. A file that
// is not YAML either is refused with `json_fault`, if that is not NULL.
bool build_from_json(DocumentBuilder *builder, JsonFault *fault);
void build_from_yaml(DocumentBuilder *builder, const JsonFault *json_fault);
_Noreturn void fail_on_json(const DocumentBuilder *builder, const JsonFault *fault);

#endif
