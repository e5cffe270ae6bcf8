// A Text is a string that grows as it is appended to, in memory that a context owns.
#ifndef DUALIZE_BASE_TEXT_H
#define DUALIZE_BASE_TEXT_H

#include "base/context.h"

#include <stdarg.h>

// Ready for use once `context` is set and the rest is zero.
typedef struct {
    Context *context;
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

void text_append(Text *text, const char *string);
void text_append_bytes(Text *text, const char *bytes, size_t length);
void text_append_char(Text *text, char character);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_vprintf(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

// The text so far, with a final NUL; valid until the next append.
const char *text_string(Text *text);
// Moves the text into the context's lasting memory, and leaves `text` empty.
const char *text_finish(Text *text);
void text_release(Text *text);

const char *string_copy(Context *context, const char *bytes, size_t length);
const char *string_printf(Context *context, const char *format, ...) PRINTF_LIKE(2);

#endif
