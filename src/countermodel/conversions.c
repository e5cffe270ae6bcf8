// The tables of a counterexample's hierarchy. A value that is cast or viewed leaves a trace, with a
// value at each name on its way, and each declared ordering gets a row from one of these to the
// next. All other values go to first values, so that diamonds commute.
//
// That will not do where a view is a constant other than the first value. As a last resort, traces
// then go to every name that they can reach, and each name has one more for all its other values.
#include "countermodel/builder.h"

// A value that is used nowhere yet, as far as the type allows.
static const Value *fresh_value(ModelBuilder *builder, const Type *type) {
    Model *model = builder->model;
    if (type->kind == TYPE_UNIT)
        return value_unit();
    if (type->kind != TYPE_PRODUCT)
        return builder_element(builder, type, model_size(model, type));
    if (!builder_has_state(builder) && !model_is_inhabited(model, type->left))
        return value_in2(&model->arena, fresh_value(builder, type->right));
    const Value *first = fresh_value(builder, type->left);
    return builder_has_state(builder)
               ? value_pair(&model->arena, first, fresh_value(builder, type->right))
               : value_in1(&model->arena, first);
}

// Where a trace starts. `value_any()` stands for all values that have none of their own.
typedef struct {
    const Name *name;
    const Value *value;
} TraceOrigin;

typedef struct {
    ModelBuilder *builder;
    Table *values;            // by origin and name
    ConstantViews *constants; // NULL but in the last resort
} Tracing;

static uint64_t key_at(TraceOrigin origin, const Name *name) {
    return hash_mix(origin.value->hash, key_of_pair(origin.name->id, name->id));
}

static const Value *value_at(const Tracing *tracing, TraceOrigin origin, const Name *name) {
    ModelBuilder *builder = tracing->builder;
    if (name == origin.name)
        return origin.value;
    const Name *source =
        tracing->constants ? constant_source(tracing->constants, name, origin.name) : NULL;
    if (source)
        origin = (TraceOrigin){source, fresh_value(builder, source->value)};
    const Value *value = table_get(tracing->values, key_at(origin, name));
    if (!value) {
        value = fresh_value(builder, name->value);
        table_put(builder->solver->context, tracing->values, key_at(origin, name), value);
    }
    return value;
}

static void add_leg(const Tracing *tracing, TraceOrigin origin, Function *function) {
    Model *model = tracing->builder->model;
    const bool descends = builder_has_state(tracing->builder);
    const Value *given = value_at(tracing, origin, descends ? function->upper : function->lower);
    const Value *result = value_at(tracing, origin, descends ? function->lower : function->upper);
    const Row row = {.argument = {.value = given}, .result = {.value = result}};
    if (given->kind == VALUE_ANY)
        function_set_fallback(model, function, row);
    else
        function_add_new_row(model, function, row);
}

static void trace_to(const Tracing *tracing, TraceOrigin origin, const Name *end) {
    Solver *solver = tracing->builder->solver;
    const bool descends = builder_has_state(tracing->builder);
    const Name *top = descends ? origin.name : end;
    const NameVector way = names_on_the_way(solver, descends ? end : origin.name, top);
    for (size_t i = 0; i < way.count; i++) {
        const Name *lower = way.items[i];
        solver_spend(solver, lower->parents->count);
        for (size_t j = 0; j < lower->parents->count; j++) {
            const Name *upper = lower->parents->items[j];
            if (lower->parents->count == 1 || name_is_below(solver->signature, upper, top))
                add_leg(tracing, origin, model_conversion(tracing->builder->model, lower, upper));
        }
    }
}

// For state.
static void trace_everywhere(const Tracing *tracing, TraceOrigin origin) {
    Solver *solver = tracing->builder->solver;
    const Model *model = tracing->builder->model;
    solver_spend(solver, model->functions.count);
    for (size_t i = 0; i < model->functions.count; i++) {
        Function *function = model->functions.items[i];
        if (!function->operation && name_is_below(solver->signature, function->upper, origin.name))
            add_leg(tracing, origin, function);
    }
}

static void trace_other_values(const Tracing *tracing) {
    Solver *solver = tracing->builder->solver;
    const Model *model = tracing->builder->model;
    Table *seen = solver_table(solver);
    for (size_t i = 0; i < model->functions.count; i++) {
        const Name *upper = model->functions.items[i]->upper;
        if (upper && table_add(solver->context, seen, upper->id))
            trace_everywhere(tracing, (TraceOrigin){upper, value_any()});
    }
}

// With exceptions, a cast into a sum may be followed by one that takes up its very result. Both are
// then on one trace. That can be told only where no element is used twice.
static TraceOrigin *origins_of(const ModelBuilder *builder, DomainSize size) {
    Solver *solver = builder->solver;
    TraceOrigin *origins = ARENA_ARRAY(solver->arena, TraceOrigin, builder->conversions.count);
    Table *by_result = solver_table(solver);
    for (size_t i = 0; i < builder->conversions.count; i++) {
        const Conversion *conversion = &builder->conversions.items[i];
        const TraceOrigin own = {conversion->from, conversion->argument};
        const TraceOrigin *earlier = table_get(by_result, key_at(own, own.name));
        origins[i] = earlier ? *earlier : own;
        if (!builder_has_state(builder) && size == FRESH_ELEMENTS)
            table_put(solver->context, by_result,
                      key_at((TraceOrigin){conversion->to, conversion->result}, conversion->to),
                      &origins[i]);
    }
    return origins;
}

void builder_finish(ModelBuilder *builder, DomainSize size) {
    const Tracing tracing = {builder, solver_table(builder->solver),
                             size == FRESH_ELEMENTS ? builder->constants : NULL};
    const Conversion *conversions = builder->conversions.items;
    const TraceOrigin *origins = origins_of(builder, size);
    for (size_t i = 0; i < builder->conversions.count; i++)
        table_put(builder->solver->context, tracing.values, key_at(origins[i], conversions[i].to),
                  conversions[i].result);
    for (size_t i = 0; i < builder->conversions.count; i++)
        if (tracing.constants)
            trace_everywhere(&tracing, origins[i]);
        else
            trace_to(&tracing, origins[i], conversions[i].to);
    if (tracing.constants && builder->conversions.count > 0)
        trace_other_values(&tracing);
}
