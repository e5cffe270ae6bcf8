// Each version of Coq has its own idea of a letter, so only those of a few long-known scripts are
// kept. Inside a comment Coq still minds `(*`, `*)` and double quotes.
#include "format/coq_text.h"

#include "base/unicode.h"

#include <string.h>

static const char KEYWORDS[] =
    " _ Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type"
    " Variable as at by cofix else end exists exists2 fix for forall fun if in let match mod return"
    " then using where with IF Inline Eval lazymatch multimatch ";

static const CodePoint LETTERS[][2] = {{'A', 'Z'},     {'_', '_'},       {'a', 'z'},
                                       {0xC0, 0xD6},   {0xD8, 0xF6},     {0xF8, 0x17F},
                                       {0x391, 0x3A1}, {0x3A3, 0x3A9},   {0x3AC, 0x3CE},
                                       {0x401, 0x45F}, {0x3041, 0x3094}, {0x4E00, 0x9FA5}};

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
    if (word.length == 0 || strstr(KEYWORDS, string_printf(context, " %s ", text_string(&word))))
        text_append(&word, word.length ? "_" : "x");
    return text_finish(&word);
}

const char *coq_comment_text(Context *context, const char *text) {
    Text safe = {.context = context};
    for (const char *at = text; *at; at++) {
        if (*at == '"')
            text_append(&safe, "''");
        else if (*at != '\n' || at[1] != '\0')
            text_append_char(&safe, *at);
        if ((*at == '(' && at[1] == '*') || (*at == '*' && at[1] == ')'))
            text_append_char(&safe, ' ');
    }
    return text_finish(&safe);
}
