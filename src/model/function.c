// The tables of a finite model.
//
// A row that names one argument, with a whole state or with none, is found by its hash. The other
// rows are tried in turn. Of all that match, the earliest counts.
#include "model/function.h"

#include "model/show.h"

static Function *find_function(const Model *model, uint64_t key) {
    size_t index = 0;
    if (!table_get_index(&model->function_index, key, &index))
        return NULL;
    return model->functions.items[index];
}

// `function`'s source and target are as stored.
static Function *add_function(Model *model, uint64_t key, Function function) {
    Function *added = ARENA_NEW(&model->arena, Function);
    *added = function;
    if (model->meaning.effect == EFFECT_EXCEPTIONS) {
        added->source = function.target;
        added->target = function.source;
    }
    table_put_index(model->meaning.context, &model->function_index, key, model->functions.count);
    PUSH(model->meaning.context, &model->functions, added);
    return added;
}

// The model whose tables hold the variables of `scope`, or for NULL the declarations.
static Model *owner_of(Model *model, const Scope *scope) {
    while (model->parent && (!scope || model->scope != scope))
        model = model->parent;
    return model;
}

Function *model_operation(Model *model, const Operation *operation) {
    model = owner_of(model, operation->scope);
    const uint64_t key = key_of_pair(UINT32_MAX, operation->id);
    Function *function = find_function(model, key);
    if (function)
        return function;
    return add_function(model, key,
                        (Function){.operation = operation,
                                   .level = operation->level,
                                   .source = operation->source,
                                   .target = operation->target});
}

Function *model_conversion(Model *model, const Name *lower, const Name *upper) {
    model = owner_of(model, NULL);
    const uint64_t key = key_of_pair(lower->id, upper->id);
    Function *function = find_function(model, key);
    if (function)
        return function;
    return add_function(
        model, key,
        (Function){.lower = lower, .upper = upper, .source = upper->value, .target = lower->value});
}

void function_release(Context *context, Function *function) {
    RELEASE(context, &function->rows);
    RELEASE(context, &function->general_rows);
    table_release(context, &function->exact_rows);
}

// False when the pattern stands for more than one argument, not counting a state that is NULL.
static bool exact_key(Datum pattern, size_t name_count, uint64_t *key) {
    *key = hash_mix(pattern.value->hash, (uintptr_t)pattern.raised);
    for (size_t place = 0; pattern.state && place < name_count; place++) {
        if (!pattern.state[place] || pattern.state[place]->has_any)
            return false;
        *key = hash_mix(*key + 1, pattern.state[place]->hash);
    }
    return !pattern.value->has_any;
}

static Row copy_row(Model *model, Row row) {
    const size_t count = model_name_count(model);
    if (row.argument.raised)
        row.argument.raised = name_in_play(&model->meaning, row.argument.raised);
    if (row.result.raised)
        row.result.raised = name_in_play(&model->meaning, row.result.raised);
    return (Row){datum_copy(&model->arena, row.argument, count),
                 datum_copy(&model->arena, row.result, count), row.position};
}

void function_add_row(Model *model, Function *function, Row row) {
    Context *context = model->meaning.context;
    row = copy_row(model, row);
    uint64_t key = 0;
    size_t taken = 0;
    if (exact_key(row.argument, model_name_count(model), &key) &&
        !table_get_index(&function->exact_rows, key, &taken)) {
        table_put_index(context, &function->exact_rows, key, function->rows.count);
        function->has_exact_states |= row.argument.state != NULL;
    } else {
        PUSH(context, &function->general_rows, function->rows.count);
    }
    PUSH(context, &function->rows, row);
}

void function_set_fallback(Model *model, Function *function, Row row) {
    row.argument = (Datum){.value = value_any()};
    function->fallback = copy_row(model, row);
}

static bool row_matches(const Row *row, Datum argument, size_t name_count) {
    const Datum pattern = row->argument;
    if (pattern.raised != argument.raised || !value_matches(pattern.value, argument.value))
        return false;
    for (size_t place = 0; pattern.state && place < name_count; place++)
        if (pattern.state[place] &&
            !(argument.state && value_matches(pattern.state[place], argument.state[place])))
            return false;
    return true;
}

// The earlier of `best` and the row that is filed under exactly this argument.
static size_t earlier_exact_row(const Function *function, Datum argument, size_t name_count,
                                size_t best) {
    uint64_t key = 0;
    size_t index = 0;
    const bool found = exact_key(argument, name_count, &key) &&
                       table_get_index(&function->exact_rows, key, &index) && index < best &&
                       row_matches(&function->rows.items[index], argument, name_count);
    return found ? index : best;
}

const Row *function_find_row(const Model *model, const Function *function, Datum argument) {
    const size_t name_count = model_name_count(model);
    const Datum stateless = {.value = argument.value, .raised = argument.raised};
    size_t best = earlier_exact_row(function, stateless, name_count, function->rows.count);
    if (argument.state && function->has_exact_states && best > 0)
        best = earlier_exact_row(function, argument, name_count, best);
    for (size_t i = 0; i < function->general_rows.count; i++) {
        const size_t index = function->general_rows.items[i];
        if (index > best)
            break;
        if (row_matches(&function->rows.items[index], argument, name_count))
            return &function->rows.items[index];
    }
    if (best < function->rows.count)
        return &function->rows.items[best];
    return function->fallback.result.value && !argument.raised ? &function->fallback : NULL;
}

void function_add_new_row(Model *model, Function *function, Row row) {
    const Row *found = function_find_row(model, function, row.argument);
    if (!found || found == &function->fallback)
        function_add_row(model, function, row);
}

static Datum answer(Model *model, Arena *arena, Function *function, Datum argument) {
    const Row *row = function_find_row(model, function, argument);
    if (row)
        return row->result;
    if (function->level == LEVEL_PURE)
        argument.state = NULL;
    if (model->oracle) {
        const Datum result = model->oracle->answer(model->oracle, model, arena, function, argument);
        function_add_row(model, function, (Row){.argument = argument, .result = result});
        return LAST(&function->rows).result;
    }
    if (argument.raised || (!function->operation && function->source == function->target))
        return argument;
    fail(model->meaning.context, function->position,
         "the model does not say what `%s` gives for %s", show_function(model, function),
         show_datum(&model->meaning, argument));
}

Datum model_apply(Interpretation *meaning, Arena *arena, const Operation *operation,
                  Datum argument) {
    Model *model = owner_of((Model *)meaning, operation->scope);
    return answer(model, arena, model_operation(model, operation), argument);
}

const Value *model_convert(Interpretation *meaning, Arena *arena, const Name *lower,
                           const Name *upper, const Value *value) {
    Model *model = owner_of((Model *)meaning, NULL);
    const Datum result =
        answer(model, arena, model_conversion(model, lower, upper), (Datum){.value = value});
    if (result.raised)
        fail(meaning->context, model_conversion(model, lower, upper)->position,
             "a cast is pure, so it cannot raise `%s`", result.raised->symbol->text);
    return result.value;
}

static void list_operations(Model *model, const OperationVector *operations) {
    for (size_t i = 0; i < operations->count; i++)
        model_operation(model, operations->items[i]);
}

void model_list_functions(Model *model) {
    const Declarations *declared = signature_declarations(model->signature);
    const bool has_declarations = !model->parent && !model->is_partial;
    if (has_declarations)
        list_operations(model, &declared->operations);
    if (model->scope)
        list_operations(model, &model->scope->variables.operations);
    for (size_t i = 0; has_declarations && i < declared->names.count; i++) {
        const Name *name = declared->names.items[i];
        for (size_t j = 0; j < name->parents->count; j++)
            model_conversion(model, name, name->parents->items[j]);
    }
}

static const Name *first_raisable(const Model *model) {
    const NameVector *names = &model->meaning.names;
    for (size_t i = 0; model->meaning.effect == EFFECT_EXCEPTIONS && i < names->count; i++)
        if (model_is_inhabited(model, names->items[i]->value))
            return names->items[i];
    return NULL;
}

bool model_is_possible(Model *model) {
    // Above the pure level, a function may raise, or have no state to start from.
    const bool effects_excuse = model->meaning.effect == EFFECT_STATE
                                    ? !model_has_states(model)
                                    : first_raisable(model) != NULL;
    model_list_functions(model);
    for (size_t i = 0; i < model->functions.count; i++) {
        const Function *function = model->functions.items[i];
        if (model_is_inhabited(model, function->source) &&
            !model_is_inhabited(model, function->target) &&
            !(effects_excuse && function->level != LEVEL_PURE))
            return false;
    }
    return true;
}

bool model_complete(Model *model) {
    model->oracle = NULL;
    if (!model_is_possible(model))
        return false;
    const Name *raisable = first_raisable(model);
    for (size_t i = 0; i < model->functions.count; i++) {
        Function *function = model->functions.items[i];
        if (function->fallback.result.value || !model_is_inhabited(model, function->source))
            continue;
        Datum result = {.value = model_first_value(model, &model->arena, function->target)};
        if (!result.value && raisable)
            result = (Datum){.value = model_first_value(model, &model->arena, raisable->value),
                             .raised = raisable};
        function_set_fallback(model, function, (Row){.result = result});
    }
    return true;
}
