// The strings by which an OpenMath theory records how its YAML looked: its style, and the places of
// its comments. The writer and the reader of theories share them.
#ifndef DUALIZE_OPENMATH_WRITTEN_H
#define DUALIZE_OPENMATH_WRITTEN_H

#include "openmath/symbols.h"
#include "syntax/print.h"

enum { FIELD_COUNT = FIELD_END + 1 };

// In the heading's `style`, beside the signs: the file had the key `format`; it wrapped long
// phrases.
#define OM_STYLE_FORMAT "format"
#define OM_STYLE_WRAPPED "wrapped"

// Where a comment stands.
static inline const char *om_field_name(Field field) {
    if (field == FIELD_ITEM || field == FIELD_END)
        return field == FIELD_ITEM ? "item" : "end";
    return field == FIELD_NAMES ? "names" : field_key(EFFECT_STATE, field);
}

#endif
