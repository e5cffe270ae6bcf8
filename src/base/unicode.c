// UTF-8, the classes of characters, and normalization as in Unicode Standard Annex 15: decompose,
// put the marks in order, and compose again.
#include "base/unicode.h"

#include "base/vector.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    CodePoint first;
    CodePoint last;
    uint8_t value;
} Range;

typedef struct {
    CodePoint whole;
    CodePoint first;
    CodePoint second; // 0 when the whole is another spelling of the first
} Composite;

#include "base/unicode_tables.inc"

typedef VECTOR(CodePoint) Characters;

// Hangul syllables are composed by arithmetic from a lead, a vowel and perhaps a tail.
enum {
    HANGUL_SYLLABLE = 0xAC00,
    HANGUL_LEAD = 0x1100,
    HANGUL_VOWEL = 0x1161,
    HANGUL_TAIL = 0x11A7,
    HANGUL_LEADS = 19,
    HANGUL_VOWELS = 21,
    HANGUL_TAILS = 28,
};

// Unicode's stream-safe bound on a run of marks. It keeps their sorting linear.
enum { LONGEST_RUN_OF_MARKS = 30 };

size_t utf8_decode(const char *bytes, size_t length, CodePoint *character) {
    static const CodePoint LEAST[] = {0, 0, 0x80, 0x800, 0x10000};
    if (length == 0)
        return 0;
    const unsigned lead = (unsigned char)bytes[0];
    *character = lead;
    if (lead < 0x80U)
        return 1;
    const size_t width = 2 + (size_t)(lead >= 0xE0U) + (size_t)(lead >= 0xF0U);
    if (lead < 0xC0U || lead >= 0xF8U || width > length)
        return 0;
    CodePoint code = lead & 0x7FU >> width;
    for (size_t i = 1; i < width; i++) {
        if (!utf8_is_continuation(bytes[i]))
            return 0;
        code = code << 6U | ((unsigned char)bytes[i] & 0x3FU);
    }
    *character = code;
    return code >= LEAST[width] && is_unicode_scalar(code) ? width : 0;
}

void utf8_append(Text *text, CodePoint character) {
    static const unsigned LEADS[] = {0x00, 0xC0, 0xE0, 0xF0};
    unsigned rest = (unsigned)(character >= 0x80U) + (unsigned)(character >= 0x800U) +
                    (unsigned)(character >= 0x10000U);
    text_append_char(text, (char)(LEADS[rest] | character >> 6U * rest));
    while (rest-- > 0)
        text_append_char(text, (char)(0x80U | (character >> 6U * rest & 0x3FU)));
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

static int compare(CodePoint left, CodePoint right) {
    return (left > right) - (left < right);
}

static int compare_to_range(const void *key, const void *item) {
    const CodePoint character = *(const CodePoint *)key;
    const Range *range = item;
    return (character > range->last) - (character < range->first);
}

static int compare_wholes(const void *key, const void *item) {
    return compare(*(const CodePoint *)key, ((const Composite *)item)->whole);
}

static int compare_parts(const void *key, const void *item) {
    const Composite *left = key;
    const Composite *right = item;
    return left->first != right->first ? compare(left->first, right->first)
                                       : compare(left->second, right->second);
}

#define SEARCH(table, key, order) bsearch(key, table, COUNT_OF(table), sizeof((table)[0]), order)

bool is_identifier_character(CodePoint character) {
    if (character < 0x80U)
        return is_ascii_identifier_character((char)character);
    return SEARCH(IDENTIFIER_RANGES, &character, compare_to_range) != NULL;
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

static unsigned combining_class(CodePoint character) {
    const Range *range = SEARCH(COMBINING_CLASSES, &character, compare_to_range);
    return range ? range->value : 0;
}

// Appends the character's decomposition, and moves each mark before those of a higher class.
static void decompose(Context *context, Characters *characters, CodePoint character) {
    const Composite *composite = SEARCH(DECOMPOSITIONS, &character, compare_wholes);
    if (composite) {
        decompose(context, characters, composite->first);
        if (composite->second != 0)
            decompose(context, characters, composite->second);
        return;
    }
    PUSH(context, characters, character);
    const unsigned class = combining_class(character);
    size_t at = characters->count - 1;
    while (class != 0 && at > 0 && characters->count - at <= LONGEST_RUN_OF_MARKS &&
           combining_class(characters->items[at - 1]) > class) {
        characters->items[at] = characters->items[at - 1];
        at--;
    }
    characters->items[at] = character;
}

// 0 when the two do not compose.
static CodePoint composite_of(CodePoint first, CodePoint second) {
    const CodePoint lead = first - HANGUL_LEAD;
    const CodePoint vowel = second - HANGUL_VOWEL;
    if (lead < HANGUL_LEADS && vowel < HANGUL_VOWELS)
        return HANGUL_SYLLABLE + (lead * HANGUL_VOWELS + vowel) * HANGUL_TAILS;
    const CodePoint syllable = first - HANGUL_SYLLABLE;
    const CodePoint tail = second - HANGUL_TAIL;
    if (syllable < HANGUL_LEADS * HANGUL_VOWELS * HANGUL_TAILS && syllable % HANGUL_TAILS == 0 &&
        tail > 0 && tail < HANGUL_TAILS)
        return first + tail;
    const Composite key = {.first = first, .second = second};
    const Composite *composite = SEARCH(COMPOSITIONS, &key, compare_parts);
    return composite ? composite->whole : 0;
}

static void compose(Characters *characters) {
    CodePoint *items = characters->items;
    size_t kept = characters->count > 0;
    size_t starter = 0;
    for (size_t i = 1; i < characters->count; i++) {
        const unsigned class = combining_class(items[i]);
        const bool reaches = kept == starter + 1 || combining_class(items[kept - 1]) < class;
        const CodePoint whole = reaches ? composite_of(items[starter], items[i]) : 0;
        if (whole != 0) {
            items[starter] = whole;
            continue;
        }
        if (class == 0)
            starter = kept;
        items[kept++] = items[i];
    }
    characters->count = kept;
}

// Characters below U+0300, whose lead bytes are below 0xCC, are normal in any order.
static bool is_plainly_normal(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)text[i] >= 0xCCU)
            return false;
    return true;
}

const Symbol *symbol_normalized(Context *context, const char *text, size_t length) {
    if (is_plainly_normal(text, length))
        return symbol_intern(context, text, length);
    Characters characters = {0};
    CodePoint character = 0;
    for (size_t at = 0, width = 0; (width = utf8_decode(text + at, length - at, &character)) != 0;
         at += width)
        decompose(context, &characters, character);
    compose(&characters);
    Text normal = {.context = context};
    for (size_t i = 0; i < characters.count; i++)
        utf8_append(&normal, characters.items[i]);
    const char *bytes = text_string(&normal);
    const Symbol *symbol = symbol_intern(context, bytes, normal.length);
    text_release(&normal);
    RELEASE(context, &characters);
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
