// The names and sets of a counterexample's model, and the rows of its operations.
#include "auto/stage.h"

#include "base/text.h"

#include <string.h>

static const NameVector *name_variables(const Stage *stage) {
    return &stage->model->scope->variables.names;
}

// Different declared names with nothing below them, for the name variables of a closed theory.
static bool choose_names(Stage *stage, Chooser *binder, NameVector *chosen) {
    const NameVector *leaves = &stage->fragment.survey->leaves;
    const size_t count = name_variables(stage)->count;
    if (leaves->count < count)
        return false;
    size_t *taken = ARENA_ARRAY(stage->work->arena, size_t, count); // in ascending order
    work_spend(stage->work, count * count / 16);
    for (size_t i = 0; i < count; i++) {
        size_t leaf = choose(binder, leaves->count - i);
        size_t at = 0;
        for (; at < i && taken[at] <= leaf; at++)
            leaf++;
        memmove(&taken[at + 1], &taken[at], (i - at) * sizeof(size_t));
        taken[at] = leaf;
        WORK_PUSH(stage->work, chosen, leaves->items[leaf]);
        model_bind_type(stage->model, name_variables(stage)->items[i]->value,
                        leaves->items[leaf]->value);
    }
    return true;
}

static void empty_types(Stage *stage, bool can_raise) {
    stage->has_empty_types |=
        empty_what_must_be(stage->work, stage->fragment.survey->emptiness, stage->model, can_raise);
}

static bool some_place_is_inhabited(const Stage *stage) {
    for (size_t i = 0; i < stage->places.count; i++)
        if (model_is_inhabited(stage->model, stage->places.items[i]->value))
            return true;
    return false;
}

static bool takes_part(const Stage *stage, const Name *name) {
    for (size_t i = 0; name_variables(stage)->count > 0 && i < stage->places.count; i++)
        if (stage->places.items[i] == name)
            return true;
    return footprint_has(&stage->footprint, name);
}

// A declared name that the goal leaves alone, and that has something to tell apart.
static const Name *declared_rest(const Stage *stage) {
    const NameVector *names = &stage->fragment.survey->telling;
    for (size_t i = 0; i < names->count; i++)
        if (model_is_inhabited(stage->model, names->items[i]->value) &&
            !takes_part(stage, names->items[i]))
            return names->items[i];
    return NULL;
}

static bool is_taken(const Stage *stage, const Symbol *symbol) {
    for (size_t i = 0; i < name_variables(stage)->count; i++)
        if (name_variables(stage)->items[i]->symbol == symbol)
            return true;
    return table_has(&stage->fragment.survey->name_symbols, symbol->id);
}

static const Name *undeclared_rest(Stage *stage) {
    Context *context = stage->work->context;
    if (stage->extra)
        return stage->extra;
    const Symbol *symbol = symbol_of(context, stage_has_state(stage) ? "extra" : "Extra");
    while (is_taken(stage, symbol))
        symbol = symbol_of(context, string_printf(context, "%s'", symbol->text));
    stage->extra = extra_name_new(context, symbol);
    return stage->extra;
}

// NULL when there is no such name.
static const Name *rest_of_kind(Stage *stage, Rest rest) {
    const bool is_closed = signature_is_closed(stage->work->signature);
    if (rest == REST_UNDECLARED)
        return is_closed ? NULL : undeclared_rest(stage);
    return is_closed || name_variables(stage)->count == 0 ? declared_rest(stage) : NULL;
}

// The declared names come first, as in a whole model. `chosen` is empty in an open theory.
static void put_names_in_play(Stage *stage, NameVector chosen, const Name *rest) {
    Model *model = stage->model;
    NameVector declared = {0};
    for (size_t i = 0; i < chosen.count; i++)
        WORK_PUSH(stage->work, &declared, chosen.items[i]);
    if (rest && rest->kind == NAME_DECLARED)
        WORK_PUSH(stage->work, &declared, rest);
    fragment_furnish(&stage->fragment, model, declared);
    for (size_t i = 0; i < name_variables(stage)->count; i++)
        if (i < chosen.count)
            model_bind_name(model, name_variables(stage)->items[i], chosen.items[i]);
        else
            model_add_name(model, name_variables(stage)->items[i]);
    if (rest)
        model_add_name(model, rest);
    if (rest && stage->footprint.has_other)
        model_bind_name(model, signature_other(stage->work->signature), rest);
}

bool stage_set(Stage *stage, Rest kind, Chooser *binder) {
    model_clear(stage->model);
    stage->places = (NameVector){0};
    stage->conversions.count = 0;
    NameVector chosen = {0};
    if (signature_is_closed(stage->work->signature) && !choose_names(stage, binder, &chosen))
        return false;
    for (size_t i = 0; i < stage->footprint.names.count; i++) {
        const Name *name = stage->footprint.names.items[i];
        const bool is_bound = name->kind == NAME_VARIABLE && name->index < chosen.count;
        WORK_PUSH(stage->work, &stage->places, is_bound ? chosen.items[name->index] : name);
    }
    empty_types(stage, true);
    const Name *rest = kind == REST_NONE ? NULL : rest_of_kind(stage, kind);
    if (!rest && (kind != REST_NONE || stage->footprint.has_other))
        return false;
    if (rest)
        WORK_PUSH(stage->work, &stage->places, rest);
    if (!some_place_is_inhabited(stage))
        empty_types(stage, false);
    put_names_in_play(stage, chosen, rest);
    return true;
}

const Value *stage_element(Stage *stage, const Type *type, uint32_t number) {
    Model *model = stage->model;
    type = model_resolve(model, type);
    if (number >= model_size(model, type))
        model_set_size(model, type, number + 1);
    return model_element(model, &model->arena, type, number);
}

void stage_add_row(Stage *stage, const Term *atom, Datum argument, Datum result) {
    if (atom->kind == TERM_OPERATION) {
        function_add_new_row(stage->model, model_operation(stage->model, atom->operation),
                             (Row){.argument = argument, .result = result});
        return;
    }
    const Name *from = stage_has_state(stage) ? atom->above : atom->name;
    const Name *to = stage_has_state(stage) ? atom->name : atom->above;
    WORK_PUSH(stage->work, &stage->conversions,
              (Conversion){from, to, argument.value, result.value});
}
