// Reads strict JSON (RFC 8259). libyaml reads most JSON too, but not surrogate escapes, keys longer
// than 1024 characters, a key on another line than its colon, or DEL and the like in a string.
#include "io/document_builder.h"

#include <string.h>

typedef struct {
    DocumentBuilder *builder;
    const char *next;
    Position position;
    Text value;
    const char *expected;
} JsonReader;

static void skip(JsonReader *reader, size_t length) {
    for (size_t i = 0; i < length; i++)
        position_advance(&reader->position, *reader->next++);
}

static void skip_spaces(JsonReader *reader) {
    for (;;) {
        CodePoint character = (unsigned char)*reader->next;
        const size_t width = character < 0x80U ? 1 : utf8_decode(reader->next, 4, &character);
        if (character != '\n' && !is_space_character(character))
            return;
        skip(reader, width);
    }
}

static bool accept(JsonReader *reader, char character) {
    skip_spaces(reader);
    if (*reader->next != character)
        return false;
    skip(reader, 1);
    return true;
}

static bool lacks(JsonReader *reader, const char *expected) {
    reader->expected = expected;
    return false;
}

static bool read_unicode_escape(const char *text, CodePoint *code) {
    return text[0] == '\\' && text[1] == 'u' && read_hexadecimal(text + 2, 4, code);
}

static bool escape(JsonReader *reader) {
    static const char LETTERS[] = "\"\\/bfnrt";
    static const char MEANINGS[] = "\"\\/\b\f\n\r\t";
    const char *letter = reader->next[1] == '\0' ? NULL : strchr(LETTERS, reader->next[1]);
    CodePoint code = 0;
    CodePoint low = 0;
    size_t length = 6;
    if (letter) {
        code = (CodePoint)MEANINGS[letter - LETTERS];
        length = 2;
    } else if (!read_unicode_escape(reader->next, &code)) {
        return lacks(reader, "an escape such as `\\n` or `\\u00e9`; a backslash itself is `\\\\`");
    } else if (read_unicode_escape(reader->next + 6, &low) && join_surrogates(&code, low)) {
        length = 12;
    }
    if (reader->builder->is_message && (code == 0 || !is_unicode_scalar(code)))
        code = REPLACEMENT_CHARACTER;
    if (!is_unicode_scalar(code))
        return lacks(reader, "a whole character, and not half of a surrogate pair");
    utf8_append(&reader->value, code);
    skip(reader, length);
    return true;
}

// After its opening quote.
static bool string(JsonReader *reader) {
    Spelt spelt = {{reader->next, 0}, reader->position, QUOTING_DOUBLE};
    reader->value.length = 0;
    for (;;) {
        const char *end = reader->next;
        while ((unsigned char)*end >= ' ' && *end != '"' && *end != '\\')
            end++;
        text_append_bytes(&reader->value, reader->next, (size_t)(end - reader->next));
        skip(reader, (size_t)(end - reader->next));
        if (*end == '"')
            break;
        if (*end != '\\')
            return lacks(reader, "the string's closing `\"`");
        if (!escape(reader))
            return false;
    }
    spelt.raw.length = (size_t)(reader->next - spelt.raw.bytes);
    const Bytes value = {text_string(&reader->value), reader->value.length};
    builder_add_scalar(reader->builder, value, spelt, false);
    skip(reader, 1);
    return true;
}

static bool literal(JsonReader *reader) {
    const char *text = reader->next;
    const bool is_null = strncmp(text, "null", 4) == 0;
    size_t length = strspn(text, "-0123456789") > 0 ? strspn(text, "+-.0123456789eE") : 0;
    if (is_null || strncmp(text, "true", 4) == 0)
        length = 4;
    else if (strncmp(text, "false", 5) == 0)
        length = 5;
    if (length == 0)
        return lacks(reader, "a value, such as text in straight double quotes");
    const Bytes value = {text, is_null ? 0 : length};
    builder_add_scalar(reader->builder, value, (Spelt){value, reader->position, QUOTING_NONE},
                       true);
    skip(reader, length);
    return true;
}

static bool value(JsonReader *reader);

static bool entry(JsonReader *reader) {
    if (!accept(reader, '"'))
        return lacks(reader, "a key in straight double quotes");
    return string(reader) && (accept(reader, ':') || lacks(reader, "`:`")) && value(reader);
}

static bool collection(JsonReader *reader, NodeKind kind) {
    const char closer = kind == NODE_MAPPING ? '}' : ']';
    builder_open(reader->builder, kind, reader->position);
    skip(reader, 1);
    if (!accept(reader, closer)) {
        do {
            if (!(kind == NODE_MAPPING ? entry(reader) : value(reader)))
                return false;
        } while (accept(reader, ','));
        if (!accept(reader, closer))
            return lacks(reader, kind == NODE_MAPPING ? "`,` or `}`" : "`,` or `]`");
    }
    builder_close(reader->builder);
    return true;
}

static bool value(JsonReader *reader) {
    if (accept(reader, '"'))
        return string(reader);
    if (*reader->next == '{' || *reader->next == '[')
        return collection(reader, *reader->next == '{' ? NODE_MAPPING : NODE_SEQUENCE);
    return literal(reader);
}

bool build_from_json(DocumentBuilder *builder, JsonFault *fault) {
    const char *text = source_get(builder->context, builder->source)->text;
    JsonReader reader = {
        builder, text, {builder->source, 1, 1}, {.context = builder->context}, NULL};
    const bool is_json = value(&reader) && (skip_spaces(&reader), *reader.next == '\0');
    *fault = (JsonFault){(size_t)(reader.next - text),
                         reader.expected ? reader.expected : "the end of the file"};
    text_release(&reader.value);
    return is_json;
}

void fail_on_json(const DocumentBuilder *builder, const JsonFault *fault) {
    fail(builder->context, source_position(builder->context, builder->source, fault->offset),
         "this is not JSON: expected %s", fault->expected);
}
