// Written terms, types and declarations as rows of tokens, which each format sets in its own way.
#ifndef DUALIZE_RENDER_VIEW_FORMULA_H
#define DUALIZE_RENDER_VIEW_FORMULA_H

#include "render/view/lexicon.h"

typedef enum {
    // These have a text.
    TOKEN_WORD,      // of the term language
    TOKEN_OPERATION, // declared or defined
    TOKEN_VARIABLE,  // a term variable or a parameter
    TOKEN_NAME,
    TOKEN_TYPE,
    TOKEN_PLAIN, // `type`, `val`, `0`
    // Signs.
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_PIN,
    TOKEN_CLOSE_PIN,
    TOKEN_COMMA,
    TOKEN_SPACE,
    TOKEN_COMPOSE,
    TOKEN_BAR,
    TOKEN_CLAUSE,
    TOKEN_ARROW,
    TOKEN_TIMES,
    TOKEN_PLUS,
    TOKEN_COLON,
    TOKEN_BELOW,
    TOKEN_DEFINED,
    TOKEN_STRONG,
    TOKEN_WEAK,
    TOKEN_KIND_COUNT,
} FormulaTokenKind;

typedef struct {
    FormulaTokenKind kind;
    Mark mark;
    const char *text;  // NULL for a sign
    const char *index; // a short subscript, or NULL
} FormulaToken;

static inline bool token_has_numeral(const FormulaToken *token) {
    return token->index && *token->index >= '0' && *token->index <= '9';
}

// Ready for use once `lexicon` is set and the rest is zero. The functions below append to it.
typedef struct {
    Lexicon *lexicon;
    VECTOR(FormulaToken) tokens;
} Formula;

// Empties the formula and gives it back.
Formula *formula_restart(Formula *formula);

void formula_sign(Formula *formula, FormulaTokenKind kind);
void formula_text(Formula *formula, FormulaTokenKind kind, const char *text);
void formula_strength(Formula *formula, Strength strength);
void formula_type(Formula *formula, const TypeExpr *type);
void formula_term(Formula *formula, const Expr *expr);
void formula_equation(Formula *formula, const WrittenEquation *equation);
// `f : X -> Y`, with the level on `f`.
void formula_arrow(Formula *formula, FormulaTokenKind kind, const Header *header,
                   const Arrow *arrow);
// The variable at `first` with those after it that are of the same sort: `X, Y : type`. Gives the
// position of the next.
size_t formula_variables(Formula *formula, const Theorem *theorem, size_t first);

#endif
