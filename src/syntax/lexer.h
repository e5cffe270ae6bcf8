// The tokens of a phrase, which is the text of one YAML value, read one at a time.
#ifndef DUALIZE_SYNTAX_LEXER_H
#define DUALIZE_SYNTAX_LEXER_H

#include "base/symbol_map.h"
#include "syntax/phrase.h"
#include "syntax/theory.h"

typedef enum __attribute__((packed)) {
    TOKEN_END,
    TOKEN_IDENTIFIER,
    TOKEN_WORD, // reserved, and of the lexer's effect
    TOKEN_RULE, // of the lexer's effect; a word that is a rule's name too is a TOKEN_WORD
    TOKEN_COMPOSE,
    TOKEN_STRONG,
    TOKEN_WEAK,
    TOKEN_TIMES,
    TOKEN_ARROW,
    TOKEN_CLAUSE,
    TOKEN_BELOW,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_SQUARE,
    TOKEN_CLOSE_SQUARE,
    TOKEN_COMMA,
    TOKEN_BAR,
    TOKEN_FOREIGN, // a word, rule or sign of the other effect
    TOKEN_STRAY,   // anything else
} TokenKind;

// What a spelling means.
typedef struct {
    TokenKind kind;
    Word word; // WORD_COUNT if it is none
    Rule rule; // RULE_COUNT if it is none
} TokenClass;

typedef struct {
    TokenClass is;
    const Symbol *symbol; // of identifiers, words and rules
    Position position;
    const char *text;
    size_t length;
} Token;

typedef struct {
    Context *context;
    Effect effect;
    Token token;
    SignSet unicode_signs; // those met so far
    bool has_met_wrapping;
    VECTOR(TokenClass) classes; // of the reserved spellings
    SymbolMap reserved;         // their places
    Phrase phrase;
    size_t offset;  // of the first byte that is not yet read
    size_t located; // the offset that `position` is of
    Position position;
    bool is_ascii; // so far
} Lexer;

Lexer lexer_new(Context *context, Effect effect);
void lexer_start(Lexer *lexer, Phrase phrase);
void lexer_advance(Lexer *lexer);
bool lexer_is_at_last_token(Lexer *lexer);

// Fails if a typographic dash touches the end of the current token, as in `lookup–update`.
void lexer_refuse_dash(Lexer *lexer, const char *expected);

// Why the other effect's type `1` or `0`, or its connective, is not there, and what to do instead.
// Its dual is no cure, since that would make another claim.
const char *missing_type_message(const Lexer *lexer, Word type_former);

// Fails at the current token. `expected` is what could stand there, as in "a term".
_Noreturn void lexer_unexpected(const Lexer *lexer, const char *expected);

#endif
