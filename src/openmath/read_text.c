// Reads the strings and identifiers of an OpenMath file. An identifier has one spelling only, so
// two that differ in the file also differ to whoever reads what was verified. Each is examined
// once.
#include "openmath/reader.h"

#include "base/unicode.h"
#include "openmath/escape.h"
#include "openmath/lookalike.h"

#include <string.h>

enum { BYTES_PER_OBJECT = 32 }; // what text counts for against the limit on expansion

typedef enum { TEXT_FREE, TEXT_LABEL, TEXT_VARIABLE } TextKind;

// The text in a form that is safe to show.
static const char *shown(const OmReader *reader, const Symbol *symbol) {
    enum { LONGEST = 200 };
    Text text = {.context = reader->context};
    for (size_t at = 0; at < symbol->length && at < LONGEST;) {
        CodePoint character = 0;
        const size_t width = utf8_decode(symbol->text + at, symbol->length - at, &character);
        if (is_identifier_character(character) || (character >= ' ' && character <= '~'))
            utf8_append(&text, character);
        else
            text_printf(&text, "<U+%04X>", (unsigned)character);
        at += width > 0 ? width : 1;
    }
    return text_finish(&text);
}

static void require_composed(const OmReader *reader, const Om *object, const Symbol *symbol) {
    if (symbol_normalized(reader->context, symbol->text, symbol->length) != symbol)
        fail(reader->context, om_at(reader, object), "`%s` must be in Unicode's composed form, NFC",
             shown(reader, symbol));
}

static void require_identifier(OmReader *reader, const Om *object, const Symbol *symbol) {
    const Position position = om_at(reader, object);
    if (!is_identifier(symbol->text, symbol->length))
        fail(reader->context, position, "`%s` is no identifier: letters, digits, `_` and `'`",
             shown(reader, symbol));
    if (is_reserved(symbol->text, symbol->length))
        fail(reader->context, position, "`%s` is a reserved word, and cannot be an identifier",
             symbol->text);
    require_composed(reader, object, symbol);
}

static void require_usual_escapes(OmReader *reader, const Om *variable, const Symbol *symbol) {
    reader->buffer.length = 0;
    om_escape(&reader->buffer, symbol->text, ESCAPE_NAME);
    if (strcmp(text_string(&reader->buffer), variable->text->text) != 0)
        fail(reader->context, om_at(reader, variable), "the variable `%s` must be spelt `%s`",
             symbol->text, text_string(&reader->buffer));
}

static const Symbol *read_text(OmReader *reader, const Om *object, TextKind kind) {
    if (object->kind != (kind == TEXT_VARIABLE ? OM_VARIABLE : OM_STRING))
        om_unexpected(reader, object, kind == TEXT_VARIABLE ? "a variable" : "a string");
    om_spend(reader, object, object->text->length / BYTES_PER_OBJECT);
    const uint64_t key = key_of_pair(kind, object->text->id);
    const Symbol *symbol = table_get(&reader->texts, key);
    if (symbol)
        return symbol;
    reader->buffer.length = 0;
    if (!om_unescape(&reader->buffer, object->text->text))
        fail(reader->context, om_at(reader, object), "an escape `_x…_` names no character");
    symbol = symbol_intern(reader->context, text_string(&reader->buffer), reader->buffer.length);
    if (kind != TEXT_FREE)
        require_identifier(reader, object, symbol);
    if (kind == TEXT_VARIABLE)
        require_usual_escapes(reader, object, symbol);
    if (kind != TEXT_FREE && reader->format->kind == OMS_CERTIFICATE)
        warn_of_lookalike(reader->context, &reader->shapes, symbol, om_at(reader, object));
    table_put(reader->context, &reader->texts, key, symbol);
    return symbol;
}

const Symbol *om_text(OmReader *reader, const Om *string) {
    return read_text(reader, string, TEXT_FREE);
}

const char *om_optional_text(OmReader *reader, const Om *string) {
    return string ? om_text(reader, string)->text : NULL;
}

const Symbol *om_label(OmReader *reader, const Om *string) {
    return read_text(reader, string, TEXT_LABEL);
}

const Symbol *om_identifier(OmReader *reader, const Om *variable) {
    return read_text(reader, variable, TEXT_VARIABLE);
}

const Symbol *om_type_identifier(OmReader *reader, const Om *variable) {
    const Symbol *symbol = om_identifier(reader, variable);
    if (strcmp(symbol->text, "0") == 0 || strcmp(symbol->text, "1") == 0)
        fail(reader->context, om_at(reader, variable),
             "the type `%s` is built in, and cannot be a variable", symbol->text);
    return symbol;
}

const Symbol *om_theory_name(OmReader *reader, const Om *string) {
    const Symbol *name = om_text(reader, string);
    bool is_good = strcspn(name->text, "-.") > 0;
    for (const char *word = name->text; is_good && *word; word += strspn(word, "-.")) {
        const size_t length = strcspn(word, "-.");
        is_good = is_identifier(word, length);
        word += length;
    }
    if (!is_good)
        fail(reader->context, om_at(reader, string),
             "`%s` is no name for a theory: letters, digits, `_`, `'`, `-` and `.`",
             shown(reader, name));
    require_composed(reader, string, name);
    return name;
}
