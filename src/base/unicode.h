// The little of Unicode that identifiers need. Nothing here depends on the locale.
#ifndef DUALIZE_BASE_UNICODE_H
#define DUALIZE_BASE_UNICODE_H

#include "base/symbol.h"
#include "base/text.h"

typedef uint32_t CodePoint;

enum { REPLACEMENT_CHARACTER = 0xFFFD };

// Reads one character. Returns its length in bytes, or 0 unless the bytes begin with valid UTF-8.
size_t utf8_decode(const char *bytes, size_t length, CodePoint *character);
void utf8_append(Text *text, CodePoint character);
// The length of the longest prefix that is valid UTF-8.
size_t utf8_valid_length(const char *bytes, size_t length);
size_t utf8_count(const char *bytes, size_t length); // characters
// Cuts text of more than `longest` bytes short, between two characters, and adds an ellipsis.
void utf8_shorten(Text *text, size_t longest);

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0U) == 0x80U;
}

// Whether UTF-8 can hold it: no surrogate, and not too large.
static inline bool is_unicode_scalar(CodePoint code) {
    return code < 0xD800U || (code > 0xDFFFU && code <= 0x10FFFFU);
}

// Makes `high` the character that the two stand for in UTF-16; false if they are no such pair.
static inline bool join_surrogates(CodePoint *high, CodePoint low) {
    if (*high >> 10U != 0xD800U >> 10U || low >> 10U != 0xDC00U >> 10U)
        return false;
    *high = 0x10000U + ((*high & 0x3FFU) << 10U | (low & 0x3FFU));
    return true;
}

static inline bool is_ascii_identifier_character(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9') || byte == '_' || byte == '\'';
}

// Letters and digits of any script with their marks, `_` and `'`.
bool is_identifier_character(CodePoint character);
// A control character, a line separator, or a mark that reorders text: no output passes these on.
bool is_control_character(CodePoint character);
// Appends text with U+FFFD in place of each of those, and of bytes that are not UTF-8. Tabs and
// line feeds stay.
void text_append_harmless(Text *text, const char *bytes, size_t length);
size_t terminal_columns(CodePoint character);
// Spaces of any width, breaking or not; no line ends.
bool is_space_character(CodePoint character);

// The length of valid UTF-8 without the space characters at its end.
size_t utf8_trimmed_length(const char *bytes, size_t length);

// Typographic quotation marks and primes, which word processors put for ' and ".
bool is_curly_quote(CodePoint character);
// Whether any character of valid UTF-8 passes the test.
bool utf8_any(const char *bytes, size_t length, bool (*test)(CodePoint));

// Only ASCII letters have a case here.
bool equal_ignoring_case(const char *left, const char *right);

// The symbol for valid UTF-8 in its composed form, NFC.
const Symbol *symbol_normalized(Context *context, const char *text, size_t length);
// Whether the text is made of identifier characters, and not empty. It may still be reserved.
bool is_identifier(const char *text, size_t length);

#endif
