// Strings that grow as they are appended to. A text always has room for a final NUL.
#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum { FIRST_CAPACITY = 128 };

static char *make_room(Text *text, size_t length) {
    if (length >= text->capacity - text->length) {
        const size_t capacity = 2 * text->capacity + length + FIRST_CAPACITY;
        text->bytes = context_resize(text->context, text->bytes, capacity, 1);
        text->capacity = capacity;
    }
    return text->bytes + text->length;
}

void text_append_bytes(Text *text, const char *bytes, size_t length) {
    if (length == 0)
        return;
    memcpy(make_room(text, length), bytes, length);
    text->length += length;
}

void text_append(Text *text, const char *string) {
    text_append_bytes(text, string, strlen(string));
}

void text_append_char(Text *text, char character) {
    *make_room(text, 1) = character;
    text->length++;
}

void text_vprintf(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const size_t room = text->capacity - text->length;
    const int length = vsnprintf(room ? text->bytes + text->length : NULL, room, format, again);
    va_end(again);
    if (length < 0)
        context_out_of_memory(text->context);
    if ((size_t)length >= room)
        (void)vsnprintf(make_room(text, (size_t)length), (size_t)length + 1, format, arguments);
    text->length += (size_t)length;
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

const char *text_string(Text *text) {
    *make_room(text, 0) = '\0';
    return text->bytes;
}

const char *text_finish(Text *text) {
    const char *string = string_copy(text->context, text->bytes, text->length);
    text_release(text);
    return string;
}

void text_release(Text *text) {
    context_release(text->context, text->bytes);
    *text = (Text){.context = text->context};
}

const char *string_copy(Context *context, const char *bytes, size_t length) {
    char *copy = context_alloc(context, length + 1, 1);
    return length ? memcpy(copy, bytes, length) : copy;
}

const char *string_printf(Context *context, const char *format, ...) {
    Text text = {.context = context};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return text_finish(&text);
}
