// The names and sets of a counterexample's model, and the tables of its hierarchy.
#include "auto/stage.h"

#include "base/text.h"

#include <string.h>

static bool is_state(const Stage *stage) {
    return stage->model->meaning.effect == EFFECT_STATE;
}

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
    const Symbol *symbol = symbol_of(context, is_state(stage) ? "extra" : "Extra");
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

static void add_row(Model *model, Function *function, Datum argument, Datum result) {
    if (!function_find_row(model, function, argument))
        function_add_row(model, function, (Row){.argument = argument, .result = result});
}

void stage_add_row(Stage *stage, const Term *atom, Datum argument, Datum result) {
    if (atom->kind == TERM_OPERATION) {
        add_row(stage->model, model_operation(stage->model, atom->operation), argument, result);
        return;
    }
    const Name *from = is_state(stage) ? atom->above : atom->name;
    const Name *to = is_state(stage) ? atom->name : atom->above;
    WORK_PUSH(stage->work, &stage->conversions,
              (Conversion){from, to, argument.value, result.value});
}

// A value that is used nowhere yet, as far as the type allows.
static const Value *fresh_value(Stage *stage, const Type *type) {
    Model *model = stage->model;
    if (type->kind == TYPE_UNIT)
        return value_unit();
    if (type->kind != TYPE_PRODUCT)
        return stage_element(stage, type, model_size(model, type));
    if (!is_state(stage) && !model_is_inhabited(model, type->left))
        return value_in2(&model->arena, fresh_value(stage, type->right));
    const Value *first = fresh_value(stage, type->left);
    return is_state(stage) ? value_pair(&model->arena, first, fresh_value(stage, type->right))
                           : value_in1(&model->arena, first);
}

static uint64_t key_at(const Conversion *conversion, const Name *name) {
    return hash_mix(conversion->argument->hash, key_of_pair(conversion->from->id, name->id));
}

// What the conversion's argument is at a name on its way.
static const Value *value_at(Stage *stage, Table *values, const Conversion *conversion,
                             const Name *name) {
    const Value *value = name == conversion->from ? conversion->argument
                                                  : table_get(values, key_at(conversion, name));
    if (!value) {
        value = fresh_value(stage, name->value);
        table_put(stage->work->context, values, key_at(conversion, name), value);
    }
    return value;
}

// Adds a row for every declared ordering between the two ends of a conversion.
static void lay_out(Stage *stage, Table *values, const Conversion *conversion) {
    Work *work = stage->work;
    const bool descends = is_state(stage);
    const Name *top = descends ? conversion->from : conversion->to;
    const NameVector way =
        names_on_the_way(work, descends ? conversion->to : conversion->from, top);
    for (size_t i = 0; i < way.count; i++) {
        const Name *lower = way.items[i];
        work_spend(work, lower->parents->count);
        for (size_t j = 0; j < lower->parents->count; j++) {
            const Name *upper = lower->parents->items[j];
            if (lower->parents->count > 1 && !name_is_below(work->signature, upper, top))
                continue;
            const Value *given = value_at(stage, values, conversion, descends ? upper : lower);
            const Value *result = value_at(stage, values, conversion, descends ? lower : upper);
            add_row(stage->model, model_conversion(stage->model, lower, upper),
                    (Datum){.value = given}, (Datum){.value = result});
        }
    }
}

void stage_finish(Stage *stage) {
    Table *values = work_table(stage->work);
    const Conversion *conversions = stage->conversions.items;
    for (size_t i = 0; i < stage->conversions.count; i++)
        table_put(stage->work->context, values, key_at(&conversions[i], conversions[i].to),
                  conversions[i].result);
    for (size_t i = 0; i < stage->conversions.count; i++)
        lay_out(stage, values, &conversions[i]);
}
