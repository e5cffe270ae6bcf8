// The names and sets of a counterexample's model, and the rows of its operations.
#include "countermodel/builder.h"

#include "base/text.h"

#include <string.h>

static const NameVector *name_variables(const ModelBuilder *builder) {
    return &builder->model->scope->variables.names;
}

// Different declared names with nothing below them, for the name variables of a closed theory.
bool choose_names(ModelBuilder *builder, Chooser *chooser, NameChoice *names) {
    *names = (NameChoice){0};
    const NameVector *leaves = &builder->cone.cache->leaves;
    const size_t count =
        signature_is_closed(builder->solver->signature) ? name_variables(builder)->count : 0;
    if (leaves->count < count)
        return false;
    size_t *taken = ARENA_ARRAY(builder->solver->arena, size_t, count); // in ascending order
    solver_spend(builder->solver, count * count / 16);
    for (size_t i = 0; i < count; i++) {
        size_t leaf = choose(chooser, leaves->count - i);
        size_t at = 0;
        for (; at < i && taken[at] <= leaf; at++)
            leaf++;
        memmove(&taken[at + 1], &taken[at], (i - at) * sizeof(size_t));
        taken[at] = leaf;
        SOLVER_PUSH(builder->solver, &names->bound, leaves->items[leaf]);
    }
    names->rest = (Rest)choose(chooser, REST_UNDECLARED + 1);
    return true;
}

// Has a name variable's value type stand for that of a declared name; false if it cannot.
static bool bind_type(Model *model, const Type *pattern, const Type *type) {
    pattern = model_resolve(model, pattern);
    if (pattern->kind == TYPE_PRODUCT && type->kind == TYPE_PRODUCT)
        return bind_type(model, pattern->left, type->left) &&
               bind_type(model, pattern->right, type->right);
    if (pattern->kind != TYPE_VARIABLE && pattern->kind != TYPE_VALUE)
        return pattern == type;
    model_bind_type(model, pattern, type);
    return true;
}

static void empty_types(ModelBuilder *builder, bool can_raise) {
    builder->has_empty_types |= empty_what_must_be(builder->solver, builder->cone.cache->emptiness,
                                                   builder->model, can_raise);
}

static bool some_place_is_inhabited(const ModelBuilder *builder) {
    for (size_t i = 0; i < builder->places.count; i++)
        if (model_is_inhabited(builder->model, builder->places.items[i]->value))
            return true;
    return false;
}

static bool takes_part(const ModelBuilder *builder, const Name *name) {
    for (size_t i = 0; name_variables(builder)->count > 0 && i < builder->places.count; i++)
        if (builder->places.items[i] == name)
            return true;
    return footprint_has(&builder->footprint, name);
}

// A declared name that the goal leaves alone, and that has something to tell apart.
static const Name *declared_rest(const ModelBuilder *builder) {
    const NameVector *names = &builder->cone.cache->telling;
    for (size_t i = 0; i < names->count; i++)
        if (model_is_inhabited(builder->model, names->items[i]->value) &&
            !takes_part(builder, names->items[i]))
            return names->items[i];
    return NULL;
}

static bool is_taken(const ModelBuilder *builder, const Symbol *symbol) {
    for (size_t i = 0; i < name_variables(builder)->count; i++)
        if (name_variables(builder)->items[i]->symbol == symbol)
            return true;
    return table_has(&builder->cone.cache->name_symbols, symbol->id);
}

static const Name *undeclared_rest(ModelBuilder *builder) {
    Context *context = builder->solver->context;
    if (builder->extra)
        return builder->extra;
    const Symbol *symbol = symbol_of(context, builder_has_state(builder) ? "extra" : "Extra");
    while (is_taken(builder, symbol))
        symbol = symbol_of(context, string_printf(context, "%s'", symbol->text));
    builder->extra = extra_name_new(context, symbol);
    return builder->extra;
}

// NULL when there is no such name.
static const Name *rest_of_kind(ModelBuilder *builder, Rest rest) {
    const bool is_closed = signature_is_closed(builder->solver->signature);
    if (rest == REST_UNDECLARED)
        return is_closed ? NULL : undeclared_rest(builder);
    return is_closed || name_variables(builder)->count == 0 ? declared_rest(builder) : NULL;
}

// The declared names come first, as in a whole model. `chosen` is empty in an open theory.
static void put_names_in_play(ModelBuilder *builder, NameVector chosen, const Name *rest) {
    Model *model = builder->model;
    NameVector declared = {0};
    for (size_t i = 0; i < chosen.count; i++)
        SOLVER_PUSH(builder->solver, &declared, chosen.items[i]);
    if (rest && rest->kind == NAME_DECLARED)
        SOLVER_PUSH(builder->solver, &declared, rest);
    cone_fill_model(&builder->cone, model, declared);
    for (size_t i = 0; i < name_variables(builder)->count; i++)
        if (i < chosen.count)
            model_bind_name(model, name_variables(builder)->items[i], chosen.items[i]);
        else
            model_add_name(model, name_variables(builder)->items[i]);
    if (rest)
        model_add_name(model, rest);
    if (rest && builder->footprint.has_other)
        model_bind_name(model, signature_other(builder->solver->signature), rest);
}

bool builder_set(ModelBuilder *builder, const NameChoice *names) {
    const Rest kind = names->rest;
    const NameVector chosen = names->bound;
    model_clear(builder->model);
    builder->places = (NameVector){0};
    builder->conversions.count = 0;
    for (size_t i = 0; i < chosen.count; i++)
        if (!bind_type(builder->model, name_variables(builder)->items[i]->value,
                       chosen.items[i]->value))
            return false;
    for (size_t i = 0; i < builder->footprint.names.count; i++) {
        const Name *name = builder->footprint.names.items[i];
        const bool is_bound = name->kind == NAME_VARIABLE && name->index < chosen.count;
        SOLVER_PUSH(builder->solver, &builder->places, is_bound ? chosen.items[name->index] : name);
    }
    empty_types(builder, true);
    const Name *rest = kind == REST_NONE ? NULL : rest_of_kind(builder, kind);
    if (!rest && (kind != REST_NONE || builder->footprint.has_other))
        return false;
    if (rest)
        SOLVER_PUSH(builder->solver, &builder->places, rest);
    if (!some_place_is_inhabited(builder))
        empty_types(builder, false);
    put_names_in_play(builder, chosen, rest);
    return true;
}

const Value *builder_element(ModelBuilder *builder, const Type *type, uint32_t number) {
    Model *model = builder->model;
    type = model_resolve(model, type);
    if (number >= model_size(model, type))
        model_set_size(model, type, number + 1);
    return model_element(model, &model->arena, type, number);
}

void builder_add_row(ModelBuilder *builder, const Term *atom, Datum argument, Datum result) {
    if (atom->kind == TERM_OPERATION) {
        function_add_new_row(builder->model, model_operation(builder->model, atom->operation),
                             (Row){.argument = argument, .result = result});
        return;
    }
    const Name *from = builder_has_state(builder) ? atom->above : atom->name;
    const Name *to = builder_has_state(builder) ? atom->name : atom->above;
    SOLVER_PUSH(builder->solver, &builder->conversions,
                (Conversion){from, to, argument.value, result.value});
}
