// Recognises the encodings of OpenMath other than XML by their first characters. No theory or model
// begins in any of these ways.
#include "io/openmath_encodings.h"

#include "base/unicode.h"

#include <string.h>

static const char SPACES[] = " \t\r\n";

// Gives the place after the text and any spaces before it; NULL if it does not stand there.
static const char *after(const char *at, const char *text) {
    at = at ? at + strspn(at, SPACES) : NULL;
    return at && strncmp(at, text, strlen(text)) == 0 ? at + strlen(text) : NULL;
}

// The tag that begins an object is 24, or 88 if a version follows. That is 2.0, whose 0 is lost.
static bool is_binary(const char *text) {
    return text[0] == 24 || (text[0] == 88 && text[1] == 2);
}

// Every object has a "kind", but it need not be the first key.
static bool is_json(const char *text) {
    static const char *const KEYS[] = {"kind",      "openmath",  "cdbase",     "object", "id",
                                       "applicant", "arguments", "attributes", "version"};
    bool has_key = false;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        has_key |= after(after(after(after(text, "{"), "\""), KEYS[i]), "\"") != NULL;
    for (const char *at = text; has_key && (at = strstr(at, "\"kind\"")); at++)
        if (after(after(after(at, "\"kind\""), ":"), "\"OM"))
            return true;
    return false;
}

static const char *after_word(const char *at) {
    const char *end = at;
    while (end && is_ascii_identifier_character(*end))
        end++;
    return end == at ? NULL : end;
}

// A symbol is `cd.name`, and a file is an application of one. Comments and brackets may come first.
static bool is_popcorn(const char *text) {
    text += strspn(text, "( \t\r\n");
    while (after(text, "/*") && strstr(text, "*/")) {
        text = strstr(text, "*/") + 2;
        text += strspn(text, "( \t\r\n");
    }
    const char *dot = after_word(text);
    return dot && *dot == '.' && after(after_word(dot + 1), "(");
}

const char *other_openmath_encoding(const char *beginning) {
    if (is_binary(beginning))
        return "binary";
    if (is_json(beginning))
        return "JSON";
    return is_popcorn(beginning) ? "Popcorn" : NULL;
}
