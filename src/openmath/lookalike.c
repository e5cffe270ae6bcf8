// Finds identifiers in a certificate that could be mistaken for each other. Two look alike if they
// are the same once their Greek and Cyrillic letters are replaced by the Latin letters of the same
// shape.
#include "openmath/lookalike.h"

#include "base/unicode.h"
#include "core/vocabulary.h"

static CodePoint latin_twin(CodePoint character) {
    static const char LATIN[] = "ABEZHIKMNOPTYXo"
                                "SIJABEKMHOPCTXaeopcyxsijhdqw";
    static const CodePoint TWINS[sizeof LATIN - 1] = {
        0x391, 0x392, 0x395, 0x396, 0x397, 0x399, 0x39A, 0x39C, 0x39D, 0x39F, 0x3A1,
        0x3A4, 0x3A5, 0x3A7, 0x3BF, 0x405, 0x406, 0x408, 0x410, 0x412, 0x415, 0x41A,
        0x41C, 0x41D, 0x41E, 0x420, 0x421, 0x422, 0x425, 0x430, 0x435, 0x43E, 0x440,
        0x441, 0x443, 0x445, 0x455, 0x456, 0x458, 0x4BB, 0x501, 0x51B, 0x51D};
    for (size_t i = 0; character >= TWINS[0] && i < COUNT_OF(TWINS); i++)
        if (TWINS[i] == character)
            return (CodePoint)LATIN[i];
    return character;
}

static const Symbol *shape_of(Context *context, const Symbol *identifier) {
    Text text = {.context = context};
    for (size_t at = 0; at < identifier->length;) {
        CodePoint character = 0;
        at += utf8_decode(identifier->text + at, identifier->length - at, &character);
        utf8_append(&text, latin_twin(character));
    }
    const Symbol *shape = symbol_intern(context, text.bytes, text.length);
    text_release(&text);
    return shape;
}

void warn_of_lookalike(Context *context, Table *seen, const Symbol *identifier, Position position) {
    const Symbol *shape = shape_of(context, identifier);
    const Symbol *twin =
        is_reserved(shape->text, shape->length) ? shape : table_get(seen, shape->id);
    if (!twin)
        table_put(context, seen, shape->id, identifier);
    else if (twin != identifier)
        report(context, SEVERITY_WARNING, position,
               "`%s` looks like `%s`, but has letters of another script", identifier->text,
               twin->text);
}
