// The term language as text, which the parser reads back as it was.
#ifndef DUALIZE_THEORY_PRINT_H
#define DUALIZE_THEORY_PRINT_H

#include "base/text.h"
#include "theory/theory.h"

void print_type_expr(Text *text, Effect effect, const TypeExpr *type);
void print_arrow(Text *text, Effect effect, const Arrow *arrow);
void print_expr(Text *text, Effect effect, const Expr *expr);
void print_equation(Text *text, Effect effect, const WrittenEquation *equation);
void print_justification(Text *text, Effect effect, const Justification *justification);

#endif
