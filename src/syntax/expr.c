// Makes written terms, and answers questions about their parts. To save memory, the parts of a term
// lie in one array, and the name of a definition that is called stands just before its arguments
// there.
#include "syntax/expr.h"

#include "base/limits.h"

#include <assert.h>
#include <string.h>

enum { MOST_PARTS = 0xFFFFFF };
_Static_assert(MOST_PARTS > 2 * LIMIT_UNFOLDED_SIZE, "a term within the limit must fit");

Expr *expr_new_parts(Context *context, Expr *expr, size_t count) {
    if (count > MOST_PARTS)
        fail(context, expr->position, "this term is past the limit of %d symbols",
             LIMIT_UNFOLDED_SIZE);
    if (count == 0)
        return NULL;
    const bool is_call = expr->kind == EXPR_NAMED;
    Expr *parts = NEW_ARRAY(context, Expr, count + is_call);
    if (is_call)
        *parts++ = named_expr(expr_identifier(expr));
    expr->parts = parts;
    expr->part_count = (uint32_t)count & MOST_PARTS;
    return parts;
}

Expr expr_with_parts(Context *context, Expr expr, const Expr *parts, size_t count) {
    if (count > 0)
        memcpy(expr_new_parts(context, &expr, count), parts, count * sizeof(Expr));
    return expr;
}

bool part_is_name(const Expr *expr, size_t index) {
    assert(index < expr->part_count);
    return operand_is_name(expr->kind, index) && expr->parts[index].kind != EXPR_NAMES;
}

bool part_may_be_rethrow(const Expr *expr, size_t index) {
    if (expr->kind != EXPR_DO || index == 0 || operand_is_name(EXPR_DO, index) ||
        !is_bare_name(&expr->parts[index]))
        return false;
    const char *text = expr_symbol(&expr->parts[index])->text;
    return strcmp(text, word_text(EFFECT_STATE, WORD_KEEP)) == 0 ||
           strcmp(text, word_text(EFFECT_EXCEPTIONS, WORD_KEEP)) == 0;
}
