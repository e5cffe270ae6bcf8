// Random models are models, searching one misses no case, and a file gives back what was written.
#include "files/model_file.h"
#include "io/source.h"
#include "model/random.h"
#include "model/satisfy.h"
#include "model/show.h"
#include "support/random_terms.h"
#include "support/suite.h"

enum { SEEDS = 300, TERMS = 6, CASES = 40 };

static const Effort AMPLE = {.budget = 100000000};

typedef struct {
    Chooser chooser;
    Generator generator;
    Model *model;
} Trial;

static void start_trial(Trial *trial, uint64_t seed) {
    const SignatureWishes wishes = {.effect = (Effect)(seed % 2), .no_constants = true};
    trial->chooser = chooser_random(seed);
    trial->generator = (Generator){
        &trial->chooser, random_signature(test_context(), &trial->chooser, wishes), .scope = NULL};
    random_scope(&trial->generator);
    trial->model = random_model(
        trial->generator.signature,
        (RandomModelOptions){.seed = seed, .largest = 2, .scope = trial->generator.scope});
}

static const Term *any_term(Trial *trial) {
    return random_term_from(&trial->generator, random_type(&trial->generator), LEVEL_MODIFIER, 6);
}

// Its value is NULL when there is none.
static Datum any_argument(Chooser *chooser, Model *model, const Term *term) {
    const Type *source = written_source(model->meaning.effect, term);
    if (model->meaning.effect == EFFECT_EXCEPTIONS)
        return choose_value_or_exception(chooser, model, &model->arena, source);
    Datum argument = {.value = choose_value(chooser, model, &model->arena, source)};
    argument.state = choose_state(chooser, model, &model->arena, NULL);
    return argument;
}

static const char *result_of(Model *model, const Term *term, Datum argument) {
    return show_datum(&model->meaning,
                      evaluate(&model->meaning, &model->arena, term, argument, NULL));
}

// Fills in some of the tables.
static void exercise(Trial *trial, const Term *term) {
    for (size_t i = 0; i < CASES; i++) {
        const Datum argument = any_argument(&trial->chooser, trial->model, term);
        if (argument.value)
            result_of(trial->model, term, argument);
    }
}

START_TEST(random_models_keep_to_levels_and_cohere) {
    size_t varied_diamonds = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Trial trial;
        start_trial(&trial, seed);
        if (!trial.model)
            continue;
        for (size_t i = 0; i < TERMS; i++)
            exercise(&trial, any_term(&trial));
        Truth truth = TRUTH_FAILS;
        ck_assert_pstr_eq(model_check_levels(trial.model).message, NULL);
        ck_assert_pstr_eq(model_check_coherence(trial.model, AMPLE, &truth).message, NULL);
        ck_assert_int_eq(truth, TRUTH_HOLDS);
        for (size_t i = 0; i < trial.model->functions.count; i++) {
            const Function *cast = trial.model->functions.items[i];
            varied_diamonds +=
                cast->lower && cast->lower->parents->count > 1 && cast->rows.count > 1 &&
                !value_equal(cast->rows.items[0].result.value, cast->rows.items[1].result.value);
        }
    }
    ck_assert_uint_ge(varied_diamonds, 10);
}
END_TEST

static bool holds_on_every_argument(Model *model, Equation equation) {
    Chooser chooser = chooser_exhaustive(test_context());
    bool holds = true;
    do {
        const Datum argument = any_argument(&chooser, model, equation.left);
        holds = !argument.value || strcmp(result_of(model, equation.left, argument),
                                          result_of(model, equation.right, argument)) == 0;
    } while (holds && chooser_advance(&chooser));
    chooser_release(&chooser);
    return holds;
}

// The search leaves out the locations that it takes to be untouched.
START_TEST(searching_agrees_with_trying_every_argument) {
    size_t verdicts[2] = {0};
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Trial trial;
        start_trial(&trial, seed);
        for (size_t i = 0; trial.model && i < TERMS; i++) {
            const Term *left = any_term(&trial);
            const Term *right =
                random_term(&trial.generator, left->source, left->target, LEVEL_MODIFIER, 3);
            if (!right || left == right)
                continue;
            const Equation equation = {left, right, STRONG};
            const Truth truth = model_check_equation(trial.model, equation, AMPLE).truth;
            const bool holds = holds_on_every_argument(trial.model, equation);
            ck_assert_int_eq(truth, holds ? TRUTH_HOLDS : TRUTH_FAILS);
            verdicts[holds]++;
            ck_assert(model_complete(trial.model));
        }
    }
    ck_assert_uint_ge(verdicts[false], 100);
    ck_assert_uint_ge(verdicts[true], 100);
}
END_TEST

static const char *file_of(Model *model) {
    MemoryOutput output = memory_output(test_context());
    model_file_write(&(ModelFile){.model = model}, &output.output);
    return text_finish(&output.text);
}

START_TEST(a_written_model_reads_back_the_same) {
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Trial trial;
        start_trial(&trial, seed);
        if (!trial.model)
            continue;
        const Term *term = any_term(&trial);
        exercise(&trial, term);
        ck_assert(model_complete(trial.model));
        const char *text = file_of(trial.model);
        const Checked checked = {.signature = trial.generator.signature};
        const TheoremReport theorem = {.statement = {.scope = trial.generator.scope}};
        const SourceId source = source_decode(test_context(), "m", (Bytes){text, strlen(text)});
        Model *read = model_file_read(&checked, source, &theorem).model;
        ck_assert_str_eq(file_of(read), text);
        for (uint64_t i = 0; i < CASES; i++) {
            Chooser choosers[] = {chooser_random(i), chooser_random(i)};
            const Datum argument = any_argument(&choosers[0], trial.model, term);
            if (argument.value)
                ck_assert_str_eq(result_of(read, term, any_argument(&choosers[1], read, term)),
                                 result_of(trial.model, term, argument));
        }
    }
}
END_TEST

START_TEST(a_name_is_never_bound_to_one_whose_type_mentions_it) {
    Context *context = test_context();
    Signature *signature = signature_new(context, (SignatureOptions){.effect = EFFECT_STATE});
    Scope *scope = scope_new(signature);
    const Name *j = declare_name_variable(signature, scope, symbol_of(context, "j"));
    const Name *same = declare_typed_name(signature, scope, symbol_of(context, "i"), j->value);
    const Name *pair = declare_typed_name(signature, scope, symbol_of(context, "k"),
                                          type_product(signature, j->value, j->value));
    Model *model = model_new(signature, scope);
    model_add_name(model, same);
    model_add_name(model, pair);
    ck_assert(!model_bind_name(model, j, pair));
    ck_assert(model_bind_name(model, j, same));
    ck_assert_ptr_eq(model_resolve(model, j->value), j->value);
}
END_TEST

int main(void) {
    return RUN_TESTS(a_name_is_never_bound_to_one_whose_type_mentions_it,
                     random_models_keep_to_levels_and_cohere,
                     searching_agrees_with_trying_every_argument,
                     a_written_model_reads_back_the_same);
}
