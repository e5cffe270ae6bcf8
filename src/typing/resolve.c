// The first pass over a written term. It looks up every identifier, checks the arguments of
// definitions, and works out how large and deep the term is with its definitions unfolded, without
// unfolding them. The later passes may then assume that each identifier is known and that the term
// is within the limits.
#include "typing/typing.h"

#include "base/limits.h"

#include <assert.h>

typedef struct {
    Environment *environment;
    const Frame *frame; // of the definition being resolved, or NULL
    Macro *macro;
    uint32_t outer_depth; // of the walks that wait for this definition
    uint32_t depth;
    uint64_t size;
    uint64_t written_size;
} Resolver;

// Sizes stop just above the limit, so their products cannot overflow.
static uint64_t capped(uint64_t size) {
    return size > LIMIT_UNFOLDED_SIZE ? LIMIT_UNFOLDED_SIZE + 1 : size;
}

static void mark_parameter(const Resolver *resolver, Identifier name, size_t index, bool is_name) {
    ParameterUse *use = &resolver->macro->parameters[index];
    if (is_name ? use->uses > 0 : use->is_name)
        fail(resolver->environment->context, name.position,
             "the parameter `%s` is used both as a term and as a name", name.symbol->text);
    use->is_name = is_name;
}

static void resolve_name(const Resolver *resolver, Identifier name, bool may_be_other) {
    size_t index = 0;
    if (resolver->macro && frame_parameter(resolver->frame, name.symbol, &index)) {
        mark_parameter(resolver, name, index, true);
        resolver->macro->parameters[index].may_not_be_other |= !may_be_other;
        return;
    }
    environment_require_name(resolver->environment, name, !resolver->frame, may_be_other);
    if (resolver->macro)
        resolver->macro->declared_name = name.symbol;
}

static void resolve_name_expr(const Resolver *resolver, const Expr *expr, bool may_be_other) {
    if (!is_bare_name(expr))
        fail(resolver->environment->context, expr->position, "expected the name of %s here",
             resolver->environment->effect == EFFECT_STATE ? "a location" : "an exception");
    resolve_name(resolver, expr_identifier(expr), may_be_other);
}

static void resolve_type_expr(const Resolver *resolver, const TypeExpr *type, size_t depth) {
    const Identifier name = {type->symbol, type->position};
    if (depth > LIMIT_NESTING)
        fail(resolver->environment->context, type->position,
             "a type is nested deeper than the limit of %d levels", LIMIT_NESTING);
    if (type->kind == TYPE_EXPR_PRODUCT) {
        resolve_type_expr(resolver, type->left, depth + 1);
        resolve_type_expr(resolver, type->right, depth + 1);
    } else if (type->kind == TYPE_EXPR_VALUE) {
        resolve_name(resolver, name, true);
    } else if (type->kind == TYPE_EXPR_NAMED) {
        environment_require(resolver->environment, SPACE_TYPE, name, !resolver->frame);
    }
}

// Returns the depth of the term when unfolded, where it occurs `weight` times.
static uint32_t resolve(Resolver *resolver, const Expr *expr, uint64_t weight);
static void resolve_macro(Environment *environment, Macro *macro, uint32_t outer_depth);

static void require_arguments(const Resolver *resolver, const Expr *call, size_t count) {
    if (count == 0 && call->part_count == 1)
        fail(resolver->environment->context, call->position,
             "`%s` takes 0 arguments; to run a term before it, write `%s o …`",
             expr_symbol(call)->text, expr_symbol(call)->text);
    if (call->part_count != count)
        fail(resolver->environment->context, call->position,
             "`%s` takes %zu argument%s, but is given %u", expr_symbol(call)->text, count,
             count == 1 ? "" : "s", call->part_count);
}

static void note_declared_name(const Resolver *resolver, const Expr *call, const Macro *callee) {
    const Environment *environment = resolver->environment;
    if (callee->declared_name && resolver->macro)
        resolver->macro->declared_name = callee->declared_name;
    else if (callee->declared_name && environment->has_name_variables)
        fail(environment->context, call->position,
             "`%s` mentions the declared name `%s`, which a theorem with %s variables may not",
             expr_symbol(call)->text, callee->declared_name->text,
             word_text(environment->effect, WORD_LOCATION));
}

// An argument for a parameter that is never used may be a name as well as a term.
static bool is_spare_name(const Resolver *resolver, const Expr *argument) {
    size_t index = 0;
    return is_bare_name(argument) &&
           (frame_parameter(resolver->frame, expr_symbol(argument), &index) ||
            environment_find(resolver->environment, SPACE_NAME, expr_symbol(argument),
                             !resolver->frame));
}

// An argument that its definition ignores is never built, but it is typed, and so unfolded once.
static uint32_t resolve_ignored(Resolver *resolver, const Expr *argument, uint64_t weight) {
    resolver->environment->has_ignored_arguments = true;
    return resolve(resolver, argument, weight);
}

static uint32_t resolve_call(Resolver *resolver, const Expr *call, Macro *callee, uint64_t weight) {
    Context *context = resolver->environment->context;
    if (callee->state == MACRO_OPEN)
        fail(context, call->position, "`%s` is defined in terms of itself",
             expr_symbol(call)->text);
    resolve_macro(resolver->environment, callee, resolver->outer_depth + resolver->depth + 1);
    assert(callee->state == MACRO_READY);
    require_arguments(resolver, call, callee->definition->parameter_count);
    note_declared_name(resolver, call, callee);
    resolver->size = capped(resolver->size + weight * callee->size);
    uint32_t deepest = 0;
    for (size_t i = 0; i < call->part_count; i++) {
        const ParameterUse use = callee->parameters[i];
        uint32_t depth = 0;
        if (use.is_name)
            resolve_name_expr(resolver, &call->parts[i], !use.may_not_be_other);
        else if (use.uses > 0)
            depth = resolve(resolver, &call->parts[i], capped(weight * use.uses));
        else if (!is_spare_name(resolver, &call->parts[i]))
            depth = resolve_ignored(resolver, &call->parts[i], weight);
        deepest = depth > deepest ? depth : deepest;
    }
    return callee->depth + deepest;
}

static uint32_t resolve_named(Resolver *resolver, const Expr *expr, uint64_t weight) {
    const Identifier name = expr_identifier(expr);
    size_t index = 0;
    if (resolver->macro && frame_parameter(resolver->frame, name.symbol, &index)) {
        require_arguments(resolver, expr, 0);
        mark_parameter(resolver, name, index, false);
        uint64_t *uses = &resolver->macro->parameters[index].uses;
        *uses = capped(*uses + weight);
        return 0;
    }
    if (name.symbol == signature_other(resolver->environment->signature)->symbol)
        resolve_name(resolver, name, false);
    const Declaration *entry =
        environment_require(resolver->environment, SPACE_TERM, name, !resolver->frame);
    if (entry->macro)
        return resolve_call(resolver, expr, entry->macro, weight);
    require_arguments(resolver, expr, 0);
    return 0;
}

static bool names_a_term(const Resolver *resolver, const Symbol *symbol) {
    size_t index = 0;
    const Declaration *entry =
        environment_find(resolver->environment, SPACE_TERM, symbol, !resolver->frame);
    return frame_parameter(resolver->frame, symbol, &index) ||
           (entry && (!entry->home || environment_sees(resolver->environment, entry->home)));
}

static uint32_t resolve_parts(Resolver *resolver, const Expr *expr, uint64_t weight) {
    if (expr->kind == EXPR_ID && expr->type)
        resolve_type_expr(resolver, expr->type, 0);
    uint32_t deepest = 0;
    for (size_t i = 0; i < expr->part_count; i++) {
        uint32_t depth = 0;
        if (part_is_name(expr, i))
            resolve_name_expr(resolver, &expr->parts[i],
                              expr->kind == EXPR_LOOKUP || expr->kind == EXPR_GET);
        else if (part_may_be_rethrow(expr, i) &&
                 !names_a_term(resolver, expr_symbol(&expr->parts[i])))
            table_add(resolver->environment->context, &resolver->environment->rethrows,
                      (uintptr_t)&expr->parts[i]);
        else // a clause's term occurs once for each of its names
            depth = resolve(resolver, &expr->parts[i],
                            capped(weight * (i > 0 ? clause_name_count(&expr->parts[i - 1]) : 1)));
        deepest = depth > deepest ? depth : deepest;
    }
    return deepest;
}

static uint32_t resolve(Resolver *resolver, const Expr *expr, uint64_t weight) {
    resolver->size = capped(resolver->size + weight);
    resolver->written_size++;
    resolver->depth++;
    const uint32_t depth = expr->kind == EXPR_NAMED ? resolve_named(resolver, expr, weight)
                                                    : resolve_parts(resolver, expr, weight);
    resolver->depth--;
    return depth + 1;
}

static uint32_t resolve_within_limits(Resolver *resolver, const Expr *expr) {
    Environment *environment = resolver->environment;
    const uint32_t depth = resolve(resolver, expr, 1);
    focus_on(environment->context, expr->position);
    if (resolver->size > LIMIT_UNFOLDED_SIZE)
        fail_fatally(environment->context,
                     "with its definitions unfolded, this term is larger than the limit of %d "
                     "symbols",
                     LIMIT_UNFOLDED_SIZE);
    if (depth > LIMIT_NESTING)
        fail_fatally(environment->context,
                     "with its definitions unfolded, this term is nested deeper than the limit of "
                     "%d levels",
                     LIMIT_NESTING);
    environment->unfolding_allowance += ALLOWANCE_PER_SYMBOL * resolver->written_size;
    spend_unfolding(environment, resolver->size);
    return depth;
}

void resolve_term(Environment *environment, const Expr *expr) {
    resolve_within_limits(&(Resolver){.environment = environment}, expr);
}

static void resolve_body(void *argument) {
    Resolver *resolver = argument;
    Context *context = resolver->environment->context;
    Macro *macro = resolver->macro;
    const Definition *definition = macro->definition;
    for (size_t i = 0; i < definition->parameter_count; i++) {
        size_t first = 0;
        if (frame_parameter(resolver->frame, definition->parameters[i].symbol, &first) && first < i)
            fail_as_declared_twice(context, "parameter", definition->parameters[i], (Position){0});
    }
    macro->parameters = NEW_ARRAY(context, ParameterUse, definition->parameter_count);
    macro->depth = resolve_within_limits(resolver, definition->body);
    macro->size = resolver->size;
    infer_definition(resolver->environment, macro);
}

// Escapes for a malformed definition, whose fault is reported only once.
static void resolve_macro(Environment *environment, Macro *macro, uint32_t outer_depth) {
    if (macro->state == MACRO_UNSEEN) {
        focus_on(environment->context, macro->definition->header.name.position);
        if (outer_depth > LIMIT_NESTING)
            fail_fatally(environment->context,
                         "definitions are nested deeper than the limit of %d levels",
                         LIMIT_NESTING);
        macro->state = MACRO_OPEN;
        const Frame frame = {.macro = macro};
        Resolver resolver = {environment, &frame, macro, .outer_depth = outer_depth};
        const bool is_ready = context_try(environment->context, resolve_body, &resolver);
        macro->state = is_ready ? MACRO_READY : MACRO_MALFORMED;
    }
    if (macro->state == MACRO_MALFORMED)
        context_escape(environment->context);
}

void resolve_definition(Environment *environment, Macro *macro) {
    resolve_macro(environment, macro, 0);
}

const Type *resolve_type(Environment *environment, const TypeExpr *type) {
    resolve_type_expr(&(Resolver){.environment = environment}, type, 0);
    focus_on(environment->context, type->position);
    return type_in(environment, type, NULL);
}

const Operation *resolve_arrow(Environment *environment, Scope *scope, const Symbol *symbol,
                               const Arrow *arrow) {
    const Type *from = resolve_type(environment, arrow->source);
    const Type *to = resolve_type(environment, arrow->target);
    const bool is_state = environment->effect == EFFECT_STATE;
    return declare_operation(environment->signature, scope, symbol, arrow->level,
                             is_state ? from : to, is_state ? to : from);
}
