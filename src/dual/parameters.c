// Finds out whether each parameter of a definition stands for a term or for a name, which the
// dualizer must know to rename an argument. A parameter that is only passed on to another
// definition has the use that it gets there. Direct uses are found in one pass, and then spread
// backwards along the calls, in any order of definitions.
#include "dual/parameters.h"

typedef struct {
    Context *context;
    Parameters *parameters;
    Table own; // by symbol: the parameters of the definition at hand
    VECTOR(size_t) changed;
} UseAnalysis;

static DefinitionParameter *parameter_for(const Parameters *parameters, const Expr *call,
                                          size_t index) {
    const Definition *definition = table_get(&parameters->definitions, expr_symbol(call)->id);
    size_t first = 0;
    if (!definition || index >= definition->parameter_count ||
        !table_get_index(&parameters->first, expr_symbol(call)->id, &first))
        return NULL;
    return &parameters->all.items[first + index];
}

ParameterRole use_of_part(const Parameters *parameters, const Expr *expr, size_t index) {
    if (expr->kind != EXPR_NAMED)
        return part_is_name(expr, index) ? USE_NAME : USE_TERM;
    const DefinitionParameter *parameter = parameter_for(parameters, expr, index);
    return parameter ? parameter->use : USE_NONE;
}

static void raise_use(UseAnalysis *analysis, size_t index, ParameterRole use) {
    DefinitionParameter *parameter = &analysis->parameters->all.items[index];
    if (use <= parameter->use)
        return;
    parameter->use = use;
    PUSH(analysis->context, &analysis->changed, index);
}

static void note_use(UseAnalysis *analysis, const Symbol *symbol, ParameterRole use) {
    size_t index = 0;
    if (table_get_index(&analysis->own, symbol->id, &index))
        raise_use(analysis, index, use);
}

static void analyse_type(UseAnalysis *analysis, const TypeExpr *type) {
    if (type->kind == TYPE_EXPR_VALUE)
        note_use(analysis, type->symbol, USE_NAME);
    if (type->kind == TYPE_EXPR_PRODUCT) {
        analyse_type(analysis, type->left);
        analyse_type(analysis, type->right);
    }
}

static void analyse_expr(UseAnalysis *analysis, const Expr *expr, ParameterRole use) {
    if (expr->kind == EXPR_ID && expr->type)
        analyse_type(analysis, expr->type);
    if (expr->kind == EXPR_NAMED)
        note_use(analysis, expr_symbol(expr), use);
    for (size_t i = 0; i < expr->part_count; i++) {
        const Expr *part = &expr->parts[i];
        DefinitionParameter *callee = expr->kind == EXPR_NAMED && part->kind == EXPR_NAMED
                                          ? parameter_for(analysis->parameters, expr, i)
                                          : NULL;
        size_t index = 0;
        if (callee && table_get_index(&analysis->own, expr_symbol(part)->id, &index))
            PUSH(analysis->context, &callee->passed_from, index);
        analyse_expr(analysis, part, use_of_part(analysis->parameters, expr, i));
    }
}

static void analyse_definition(UseAnalysis *analysis, const Definition *definition) {
    const uint64_t key = definition->header.name.symbol->id;
    size_t first = 0;
    if (table_get(&analysis->parameters->definitions, key) != definition ||
        !table_get_index(&analysis->parameters->first, key, &first))
        return;
    for (size_t i = 0; i < definition->parameter_count; i++)
        table_put_index(analysis->context, &analysis->own, definition->parameters[i].symbol->id,
                        first + i);
    analyse_expr(analysis, definition->body, USE_TERM);
    table_clear(analysis->context, &analysis->own);
}

static void add_definition(UseAnalysis *analysis, const Definition *definition) {
    Parameters *parameters = analysis->parameters;
    const uint64_t key = definition->header.name.symbol->id;
    if (definition->parameter_count == 0)
        return;
    table_put(analysis->context, &parameters->definitions, key, definition);
    table_put_index(analysis->context, &parameters->first, key, parameters->all.count);
    for (size_t i = 0; i < definition->parameter_count; i++)
        PUSH(analysis->context, &parameters->all, (DefinitionParameter){0});
}

static void for_each_definition(UseAnalysis *analysis, const TheoryVector *theories,
                                void (*visit)(UseAnalysis *, const Definition *)) {
    for (size_t i = 0; i < theories->count; i++)
        for (size_t j = 0; j < theories->items[i]->definitions.count; j++)
            visit(analysis, &theories->items[i]->definitions.items[j]);
}

Parameters parameters_of(Context *context, const TheoryVector *theories) {
    Parameters parameters = {0};
    UseAnalysis analysis = {.context = context, .parameters = &parameters};
    for_each_definition(&analysis, theories, add_definition);
    for_each_definition(&analysis, theories, analyse_definition);
    while (analysis.changed.count > 0) {
        const DefinitionParameter *parameter = &parameters.all.items[POP(&analysis.changed)];
        for (size_t i = 0; i < parameter->passed_from.count; i++)
            raise_use(&analysis, parameter->passed_from.items[i], parameter->use);
    }
    return parameters;
}
