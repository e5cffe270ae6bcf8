// A symbol is a text, usually an identifier, of which a context keeps only one copy. So equal
// symbols are the same pointer, and each has a small number that can serve as a key.
#ifndef DUALIZE_BASE_SYMBOL_H
#define DUALIZE_BASE_SYMBOL_H

#include "base/context.h"

typedef struct {
    uint32_t id; // dense, from 0
    uint32_t length;
    char text[]; // UTF-8, with a final NUL
} Symbol;

const Symbol *symbol_intern(Context *context, const char *text, size_t length);
const Symbol *symbol_of(Context *context, const char *text);

#endif
