// XML as a stream of events, from libxml2. It never reads another file, and refuses entities.
#ifndef DUALIZE_IO_XML_INPUT_H
#define DUALIZE_IO_XML_INPUT_H

#include "base/diagnostic.h"
#include "base/stream.h"

#include <string.h>

enum {
    LIMIT_XML_MARKUP = 256 * 1024, // bytes in one tag, comment or CDATA section
    LIMIT_XML_NAMESPACES = 1000,   // different declarations in force at once
    LIMIT_XML_DEPTH = 500000,
};

// As libxml2 lays it out.
typedef struct {
    const char *name;
    const char *prefix;
    const char *namespace_uri; // may be NULL
    const char *value;
    const char *value_end;
} XmlAttribute;

typedef struct {
    const char *name;
    const char *namespace_uri; // may be NULL; equal ones are the same pointer
    const XmlAttribute *attributes;
    size_t attribute_count;
    Position position;
} XmlTag;

// Equal names in one file are the same pointer. This gives the place of a name among `count` words,
// or `count`; `seen` is as long, starts all NULL, and saves comparing the text again.
static inline size_t xml_find_name(const char *name, const char *const *words, const char **seen,
                                   size_t count) {
    for (size_t i = 0; i < count; i++)
        if (seen[i] == name)
            return i;
    size_t place = 0;
    while (place < count && strcmp(words[place], name) != 0)
        place++;
    if (place < count)
        seen[place] = name;
    return place;
}

// An implementation embeds this as its first member. Its functions may escape.
typedef struct XmlHandler XmlHandler;
struct XmlHandler {
    void (*start)(XmlHandler *handler, const XmlTag *tag);
    void (*text)(XmlHandler *handler, const char *bytes, size_t length, Position position);
    void (*end)(XmlHandler *handler);
};

// Escapes unless the whole input is well-formed.
void xml_parse(Context *context, SourceId source, Input *input, XmlHandler *handler);

#endif
