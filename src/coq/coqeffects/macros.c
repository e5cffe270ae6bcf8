// The theory's definitions, and their types. The kernel has them unfolded; where one is not typed
// as Coq would need, it stays so.
#include "coq/coqeffects/macro.h"

#include "syntax/reify.h"

#include <stdlib.h>

enum { LARGEST_TYPED_TERM = 2000 };

typedef struct {
    Writer *writer;
    Macro *macro;
} Examination;

typedef struct {
    Typing typing;
    const Expr *sides[2];
    bool are_evident;
} Evidence;

static Expr with_parts(Context *context, ExprKind kind, size_t count, Expr first, Expr second) {
    return expr_with_parts(context, (Expr){.kind = kind}, (Expr[]){first, second}, count);
}

static Expr composite(Writer *writer, Expr outer, Expr inner) {
    const bool is_state = writer->effect == EFFECT_STATE;
    return with_parts(writer->context, EXPR_COMPOSE, 2, is_state ? outer : inner,
                      is_state ? inner : outer);
}

// The term with `get` and `do … with` replaced by what they stand for.
static Expr desugared(Writer *writer, const Expr *expr) {
    Context *context = writer->context;
    Expr copy = *expr;
    Expr *parts = expr_new_parts(context, &copy, expr->part_count);
    for (size_t i = 0; i < expr->part_count; i++)
        parts[i] = desugared(writer, &expr->parts[i]);
    if (expr->kind == EXPR_GET)
        return composite(writer, with_parts(context, EXPR_LOOKUP, 1, parts[0], parts[0]),
                         (Expr){.kind = EXPR_FORGET});
    if (expr->kind != EXPR_DO)
        return copy;
    Expr bind = parts[expr->part_count - 1];
    for (size_t i = expr->part_count - 1; i > 0; i -= 2) {
        if (i + 1 < expr->part_count)
            bind = with_parts(context, EXPR_FORK, 2, parts[i], bind);
        bind = composite(writer, with_parts(context, EXPR_UPDATE, 1, parts[i - 1], parts[i - 1]),
                         bind);
    }
    const Expr body = composite(writer, parts[0],
                                with_parts(context, EXPR_FORK, 2, (Expr){.kind = EXPR_ID}, bind));
    return with_parts(context, EXPR_PEEK, 1, body, body);
}

static const Expr *lasting(Context *context, Expr expr) {
    Expr *copy = NEW(context, Expr);
    *copy = expr;
    return copy;
}

// A type that is no product or unit becomes a variable, spelt as in Coq.
static Gallina *type_as_value(Writer *writer, const Type *type) {
    Solver *solver = &writer->solver;
    size_t index;
    if (table_get_index(&writer->type_places, type->id, &index))
        return writer->type_values.items[index];
    solver_grant(solver, 1);
    Gallina *value;
    if (type->kind == TYPE_UNIT)
        value = new_primitive(solver, PRIMITIVE_UNIT, NULL, NULL);
    else if (type->kind == TYPE_PRODUCT)
        value = new_primitive(solver, PRIMITIVE_PRODUCT, type_as_value(writer, type->left),
                              type_as_value(writer, type->right));
    else
        value = new_variable(
            solver,
            type->kind == TYPE_BASE ? symbol_of(writer->context, type_word(writer, type)) : NULL,
            NULL);
    table_put_index(writer->context, &writer->type_places, type->id, writer->type_values.count);
    PUSH(writer->context, &writer->type_values, value);
    return value;
}

static void declare_shapes(Writer *writer, Typing *typing, const Declarations *declarations) {
    Context *context = writer->context;
    for (size_t i = 0; i < declarations->names.count; i++) {
        const Name *name = declarations->names.items[i];
        Shape *shape = NEW(context, Shape);
        shape->target = type_as_value(writer, name->value);
        table_put(context, &typing->names, name->symbol->id, shape);
    }
    for (size_t i = 0; i < declarations->operations.count; i++) {
        const Operation *operation = declarations->operations.items[i];
        Shape *shape = NEW(context, Shape);
        *shape = (Shape){type_as_value(writer, operation->source),
                         type_as_value(writer, operation->target), operation->level};
        table_put(context, &typing->terms, operation->symbol->id, shape);
    }
}

void macros_load(Writer *writer, const Theory *theory) {
    Context *context = writer->context;
    const Declarations *declarations = signature_declarations(writer->signature);
    writer->solver = solver_new(context);
    writer->solver.gives_up_at_limits = true;
    writer->typing = (Typing){.solver = &writer->solver,
                              .effect = writer->effect,
                              .definitions = &writer->definitions,
                              .as_functions = true};
    declare_shapes(writer, &writer->typing, declarations);
    for (size_t i = 0; i < declarations->names.count; i++)
        table_put(context, &writer->declared_names, declarations->names.items[i]->symbol->id,
                  declarations->names.items[i]);
    for (size_t i = 0; i < declarations->operations.count; i++)
        table_put(context, &writer->operations, declarations->operations.items[i]->symbol->id,
                  declarations->operations.items[i]);
    TheoryVector theories = {0};
    if (theory)
        theory_closure(context, theory, &theories);
    for (size_t i = 0; i < theories.count; i++) {
        for (size_t k = 0; k < theories.items[i]->definitions.count; k++) {
            Definition *definition = NEW(context, Definition);
            *definition = theories.items[i]->definitions.items[k];
            definition->body = lasting(context, desugared(writer, definition->body));
            const uint32_t key = definition->header.name.symbol->id;
            table_put(context, &writer->definitions, key, definition);
            table_put_index(context, &writer->macro_places, key, writer->macros.count);
            Macro *macro = NEW(context, Macro);
            macro->definition = definition;
            PUSH(context, &writer->macros, macro);
        }
    }
}

bool parameter_index(const Definition *definition, const Symbol *symbol, size_t *index) {
    for (*index = 0; definition && *index < definition->parameter_count; ++*index)
        if (definition->parameters[*index].symbol == symbol)
            return true;
    return false;
}

static bool has_name_parts(const Expr *expr) {
    return expr->kind == EXPR_LOOKUP || expr->kind == EXPR_UPDATE || expr->kind == EXPR_GET;
}

static bool is_term_part(const Macro *callee, const Expr *expr, size_t index) {
    return callee ? callee->parameters[index].source != NULL : !has_name_parts(expr);
}

// Gives up unless all that the expression calls is usable.
static size_t unfolded_size(Writer *writer, const Definition *within, const Expr *expr) {
    descend(&writer->solver);
    const Macro *callee = macro_called(writer, within, expr);
    if ((callee && !callee->is_usable) || expr->part_count > LIMIT_COQEFFECTS_DEPTH)
        not_understood(&writer->solver, "it stays unfolded");
    size_t size = callee ? callee->size : 1;
    for (size_t i = 0; i < expr->part_count; i++)
        if (is_term_part(callee, expr, i))
            size += unfolded_size(writer, within, &expr->parts[i]);
    ascend(&writer->solver);
    return size;
}

static void examine(void *argument) {
    const Examination *examination = argument;
    Writer *writer = examination->writer;
    Macro *macro = examination->macro;
    macro->shape = shape_of_definition(&writer->typing, macro->definition, macro->parameters);
    macro->size = unfolded_size(writer, macro->definition, macro->definition->body);
}

Macro *macro_called(Writer *writer, const Definition *within, const Expr *expr) {
    size_t index;
    if (expr->kind != EXPR_NAMED || parameter_index(within, expr_symbol(expr), &index) ||
        !table_get_index(&writer->macro_places, expr_symbol(expr)->id, &index))
        return NULL;
    Macro *macro = writer->macros.items[index];
    if (!macro->is_examined) {
        macro->is_examined = true;
        macro->parameters = NEW_ARRAY(writer->context, Shape, macro->definition->parameter_count);
        solver_grant(&writer->solver, 100);
        macro->is_usable = !attempt(&writer->solver, examine, &(Examination){writer, macro});
    }
    return macro;
}

static void collect(Writer *writer, const Expr *expr, Table *seen, MacroVector *macros) {
    Macro *macro = macro_called(writer, NULL, expr);
    if (macro && macro->is_usable && table_add(writer->context, seen, expr_symbol(expr)->id))
        PUSH(writer->context, macros, macro);
    for (size_t i = 0; i < expr->part_count && !has_name_parts(expr); i++)
        collect(writer, &expr->parts[i], seen, macros);
}

static int larger_first(const void *left, const void *right) {
    const Macro *first = *(Macro *const *)left;
    const Macro *second = *(Macro *const *)right;
    if (first->size != second->size)
        return first->size > second->size ? -1 : 1;
    return first->definition->header.name.symbol->id < second->definition->header.name.symbol->id
               ? -1
               : 1;
}

void macros_of_theorem(Writer *writer, const Theorem *theorem, MacroVector *macros) {
    Table seen = {0};
    for (size_t i = 0; i <= theorem->assumption_count; i++) {
        const WrittenEquation *equation =
            i < theorem->assumption_count ? &theorem->assumptions[i].equation : &theorem->claim;
        collect(writer, equation->left, &seen, macros);
        collect(writer, equation->right, &seen, macros);
    }
    table_release(writer->context, &seen);
    if (macros->count > 1)
        qsort(macros->items, macros->count, sizeof(macros->items[0]), larger_first);
}

static bool has_hole(Solver *solver, Gallina *type) {
    type = resolved(type);
    descend(solver);
    const bool found = type->form == FORM_HOLE ||
                       (type->primitive == PRIMITIVE_PRODUCT &&
                        (has_hole(solver, type->parts[0]) || has_hole(solver, type->parts[1])));
    ascend(solver);
    return found;
}

static void look_for_holes(void *argument) {
    Evidence *evidence = argument;
    Solver *solver = evidence->typing.solver;
    const Shape left = shape_of(&evidence->typing, evidence->sides[0]);
    const Shape right = shape_of(&evidence->typing, evidence->sides[1]);
    evidence->are_evident = unify_values(solver, left.source, right.source) &&
                            unify_values(solver, left.target, right.target) &&
                            !has_hole(solver, left.source);
}

bool types_are_evident(Writer *writer, const Scope *scope, Equation equation) {
    if (equation.left->size > LARGEST_TYPED_TERM || equation.right->size > LARGEST_TYPED_TERM)
        return false;
    solver_grant(&writer->solver, equation.left->size + equation.right->size);
    Evidence evidence = {.typing = {.solver = &writer->solver,
                                    .effect = writer->effect,
                                    .definitions = &writer->definitions,
                                    .outer = &writer->typing}};
    declare_shapes(writer, &evidence.typing, &scope->variables);
    for (size_t i = 0; i < 2; i++)
        evidence.sides[i] = lasting(
            writer->context,
            desugared(writer, reify_term(writer->signature, i ? equation.right : equation.left)));
    attempt(&writer->solver, look_for_holes, &evidence);
    table_release(writer->context, &evidence.typing.terms);
    table_release(writer->context, &evidence.typing.names);
    return evidence.are_evident;
}
