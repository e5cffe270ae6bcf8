// The public functions that make the values of a DualizeMachine, and take them apart.
#include "api/machine.h"

typedef struct {
    ValueKind kind;
    int64_t integer;
    void *pointer;
    const DualizeValue *parts[2];
    const char *name;
} Recipe;

static const void *make_value(DualizeMachine *machine, const void *argument) {
    const Recipe *recipe = argument;
    Arena *arena = &machine->values;
    if (as_raised(recipe->parts[0]) || as_raised(recipe->parts[1]))
        API_FAIL(machine->handle, "an exception cannot be part of another value");
    switch (recipe->kind) {
    case VALUE_ELEMENT:
        return value_element(arena, recipe->integer, NULL);
    case VALUE_POINTER:
        return value_pointer(arena, recipe->pointer);
    case VALUE_PAIR:
        return value_pair(arena, &recipe->parts[0]->value, &recipe->parts[1]->value);
    case VALUE_IN1:
        return value_in1(arena, &recipe->parts[0]->value);
    case VALUE_IN2:
        return value_in2(arena, &recipe->parts[0]->value);
    default:
        break;
    }
    if (machine->meaning.effect != EFFECT_EXCEPTIONS)
        API_FAIL(machine->handle, "a theory of state has no exceptions");
    const Name *name = machine_name(machine, recipe->name);
    Datum datum =
        datum_of_value(machine, recipe->parts[0], name->value, "the value for", recipe->name);
    datum.raised = name;
    return value_of_datum(machine, datum);
}

static const DualizeValue *make(DualizeMachine *machine, Recipe recipe) {
    return machine_call(machine, make_value, &recipe);
}

const DualizeValue *dualize_integer(DualizeMachine *machine, int64_t integer) {
    return make(machine, (Recipe){.kind = VALUE_ELEMENT, .integer = integer});
}

const DualizeValue *dualize_pointer(DualizeMachine *machine, void *pointer) {
    return make(machine, (Recipe){.kind = VALUE_POINTER, .pointer = pointer});
}

const DualizeValue *dualize_unit(DualizeMachine *machine) {
    return machine ? public_value(value_unit()) : NULL;
}

const DualizeValue *dualize_pair(DualizeMachine *machine, const DualizeValue *first,
                                 const DualizeValue *second) {
    return first && second ? make(machine, (Recipe){.kind = VALUE_PAIR, .parts = {first, second}})
                           : NULL;
}

const DualizeValue *dualize_in1(DualizeMachine *machine, const DualizeValue *value) {
    return value ? make(machine, (Recipe){.kind = VALUE_IN1, .parts = {value}}) : NULL;
}

const DualizeValue *dualize_in2(DualizeMachine *machine, const DualizeValue *value) {
    return value ? make(machine, (Recipe){.kind = VALUE_IN2, .parts = {value}}) : NULL;
}

const DualizeValue *dualize_exception(DualizeMachine *machine, const char *name,
                                      const DualizeValue *value) {
    return value ? make(machine, (Recipe){.kind = VALUE_ANY, .parts = {value}, .name = name})
                 : NULL;
}

DualizeKind dualize_kind(const DualizeValue *value) {
    static const DualizeKind KINDS[] = {
        [VALUE_UNIT] = DUALIZE_UNIT,       [VALUE_ELEMENT] = DUALIZE_INTEGER,
        [VALUE_POINTER] = DUALIZE_POINTER, [VALUE_PAIR] = DUALIZE_PAIR,
        [VALUE_IN1] = DUALIZE_IN1,         [VALUE_IN2] = DUALIZE_IN2,
        [VALUE_ANY] = DUALIZE_EXCEPTION};
    return value ? KINDS[value->value.kind] : DUALIZE_NO_VALUE;
}

static bool is_of_kind(const DualizeValue *value, ValueKind kind) {
    return value && value->value.kind == kind;
}

int64_t dualize_as_integer(const DualizeValue *value) {
    return is_of_kind(value, VALUE_ELEMENT) ? value->value.number : 0;
}

void *dualize_as_pointer(const DualizeValue *value) {
    return is_of_kind(value, VALUE_POINTER) ? value->value.pointer : NULL;
}

const DualizeValue *dualize_first(const DualizeValue *pair) {
    return is_of_kind(pair, VALUE_PAIR) ? public_value(pair->value.first) : NULL;
}

const DualizeValue *dualize_second(const DualizeValue *pair) {
    return is_of_kind(pair, VALUE_PAIR) ? public_value(pair->value.second) : NULL;
}

const DualizeValue *dualize_content(const DualizeValue *value) {
    if (is_of_kind(value, VALUE_IN1) || is_of_kind(value, VALUE_IN2))
        return public_value(value->value.first);
    return as_raised(value) ? public_value(as_raised(value)->payload) : NULL;
}

const char *dualize_exception_name(const DualizeValue *exception) {
    return as_raised(exception) ? as_raised(exception)->name->symbol->text : NULL;
}
