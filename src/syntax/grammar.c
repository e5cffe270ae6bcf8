// Parses types and terms by recursive descent. Only brackets recur; a composite is read in a loop.
//
//   type    = factor {"*" factor}
//   factor  = "1" | IDENTIFIER | "val" "(" name ")" | "(" type ")"
//   term    = primary {"o" primary}
//   primary = IDENTIFIER ["(" argument {"," argument} ")"] | "(" term ")" | constructor
//   clauses = "(" clause {"|" clause} ")"
//   clause  = name {"," name} "=>" term
//
// Each term that is read goes on a stack, from which its parent takes its parts.
#include "syntax/grammar.h"

#include "base/limits.h"
#include "base/text.h"

#include <assert.h>
#include <string.h>

static const char QUANTIFIER_CURE[] =
    "a claim has no quantifier; declare its variables beside it, as in `for: {X: type}`";

static void open_bracket(Parser *parser, TokenKind kind, const char *expected) {
    const Position position = parser->lexer.token.position;
    parser_expect(parser, kind, expected);
    if (++parser->depth > LIMIT_WRITTEN_NESTING)
        fail(parser->lexer.context, position, "brackets are nested past the limit of %d",
             LIMIT_WRITTEN_NESTING);
}

static void close_bracket(Parser *parser, TokenKind kind, const char *expected) {
    parser_expect(parser, kind, expected);
    parser->depth--;
}

Identifier read_identifier(Parser *parser, const char *expected) {
    const Identifier identifier = {parser->lexer.token.symbol, parser->lexer.token.position};
    parser_expect(parser, TOKEN_IDENTIFIER, expected);
    return identifier;
}

static Identifier name(Parser *parser) {
    const Identifier other = {parser->lexer.token.symbol, parser->lexer.token.position};
    if (parser_accept_word(parser, WORD_OTHER))
        return other;
    return read_identifier(parser,
                           parser->lexer.effect == EFFECT_STATE ? "a location" : "an exception");
}

typedef struct {
    const TypeExpr *type;
    size_t height;
} ReadType;

static ReadType product(Parser *parser);

static ReadType factor(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    if (lexer->token.is.kind == TOKEN_OPEN) {
        open_bracket(parser, TOKEN_OPEN, "`(`");
        const ReadType inner = product(parser);
        close_bracket(parser, TOKEN_CLOSE, "`)`");
        return inner;
    }
    TypeExpr *type = NEW(lexer->context, TypeExpr);
    type->position = lexer->token.position;
    if (parser_accept_word(parser, WORD_VAL)) {
        parser_expect(parser, TOKEN_OPEN, "`(`");
        type->kind = TYPE_EXPR_VALUE;
        type->symbol = name(parser).symbol;
        parser_expect(parser, TOKEN_CLOSE, "`)`");
        return (ReadType){type, 1};
    }
    const Symbol *symbol = read_identifier(parser, "a type").symbol;
    const char *unit = word_text(lexer->effect, WORD_UNIT);
    const Effect other = effect_dual(lexer->effect);
    if (strcmp(symbol->text, word_text(other, WORD_UNIT)) == 0)
        fail(lexer->context, type->position, "%s", missing_type_message(lexer, WORD_UNIT));
    type->kind = strcmp(symbol->text, unit) == 0 ? TYPE_EXPR_UNIT : TYPE_EXPR_NAMED;
    type->symbol = type->kind == TYPE_EXPR_NAMED ? symbol : NULL;
    return (ReadType){type, 1};
}

static ReadType product(Parser *parser) {
    ReadType left = factor(parser);
    while (parser_accept(parser, TOKEN_TIMES)) {
        const ReadType right = factor(parser);
        TypeExpr *type = NEW(parser->lexer.context, TypeExpr);
        *type = (TypeExpr){.kind = TYPE_EXPR_PRODUCT,
                           .position = left.type->position,
                           .left = left.type,
                           .right = right.type};
        left = (ReadType){type, 1 + (left.height > right.height ? left.height : right.height)};
        if (left.height > LIMIT_NESTING)
            fail(parser->lexer.context, type->position, "this type is nested past the limit of %d",
                 LIMIT_NESTING);
    }
    return left;
}

const TypeExpr *read_type(Parser *parser) {
    return product(parser).type;
}

// Replaces the operands from `base` on by `expr`, whose parts they become.
static void reduce(Parser *parser, size_t base, Expr expr) {
    Context *context = parser->lexer.context;
    const size_t count = parser->operands.count - base;
    if (count > 0)
        expr = expr_with_parts(context, expr, parser->operands.items + base, count);
    parser->operands.count = base;
    PUSH(context, &parser->operands, expr);
}

static void push_name(Parser *parser) {
    PUSH(parser->lexer.context, &parser->operands, named_expr(name(parser)));
}

static void term(Parser *parser);

static void clauses(Parser *parser) {
    open_bracket(parser, TOKEN_OPEN, "`(`");
    do {
        const size_t base = parser->operands.count;
        const Position position = parser->lexer.token.position;
        do
            push_name(parser);
        while (parser_accept(parser, TOKEN_COMMA));
        if (parser->operands.count > base + 1)
            reduce(parser, base, (Expr){.kind = EXPR_NAMES, .position = position});
        parser_expect(parser, TOKEN_CLAUSE, "`=>`");
        term(parser);
    } while (parser_accept(parser, TOKEN_BAR));
    close_bracket(parser, TOKEN_CLOSE, "`|` or `)`");
}

static void operands(Parser *parser, void (*operand)(Parser *), size_t count) {
    parser_refuse(parser, TOKEN_IDENTIFIER,
                  "expected `(`: arguments go in brackets, with commas between them");
    open_bracket(parser, TOKEN_OPEN, "`(`");
    operand(parser);
    for (size_t i = 1; i < count; i++) {
        parser_expect(parser, TOKEN_COMMA, "`,`");
        operand(parser);
    }
    close_bracket(parser, TOKEN_CLOSE, "`)`");
}

static void arguments(Parser *parser) {
    open_bracket(parser, TOKEN_OPEN, "`(`");
    do {
        if (parser->lexer.token.is.word == WORD_OTHER)
            push_name(parser);
        else
            term(parser);
    } while (parser_accept(parser, TOKEN_COMMA));
    close_bracket(parser, TOKEN_CLOSE, "`,` or `)`");
}

static void handler(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    const char *with = word_text(lexer->effect, WORD_WITH);
    operands(parser, term, 1);
    if (!parser_accept_word(parser, WORD_WITH))
        lexer_unexpected(lexer, string_printf(lexer->context, "`%s`", with));
    clauses(parser);
    if (lexer->token.is.word == WORD_WITH)
        fail(lexer->context, lexer->token.position,
             "all clauses go in one `%s`, as in `%s(T => g | R => h)`", with, with);
}

// What follows a constructor's word.
static void constructor(Parser *parser, Expr *expr) {
    const Constructor *row = &CONSTRUCTOR_TABLE[expr->kind];
    switch (row->operands) {
    case OPERANDS_NONE:
        break;
    case OPERANDS_PIN:
        if (parser->lexer.token.is.kind == TOKEN_OPEN_SQUARE) {
            open_bracket(parser, TOKEN_OPEN_SQUARE, "`[`");
            expr->type = read_type(parser);
            close_bracket(parser, TOKEN_CLOSE_SQUARE, "`]`");
        }
        break;
    case OPERANDS_NAMES:
    case OPERANDS_TERMS:
        operands(parser, row->operands == OPERANDS_NAMES ? push_name : term, row->count);
        break;
    case OPERANDS_CLAUSES:
        clauses(parser);
        break;
    case OPERANDS_HANDLER:
        handler(parser);
        break;
    }
}

_Noreturn static void fail_as_pair(const Lexer *lexer) {
    fail(lexer->context, lexer->token.position, "this notation is not used here; write `%s(f, g)`",
         word_text(lexer->effect, WORD_PAIR));
}

static void bracketed_term(Parser *parser) {
    term(parser);
    if (parser->lexer.token.is.kind == TOKEN_COMMA)
        fail_as_pair(&parser->lexer);
}

static bool begins_with(const Token *token, const char *text) {
    return strncmp(token->text, text, strlen(text)) == 0;
}

// Papers write <f, g> and [f | g], and Coq's claims begin with their variables.
static void refuse_other_notations(const Lexer *lexer) {
    const Token *token = &lexer->token;
    if (token->is.kind == TOKEN_OPEN_SQUARE || begins_with(token, "⟨") ||
        (token->is.kind == TOKEN_STRAY && begins_with(token, "<")))
        fail_as_pair(lexer);
    if (begins_with(token, "∀"))
        fail(lexer->context, token->position, "%s", QUANTIFIER_CURE);
}

static ExprKind constructor_kind(const Lexer *lexer) {
    for (size_t kind = EXPR_ID; kind < EXPR_KIND_COUNT; kind++)
        if (CONSTRUCTOR_TABLE[kind].word == lexer->token.is.word)
            return (ExprKind)kind;
    refuse_other_notations(lexer);
    lexer_unexpected(lexer, "a term");
}

static void primary(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    if (lexer->token.is.kind == TOKEN_OPEN) {
        operands(parser, bracketed_term, 1);
        return;
    }
    const size_t base = parser->operands.count;
    Expr expr = {.kind = EXPR_NAMED, .position = lexer->token.position};
    if (lexer->token.is.kind == TOKEN_IDENTIFIER) {
        expr.bare_symbol = lexer->token.symbol;
        lexer_advance(lexer);
        if (lexer->token.is.kind == TOKEN_OPEN)
            arguments(parser);
        else if (lexer->token.is.kind == TOKEN_IDENTIFIER &&
                 strcmp(expr_symbol(&expr)->text, "forall") == 0)
            fail(lexer->context, expr.position, "%s", QUANTIFIER_CURE);
    } else {
        expr.kind = constructor_kind(lexer);
        lexer_advance(lexer);
        constructor(parser, &expr);
        if (lexer->token.is.kind == TOKEN_OPEN)
            fail(lexer->context, lexer->token.position,
                 "this `%s` takes no further argument; to run `f` before it, write `o f`",
                 word_text(lexer->effect, CONSTRUCTOR_TABLE[expr.kind].word));
    }
    reduce(parser, base, expr);
}

static void term(Parser *parser) {
    const size_t base = parser->operands.count;
    const Position position = parser->lexer.token.position;
    do {
        primary(parser);
        if (++parser->size > LIMIT_UNFOLDED_SIZE)
            fail(parser->lexer.context, position, "this term is past the limit of %d symbols",
                 LIMIT_UNFOLDED_SIZE);
    } while (parser_accept(parser, TOKEN_COMPOSE));
    if (parser->operands.count > base + 1)
        reduce(parser, base, (Expr){.kind = EXPR_COMPOSE, .position = position});
}

const Expr *read_term(Parser *parser) {
    parser->size = 0;
    term(parser);
    assert(parser->operands.count == 1 && parser->depth == 0);
    Expr *expr = NEW(parser->lexer.context, Expr);
    *expr = POP(&parser->operands);
    return expr;
}
