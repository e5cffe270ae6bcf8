// A term as its author wrote it, in Coq's notation. Its definitions become abbreviations. Its types
// are not looked at, so the caller tells where one has to be shown.
#include "coq/write/notation.h"

#include "typing/typing.h"

#include <assert.h>

// Whether the term is a parameter of the definition that it stands in, and which.
static bool is_parameter(const Abbreviation *within, const Expr *expr, size_t *index) {
    if (!within)
        return false;
    const Frame frame = {.macro = within->macro};
    return frame_parameter(&frame, expr_symbol(expr), index);
}

static const char *shown_parameter(Abbreviation *within, size_t index) {
    assert(within);
    within->shows[index] = true;
    return within->parameters[index];
}

// What an identifier that is no parameter stands for; NULL for `other`.
static const Declaration *declaration_of(const Exporter *exporter, const Abbreviation *within,
                                         Space space, const Expr *expr) {
    return environment_find(exporter->checked->environment, space, expr_symbol(expr), !within);
}

static bool has_known_type(const Exporter *exporter, const Abbreviation *within, const Expr *name) {
    size_t index = 0;
    if (within && is_parameter(within, name, &index))
        return within->is_at_known_types;
    const Declaration *declared = declaration_of(exporter, within, SPACE_NAME, name);
    return declared && coq_has_known_type(exporter, declared->location);
}

static ShownName name_written(Exporter *exporter, Abbreviation *within, const Expr *name) {
    size_t index = 0;
    if (within && is_parameter(within, name, &index))
        return (ShownName){shown_parameter(within, index), within->is_at_known_types};
    const Declaration *declared = declaration_of(exporter, within, SPACE_NAME, name);
    return coq_shown_name(exporter,
                          declared ? declared->location : signature_other(exporter->signature));
}

Abbreviation *coq_abbreviation_called(const Exporter *exporter, const Abbreviation *within,
                                      const Expr *expr) {
    size_t index = 0;
    if (expr->kind != EXPR_NAMED || is_parameter(within, expr, &index))
        return NULL;
    const Declaration *declared = declaration_of(exporter, within, SPACE_TERM, expr);
    if (!declared || !declared->macro)
        return NULL;
    Abbreviation *called =
        (Abbreviation *)table_get(&exporter->abbreviations, expr_symbol(expr)->id);
    size_t counts[2] = {0}; // of the names whose types are not known, and are
    for (size_t i = 0; i < expr->part_count; i++)
        if (declared->macro->parameters[i].is_name)
            counts[has_known_type(exporter, within, &expr->parts[i])]++;
    if (counts[1] == 0 || !called->name)
        return called;
    return counts[0] == 0 && called->at_known_types
               ? called->at_known_types
               : NEW(exporter->context, Abbreviation); // one without a name
}

// What `rethrow` stands for depends on the hierarchy, and so on the names that it is used with.
bool coq_can_show(const Exporter *exporter, const Abbreviation *within, const Expr *expr) {
    if (is_rethrow(exporter->checked->environment, expr))
        return false;
    const Abbreviation *called = coq_abbreviation_called(exporter, within, expr);
    bool can_show = !called || called->name;
    for (size_t i = 0; can_show && i < expr->part_count; i++)
        if (called ? called->macro->parameters[i].uses > 0 : !operand_is_name(expr->kind, i))
            can_show = coq_can_show(exporter, within, &expr->parts[i]);
    const bool is_lacking =
        expr->kind == EXPR_TUPLE || expr->kind == EXPR_VIEW ||
        (exporter->effect == EFFECT_STATE && (expr->kind == EXPR_PEEK || expr->kind == EXPR_DO));
    return can_show && !(exporter->published && is_lacking);
}

static Expression *shown_call(Exporter *exporter, Abbreviation *within, const Expr *expr,
                              const Type *pin) {
    Context *context = exporter->context;
    size_t index = 0;
    if (is_parameter(within, expr, &index))
        return coq_shown_word(exporter, shown_parameter(within, index));
    Abbreviation *called = coq_abbreviation_called(exporter, within, expr);
    if (!called)
        return coq_shown_word(
            exporter,
            coq_operation(exporter, declaration_of(exporter, within, SPACE_TERM, expr)->operation));
    if (within)
        PUSH(context, &within->called, called);
    else
        called->is_used = true;
    exporter->folded |= called->folded;
    ExpressionVector parts = {0};
    PUSH(context, &parts, coq_shown_word(exporter, called->name));
    for (size_t i = 0; i < called->globals.count; i++)
        PUSH(context, &parts,
             coq_shown_word(exporter, coq_need(exporter, called->globals.items[i])));
    for (size_t i = 0; i < expr->part_count; i++) {
        if (!called->shows[i])
            continue;
        Expression *argument =
            called->macro->parameters[i].is_name
                ? coq_shown_word(exporter, name_written(exporter, within, &expr->parts[i]).text)
                : coq_shown_expr(exporter, within, &expr->parts[i], NULL);
        PUSH(context, &parts, argument);
    }
    return coq_shown_with_cast(exporter, coq_shown_application(exporter, &parts), pin);
}

// A clause with several names becomes one clause for each.
static Expression *constructor_written(Exporter *exporter, Abbreviation *within, const Expr *expr,
                                       const Type *pin) {
    VECTOR(ShownOperand) operands = {0};
    for (size_t i = 0; i < expr->part_count; i++) {
        const Expr *part = &expr->parts[i];
        if (!operand_is_name(expr->kind, i)) {
            const Type *own_pin = i == 0 && expr->kind != EXPR_DO ? pin : NULL;
            PUSH(exporter->context, &operands,
                 (ShownOperand){.term = coq_shown_expr(exporter, within, part, own_pin)});
            continue;
        }
        for (size_t j = 0; j < clause_name_count(part); j++) {
            if (j > 0)
                PUSH(exporter->context, &operands,
                     (ShownOperand){.term = coq_shown_expr(exporter, within, part + 1, NULL)});
            PUSH(exporter->context, &operands,
                 (ShownOperand){.name = name_written(exporter, within, clause_name(part, j))});
        }
    }
    Expression *shown =
        coq_shown_constructor(exporter, expr->kind, operands.items, operands.count, pin);
    RELEASE(exporter->context, &operands);
    return shown;
}

Expression *coq_shown_expr(Exporter *exporter, Abbreviation *within, const Expr *expr,
                           const Type *pin) {
    if (pin && !exporter->published)
        return coq_shown_with_cast(exporter, coq_shown_expr(exporter, within, expr, NULL), pin);
    if (expr->kind == EXPR_NAMED)
        return shown_call(exporter, within, expr, pin);
    if (expr->kind != EXPR_COMPOSE)
        return constructor_written(exporter, within, expr, pin);
    Expression *whole = coq_shown_expr(exporter, within, factor_at(exporter->effect, expr, 0), pin);
    for (size_t i = 1; i < expr->part_count; i++)
        whole = coq_shown_composite(
            exporter, coq_shown_expr(exporter, within, factor_at(exporter->effect, expr, i), NULL),
            whole);
    return whole;
}

Expression *coq_shown_regrouped(Exporter *exporter, const Expr *expr, const Type *pin) {
    assert(exporter->published && exporter->effect == EFFECT_STATE);
    Expression *whole = NULL;
    for (; expr->kind == EXPR_COMPOSE; expr = &expr->parts[expr->part_count - 1]) {
        for (size_t i = 0; i + 1 < expr->part_count; i++) {
            Expression *next = coq_shown_expr(exporter, NULL, &expr->parts[i], NULL);
            whole = whole ? coq_shown_composite(exporter, whole, next) : next;
        }
    }
    Expression *last = coq_shown_expr(exporter, NULL, expr, pin);
    if (expr->kind != EXPR_GET)
        return coq_shown_composite(exporter, whole, last);
    return coq_shown_composite(exporter, coq_shown_composite(exporter, whole, last->parts[0]),
                               last->parts[1]);
}
