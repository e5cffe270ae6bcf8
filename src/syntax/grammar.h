// What the two halves of the parser share: grammar.c reads types and terms, parse.c whole phrases.
#ifndef DUALIZE_SYNTAX_GRAMMAR_H
#define DUALIZE_SYNTAX_GRAMMAR_H

#include "syntax/lexer.h"
#include "syntax/parse.h"

struct Parser {
    Lexer lexer;
    size_t depth;                   // of brackets
    size_t size;                    // of the term so far
    VECTOR(Expr) operands;          // of the terms that are not yet complete
    VECTOR(Identifier) identifiers; // of the list that is being read
};

static inline bool parser_accept(Parser *parser, TokenKind kind) {
    if (parser->lexer.token.is.kind != kind)
        return false;
    lexer_advance(&parser->lexer);
    return true;
}

static inline bool parser_accept_word(Parser *parser, Word word) {
    return parser->lexer.token.is.word == word && parser_accept(parser, TOKEN_WORD);
}

static inline void parser_expect(Parser *parser, TokenKind kind, const char *expected) {
    if (!parser_accept(parser, kind))
        lexer_unexpected(&parser->lexer, expected);
}

// Fails at the current token if it is of this kind. For notations from Coq and from papers.
static inline void parser_refuse(const Parser *parser, TokenKind kind, const char *cure) {
    if (parser->lexer.token.is.kind == kind)
        fail(parser->lexer.context, parser->lexer.token.position, "%s", cure);
}

Identifier read_identifier(Parser *parser, const char *expected);
const TypeExpr *read_type(Parser *parser);
const Expr *read_term(Parser *parser);

#endif
