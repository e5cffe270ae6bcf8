// Makes, copies and compares the values that terms are run on. Each value carries a hash of its
// structure, so that tables find it and most comparisons end at once. Recursion follows a value's
// type, whose nesting is limited.
#include "model/value.h"

#include "base/table.h"

static const Value unit = {.kind = VALUE_UNIT};
static const Value any = {.kind = VALUE_ANY, .has_any = true};

const Value *value_unit(void) {
    return &unit;
}

const Value *value_any(void) {
    return &any;
}

const Value *value_element(Arena *arena, int64_t number, const Symbol *label) {
    Value *value = ARENA_NEW(arena, Value);
    value->kind = VALUE_ELEMENT;
    value->hash = hash_mix(hash_mix(0, VALUE_ELEMENT), (uint64_t)number);
    value->number = number;
    value->label = label;
    return value;
}

const Value *value_pointer(Arena *arena, void *pointer) {
    Value *value = ARENA_NEW(arena, Value);
    value->kind = VALUE_POINTER;
    value->pointer = pointer;
    return value;
}

static const Value *compound(Arena *arena, ValueKind kind, const Value *first,
                             const Value *second) {
    Value *value = ARENA_NEW(arena, Value);
    value->kind = kind;
    value->has_any = first->has_any || (second && second->has_any);
    value->hash = hash_mix(hash_mix(hash_mix(0, kind), first->hash), second ? second->hash : 0);
    value->first = first;
    value->second = second;
    return value;
}

const Value *value_pair(Arena *arena, const Value *first, const Value *second) {
    return compound(arena, VALUE_PAIR, first, second);
}

const Value *value_in1(Arena *arena, const Value *value) {
    return compound(arena, VALUE_IN1, value, NULL);
}

const Value *value_in2(Arena *arena, const Value *value) {
    return compound(arena, VALUE_IN2, value, NULL);
}

static const Value *value_copy(Arena *arena, const Value *value) {
    switch (value->kind) {
    case VALUE_ELEMENT:
        return value_element(arena, value->number, value->label);
    case VALUE_POINTER:
        return value_pointer(arena, value->pointer);
    case VALUE_PAIR:
        return value_pair(arena, value_copy(arena, value->first), value_copy(arena, value->second));
    case VALUE_IN1:
    case VALUE_IN2:
        return compound(arena, value->kind, value_copy(arena, value->first), NULL);
    default:
        return value;
    }
}

bool value_matches(const Value *pattern, const Value *value) {
    if (pattern == value || pattern->kind == VALUE_ANY)
        return true;
    if (pattern->kind != value->kind || (!pattern->has_any && pattern->hash != value->hash))
        return false;
    switch (pattern->kind) {
    case VALUE_ELEMENT:
        return pattern->number == value->number;
    case VALUE_POINTER:
        return pattern->pointer == value->pointer;
    case VALUE_PAIR:
        return value_matches(pattern->first, value->first) &&
               value_matches(pattern->second, value->second);
    case VALUE_IN1:
    case VALUE_IN2:
        return value_matches(pattern->first, value->first);
    default:
        return true;
    }
}

bool value_equal(const Value *one, const Value *another) {
    return one->hash == another->hash && value_matches(one, another);
}

bool value_fits(Effect effect, const Value *value, const Type *type) {
    if (type->kind == TYPE_GENERIC)
        return true;
    if (type->kind == TYPE_UNIT)
        return effect == EFFECT_STATE && value->kind == VALUE_UNIT;
    if (type->kind != TYPE_PRODUCT)
        return value->kind == VALUE_ELEMENT || value->kind == VALUE_POINTER;
    if (effect == EFFECT_STATE)
        return value->kind == VALUE_PAIR && value_fits(effect, value->first, type->left) &&
               value_fits(effect, value->second, type->right);
    return (value->kind == VALUE_IN1 && value_fits(effect, value->first, type->left)) ||
           (value->kind == VALUE_IN2 && value_fits(effect, value->first, type->right));
}

const Value **state_new(Arena *arena, State state, size_t name_count) {
    const Value **copy = ARENA_ARRAY(arena, const Value *, name_count);
    for (size_t place = 0; state && place < name_count; place++)
        copy[place] = state[place];
    return copy;
}

Datum datum_copy(Arena *arena, Datum datum, size_t name_count) {
    Datum copy = {datum.value ? value_copy(arena, datum.value) : NULL, datum.raised, NULL};
    if (!datum.state)
        return copy;
    const Value **state = state_new(arena, NULL, name_count);
    for (size_t place = 0; place < name_count; place++)
        state[place] = datum.state[place] ? value_copy(arena, datum.state[place]) : NULL;
    copy.state = state;
    return copy;
}

bool datum_equal(Datum one, Datum another, Strength strength, size_t name_count) {
    if (one.raised != another.raised || !value_equal(one.value, another.value))
        return false;
    if (strength == WEAK || !one.state || !another.state)
        return true;
    for (size_t place = 0; place < name_count; place++)
        if (!value_equal(one.state[place], another.state[place]))
            return false;
    return true;
}
