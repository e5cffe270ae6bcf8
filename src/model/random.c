// Random models, by trial: sets are drawn until every function can exist, and casts or views until
// they cohere. Each round leans further towards a choice that always works.
#include "model/random.h"

#include "base/text.h"
#include "model/choose.h"
#include "model/satisfy.h"

enum { ROUNDS = 12, COHERENCE_BUDGET = 1000000 };

typedef struct {
    Oracle oracle;
    Chooser chooser;
    uint64_t seed;
    uint64_t round; // of ROUNDS: how likely a cast is to give its first value
} RandomOracle;

static Datum random_answer(Oracle *oracle, Model *model, Arena *arena, const Function *function,
                           Datum argument) {
    RandomOracle *self = (RandomOracle *)oracle;
    if (!function->operation && choose(&self->chooser, ROUNDS) < self->round)
        return (Datum){.value = model_first_value(model, arena, function->target)};
    ChoosingOracle choosing = choosing_oracle(&self->chooser);
    Datum result = choosing.oracle.answer(&choosing.oracle, model, arena, function, argument);
    // Half of the operations of level 2 seldom use it, so that a change elsewhere shows through.
    if (function->level == LEVEL_MODIFIER && hash_mix(self->seed, function->operation->id) % 2 &&
        choose(&self->chooser, 4) > 0) {
        result.state = NULL;
        return argument.raised ? argument : result;
    }
    return result;
}

// In the last round every set is a singleton with state, and empty with exceptions: then every
// function exists.
static uint32_t random_size(Chooser *chooser, const Model *model, RandomModelOptions options,
                            uint64_t round) {
    const bool with_state = model->meaning.effect == EFFECT_STATE;
    if (round == ROUNDS)
        return with_state ? 1 : 0;
    if (options.empty_types && choose(chooser, 6) == 0)
        return 0;
    if (!with_state && choose(chooser, ROUNDS) < round / 2)
        return 0;
    const uint32_t one = 1 + (uint32_t)choose(chooser, options.largest);
    const uint32_t another = 1 + (uint32_t)choose(chooser, options.largest);
    return one > another ? one : another;
}

static void add_extra_name(Model *model) {
    Context *context = model->meaning.context;
    const char *text = string_printf(context, "extra%zu", model_name_count(model));
    model_add_name(model, extra_name_new(context, symbol_of(context, text)));
}

// A name variable may be any name with nothing below it, declared or not, but never `other`.
static bool draw_sets(Chooser *chooser, Model *model, RandomModelOptions options, uint64_t round) {
    const Declarations *declared = signature_declarations(model->signature);
    const Declarations none = {0};
    const Declarations *variables = options.scope ? &options.scope->variables : &none;
    const bool is_open = !signature_is_closed(model->signature);
    bool has_given_types = false;
    for (size_t i = 0; i < variables->names.count; i++)
        has_given_types |= name_has_given_type(variables->names.items[i]);
    // An extra name has a type of its own, so a variable with a given type is then a name itself.
    const bool are_themselves = is_open && has_given_types && choose(chooser, 3) > 0;
    for (size_t i = 0; are_themselves && i < variables->names.count; i++)
        model_add_name(model, variables->names.items[i]);
    const size_t unplaced = are_themselves ? 0 : variables->names.count;
    for (size_t i = is_open ? unplaced + choose(chooser, 2) : 0; i > 0; i--)
        add_extra_name(model);
    if (!are_themselves && !choose_variables(chooser, model, 1, 1))
        return false;
    if (is_open && options.with_other)
        model_add_name(model, signature_other(model->signature));
    for (size_t place = declared->names.count; place < model_name_count(model); place++)
        if (!name_has_given_type(model->meaning.names.items[place]))
            model_set_size(model, model->meaning.names.items[place]->value,
                           random_size(chooser, model, options, round));
    for (size_t i = 0; i < declared->types.count; i++)
        model_set_size(model, declared->types.items[i],
                       random_size(chooser, model, options, round));
    for (size_t i = 0; i < variables->types.count; i++)
        if (model_resolve(model, variables->types.items[i]) == variables->types.items[i])
            model_set_size(model, variables->types.items[i],
                           random_size(chooser, model, options, round));
    return model_is_possible(model);
}

static void forget_conversions(Model *model) {
    for (size_t i = 0; i < model->functions.count; i++) {
        Function *function = model->functions.items[i];
        function->rows.count = 0;
        function->general_rows.count = 0;
        table_clear(model->meaning.context, &function->exact_rows);
    }
}

// Constant casts cohere. So do those that the check has filled in, if it tried every value.
static void draw_conversions(Model *model, RandomOracle *oracle) {
    for (oracle->round = 0; oracle->round < ROUNDS; oracle->round++) {
        Truth truth = TRUTH_FAILS;
        model_check_coherence(model, (Effort){COHERENCE_BUDGET, oracle->seed}, &truth);
        if (truth == TRUTH_HOLDS)
            return;
        forget_conversions(model);
    }
}

Model *random_model(Signature *signature, RandomModelOptions options) {
    Model *model = model_new(signature, options.scope);
    RandomOracle *oracle = NEW(signature_context(signature), RandomOracle);
    *oracle = (RandomOracle){{random_answer}, chooser_random(options.seed), options.seed, 0};
    model->default_size = options.largest;
    for (uint64_t round = 0; !draw_sets(&oracle->chooser, model, options, round); round++) {
        if (round == ROUNDS) {
            model_release(model);
            return NULL;
        }
        model_clear(model);
    }
    model->oracle = &oracle->oracle;
    draw_conversions(model, oracle);
    return model;
}
