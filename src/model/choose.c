// Makes the choices by which a search goes through arguments and models. An exhaustive chooser is
// an odometer: it replays its earlier choices, and makes each new one as 0. Advancing turns the
// last choice that has a further option. A random one is SplitMix64.
#include "model/choose.h"

Chooser chooser_random(uint64_t seed) {
    return (Chooser){.seed = seed};
}

Chooser chooser_exhaustive(Context *context) {
    return (Chooser){.context = context};
}

bool chooser_advance(Chooser *chooser) {
    if (!chooser->context)
        return true;
    chooser->choices.count = chooser->next;
    chooser->next = 0;
    for (; chooser->choices.count > 0; chooser->choices.count--)
        if (++LAST(&chooser->choices).taken < LAST(&chooser->choices).count)
            return true;
    return false;
}

void chooser_release(Chooser *chooser) {
    if (chooser->context)
        RELEASE(chooser->context, &chooser->choices);
}

static uint64_t next_random(Chooser *chooser) {
    uint64_t bits = chooser->seed += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31U;
}

uint64_t choose(Chooser *chooser, uint64_t count) {
    if (count <= 1)
        return 0;
    if (!chooser->context)
        return next_random(chooser) % count;
    if (chooser->next < chooser->choices.count &&
        chooser->choices.items[chooser->next].count != count)
        chooser->choices.count = chooser->next; // the caller has left the way that it took before
    if (chooser->next == chooser->choices.count)
        PUSH(chooser->context, &chooser->choices, (Choice){0, count});
    return chooser->choices.items[chooser->next++].taken;
}

static const Value *choose_inhabitant(Chooser *chooser, const Model *model, Arena *arena,
                                      const Type *type) {
    type = model_resolve(model, type);
    if (type->kind == TYPE_UNIT)
        return value_unit();
    if (type->kind != TYPE_PRODUCT)
        return model_element(model, arena, type,
                             (uint32_t)choose(chooser, model_size(model, type)));
    if (model->meaning.effect == EFFECT_STATE) {
        const Value *first = choose_inhabitant(chooser, model, arena, type->left);
        return value_pair(arena, first, choose_inhabitant(chooser, model, arena, type->right));
    }
    if (model_is_inhabited(model, type->left) &&
        (!model_is_inhabited(model, type->right) || choose(chooser, 2) == 0))
        return value_in1(arena, choose_inhabitant(chooser, model, arena, type->left));
    return value_in2(arena, choose_inhabitant(chooser, model, arena, type->right));
}

const Value *choose_value(Chooser *chooser, const Model *model, Arena *arena, const Type *type) {
    return model_is_inhabited(model, type) ? choose_inhabitant(chooser, model, arena, type) : NULL;
}

static size_t count_raisable(const Model *model) {
    size_t count = 0;
    for (size_t place = 0; place < model_name_count(model); place++)
        count += model_is_inhabited(model, model->meaning.names.items[place]->value);
    return count;
}

// Its value is NULL when there are no exceptions.
static Datum choose_exception(Chooser *chooser, const Model *model, Arena *arena) {
    uint64_t skipped = choose(chooser, count_raisable(model));
    for (size_t place = 0; place < model_name_count(model); place++) {
        const Name *name = model->meaning.names.items[place];
        if (model_is_inhabited(model, name->value) && skipped-- == 0)
            return (Datum){.value = choose_inhabitant(chooser, model, arena, name->value),
                           .raised = name};
    }
    return (Datum){0};
}

Datum choose_value_or_exception(Chooser *chooser, const Model *model, Arena *arena,
                                const Type *type) {
    if (model_is_inhabited(model, type) && (count_raisable(model) == 0 || choose(chooser, 2) == 0))
        return (Datum){.value = choose_inhabitant(chooser, model, arena, type)};
    return choose_exception(chooser, model, arena);
}

State choose_state(Chooser *chooser, const Model *model, Arena *arena, const bool *varies) {
    const Value **state = state_new(arena, NULL, model_name_count(model));
    for (size_t place = 0; place < model_name_count(model); place++) {
        const Type *type = model->meaning.names.items[place]->value;
        state[place] = !varies || varies[place] ? choose_value(chooser, model, arena, type)
                                                : model_first_value(model, arena, type);
    }
    return state;
}

bool choose_variables(Chooser *chooser, Model *model, uint32_t least, uint32_t most) {
    if (!model->scope)
        return true;
    const Declarations *variables = &model->scope->variables;
    for (size_t i = 0; i < variables->types.count; i++)
        model_set_size(model, variables->types.items[i],
                       least + (uint32_t)choose(chooser, (uint64_t)most - least + 1));
    const Name **leaves = ARENA_ARRAY(&model->arena, const Name *, model_name_count(model));
    size_t count = 0;
    for (size_t place = 0; place < model_name_count(model); place++)
        if (model->meaning.names.items[place]->children->count == 0)
            leaves[count++] = model->meaning.names.items[place];
    if (count < variables->names.count)
        return false;
    for (size_t i = 0; i < variables->names.count; i++) {
        const uint64_t taken = choose(chooser, count);
        if (!model_bind_name(model, variables->names.items[i], leaves[taken]))
            return false;
        leaves[taken] = leaves[--count];
    }
    return true;
}

static Datum choose_answer(Oracle *oracle, Model *model, Arena *arena, const Function *function,
                           Datum argument) {
    Chooser *chooser = ((ChoosingOracle *)oracle)->chooser;
    (void)argument;
    if (model->meaning.effect == EFFECT_EXCEPTIONS && function->level != LEVEL_PURE)
        return choose_value_or_exception(chooser, model, arena, function->target);
    Datum result = {.value = choose_value(chooser, model, arena, function->target)};
    if (function->level == LEVEL_MODIFIER)
        result.state = choose_state(chooser, model, arena, NULL);
    return result;
}

ChoosingOracle choosing_oracle(Chooser *chooser) {
    return (ChoosingOracle){{choose_answer}, chooser};
}
