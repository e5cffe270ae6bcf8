// From XML to OpenMath objects. A file is one application, whose parts are its *items*; they are
// handed over one at a time, and then forgotten but for the objects that have an id.
#ifndef DUALIZE_OPENMATH_PARSE_H
#define DUALIZE_OPENMATH_PARSE_H

#include "base/stream.h"
#include "openmath/object.h"

enum { LIMIT_XML_STRING = 32 * 1024 * 1024 }; // bytes in one OMSTR

// An implementation embeds this as its first member.
typedef struct OmConsumer OmConsumer;
struct OmConsumer {
    // The first item is the application's head. It may escape.
    void (*take)(OmConsumer *consumer, const Om *item);
    size_t elements_read; // kept up to date by the parser
};

// Escapes when the file is malformed, or has a symbol that Dualize does not know.
void om_parse(Context *context, SourceId source, Input *input, OmConsumer *consumer);

#endif
