// Text that XML cannot hold as it is. A character that may not stand where it does is written
// `_xHHHH_`, as in SQL/XML: `match'` is the variable `match_x0027_`.
#ifndef DUALIZE_OPENMATH_ESCAPE_H
#define DUALIZE_OPENMATH_ESCAPE_H

#include "base/text.h"

typedef enum { ESCAPE_STRING, ESCAPE_NAME } EscapeKind;

// Appends UTF-8 `plain` as XML text, or as an NCName.
void om_escape(Text *escaped, const char *plain, EscapeKind kind);
// Appends the text that `escaped` stands for. False when an escape names no character, or NUL.
bool om_unescape(Text *plain, const char *escaped);

#endif
