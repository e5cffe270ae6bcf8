// Reading the members of a message, and writing those that many replies have.
#ifndef DUALIZE_LSP_JSON_H
#define DUALIZE_LSP_JSON_H

#include "io/document.h"
#include "io/emitter.h"
#include "lsp/lines.h"

// Follows a path such as "textDocument.uri". NULL if it leads nowhere or to null; `node` may be.
const Node *member(const Node *node, const char *path);
bool member_is_true(const Node *node, const char *path);
// These escape unless the member is there, and of that kind.
Bytes member_text(Context *context, const Node *node, const char *path);
const Node *member_list(Context *context, const Node *node, const char *path);
size_t member_offset(Context *context, const Lines *lines, const Node *node, const char *path);
Span member_range(Context *context, const Lines *lines, const Node *node); // its member `range`

// Whether the node is a number that JSON can hold without a fraction.
bool is_integer(const Node *node);

// These write a key, and then its value or the start of it.
void put_text_member(Emitter *emitter, const char *key, const char *text);
void put_literal_member(Emitter *emitter, const char *key, const char *literal);
void put_number_member(Emitter *emitter, const char *key, uint64_t number);
void put_range_member(Emitter *emitter, const char *key, const Lines *lines, Span span);
void open_object_member(Emitter *emitter, const char *key);
void open_list_member(Emitter *emitter, const char *key);

#endif
