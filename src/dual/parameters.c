// A parameter that is only passed on to another definition has the use that it gets there. Direct
// uses are found in one pass, and then spread backwards along the calls, in any order of
// definitions.
#include "dual/parameters.h"

typedef struct {
    Context *context;
    Parameters *parameters;
    Table own; // by symbol: the parameters of the definition at hand
    VECTOR(size_t) changed;
} Survey;

static Parameter *parameter_for(const Parameters *parameters, const Expr *call, size_t index) {
    const Definition *definition = table_get(&parameters->definitions, expr_symbol(call)->id);
    size_t first = 0;
    if (!definition || index >= definition->parameter_count ||
        !table_get_index(&parameters->first, expr_symbol(call)->id, &first))
        return NULL;
    return &parameters->all.items[first + index];
}

Use use_of_part(const Parameters *parameters, const Expr *expr, size_t index) {
    if (expr->kind != EXPR_NAMED)
        return part_is_name(expr, index) ? USE_NAME : USE_TERM;
    const Parameter *parameter = parameter_for(parameters, expr, index);
    return parameter ? parameter->use : USE_NONE;
}

static void raise_use(Survey *survey, size_t index, Use use) {
    Parameter *parameter = &survey->parameters->all.items[index];
    if (use <= parameter->use)
        return;
    parameter->use = use;
    PUSH(survey->context, &survey->changed, index);
}

static void note_use(Survey *survey, const Symbol *symbol, Use use) {
    size_t index = 0;
    if (table_get_index(&survey->own, symbol->id, &index))
        raise_use(survey, index, use);
}

static void survey_type(Survey *survey, const TypeExpr *type) {
    if (type->kind == TYPE_EXPR_VALUE)
        note_use(survey, type->symbol, USE_NAME);
    if (type->kind == TYPE_EXPR_PRODUCT) {
        survey_type(survey, type->left);
        survey_type(survey, type->right);
    }
}

static void survey_expr(Survey *survey, const Expr *expr, Use use) {
    if (expr->kind == EXPR_ID && expr->type)
        survey_type(survey, expr->type);
    if (expr->kind == EXPR_NAMED)
        note_use(survey, expr_symbol(expr), use);
    for (size_t i = 0; i < expr->part_count; i++) {
        const Expr *part = &expr->parts[i];
        Parameter *callee = expr->kind == EXPR_NAMED && part->kind == EXPR_NAMED
                                ? parameter_for(survey->parameters, expr, i)
                                : NULL;
        size_t index = 0;
        if (callee && table_get_index(&survey->own, expr_symbol(part)->id, &index))
            PUSH(survey->context, &callee->passed_from, index);
        survey_expr(survey, part, use_of_part(survey->parameters, expr, i));
    }
}

static void survey_definition(Survey *survey, const Definition *definition) {
    const uint64_t key = definition->header.name.symbol->id;
    size_t first = 0;
    if (table_get(&survey->parameters->definitions, key) != definition ||
        !table_get_index(&survey->parameters->first, key, &first))
        return;
    for (size_t i = 0; i < definition->parameter_count; i++)
        table_put_index(survey->context, &survey->own, definition->parameters[i].symbol->id,
                        first + i);
    survey_expr(survey, definition->body, USE_TERM);
    table_clear(survey->context, &survey->own);
}

static void add_definition(Survey *survey, const Definition *definition) {
    Parameters *parameters = survey->parameters;
    const uint64_t key = definition->header.name.symbol->id;
    if (definition->parameter_count == 0)
        return;
    table_put(survey->context, &parameters->definitions, key, definition);
    table_put_index(survey->context, &parameters->first, key, parameters->all.count);
    for (size_t i = 0; i < definition->parameter_count; i++)
        PUSH(survey->context, &parameters->all, (Parameter){0});
}

static void for_each_definition(Survey *survey, const TheoryVector *theories,
                                void (*visit)(Survey *, const Definition *)) {
    for (size_t i = 0; i < theories->count; i++)
        for (size_t j = 0; j < theories->items[i]->definitions.count; j++)
            visit(survey, &theories->items[i]->definitions.items[j]);
}

Parameters parameters_of(Context *context, const TheoryVector *theories) {
    Parameters parameters = {0};
    Survey survey = {.context = context, .parameters = &parameters};
    for_each_definition(&survey, theories, add_definition);
    for_each_definition(&survey, theories, survey_definition);
    while (survey.changed.count > 0) {
        const Parameter *parameter = &parameters.all.items[POP(&survey.changed)];
        for (size_t i = 0; i < parameter->passed_from.count; i++)
            raise_use(&survey, parameter->passed_from.items[i], parameter->use);
    }
    return parameters;
}
