// Writing OpenMath. Each item of a file is built as a graph of nodes, and then written: a node
// that is used twice gets an id, and a reference stands for it from then on.
#ifndef DUALIZE_OPENMATH_WRITER_H
#define DUALIZE_OPENMATH_WRITER_H

#include "base/stream.h"
#include "openmath/object.h"

typedef struct OmWriter OmWriter;
typedef struct OmNode OmNode; // lasts until the item is written

// Writes kind(version, items…), where `write_items(writer, subject)` writes the items.
typedef struct {
    OmMeaning kind;
    uint32_t version;
    Effect effect;
    void (*write_items)(OmWriter *writer, const void *subject);
    const void *subject;
} OmFile;

void om_write_file(Context *context, const OmFile *file, Output *output);
void om_write_item(OmWriter *writer, OmNode *item);

OmNode *om_symbol(OmWriter *writer, OmMeaning meaning);
OmNode *om_variable(OmWriter *writer, const Symbol *identifier);
OmNode *om_string(OmWriter *writer, const char *text);
OmNode *om_integer(OmWriter *writer, size_t number);

// A node to which parts are added. They must all be there before it becomes a part itself.
OmNode *om_compound(OmWriter *writer, OmKind kind);
void om_add(OmWriter *writer, OmNode *compound, OmNode *part);
// The same, with a line break before the part.
void om_add_line(OmWriter *writer, OmNode *compound, OmNode *part);
// An application that starts with those of the arguments that are not NULL.
OmNode *om_apply(OmWriter *writer, OmMeaning head, OmNode *first, OmNode *second);

// `object` with one more key and value; the object itself when `value` is NULL.
OmNode *om_attribute(OmWriter *writer, OmNode *object, OmMeaning key, OmNode *value);
// The same for text, which may be NULL.
OmNode *om_note(OmWriter *writer, OmNode *object, OmMeaning key, const char *text);
// `body` under the binder, or alone if there are no `variables`, an OM_VARIABLES.
OmNode *om_bind(OmWriter *writer, OmMeaning binder, OmNode *variables, OmNode *body);
// `claim` alone, or implied by `assumptions`, an application of OMS_AND, if it has arguments.
OmNode *om_implied(OmWriter *writer, OmNode *assumptions, OmNode *claim);
OmNode *om_heading(OmWriter *writer, const Symbol *name, bool closed);

// Files stay shallow. A type or term that has grown deep is set aside by `om_shallow`, and
// `om_share` gives share(…, object), which writes all that was set aside before the object.
OmNode *om_shallow(OmWriter *writer, OmNode *node);
OmNode *om_share(OmWriter *writer, OmNode *object);

#endif
