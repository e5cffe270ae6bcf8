// The set that a finite model gives each type: its size, the labels of its elements, and whether it
// is inhabited. Types are keyed by their address, since a model makes some of its own.
#include "model/model.h"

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
    table_put_index(model->meaning.context, &model->carrier_index, (uintptr_t)type,
                    model->carriers.count);
    PUSH(model->meaning.context, &model->carriers, carrier);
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
    table_put_index(model->meaning.context, &carrier->numbers, label->id, number);
    PUSH(model->meaning.context, &carrier->labels, label);
    if (carrier->size < carrier->labels.count)
        carrier->size = (uint32_t)carrier->labels.count;
    return (uint32_t)number;
}

const Type *type_binding(const Model *model, const Type *type) {
    const bool is_built_in = type->kind == TYPE_UNIT || type->kind == TYPE_PRODUCT;
    const Carrier *carrier = is_built_in ? NULL : find_carrier(model, type);
    return carrier ? carrier->same_as : NULL;
}

const Type *model_resolve(const Model *model, const Type *type) {
    for (const Type *next = NULL; (next = type_binding(model, type)) != NULL;)
        type = next;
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
