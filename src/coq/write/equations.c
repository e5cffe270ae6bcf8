// Equations in notation: how each side is bracketed, and which one shows a type if one has to.
#include "coq/write/notation.h"

// The number of factors that are written out, where brackets around the last count for nothing.
static size_t count_written(const Expr **written) {
    size_t count = 1;
    for (; *written && (*written)->kind == EXPR_COMPOSE;
         *written = &(*written)->parts[(*written)->part_count - 1])
        count += (*written)->part_count - 1U;
    return count;
}

CoqSide coq_side(Exporter *exporter, const Expr *written, const Term *term, size_t factors) {
    const Expr *last = written;
    const size_t count = count_written(&last);
    const bool can_show = written && coq_can_show(exporter, NULL, written) &&
                          (factors <= 2 || factors == count + (last->kind == EXPR_GET));
    return (CoqSide){coq_regrouped(exporter->signature, term, factors), can_show ? written : NULL,
                     factors > 2};
}

CoqSide coq_stated_side(Exporter *exporter, const ExportedFact *fact, const Statement *statement,
                        size_t index, bool is_right) {
    const Equation equation = coq_stated_equation(statement, index);
    return coq_side(exporter, coq_written_side(fact, index, is_right),
                    is_right ? equation.right : equation.left,
                    fact->factors ? fact->factors[index][is_right] : 1);
}

const Expr *coq_written_side(const ExportedFact *fact, size_t index, bool is_right) {
    if (!fact->report)
        return NULL;
    const Theorem *theorem = fact->report->written;
    const WrittenEquation *written =
        index < theorem->assumption_count ? &theorem->assumptions[index].equation : &theorem->claim;
    return is_right ? written->right : written->left;
}

static Expression *shown_side(Exporter *exporter, CoqSide side, bool is_pinned) {
    const Type *pin = is_pinned ? side.term->source : NULL;
    if (!side.written)
        return coq_shown_term(exporter, side.term, pin);
    return side.is_regrouped ? coq_shown_regrouped(exporter, side.written, pin)
                             : coq_shown_expr(exporter, NULL, side.written, pin);
}

void coq_append_side(Exporter *exporter, Text *text, CoqSide side) {
    const bool is_pinned = !coq_types_are_evident(exporter, side.term, NULL);
    coq_append_argument(text, shown_side(exporter, side, is_pinned));
}

// The shorter side takes the pin, as in `swap o swap == @id (A * B)`.
void coq_append_sides(Exporter *exporter, Text *text, CoqSide left, CoqSide right,
                      Strength strength) {
    const Equation equation = {left.term, right.term, strength};
    if (!coq_is_readable(equation)) {
        coq_clear_expressions(exporter);
        const char *head =
            strength == STRONG ? "@derivable Mem Ops Ax strong" : "@derivable Mem Ops Ax weak";
        coq_append_closed(exporter, text,
                          exporter->published
                              ? COQ_APPLY(exporter, NULL, strength == STRONG ? "strong" : "weak",
                                          NULL, coq_term(exporter, left.term),
                                          coq_term(exporter, right.term))
                              : coq_about_sides(exporter, head, equation));
        return;
    }
    const bool needs_pin = !coq_types_are_evident(exporter, left.term, right.term);
    const bool pins_right = right.term->size < left.term->size;
    coq_append_expression(text, shown_side(exporter, left, needs_pin && !pins_right));
    text_printf(text, " %s ", strength_sign(strength));
    coq_append_expression(text, shown_side(exporter, right, needs_pin && pins_right));
}

void coq_append_equation(Exporter *exporter, Text *text, Equation equation) {
    const Statement *statement = exporter->statement;
    CoqSide sides[] = {{.term = equation.left}, {.term = equation.right}};
    for (size_t i = 0; exporter->is_as_written && i <= statement->assumption_count; i++) {
        const Equation stated = coq_stated_equation(statement, i);
        if (stated.left != equation.left || stated.right != equation.right)
            continue;
        sides[0] = coq_stated_side(exporter, exporter->fact, statement, i, false);
        sides[1] = coq_stated_side(exporter, exporter->fact, statement, i, true);
    }
    coq_append_sides(exporter, text, sides[0], sides[1], equation.strength);
}
