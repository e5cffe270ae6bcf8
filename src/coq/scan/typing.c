// Runs the source type through the term. Definitions are unfolded as the checker unfolds them.
#include "coq/scan/typing.h"

// The arguments of the definition whose body is being typed.
typedef struct DefinitionFrame DefinitionFrame;
struct DefinitionFrame {
    const Definition *definition;
    const Expr *call;
    const DefinitionFrame *caller;
};

static bool find_parameter(Typing *typing, const DefinitionFrame *frame, const Expr *expr,
                           size_t *index) {
    for (*index = 0; frame && *index < frame->definition->parameter_count; ++*index) {
        spend(typing->solver, 1);
        if (frame->definition->parameters[*index].symbol == expr_symbol(expr))
            return true;
    }
    return false;
}

static void must_fit(Typing *typing, Gallina *found, Gallina *needed) {
    if (!found || !unify_values(typing->solver, found, needed))
        not_understood(typing->solver, "its types do not fit");
}

static Gallina *unit_type(Typing *typing) {
    return new_primitive(typing->solver, PRIMITIVE_UNIT, NULL, NULL);
}

static Gallina *value_type(Typing *typing, const Expr *name, const DefinitionFrame *frame) {
    size_t index;
    while (find_parameter(typing, frame, name, &index)) {
        name = &frame->call->parts[index];
        frame = frame->caller;
    }
    const Shape *shape = table_get(&typing->names, expr_symbol(name)->id);
    if (!shape)
        not_understood(typing->solver, "`%s` is no name", expr_symbol(name)->text);
    return shape->target;
}

static Shape run(Typing *typing, const Expr *expr, const DefinitionFrame *frame, Gallina *source);

static Shape run_named(Typing *typing, const Expr *expr, const DefinitionFrame *frame,
                       Gallina *source) {
    size_t index;
    if (find_parameter(typing, frame, expr, &index))
        return run(typing, &frame->call->parts[index], frame->caller, source);
    const Shape *shape = table_get(&typing->terms, expr_symbol(expr)->id);
    if (shape)
        return *shape;
    const Definition *definition = table_get(typing->definitions, expr_symbol(expr)->id);
    if (!definition || definition->parameter_count != expr->part_count)
        not_understood(typing->solver, "`%s` is no term", expr_symbol(expr)->text);
    const DefinitionFrame callee = {definition, expr, frame};
    return run(typing, definition->body, &callee, source);
}

static Shape run_composite(Typing *typing, const Expr *expr, const DefinitionFrame *frame,
                           Gallina *source) {
    Shape shape = {source, source, LEVEL_PURE};
    for (uint32_t i = 0; i < expr->part_count; i++) {
        const uint32_t place = typing->effect == EFFECT_STATE ? expr->part_count - 1 - i : i;
        const Shape part = run(typing, &expr->parts[place], frame, shape.target);
        shape.target = part.target;
        shape.level = level_higher(shape.level, part.level);
    }
    return shape;
}

static Shape run_projection(Typing *typing, const Expr *expr, Gallina *source) {
    HoleSolver *solver = typing->solver;
    Gallina *product = reduced(solver, source);
    if (product->primitive != PRIMITIVE_PRODUCT)
        product = new_primitive(solver, PRIMITIVE_PRODUCT, new_hole(solver), new_hole(solver));
    return (Shape){product, product->parts[expr->kind == EXPR_PI2], LEVEL_PURE};
}

static Shape run_pair(Typing *typing, const Expr *expr, const DefinitionFrame *frame,
                      Gallina *source) {
    const Shape first = run(typing, &expr->parts[0], frame, source);
    const Shape second = run(typing, &expr->parts[1], frame, source);
    typing->solver->is_outside = first.level == LEVEL_MODIFIER;
    if (first.level == LEVEL_MODIFIER)
        not_understood(typing->solver,
                       "the first part of a `%s` in it may be %s, and such a term has no meaning",
                       word_text(typing->effect, WORD_PAIR),
                       level_with_article(typing->effect, LEVEL_MODIFIER));
    if (expr->kind == EXPR_FORK) {
        must_fit(typing, second.target, unit_type(typing));
        return (Shape){source, first.target, LEVEL_MODIFIER};
    }
    return (Shape){source,
                   new_primitive(typing->solver, PRIMITIVE_PRODUCT, first.target, second.target),
                   level_higher(first.level, second.level)};
}

static Shape run_kind(Typing *typing, const Expr *expr, const DefinitionFrame *frame,
                      Gallina *source) {
    switch (expr->kind) {
    case EXPR_NAMED:
        return run_named(typing, expr, frame, source);
    case EXPR_COMPOSE:
        return run_composite(typing, expr, frame, source);
    case EXPR_ID:
        return (Shape){source, source, LEVEL_PURE};
    case EXPR_FORGET:
        return (Shape){source, unit_type(typing), LEVEL_PURE};
    case EXPR_PI1:
    case EXPR_PI2:
        return run_projection(typing, expr, source);
    case EXPR_LOOKUP:
        return (Shape){unit_type(typing), value_type(typing, expr->parts, frame), LEVEL_ACCESSOR};
    case EXPR_UPDATE:
        return (Shape){value_type(typing, expr->parts, frame), unit_type(typing), LEVEL_MODIFIER};
    case EXPR_PAIR:
    case EXPR_FORK:
        return run_pair(typing, expr, frame, source);
    case EXPR_PEEK:
        return (Shape){source, run(typing, expr->parts, frame, source).target, LEVEL_ACCESSOR};
    default:
        not_understood(typing->solver, "it has a constructor that the library lacks");
    }
}

static Shape run(Typing *typing, const Expr *expr, const DefinitionFrame *frame, Gallina *source) {
    descend(typing->solver);
    const Shape shape = run_kind(typing, expr, frame, source);
    must_fit(typing, shape.source, source);
    ascend(typing->solver);
    return shape;
}

Shape shape_of(Typing *typing, const Expr *term) {
    return run(typing, term, NULL, new_hole(typing->solver));
}
