// An excerpt is plain arrays. Its states keep the places of the partial model, and are spread out
// only when they go into a whole one, where they are partial.
#include "model/excerpt.h"

typedef struct {
    const Type *type;
    uint32_t size;
} KeptSet;

typedef struct {
    const Name *variable; // or `other`
    const Name *name;
} NameBinding;

typedef struct {
    const Operation *operation; // NULL for a cast or view
    const Name *lower;
    const Name *upper;
    Row *rows;
    size_t row_count;
    Datum fallback;
} KeptTable;

struct Excerpt {
    Signature *signature;
    const Scope *scope;
    const Model *backdrop;
    const Name **names; // by place
    NameBinding *bindings;
    KeptSet *sets;
    KeptTable *tables;
    size_t name_count;
    size_t binding_count;
    size_t set_count;
    size_t table_count;
};

static void keep_names(Excerpt *excerpt, const Model *model, Arena *arena) {
    const Interpretation *meaning = &model->meaning;
    excerpt->names = ARENA_ARRAY(arena, const Name *, meaning->names.count);
    for (size_t place = 0; place < meaning->names.count; place++)
        excerpt->names[excerpt->name_count++] = meaning->names.items[place];
    const size_t count = model->scope ? model->scope->variables.names.count : 0;
    excerpt->bindings = ARENA_ARRAY(arena, NameBinding, count + 1);
    for (size_t i = 0; i <= count; i++) {
        const Name *variable =
            i < count ? model->scope->variables.names.items[i] : signature_other(model->signature);
        if (interpretation_has_name(meaning, variable))
            excerpt->bindings[excerpt->binding_count++] =
                (NameBinding){variable, name_in_play(meaning, variable)};
    }
}

static void keep_sets(Excerpt *excerpt, const Model *model, Arena *arena) {
    excerpt->sets = ARENA_ARRAY(arena, KeptSet, model->carriers.count);
    for (size_t i = 0; i < model->carriers.count; i++) {
        const Carrier *carrier = model->carriers.items[i];
        if (!carrier->same_as)
            excerpt->sets[excerpt->set_count++] =
                (KeptSet){carrier->type, model_size(model, carrier->type)};
    }
}

// Whether it differs from what `model_complete` would make of nothing, in any model with its sets.
static bool says_something(Model *model, const Function *function) {
    const Datum fallback = function->fallback.result;
    if (function->rows.count > 0 || fallback.raised)
        return true;
    return fallback.value &&
           !value_equal(fallback.value,
                        model_first_value(model, model_scratch(model), function->target));
}

static KeptTable keep_table(const Function *function, size_t name_count, Arena *arena) {
    KeptTable table = {function->operation,  function->lower,
                       function->upper,      ARENA_ARRAY(arena, Row, function->rows.count),
                       function->rows.count, {0}};
    for (size_t i = 0; i < table.row_count; i++) {
        table.rows[i].argument = datum_copy(arena, function->rows.items[i].argument, name_count);
        table.rows[i].result = datum_copy(arena, function->rows.items[i].result, name_count);
    }
    table.fallback = datum_copy(arena, function->fallback.result, name_count);
    return table;
}

static void keep_tables(Excerpt *excerpt, Model *model, Arena *arena) {
    size_t count = 0;
    for (size_t i = 0; i < model->functions.count; i++)
        count += says_something(model, model->functions.items[i]);
    excerpt->tables = ARENA_ARRAY(arena, KeptTable, count);
    for (size_t i = 0; i < model->functions.count; i++)
        if (says_something(model, model->functions.items[i]))
            excerpt->tables[excerpt->table_count++] =
                keep_table(model->functions.items[i], excerpt->name_count, arena);
}

const Excerpt *excerpt_of(Model *model, Arena *arena) {
    Excerpt *excerpt = ARENA_NEW(arena, Excerpt);
    *excerpt = (Excerpt){
        .signature = model->signature, .scope = model->scope, .backdrop = model->backdrop};
    keep_names(excerpt, model, arena);
    keep_sets(excerpt, model, arena);
    keep_tables(excerpt, model, arena);
    return excerpt;
}

Datum excerpt_of_datum(Model *model, Arena *arena, Datum datum) {
    const size_t count = model_name_count(model);
    if (datum.state) {
        Arena *scratch = model_scratch(model);
        const Value **unusual = state_new(scratch, NULL, count);
        model_fill_state(model, scratch, unusual);
        for (size_t place = 0; place < count; place++)
            unusual[place] =
                value_equal(unusual[place], datum.state[place]) ? NULL : datum.state[place];
        datum.state = unusual;
    }
    return datum_copy(arena, datum, count);
}

Signature *excerpt_signature(const Excerpt *excerpt) {
    return excerpt->signature;
}

void excerpt_add_names(const Excerpt *excerpt, Model *model) {
    for (size_t place = 0; excerpt->table_count > 0 && place < excerpt->name_count; place++)
        model_add_name(model, excerpt->names[place]);
}

Model *excerpt_model(const Excerpt *excerpt, bool is_partial) {
    Model *whole = is_partial ? model_new_partial(excerpt->signature, excerpt->scope, NULL)
                              : model_new(excerpt->signature, excerpt->scope);
    whole->backdrop = excerpt->backdrop;
    for (size_t place = 0; place < excerpt->name_count; place++)
        model_add_name(whole, excerpt->names[place]);
    for (size_t i = 0; i < excerpt->binding_count; i++)
        model_bind_name(whole, excerpt->bindings[i].variable, excerpt->bindings[i].name);
    for (size_t i = 0; i < excerpt->set_count; i++)
        model_set_size(whole, excerpt->sets[i].type, excerpt->sets[i].size);
    return whole;
}

static const Value **spread_out(const Excerpt *excerpt, const Model *whole, Arena *arena,
                                State state) {
    if (!state)
        return NULL;
    const Value **spread = state_new(arena, NULL, model_name_count(whole));
    for (size_t place = 0; place < excerpt->name_count; place++)
        spread[place_of(&whole->meaning, excerpt->names[place])] = state[place];
    return spread;
}

void excerpt_add_tables(const Excerpt *excerpt, Model *whole) {
    for (size_t i = 0; i < excerpt->table_count; i++) {
        const KeptTable *table = &excerpt->tables[i];
        Function *function = table->operation ? model_operation(whole, table->operation)
                                              : model_conversion(whole, table->lower, table->upper);
        for (size_t j = 0; j < table->row_count; j++) {
            Arena *scratch = model_scratch(whole);
            Row row = table->rows[j];
            row.argument.state = spread_out(excerpt, whole, scratch, row.argument.state);
            row.result.state = spread_out(excerpt, whole, scratch, row.result.state);
            function_add_row(whole, function, row);
        }
        if (table->fallback.value)
            function_set_fallback(whole, function, (Row){.result = table->fallback});
    }
}

Datum excerpt_whole_datum(const Excerpt *excerpt, Model *whole, Datum datum) {
    const Value **state = spread_out(excerpt, whole, &whole->arena, datum.state);
    if (state)
        model_fill_state(whole, &whole->arena, state);
    datum.state = state;
    return datum;
}
