// The XML attributes of OpenMath's elements, and the symbol that those of an OMS name.
#ifndef DUALIZE_FORMAT_OPENMATH_ATTRIBUTES_H
#define DUALIZE_FORMAT_OPENMATH_ATTRIBUTES_H

#include "format/openmath/references.h"
#include "format/openmath/xml.h"

typedef enum { OM_BASE_STANDARD, OM_BASE_OURS, OM_BASE_UNKNOWN } OmBase;

// The text of one that is absent is NULL.
typedef struct {
    Position position;
    OmBase base; // its `cdbase`, or else the one that it inherits
    OmText id;
    OmText cd;
    OmText name;
    OmText target; // its `href` without the `#`
} OmAttributes;

// Escapes when the element lacks an attribute that it needs, or has one that it may not.
OmAttributes om_attributes(Context *context, const XmlTag *tag, OmKind kind, OmBase inherited);

// The symbols met so far. Ready for use once `context` is set and the rest is zero.
typedef struct {
    Context *context;
    Table symbols;
} OmDictionary;

// An object without a position, which lasts as long as the context. Escapes if there is none.
Om *om_find_symbol(OmDictionary *dictionary, const OmAttributes *attributes);

static inline bool xml_is_space(char character) {
    return character == ' ' || character == '\n' || character == '\t' || character == '\r';
}

#endif
