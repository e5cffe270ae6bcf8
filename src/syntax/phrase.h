// A piece of the term language, and where in its file each of its characters stands.
#ifndef DUALIZE_SYNTAX_PHRASE_H
#define DUALIZE_SYNTAX_PHRASE_H

#include "base/diagnostic.h"

// From this byte on, the text goes on at another place: after a quote, an escape or a folded line.
typedef struct {
    uint32_t offset;
    Position position;
} Shift;

typedef struct {
    const char *text; // valid UTF-8, with a final NUL
    size_t length;
    Position position;   // of the first character
    const Shift *shifts; // NULL, or in order and ended by one whose offset is UINT32_MAX
} Phrase;

#endif
