// The names and sets of a counterexample's model, and the tables of its hierarchy.
#include "auto/stage.h"

#include "base/text.h"

static bool is_state(const Stage *stage) {
    return stage->model->meaning.effect == EFFECT_STATE;
}

static bool takes_part(const Stage *stage, const Name *name) {
    const NameVector *variables = &stage->model->scope->variables.names;
    for (size_t i = 0; i < variables->count; i++)
        if (name_in_play(&stage->model->meaning, variables->items[i]) == name)
            return footprint_has(&stage->footprint, variables->items[i]);
    return footprint_has(&stage->footprint, name);
}

static void make_empty(Stage *stage, const Type *type) {
    type = model_resolve(stage->model, type);
    if (type->kind == TYPE_PRODUCT) {
        make_empty(stage, type->left);
        make_empty(stage, type->right);
    } else if (type->kind != TYPE_UNIT) {
        model_set_size(stage->model, type, 0);
        stage->has_empty_types = true;
    }
}

// With exceptions, what can neither return nor raise can be given nothing. `may_raise` is false
// when it is to depend on the places.
static void empty_what_must_be(Stage *stage, bool may_raise) {
    Model *model = stage->model;
    model_list_functions(model);
    for (bool changed = !is_state(stage); changed;) {
        bool can_raise = may_raise;
        for (size_t i = 0; i < stage->places.count; i++)
            can_raise = can_raise || model_is_inhabited(model, stage->places.items[i]->value);
        changed = false;
        work_spend(stage->work, (stage->places.count + model->functions.count) / 16);
        for (size_t i = 0; i < model->functions.count; i++) {
            const Function *function = model->functions.items[i];
            if (model_is_inhabited(model, function->target) ||
                !model_is_inhabited(model, function->source) ||
                (can_raise && function->level != LEVEL_PURE))
                continue;
            make_empty(stage, function->source);
            changed = true;
        }
    }
}

// A declared name that the goal leaves alone, and that has something to tell apart.
static const Name *declared_rest(const Stage *stage) {
    const NameVector *names = &signature_declarations(stage->work->signature)->names;
    for (size_t i = 0; i < names->count; i++) {
        const Name *name = names->items[i];
        if (!type_is_trivial(name->value) && model_is_inhabited(stage->model, name->value) &&
            !takes_part(stage, name))
            return name;
    }
    return NULL;
}

static const Name *undeclared_rest(Stage *stage) {
    Context *context = stage->work->context;
    const NameVector *names = &stage->model->meaning.names;
    const Symbol *symbol = symbol_of(context, is_state(stage) ? "extra" : "Extra");
    for (size_t i = 0; i < names->count;) {
        const bool is_taken = names->items[i]->symbol == symbol;
        if (is_taken)
            symbol = symbol_of(context, string_printf(context, "%s'", symbol->text));
        i = is_taken ? 0 : i + 1;
    }
    stage->undeclared = model_add_extra_name(stage->model, symbol);
    return stage->undeclared;
}

static bool add_rest(Stage *stage, Rest rest) {
    const bool is_closed = signature_is_closed(stage->work->signature);
    const bool has_variables = stage->model->scope->variables.names.count > 0;
    if (rest == REST_NONE)
        return !stage->footprint.has_other;
    if (rest == REST_UNDECLARED ? is_closed : has_variables && !is_closed)
        return false;
    const Name *name = rest == REST_DECLARED ? declared_rest(stage) : undeclared_rest(stage);
    if (!name)
        return false;
    if (stage->footprint.has_other)
        model_bind_name(stage->model, signature_other(stage->work->signature), name);
    WORK_PUSH(stage->work, &stage->places, name);
    return true;
}

bool stage_set(Stage *stage, Rest rest, Chooser *binder) {
    Model *model = stage->model;
    const NameVector *variables = &model->scope->variables.names;
    model_clear(model);
    stage->places = (NameVector){0};
    stage->undeclared = NULL;
    stage->conversions.count = 0;
    work_spend(stage->work, model_name_count(model) / 16);
    if (signature_is_closed(stage->work->signature) && !choose_variables(binder, model, 1, 1))
        return false;
    for (size_t i = 0; i < variables->count; i++)
        model_add_name(model, variables->items[i]);
    for (size_t i = 0; i < stage->footprint.names.count; i++)
        WORK_PUSH(stage->work, &stage->places,
                  name_in_play(&model->meaning, stage->footprint.names.items[i]));
    empty_what_must_be(stage, true);
    if (!add_rest(stage, rest))
        return false;
    empty_what_must_be(stage, false);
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
static void lay_out(Stage *stage, Table *values, Table *seen, const Conversion *conversion) {
    Work *work = stage->work;
    const bool descends = is_state(stage);
    NameVector reached = {0};
    table_clear(work->context, seen);
    WORK_PUSH(work, &reached, conversion->from);
    for (size_t i = 0; i < reached.count; i++) {
        const Name *name = reached.items[i];
        const NameVector *onward = descends ? name->children : name->parents;
        work_spend(work, onward->count);
        for (size_t j = 0; j < onward->count; j++) {
            const Name *next = onward->items[j];
            if (!name_is_below(work->signature, descends ? conversion->to : next,
                               descends ? next : conversion->to))
                continue;
            add_row(stage->model,
                    model_conversion(stage->model, descends ? next : name, descends ? name : next),
                    (Datum){.value = value_at(stage, values, conversion, name)},
                    (Datum){.value = value_at(stage, values, conversion, next)});
            if (table_add(work->context, seen, next->id))
                WORK_PUSH(work, &reached, next);
        }
    }
}

void stage_finish(Stage *stage) {
    Table *values = work_table(stage->work);
    Table *seen = work_table(stage->work);
    const Conversion *conversions = stage->conversions.items;
    for (size_t i = 0; i < stage->conversions.count; i++)
        table_put(stage->work->context, values, key_at(&conversions[i], conversions[i].to),
                  conversions[i].result);
    for (size_t i = 0; i < stage->conversions.count; i++)
        lay_out(stage, values, seen, &conversions[i]);
}
