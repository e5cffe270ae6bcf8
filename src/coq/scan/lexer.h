// Splitting a Coq file into sentences of tokens.
#ifndef DUALIZE_COQ_SCAN_LEXER_H
#define DUALIZE_COQ_SCAN_LEXER_H

#include "base/diagnostic.h"
#include "base/symbol.h"
#include "base/table.h"
#include "base/vector.h"

enum { LIMIT_COQ_SENTENCE = 1000000 }; // lexemes
enum { LONGEST_SIGN = 16 };            // bytes

typedef enum { LEXEME_END, LEXEME_WORD, LEXEME_NUMBER, LEXEME_STRING, LEXEME_SIGN } LexemeKind;

typedef struct {
    LexemeKind kind;
    uint32_t generation; // see `CoqScanner`
    Position position;
    // A word is whole, as `A.b`; a string is without its quotes; `∀` is `forall`, and so on,
    // unless a notation has it.
    const Symbol *symbol;
    const char *start; // in the source
    const char *end;
} Lexeme;

// Ready for use once `context`, `signs`, `next`, `end` and `position` are set.
typedef struct {
    Context *context;
    const Table *signs; // those of several characters, and all that notations have
    const char *next;
    const char *end;
    Position position;
    VECTOR(Lexeme) sentence; // ends with LEXEME_END
    const char *doc;         // the `(** … *)` before the sentence, or NULL
} Scanner;

void signs_add(Context *context, Table *signs, const Symbol *sign);
void signs_add_standard(Context *context, Table *signs);

Scanner scanner_of(Context *context, const Table *signs, SourceId source, const char *text,
                   size_t length);
// False at the end of the file. Escapes when a comment, a string or the sentence does not end.
bool scan_sentence(Scanner *scanner);

// Whether it is this word or sign.
bool lexeme_is(const Lexeme *lexeme, const char *text);
// Whether it is one of the words or signs of a list that spaces separate.
bool lexeme_among(const Lexeme *lexeme, const char *list);
// The source from `first` up to `after` on one line, without comments.
const char *lexemes_text(Context *context, const Lexeme *first, const Lexeme *after);

#endif
