// OpenMath objects as they were read: the same whatever prefixes, spaces and references a file has.
#ifndef DUALIZE_OPENMATH_OBJECT_H
#define DUALIZE_OPENMATH_OBJECT_H

#include "base/diagnostic.h"
#include "base/symbol.h"
#include "openmath/symbols.h"

typedef enum {
    OM_APPLICATION, // parts: the head, then the arguments
    OM_SYMBOL,
    OM_REFERENCE, // only until it is resolved; part: its target
    OM_INTEGER,
    OM_VARIABLE,
    OM_STRING,
    OM_FOREIGN,     // what means nothing here, as the key or in the value of an ignored attribution
    OM_BINDING,     // parts: the binder, OM_VARIABLES, the body
    OM_VARIABLES,   // parts: the bound variables
    OM_ATTRIBUTION, // parts: OM_PAIRS, the object
    OM_PAIRS,       // parts: key, value, key, value, …; without those that are ignored
    OM_DOCUMENT,
    OM_KIND_COUNT,
} OmKind;

extern const char *const OM_ELEMENT_NAMES[OM_KIND_COUNT];

typedef enum { OM_SETTLED, OM_UNSETTLED, OM_SETTLING } OmState;

// Those with an id are kept to the end of the file, so it is small.
typedef struct Om Om;
struct Om {
    uint8_t kind;   // an OmKind
    uint8_t state;  // an OmState: settled once no forward reference is left in it
    bool is_shared; // a reference points to it
    uint32_t count; // of parts
    uint32_t line;
    uint32_t column;
    union {
        Om **parts;
        uint8_t meanings[2]; // SYMBOL: a OmMeaning for each Effect
        const Symbol *text;  // VARIABLE, STRING: still escaped
        uint32_t number;     // INTEGER
    };
};

static inline Position om_position(SourceId source, const Om *object) {
    return (Position){source, object->line, object->column};
}

#endif
