// UTF-8, the classes of characters and normalisation, on utf8proc. ASCII, which is nearly all of
// any theory, is dealt with here without a call.
#include "base/unicode.h"

#include <assert.h>
#include <string.h>
#include <utf8proc.h>

enum { LONGEST_RUN_OF_MARKS = 30 }; // Unicode's stream-safe bound; it keeps their sorting linear

size_t utf8_decode(const char *bytes, size_t length, CodePoint *character) {
    if (length == 0)
        return 0;
    *character = (unsigned char)bytes[0];
    if (*character < 0x80U)
        return 1;
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t width =
        utf8proc_iterate((const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)length, &code);
    if (width > 0)
        *character = (CodePoint)code;
    return width > 0 ? (size_t)width : 0;
}

void utf8_append(Text *text, CodePoint character) {
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t width = utf8proc_encode_char((utf8proc_int32_t)character, bytes);
    text_append_bytes(text, (const char *)bytes, (size_t)width);
}

// The length of a prefix that is ASCII: nearly the longest.
static size_t ascii_length(const char *bytes, size_t length) {
    size_t at = 0;
    for (uint64_t eight = 0; at + sizeof eight <= length; at += sizeof eight) {
        memcpy(&eight, bytes + at, sizeof eight);
        if ((eight & 0x8080808080808080U) != 0)
            break;
    }
    return at;
}

size_t utf8_valid_length(const char *bytes, size_t length) {
    size_t valid = ascii_length(bytes, length);
    while (valid < length) {
        CodePoint character = 0;
        const size_t width = (unsigned char)bytes[valid] < 0x80U
                                 ? 1
                                 : utf8_decode(bytes + valid, length - valid, &character);
        if (width == 0)
            break;
        valid += width;
    }
    return valid;
}

void utf8_shorten(Text *text, size_t longest) {
    if (text->length <= longest)
        return;
    for (text->length = longest;
         text->length > 0 && utf8_is_continuation(text->bytes[text->length]);)
        text->length--;
    text_append(text, "…");
}

size_t utf8_count(const char *bytes, size_t length) {
    size_t count = ascii_length(bytes, length);
    for (size_t i = count; i < length; i++)
        count += !utf8_is_continuation(bytes[i]);
    return count;
}

bool is_identifier_character(CodePoint character) {
    if (character < 0x80U)
        return is_ascii_identifier_character((char)character);
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);
    const bool is_joiner = character == 0x200C || character == 0x200D; // in Persian and Indic words
    return is_joiner || (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO);
}

bool is_control_character(CodePoint character) {
    return character < 0x20 || (character >= 0x7F && character <= 0x9F) || character == 0x61C ||
           character == 0x200E || character == 0x200F ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

void text_append_harmless(Text *text, const char *bytes, size_t length) {
    size_t copied = 0;
    for (size_t at = 0, width = 0; at < length; at += width) {
        CodePoint character = 0;
        width = utf8_decode(bytes + at, length - at, &character);
        if (width > 0 &&
            (character == '\n' || character == '\t' || !is_control_character(character)))
            continue;
        width += width == 0;
        text_append_bytes(text, bytes + copied, at - copied);
        utf8_append(text, REPLACEMENT_CHARACTER);
        copied = at + width;
    }
    text_append_bytes(text, bytes + copied, length - copied);
}

size_t terminal_columns(CodePoint character) {
    const bool is_vowel_or_tail =
        character >= 0x1160 && character <= 0x11FF; // of a Hangul syllable
    return is_vowel_or_tail ? 0 : (size_t)utf8proc_charwidth((utf8proc_int32_t)character);
}

bool is_space_character(CodePoint character) {
    return character == ' ' || character == '\t' || character == 0xA0 ||
           (character >= 0x2000 && character <= 0x200B) || character == 0x202F ||
           character == 0x205F || character == 0x2060 || character == 0x3000 || character == 0xFEFF;
}

bool is_curly_quote(CodePoint character) {
    return (character >= 0x2018 && character <= 0x201F) || character == 0x2032 ||
           character == 0xAB || character == 0xBB;
}

bool utf8_any(const char *bytes, size_t length, bool (*test)(CodePoint)) {
    CodePoint character = 0;
    for (size_t at = 0, width = 0; (width = utf8_decode(bytes + at, length - at, &character)) != 0;
         at += width)
        if (test(character))
            return true;
    return false;
}

size_t utf8_trimmed_length(const char *bytes, size_t length) {
    for (size_t last = length; last-- > 0;) {
        if (utf8_is_continuation(bytes[last]))
            continue;
        if (!utf8_any(bytes + last, length - last, is_space_character))
            break;
        length = last;
    }
    return length;
}

bool is_identifier(const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        CodePoint character = 0;
        const size_t width = utf8_decode(text + at, length - at, &character);
        if (width == 0 || !is_identifier_character(character))
            return false;
        at += width;
    }
    return length > 0;
}

// Characters below U+0300, whose lead bytes are below 0xCC, are normal in any order.
static bool is_plainly_normal(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)text[i] >= 0xCCU)
            return false;
    return true;
}

// The length of the prefix in which no run of marks is too long to be sorted.
static size_t stream_safe_length(const char *text, size_t length) {
    size_t at = 0;
    size_t marks = 0;
    CodePoint character = 0;
    for (size_t width = 0; (width = utf8_decode(text + at, length - at, &character)) != 0;
         at += width) {
        const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);
        const bool is_mark = category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
        marks = is_mark ? marks + 1 : 0;
        if (marks > LONGEST_RUN_OF_MARKS + 1)
            break;
    }
    return at;
}

static void append_normalized(Text *normal, const char *text, size_t length) {
    enum { MOST_PARTS = 4 }; // of one character's canonical decomposition
    const utf8proc_option_t nfc = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    const size_t room = MOST_PARTS * length;
    utf8proc_int32_t *codes = context_resize(normal->context, NULL, room, sizeof *codes);
    utf8proc_ssize_t count =
        utf8proc_decompose((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length, codes,
                           (utf8proc_ssize_t)room, nfc);
    assert(count >= 0 && (size_t)count <= room);
    count = utf8proc_normalize_utf32(codes, count, nfc);
    for (utf8proc_ssize_t i = 0; i < count; i++)
        utf8_append(normal, (CodePoint)codes[i]);
    context_release(normal->context, codes);
}

const Symbol *symbol_normalized(Context *context, const char *text, size_t length) {
    if (is_plainly_normal(text, length))
        return symbol_intern(context, text, length);
    Text normal = {.context = context};
    for (size_t at = 0, piece = 0; (piece = stream_safe_length(text + at, length - at)) != 0;
         at += piece)
        append_normalized(&normal, text + at, piece);
    const char *bytes = text_string(&normal);
    const Symbol *symbol = symbol_intern(context, bytes, normal.length);
    text_release(&normal);
    return symbol;
}

static int lower_case(char byte) {
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

bool equal_ignoring_case(const char *left, const char *right) {
    for (; lower_case(*left) == lower_case(*right); left++, right++)
        if (*left == '\0')
            return true;
    return false;
}
