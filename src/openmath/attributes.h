// The XML attributes of OpenMath's elements, and the symbol that those of an OMS name.
#ifndef DUALIZE_OPENMATH_ATTRIBUTES_H
#define DUALIZE_OPENMATH_ATTRIBUTES_H

#include "base/set.h"
#include "io/xml_input.h"
#include "openmath/references.h"

typedef enum { OM_BASE_STANDARD, OM_BASE_OURS, OM_BASE_UNKNOWN } OmBase;

// Of the texts, only those that the element requires are set, and `id`, whose text may be NULL.
typedef struct {
    Position position;
    OmBase base; // its `cdbase`, or else the one that it inherits
    OmText id;
    OmText cd;
    OmText name;
    OmText target; // its `href`
} OmAttributes;

enum { OM_ATTRIBUTE_COUNT = 7 };

// The symbols and attributes met so far. Ready for use once `context` is set and the rest is zero.
typedef struct {
    Context *context;
    Set symbols;
    const char *known_attributes[OM_ATTRIBUTE_COUNT];
} OmDictionary;

// Escapes when the element lacks an attribute that it needs, or has one that it may not.
void om_read_attributes(OmDictionary *dictionary, const XmlTag *tag, OmKind kind, OmBase inherited,
                        OmAttributes *attributes);

// An object without a position, which lasts as long as the context. NULL if there is none.
Om *om_find_symbol(OmDictionary *dictionary, const OmAttributes *attributes);
_Noreturn void om_fail_on_symbol(Context *context, const OmAttributes *attributes); // says why
// For a symbol that was not found: whether an attribution with it as the key may be passed over.
bool om_key_is_ignored(const OmAttributes *key);

// The text of an OMI: decimal, or hexadecimal after an `x`, with spaces anywhere. False unless it
// is a number from 0 to UINT32_MAX.
bool om_read_integer(OmText text, uint32_t *integer);

static inline bool xml_is_space(char character) {
    return character == ' ' || character == '\n' || character == '\t' || character == '\r';
}

#endif
