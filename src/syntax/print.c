// Prints written types, terms and justifications so that the parser reads them back as they were.
// Signs get single spaces around them, and brackets stand only where the tree needs them.
#include "syntax/print.h"

const char *unicode_sign(Sign sign) {
    static const char *const SIGNS[SIGN_COUNT] = {"∘", "≡", "∼", "×", "→", "⇒", "≤"};
    return SIGNS[sign];
}

static const char *sign_text(const Printer *printer, Sign sign) {
    static const char *const SIGNS[SIGN_COUNT] = {"o", "==", "~", "*", "->", "=>", "<="};
    if (sign == SIGN_TIMES && printer->effect == EFFECT_EXCEPTIONS)
        return word_text(EFFECT_EXCEPTIONS, WORD_TIMES);
    return printer->unicode_signs.has[sign] ? unicode_sign(sign) : SIGNS[sign];
}

static void put_char(const Printer *printer, char character) {
    text_append_char(printer->text, character);
}

static void put_symbol(const Printer *printer, const Symbol *symbol) {
    text_append_bytes(printer->text, symbol->text, symbol->length);
}

static void put_word(const Printer *printer, Word word) {
    text_append(printer->text, word_text(printer->effect, word));
}

static void put_infix(const Printer *printer, Sign sign) {
    put_char(printer, ' ');
    text_append(printer->text, sign_text(printer, sign));
    put_char(printer, ' ');
}

static Sign sign_of_strength(Strength strength) {
    return strength == STRONG ? SIGN_STRONG : SIGN_WEAK;
}

void put_type(const Printer *printer, const TypeExpr *type) {
    switch (type->kind) {
    case TYPE_EXPR_UNIT:
        put_word(printer, WORD_UNIT);
        break;
    case TYPE_EXPR_NAMED:
        put_symbol(printer, type->symbol);
        break;
    case TYPE_EXPR_VALUE:
        text_printf(printer->text, "val(%s)", type->symbol->text);
        break;
    case TYPE_EXPR_PRODUCT:
        put_type(printer, type->left);
        put_infix(printer, SIGN_TIMES);
        if (type->right->kind == TYPE_EXPR_PRODUCT)
            put_char(printer, '(');
        put_type(printer, type->right);
        if (type->right->kind == TYPE_EXPR_PRODUCT)
            put_char(printer, ')');
        break;
    }
}

void put_arrow(const Printer *printer, const Arrow *arrow) {
    if (arrow->level_is_written || arrow->level != LEVEL_PURE)
        text_printf(printer->text, "%s ", level_name(printer->effect, arrow->level));
    put_type(printer, arrow->source);
    put_infix(printer, SIGN_ARROW);
    put_type(printer, arrow->target);
}

static void put_separator(const Printer *printer, Separator separator) {
    if (separator == SEPARATOR_COMPOSE || separator == SEPARATOR_CLAUSE)
        put_infix(printer, separator == SEPARATOR_COMPOSE ? SIGN_COMPOSE : SIGN_CLAUSE);
    else if (separator == SEPARATOR_WITH)
        text_printf(printer->text, ") %s(", word_text(printer->effect, WORD_WITH));
    else
        text_append(printer->text, separator == SEPARATOR_BAR ? " | " : ", ");
}

static void put_parts(const Printer *printer, const Expr *expr, bool is_bracketed) {
    text_append(printer->text, is_bracketed ? "(" : "");
    for (size_t i = 0; i < expr->part_count; i++) {
        if (i > 0)
            put_separator(printer, separator_before(expr->kind, i));
        if (expr->kind == EXPR_COMPOSE && expr->parts[i].kind == EXPR_COMPOSE)
            put_parts(printer, &expr->parts[i], true);
        else
            put_expr(printer, &expr->parts[i]);
    }
    text_append(printer->text, is_bracketed ? ")" : "");
}

void put_expr(const Printer *printer, const Expr *expr) {
    const bool has_word = expr->kind >= EXPR_ID;
    if (expr->kind == EXPR_NAMED)
        put_symbol(printer, expr_symbol(expr));
    else if (has_word)
        put_word(printer, CONSTRUCTOR_TABLE[expr->kind].word);
    if (expr->kind == EXPR_ID && expr->type) {
        put_char(printer, '[');
        put_type(printer, expr->type);
        put_char(printer, ']');
    }
    if (expr->part_count > 0)
        put_parts(printer, expr, has_word || expr->kind == EXPR_NAMED);
}

void put_equation(const Printer *printer, const WrittenEquation *equation) {
    put_expr(printer, equation->left);
    put_infix(printer, sign_of_strength(equation->strength));
    put_expr(printer, equation->right);
}

void put_link(const Printer *printer, const Link *link) {
    text_append(printer->text, sign_text(printer, sign_of_strength(link->strength)));
    put_char(printer, ' ');
    put_expr(printer, link->term);
    text_append(printer->text, " by ");
    print_justification(printer->text, printer->effect, &link->justification);
}

void put_variable(const Printer *printer, const Variable *variable) {
    if (variable->kind == VARIABLE_TYPE)
        text_append(printer->text, "type");
    else if (variable->kind == VARIABLE_NAME)
        put_word(printer, WORD_LOCATION);
    else
        put_arrow(printer, &variable->arrow);
    if (variable->value) {
        put_char(printer, ' ');
        put_type(printer, variable->value);
    }
}

void put_definition_head(const Printer *printer, const Definition *definition) {
    put_symbol(printer, definition->header.name.symbol);
    for (size_t i = 0; i < definition->parameter_count; i++) {
        text_append(printer->text, i == 0 ? "(" : ", ");
        put_symbol(printer, definition->parameters[i].symbol);
    }
    if (definition->parameter_count > 0)
        put_char(printer, ')');
}

void put_ordering(const Printer *printer, const Ordering *ordering) {
    put_symbol(printer, ordering->lower.symbol);
    put_infix(printer, SIGN_BELOW);
    put_symbol(printer, ordering->upper.symbol);
}

void print_justification(Text *text, Effect effect, const Justification *justification) {
    if (justification->kind == BY_RULE)
        text_append(text, rule_name(effect, justification->rule));
    else if (justification->kind == BY_FACT)
        text_append(text, justification->fact->text);
    else
        text_append(text, word_text(effect, WORD_AUTO));
    for (size_t i = 0; i < justification->premise_count; i++) {
        text_append_char(text, ' ');
        text_append(text, justification->premises[i].symbol->text);
    }
}

void print_type_expr(Text *text, Effect effect, const TypeExpr *type) {
    put_type(&(Printer){.text = text, .effect = effect}, type);
}

void print_arrow(Text *text, Effect effect, const Arrow *arrow) {
    put_arrow(&(Printer){.text = text, .effect = effect}, arrow);
}

void print_expr(Text *text, Effect effect, const Expr *expr) {
    put_expr(&(Printer){.text = text, .effect = effect}, expr);
}

void print_equation(Text *text, Effect effect, const WrittenEquation *equation) {
    put_equation(&(Printer){.text = text, .effect = effect}, equation);
}
