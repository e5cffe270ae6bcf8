// Escapes and unescapes the names of variables and the strings of an OpenMath file. Names keep to
// the letters of XML 1.0's fourth edition, which is what schema validators go by.
#include "openmath/escape.h"

#include "base/unicode.h"

#include <libxml/parserInternals.h>
#include <stdlib.h>
#include <string.h>

enum { FEWEST_DIGITS = 4, MOST_DIGITS = 6 };

// The number of digits after `_x`, if the text starts like an escape; otherwise 0.
static size_t escape_digits(const char *text) {
    if (text[0] != '_' || text[1] != 'x')
        return 0;
    const size_t digits = strspn(text + 2, "0123456789ABCDEF");
    return digits >= FEWEST_DIGITS ? digits : 0;
}

static bool fits_name(CodePoint character, bool is_first) {
    if (character == '_' || IS_LETTER(character))
        return true;
    return !is_first && (IS_DIGIT(character) || IS_COMBINING(character) || IS_EXTENDER(character));
}

// A carriage return is legal, but tools that write it bare turn it into a line feed.
static bool fits_string(CodePoint character) {
    return character != '\r' && IS_CHAR(character);
}

void om_escape(Text *escaped, const char *plain, EscapeKind kind) {
    const size_t length = strlen(plain);
    for (size_t at = 0, width = 0; at < length; at += width) {
        CodePoint character = 0;
        width = utf8_decode(plain + at, length - at, &character);
        if (width == 0) {
            character = 0xFFFD;
            width = 1;
        }
        const bool fits =
            kind == ESCAPE_NAME ? fits_name(character, at == 0) : fits_string(character);
        if (fits && escape_digits(plain + at) == 0)
            utf8_append(escaped, character);
        else
            text_printf(escaped, "_x%04X_", (unsigned)character);
    }
}

bool om_unescape(Text *plain, const char *escaped) {
    while (*escaped) {
        const size_t digits = escape_digits(escaped);
        if (digits == 0 || digits > MOST_DIGITS || escaped[2 + digits] != '_') {
            text_append_char(plain, *escaped++);
            continue;
        }
        const unsigned long character = strtoul(escaped + 2, NULL, 16);
        if (character == 0 || !is_unicode_scalar((CodePoint)character))
            return false;
        utf8_append(plain, (CodePoint)character);
        escaped += digits + 3;
    }
    return true;
}
