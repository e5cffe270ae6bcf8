// Each version of Coq has its own idea of a letter, so only those of a few long-known scripts are
// kept. Inside a comment Coq still minds `(*`, `*)` and double quotes, and a terminal
// that shows the file minds control characters.
#include "coq/text.h"

#include "base/unicode.h"

#include <string.h>

// `Admitted` and `admit` are no keywords, but people search certificates for them.
static const char KEYWORDS[] =
    " _ Admitted All Axiom CoFixpoint Definition Eval Fixpoint Hypothesis IF Inline Notation "
    "Parameter"
    " Prop SProp Set Theorem Type Variable admit as at by cofix discriminated else end exists "
    "exists2"
    " fix for forall fun if in lazymatch let match mod multimatch return then using where with ";

static const CodePoint LETTERS[][2] = {
    {'A', 'Z'},       {'_', '_'},       {'a', 'z'},       // ASCII
    {0x00C0, 0x00D6}, {0x00D8, 0x00F6}, {0x00F8, 0x024F}, // Latin
    {0x0391, 0x03A1}, {0x03A3, 0x03A9}, {0x03AC, 0x03CE}, // Greek
    {0x0400, 0x0481}, {0x048A, 0x04FF},                   // Cyrillic
    {0x0531, 0x0556}, {0x0561, 0x0586},                   // Armenian
    {0x05D0, 0x05EA},                                     // Hebrew
    {0x0621, 0x063A}, {0x0641, 0x064A},                   // Arabic
    {0x1E00, 0x1EF9},                                     // more Latin
    {0x3041, 0x3096}, {0x30A1, 0x30FA},                   // kana
    {0x4E00, 0x9FA5},                                     // Han
    {0xAC00, 0xD7A3},                                     // Hangul
};

bool coq_is_listed(const char *list, const char *word) {
    const size_t length = strlen(word);
    for (const char *at = list; length > 0 && (at = strstr(at, word)) != NULL; at++)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

static bool is_letter(CodePoint character) {
    for (size_t i = 0; i < COUNT_OF(LETTERS); i++)
        if (character >= LETTERS[i][0] && character <= LETTERS[i][1])
            return true;
    return false;
}

const char *coq_identifier(Context *context, const char *text) {
    Text word = {.context = context};
    for (size_t at = 0, length = strlen(text); at < length;) {
        CodePoint character = '_';
        const size_t size = utf8_decode(text + at, length - at, &character);
        at += size ? size : 1;
        const bool only_follows = (character >= '0' && character <= '9') || character == '\'';
        if (only_follows && word.length == 0)
            text_append_char(&word, 'x');
        if (only_follows || is_letter(character))
            utf8_append(&word, character);
        else if (character < 0x80)
            text_append_char(&word, '_');
        else
            text_printf(&word, "u%04X", (unsigned)character);
    }
    if (word.length == 0 || coq_is_listed(KEYWORDS, text_string(&word)))
        text_append(&word, word.length ? "_" : "x");
    return text_finish(&word);
}

// A double quote opens a string even in a comment, so only pairs of them can stay.
const char *coq_comment_text(Context *context, const char *text) {
    Text harmless = {.context = context};
    text_append_harmless(&harmless, text, strlen(text));
    size_t quotes = 0;
    for (const char *at = text; *at; at++)
        quotes += *at == '"';
    Text safe = {.context = context};
    for (const char *at = text_string(&harmless); *at; at++) {
        if (*at == '"' && quotes % 2 == 1)
            text_append(&safe, "''");
        else if (*at != '\n' || at[1] != '\0')
            text_append_bytes(&safe, *at == '\t' ? " " : at, 1);
        if ((*at == '(' && at[1] == '*') || (*at == '*' && at[1] == ')'))
            text_append_char(&safe, ' ');
    }
    text_release(&harmless);
    return text_finish(&safe);
}
