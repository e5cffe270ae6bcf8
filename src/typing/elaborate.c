// Turns written terms into the kernel's, in three passes: resolving identifiers, inferring the
// source type, and building. Most terms show their source, as one that starts with a declared
// operation does, and then inference is skipped.
#include "typing/typing.h"

#include <assert.h>

// The source, where the factor that runs first shows it; otherwise NULL.
static const Type *evident_source(const Environment *environment, const Expr *expr) {
    while (expr->kind == EXPR_COMPOSE)
        expr = factor_at(environment->effect, expr, 0);
    if (expr->kind == EXPR_LOOKUP)
        return type_unit(environment->signature);
    if (expr->kind == EXPR_UPDATE)
        return name_in(environment, expr_symbol(&expr->parts[0]), NULL)->value;
    if (expr->kind != EXPR_NAMED)
        return NULL;
    const Declaration *entry = environment_find(environment, SPACE_TERM, expr_symbol(expr), true);
    return entry->operation ? entry->operation->source : NULL;
}

const Type *elaborate_terms(Environment *environment, const Expr *const *exprs, size_t count,
                            TermForm form, const Term **terms) {
    assert(count > 0);
    const Type *source = NULL;
    for (size_t i = 0; i < count; i++) {
        resolve_term(environment, exprs[i]);
        source = source ? source : evident_source(environment, exprs[i]);
    }
    if (source && !environment->has_ignored_arguments &&
        build_terms(environment, exprs, count, source, form, terms))
        return source;
    source = infer_source(environment, exprs, count, NULL);
    if (!build_terms(environment, exprs, count, source, form, terms))
        fail(environment->context, exprs[0]->position, "this term is ill-formed");
    return source;
}
