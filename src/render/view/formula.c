// Turns a written term or type into a row of tokens for HTML or LaTeX. Each constructor gets a
// *mark*, the level of the term that it heads, which is set once the levels of its parts are known.
// Short names become subscripts; long ones stay in brackets, where they can break.
#include "render/view/formula.h"

#include "base/text.h"

enum { LONGEST_INDEX = 30 };

// In bytes, with a wide letter counted twice.
static size_t index_length(const Symbol *symbol) {
    size_t length = symbol->length;
    for (const char *next = symbol->text; *next && length <= LONGEST_INDEX; next++)
        length += (*next >= 'A' && *next <= 'Z') || *next == 'm' || *next == 'w';
    return length;
}

static Context *context_of(const Formula *formula) {
    return formula->lexicon->context;
}

static const char *word_of(const Formula *formula, Word word) {
    return word_text(formula->lexicon->effect, word);
}

Formula *formula_restart(Formula *formula) {
    formula->tokens.count = 0;
    return formula;
}

void formula_text(Formula *formula, FormulaTokenKind kind, const char *text) {
    PUSH(context_of(formula), &formula->tokens, (FormulaToken){kind, MARK_NONE, text, NULL});
}

void formula_sign(Formula *formula, FormulaTokenKind kind) {
    formula_text(formula, kind, NULL);
}

void formula_strength(Formula *formula, Strength strength) {
    formula_sign(formula, strength == STRONG ? TOKEN_STRONG : TOKEN_WEAK);
}

static void put_product(Formula *formula, const TypeExpr *type) {
    const bool is_bracketed = type->right->kind == TYPE_EXPR_PRODUCT;
    formula_type(formula, type->left);
    formula_sign(formula, formula->lexicon->effect == EFFECT_STATE ? TOKEN_TIMES : TOKEN_PLUS);
    if (is_bracketed)
        formula_sign(formula, TOKEN_OPEN);
    formula_type(formula, type->right);
    if (is_bracketed)
        formula_sign(formula, TOKEN_CLOSE);
}

void formula_type(Formula *formula, const TypeExpr *type) {
    switch (type->kind) {
    case TYPE_EXPR_UNIT:
        formula_text(formula, TOKEN_PLAIN, word_of(formula, WORD_UNIT));
        break;
    case TYPE_EXPR_PRODUCT:
        put_product(formula, type);
        break;
    case TYPE_EXPR_NAMED:
        formula_text(formula, TOKEN_TYPE, type->symbol->text);
        break;
    case TYPE_EXPR_VALUE:
        formula_text(formula, TOKEN_PLAIN, word_of(formula, WORD_VAL));
        formula_sign(formula, TOKEN_OPEN);
        formula_text(formula, TOKEN_NAME, type->symbol->text);
        formula_sign(formula, TOKEN_CLOSE);
        break;
    }
}

static void put_pin(Formula *formula, const TypeExpr *type) {
    if (type->kind == TYPE_EXPR_UNIT) {
        LAST(&formula->tokens).index = word_of(formula, WORD_UNIT);
    } else if (type->kind == TYPE_EXPR_NAMED && index_length(type->symbol) <= LONGEST_INDEX) {
        LAST(&formula->tokens).index = type->symbol->text;
    } else {
        formula_sign(formula, TOKEN_OPEN_PIN);
        formula_type(formula, type);
        formula_sign(formula, TOKEN_CLOSE_PIN);
    }
}

// The names of lookup, update, get or view as one subscript; NULL when that would be long.
static const char *index_of_names(const Formula *formula, const Expr *expr) {
    const Symbol *first = expr_symbol(&expr->parts[0]);
    if (expr->part_count == 1)
        return index_length(first) <= LONGEST_INDEX ? first->text : NULL;
    const Symbol *second = expr_symbol(&expr->parts[1]);
    if (index_length(first) + index_length(second) >= LONGEST_INDEX)
        return NULL;
    return string_printf(context_of(formula), "%s,%s", first->text, second->text);
}

static FormulaToken head_of(const Formula *formula, const Expr *expr) {
    if (expr->kind == EXPR_NAMED) {
        const bool is_local = lexicon_is_local(formula->lexicon, expr_symbol(expr));
        return (FormulaToken){is_local ? TOKEN_VARIABLE : TOKEN_OPERATION,
                              .text = expr_symbol(expr)->text};
    }
    if (expr->kind == EXPR_PI1 || expr->kind == EXPR_PI2)
        return (FormulaToken){TOKEN_WORD,
                              .text = formula->lexicon->effect == EFFECT_STATE ? "π" : "in",
                              .index = expr->kind == EXPR_PI1 ? "1" : "2"};
    const Constructor *row = &CONSTRUCTOR_TABLE[expr->kind];
    return (FormulaToken){TOKEN_WORD, .text = word_of(formula, row->word),
                          .index = row->operands == OPERANDS_NAMES ? index_of_names(formula, expr)
                                                                   : NULL};
}

static Mark put_term(Formula *formula, const Expr *expr);

// Gives the mark that the part contributes to the whole.
static Mark put_part(Formula *formula, const Expr *expr, size_t position) {
    const Expr *part = &expr->parts[position];
    const PartRole role = lexicon_role(formula->lexicon, expr, position);
    if (role == ROLE_NAME && part->kind == EXPR_NAMED) {
        formula_text(formula, TOKEN_NAME, expr_symbol(part)->text);
        return MARK_PURE;
    }
    const bool is_bracketed = expr->kind == EXPR_COMPOSE && part->kind == EXPR_COMPOSE;
    if (is_bracketed)
        formula_sign(formula, TOKEN_OPEN);
    const Mark mark = put_term(formula, part);
    if (is_bracketed)
        formula_sign(formula, TOKEN_CLOSE);
    return role == ROLE_PASSING ? mark : MARK_PURE;
}

static void put_separator(Formula *formula, Separator separator) {
    static const FormulaTokenKind SIGNS[] = {[SEPARATOR_COMMA] = TOKEN_COMMA,
                                             [SEPARATOR_COMPOSE] = TOKEN_COMPOSE,
                                             [SEPARATOR_CLAUSE] = TOKEN_CLAUSE,
                                             [SEPARATOR_BAR] = TOKEN_BAR,
                                             [SEPARATOR_WITH] = TOKEN_CLOSE};
    formula_sign(formula, SIGNS[separator]);
    if (separator == SEPARATOR_WITH) {
        formula_sign(formula, TOKEN_SPACE);
        formula_text(formula, TOKEN_WORD, word_of(formula, WORD_WITH));
        formula_sign(formula, TOKEN_OPEN);
    }
}

static Mark put_parts(Formula *formula, const Expr *expr) {
    Mark mark = lexicon_own_mark(formula->lexicon, expr);
    for (size_t i = 0; i < expr->part_count; i++) {
        if (i > 0)
            put_separator(formula, separator_before(expr->kind, i));
        const Mark part = put_part(formula, expr, i);
        mark = part > mark ? part : mark;
    }
    return mark;
}

static Mark put_term(Formula *formula, const Expr *expr) {
    if (expr->kind == EXPR_COMPOSE || expr->kind == EXPR_NAMES)
        return put_parts(formula, expr);
    const size_t position = formula->tokens.count;
    const FormulaToken head = head_of(formula, expr);
    PUSH(context_of(formula), &formula->tokens, head);
    Mark mark = lexicon_own_mark(formula->lexicon, expr);
    if (expr->kind == EXPR_ID && expr->type)
        put_pin(formula, expr->type);
    if (expr->part_count > 0 && !head.index) {
        formula_sign(formula, TOKEN_OPEN);
        mark = put_parts(formula, expr);
        formula_sign(formula, TOKEN_CLOSE);
    }
    formula->tokens.items[position].mark = mark;
    return mark;
}

void formula_term(Formula *formula, const Expr *expr) {
    put_term(formula, expr);
}

void formula_equation(Formula *formula, const WrittenEquation *equation) {
    formula_term(formula, equation->left);
    formula_strength(formula, equation->strength);
    formula_term(formula, equation->right);
}

void formula_arrow(Formula *formula, FormulaTokenKind kind, const Header *header,
                   const Arrow *arrow) {
    formula_text(formula, kind, header->name.symbol->text);
    LAST(&formula->tokens).mark = mark_of_level(arrow->level);
    formula_sign(formula, TOKEN_COLON);
    formula_type(formula, arrow->source);
    formula_sign(formula, TOKEN_ARROW);
    formula_type(formula, arrow->target);
}

size_t formula_variables(Formula *formula, const Theorem *theorem, size_t first) {
    const Variable *variables = theorem->variables;
    const VariableKind kind = variables[first].kind;
    if (kind == VARIABLE_TERM) {
        formula_arrow(formula, TOKEN_VARIABLE, &variables[first].header, &variables[first].arrow);
        return first + 1;
    }
    size_t next = first;
    do {
        if (next > first)
            formula_sign(formula, TOKEN_COMMA);
        formula_text(formula, kind == VARIABLE_TYPE ? TOKEN_TYPE : TOKEN_NAME,
                     variables[next].header.name.symbol->text);
        next++;
    } while (next < theorem->variable_count && variables[next].kind == kind &&
             !variables[next].header.doc && !variables[first].header.doc &&
             !variables[next].value && !variables[first].value);
    formula_sign(formula, TOKEN_COLON);
    formula_text(formula, TOKEN_PLAIN,
                 kind == VARIABLE_TYPE ? "type" : word_of(formula, WORD_LOCATION));
    if (variables[first].value) {
        formula_sign(formula, TOKEN_SPACE);
        formula_type(formula, variables[first].value);
    }
    return next;
}
