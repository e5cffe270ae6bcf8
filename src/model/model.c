// A finite model's names and sets; function.c has its tables.
//
// Types and names are keyed by their address, since a model makes some of its own.
#include "model/model.h"

#include "model/function.h"

static Context *context_of(const Model *model) {
    return model->meaning.context;
}

static void add_first_names(Model *model) {
    model->meaning.variables = model->scope ? &model->scope->variables.names : NULL;
    const NameVector *names = model->parent ? &model->parent->meaning.names
                                            : &signature_declarations(model->signature)->names;
    for (size_t i = 0; !model->is_partial && i < names->count; i++)
        interpretation_add_name(&model->meaning, names->items[i]);
}

static Model *start(Model *model, Signature *signature, const Scope *scope) {
    Context *context = signature_context(signature);
    model->meaning = (Interpretation){.context = context,
                                      .effect = signature_effect(signature),
                                      .apply = model_apply,
                                      .convert = model_convert};
    model->signature = signature;
    model->scope = scope;
    model->default_size = model->parent ? model->parent->default_size : 1;
    model->arena.context = context;
    model->scratch.context = context;
    add_first_names(model);
    return model;
}

Model *model_new(Signature *signature, const Scope *scope) {
    return start(NEW(signature_context(signature), Model), signature, scope);
}

Model *model_new_partial(Signature *signature, const Scope *scope, const Model *backdrop) {
    Model *model = NEW(signature_context(signature), Model);
    model->backdrop = backdrop;
    model->is_partial = true;
    return start(model, signature, scope);
}

Model *model_extend(Model *parent, const Scope *scope) {
    Model *model = ARENA_NEW(&parent->arena, Model);
    model->backdrop = model->parent = parent;
    return start(model, parent->signature, scope);
}

static void release_tables(Model *model) {
    Context *context = context_of(model);
    for (size_t i = 0; i < model->functions.count; i++)
        function_release(context, model->functions.items[i]);
    for (size_t i = 0; i < model->carriers.count; i++) {
        RELEASE(context, &model->carriers.items[i]->labels);
        table_release(context, &model->carriers.items[i]->numbers);
    }
    RELEASE(context, &model->functions);
    RELEASE(context, &model->carriers);
    RELEASE(context, &model->meaning.names);
    table_release(context, &model->function_index);
    table_release(context, &model->carrier_index);
    table_release(context, &model->meaning.places);
}

void model_release(Model *model) {
    release_tables(model);
    arena_release(&model->arena);
    arena_release(&model->scratch);
}

void model_clear(Model *model) {
    release_tables(model);
    arena_reset(&model->arena);
    model->oracle = NULL;
    add_first_names(model);
}

Arena *model_scratch(Model *model) {
    while (model->parent)
        model = model->parent;
    arena_reset(&model->scratch);
    return &model->scratch;
}

void model_add_name(Model *model, const Name *name) {
    if (!interpretation_has_name(&model->meaning, name))
        interpretation_add_name(&model->meaning, name);
}

const Name *extra_name_new(Context *context, const Symbol *symbol) {
    static const NameVector none = {0};
    Name *name = NEW(context, Name);
    Type *type = NEW(context, Type);
    *type = (Type){.kind = TYPE_VALUE, .id = UINT32_MAX, .size = 1, .name = name};
    *name = (Name){.kind = NAME_OTHER,
                   .id = UINT32_MAX,
                   .symbol = symbol,
                   .value = type,
                   .parents = &none,
                   .children = &none};
    return name;
}

void model_bind_name(Model *model, const Name *variable, const Name *name) {
    interpretation_alias(&model->meaning, variable, name);
    if (variable != name)
        model_bind_type(model, variable->value, name->value);
}

static Carrier *own_carrier(const Model *model, const Type *type) {
    size_t index = 0;
    if (!table_get_index(&model->carrier_index, (uintptr_t)type, &index))
        return NULL;
    return model->carriers.items[index];
}

static const Carrier *find_carrier(const Model *model, const Type *type) {
    for (; model; model = model->backdrop) {
        const Carrier *carrier = own_carrier(model, type);
        if (carrier)
            return carrier;
    }
    return NULL;
}

Carrier *model_carrier(Model *model, const Type *type) {
    Carrier *carrier = own_carrier(model, type);
    if (carrier)
        return carrier;
    carrier = ARENA_NEW(&model->arena, Carrier);
    *carrier = (Carrier){.type = type, .is_open = true};
    table_put_index(context_of(model), &model->carrier_index, (uintptr_t)type,
                    model->carriers.count);
    PUSH(context_of(model), &model->carriers, carrier);
    return carrier;
}

void model_set_size(Model *model, const Type *type, uint32_t size) {
    Carrier *carrier = model_carrier(model, type);
    carrier->same_as = NULL;
    carrier->size = size;
    carrier->is_open = false;
}

void model_bind_type(Model *model, const Type *variable, const Type *type) {
    model_carrier(model, variable)->same_as = type;
}

uint32_t carrier_add_label(Model *model, Carrier *carrier, const Symbol *label) {
    size_t number = carrier->labels.count;
    if (table_get_index(&carrier->numbers, label->id, &number))
        return (uint32_t)number;
    table_put_index(context_of(model), &carrier->numbers, label->id, number);
    PUSH(context_of(model), &carrier->labels, label);
    if (carrier->size < carrier->labels.count)
        carrier->size = (uint32_t)carrier->labels.count;
    return (uint32_t)number;
}

const Type *model_resolve(const Model *model, const Type *type) {
    while (type->kind != TYPE_UNIT && type->kind != TYPE_PRODUCT) {
        const Carrier *carrier = find_carrier(model, type);
        if (!carrier || !carrier->same_as)
            break;
        type = carrier->same_as;
    }
    return type;
}

uint32_t model_size(const Model *model, const Type *type) {
    const Carrier *carrier = find_carrier(model, model_resolve(model, type));
    return !carrier || (carrier->is_open && carrier->size == 0) ? model->default_size
                                                                : carrier->size;
}

const Value *model_element(const Model *model, Arena *arena, const Type *type, uint32_t number) {
    const Carrier *carrier = find_carrier(model, model_resolve(model, type));
    const bool has_label = carrier && number < carrier->labels.count;
    return value_element(arena, number, has_label ? carrier->labels.items[number] : NULL);
}

bool model_is_inhabited(const Model *model, const Type *type) {
    const bool with_state = model->meaning.effect == EFFECT_STATE;
    type = model_resolve(model, type);
    if (type->kind == TYPE_UNIT)
        return with_state;
    if (type->kind != TYPE_PRODUCT)
        return model_size(model, type) > 0;
    if (with_state)
        return model_is_inhabited(model, type->left) && model_is_inhabited(model, type->right);
    return model_is_inhabited(model, type->left) || model_is_inhabited(model, type->right);
}

const Value *model_first_value(const Model *model, Arena *arena, const Type *type) {
    const bool with_state = model->meaning.effect == EFFECT_STATE;
    type = model_resolve(model, type);
    if (type->kind == TYPE_UNIT)
        return with_state ? value_unit() : NULL;
    if (type->kind != TYPE_PRODUCT)
        return model_size(model, type) > 0 ? model_element(model, arena, type, 0) : NULL;
    const Value *left = model_first_value(model, arena, type->left);
    if (left && !with_state)
        return value_in1(arena, left);
    const Value *right = model_first_value(model, arena, type->right);
    if (!with_state)
        return right ? value_in2(arena, right) : NULL;
    return left && right ? value_pair(arena, left, right) : NULL;
}

void model_fill_state(const Model *model, Arena *arena, const Value **state) {
    for (size_t place = 0; place < model_name_count(model); place++)
        if (!state[place])
            state[place] =
                model_first_value(model, arena, model->meaning.names.items[place]->value);
}

bool model_has_states(const Model *model) {
    for (size_t place = 0; place < model_name_count(model); place++)
        if (!model_is_inhabited(model, model->meaning.names.items[place]->value))
            return false;
    return true;
}
