// The term language as text, which the parser reads back as it was.
#ifndef DUALIZE_SYNTAX_PRINT_H
#define DUALIZE_SYNTAX_PRINT_H

#include "base/text.h"
#include "syntax/theory.h"

void print_type_expr(Text *text, Effect effect, const TypeExpr *type);
void print_arrow(Text *text, Effect effect, const Arrow *arrow);
void print_expr(Text *text, Effect effect, const Expr *expr);
void print_equation(Text *text, Effect effect, const WrittenEquation *equation);
void print_justification(Text *text, Effect effect, const Justification *justification);

// The same, with some signs in Unicode.
typedef struct {
    Text *text;
    Effect effect;
    SignSet unicode_signs;
} Printer;

void put_type(const Printer *printer, const TypeExpr *type);
void put_arrow(const Printer *printer, const Arrow *arrow);
void put_expr(const Printer *printer, const Expr *expr);
void put_equation(const Printer *printer, const WrittenEquation *equation);
void put_link(const Printer *printer, const Link *link);
void put_variable(const Printer *printer, const Variable *variable); // without its name
void put_definition_head(const Printer *printer, const Definition *definition);
void put_ordering(const Printer *printer, const Ordering *ordering);

// Turns some spaces of a printed phrase into line ends, so that lines are about `width` at most.
void wrap_phrase(Text *text, size_t width);

const char *unicode_sign(Sign sign);

#endif
