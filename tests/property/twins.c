// Every step is tried in the models as soon as it is granted, so a failure names the rule at fault.
//
// A proof's assumptions must hold in its models, and they are of two kinds. One says that a new
// variable equals a term, and the models define the variable by running that term. The other is any
// equation, and models are drawn until one satisfies it.
#include "property/twins.h"

#include "model/random.h"
#include "model/satisfy.h"
#include "model/show.h"
#include "property/carry.h"
#include "syntax/show.h"

#include <check.h>
#include <inttypes.h>
#include <string.h>

enum {
    STEP_BUDGET = 600,
    THEOREM_BUDGET = 6000,
    THEOREMS_OF_A_PROOF = 3,
    LARGEST_STEP = 60,
    MOST_DRAWS = 8
};

void twins_start(Twins *twins, Context *context, uint64_t seed, Tally *tally) {
    *twins = (Twins){.seed = seed, .tally = tally, .chooser = chooser_random(seed)};
    SignatureWishes wishes = {.effect = seed % 2 ? EFFECT_EXCEPTIONS : EFFECT_STATE,
                              .no_constants = !one_in(&twins->chooser, 4)};
    Chooser again = twins->chooser;
    Signature *signature = random_signature(context, &twins->chooser, wishes);
    wishes.effect = effect_dual(wishes.effect);
    twins->generator = (Generator){&twins->chooser, signature, NULL, .gives_types = true};
    twins->first.kernel = kernel_new(signature, KEEP_STEPS);
    twins->second.kernel = kernel_new(random_signature(context, &again, wishes), KEEP_STEPS);
}

size_t defining_assumption_count(const Statement *statement) {
    const size_t count = statement->assumption_count;
    return count -
           (count > 0 && strcmp(statement->assumptions[count - 1].label->text, "supposed") == 0);
}

typedef struct {
    Oracle oracle;
    Oracle *random;
    Statement statement;
} DefiningOracle;

// A weak assumption leaves a variable of level 2 free in its writes, or on exceptions.
static Datum answer_as_assumed(Oracle *oracle, Model *model, Arena *arena, const Function *function,
                               Datum argument) {
    const DefiningOracle *self = (const DefiningOracle *)oracle;
    Datum answer = self->random->answer(self->random, model, arena, function, argument);
    for (size_t i = 0; i < defining_assumption_count(&self->statement); i++) {
        const Equation assumed = self->statement.assumptions[i].equation;
        if (assumed.left->operation != function->operation ||
            (assumed.strength == WEAK && argument.raised))
            continue;
        const Datum defined = evaluate(&model->meaning, arena, assumed.right, argument, NULL);
        const bool takes_writes = assumed.strength == STRONG && function->level == LEVEL_MODIFIER;
        answer =
            (Datum){defined.value, defined.raised, takes_writes ? defined.state : answer.state};
    }
    return answer;
}

// NULL unless it satisfies all the assumptions.
static Model *draw_model(Twins *twins, Kernel *kernel, size_t index) {
    Signature *signature = kernel_signature(kernel);
    const Statement *goal = kernel_goal(kernel);
    const RandomModelOptions options = {.seed = choose(&twins->chooser, UINT64_MAX),
                                        .largest = 2 + (uint32_t)index,
                                        .empty_types = index == 0,
                                        .scope = goal->scope};
    Model *model = random_model(signature, options);
    if (!model)
        return NULL;
    DefiningOracle *oracle = NEW(signature_context(signature), DefiningOracle);
    *oracle = (DefiningOracle){{answer_as_assumed}, model->oracle, *goal};
    model->oracle = &oracle->oracle;
    const size_t last = defining_assumption_count(goal);
    if (last == goal->assumption_count)
        return model;
    const Finding finding =
        model_check_equation(model, goal->assumptions[last].equation, (Effort){THEOREM_BUDGET, 0});
    return finding.truth == TRUTH_HOLDS ? model : NULL;
}

static void draw_models(Twins *twins, Twin *twin) {
    const Declarations *declared = signature_declarations(kernel_signature(twin->kernel));
    const Statement *goal = kernel_goal(twin->kernel);
    for (size_t i = 0; i < TWIN_MODELS; i++) {
        size_t draws = 0;
        do
            twin->models[i] = draw_model(twins, twin->kernel, i);
        while (!twin->models[i] && ++draws < MOST_DRAWS);
        if (!twin->models[i])
            continue;
        twins->tally->empty_types += !model_is_inhabited(twin->models[i], declared->types.items[0]);
        twins->tally->selected_models +=
            draws > 0 && defining_assumption_count(goal) < goal->assumption_count;
    }
}

static Equation random_assumption(Generator *generator) {
    const Type *source = random_type(generator);
    const Level level = random_level(generator);
    const Term *term = random_term_from(generator, source, level, choose(generator->chooser, 4));
    const Strength strength = one_in(generator->chooser, 2) ? STRONG : WEAK;
    const Operation *variable = random_variable(
        generator, one_in(generator->chooser, 2) ? LEVEL_MODIFIER : level, source, term->target);
    return (Equation){term_operation(generator->signature, variable), term, strength};
}

static Equation random_equation_to_suppose(Generator *generator) {
    const Term *left =
        random_term_from(generator, random_type(generator), random_level(generator), 2);
    const Term *right =
        random_term(generator, left->source, left->target, random_level(generator), 2);
    return (Equation){left, right, one_in(generator->chooser, 2) ? STRONG : WEAK};
}

void twins_open(Twins *twins) {
    Generator *generator = &twins->generator;
    Context *context = signature_context(generator->signature);
    random_scope(generator);
    Assumption assumptions[3];
    size_t count = choose(&twins->chooser, COUNT_OF(assumptions));
    for (size_t i = 0; i < count; i++)
        assumptions[i] = (Assumption){symbol_of(context, "assumed"), random_assumption(generator)};
    const Equation supposed = random_equation_to_suppose(generator);
    if (supposed.right && supposed.right != supposed.left && one_in(&twins->chooser, 2))
        assumptions[count++] = (Assumption){symbol_of(context, "supposed"), supposed};
    const Term *id = term_id(generator->signature, type_unit(generator->signature));
    const Statement statement = {
        symbol_of(context, "theorem"), generator->scope, assumptions, count, {id, id, STRONG}};
    const Statement dual = carry_statement(twins->second.kernel, &statement);
    ck_assert(kernel_begin(twins->first.kernel, &statement));
    ck_assert(kernel_begin(twins->second.kernel, &dual));
    draw_models(twins, &twins->first);
    draw_models(twins, &twins->second);
    twins->steps.count = twins->mirrors.count = 0;
}

static void expect_to_hold(Twins *twins, Model *model, const char *what, Equation equation,
                           Finding finding) {
    twins->tally->cases += finding.cases;
    if (finding.truth == TRUTH_FAILS)
        ck_abort_msg("seed %" PRIu64 ": the kernel granted %s by %s, but on %s the sides give %s "
                     "and %s. %s",
                     twins->seed, show_equation(model->signature, equation), what,
                     show_datum(&model->meaning, finding.argument),
                     show_datum(&model->meaning, finding.left),
                     show_datum(&model->meaning, finding.right), finding.variables);
}

static bool is_among(const Model *model, const Name *name, const NameVector *names) {
    for (size_t i = 0; i < names->count; i++)
        if (name_in_play(&model->meaning, names->items[i]) == name)
            return true;
    return false;
}

// A step with `other` speaks of every name that it did not assume `other` to differ from.
static void try_step(Twins *twins, Kernel *kernel, Model *model, const Step *step) {
    const Equation equation = step_equation(step);
    const Rule rule = step_inference(step).rule;
    const char *what = rule < RULE_ASSUMPTION ? rule_name(model->meaning.effect, rule) : "a fact";
    const Effort effort = {STEP_BUDGET, twins->tally->cases};
    if (!equation.left->mentions.other && !equation.right->mentions.other) {
        expect_to_hold(twins, model, what, equation, model_check_equation(model, equation, effort));
        return;
    }
    NameVector apart = {0};
    step_names_apart(kernel, step, &apart);
    for (size_t place = 0; place < model_name_count(model); place++) {
        const Name *name = model->meaning.names.items[place];
        if (is_among(model, name, &apart))
            continue;
        model_bind_name(model, signature_other(model->signature), name);
        expect_to_hold(twins, model, what, equation, model_check_equation(model, equation, effort));
    }
    RELEASE(model->meaning.context, &apart);
}

static void try_in_models(Twins *twins, const Twin *twin, const Step *step) {
    for (size_t i = 0; i < TWIN_MODELS; i++)
        if (twin->models[i] && step_equation(step).left != step_equation(step).right)
            try_step(twins, twin->kernel, twin->models[i], step);
}

static bool is_complete(const Inference *inference) {
    for (size_t i = 0; i < rule_term_count(inference->rule); i++)
        if (!inference->terms[i] || inference->terms[i]->size > LARGEST_STEP)
            return false;
    for (size_t i = 0; i < inference->premise_count; i++)
        if (!inference->premises[i] ||
            step_equation(inference->premises[i]).left->size > LARGEST_STEP)
            return false;
    return true;
}

// A rule that refuses late has used up an id, so there may be gaps to fill.
static void file_step(Context *context, StepVector *steps, const Step *step) {
    while (steps->count <= step_id(step))
        PUSH(context, steps, step);
}

const Step *twins_infer(Twins *twins, Inference inference) {
    if (!is_complete(&inference))
        return NULL;
    const Inference dual = carry_inference(twins->second.kernel, &inference, twins->mirrors.items);
    const Step *step = kernel_infer(twins->first.kernel, &inference);
    const Step *mirror = kernel_infer(twins->second.kernel, &dual);
    if (!step != !mirror)
        ck_abort_msg("seed %" PRIu64 ": a step is granted, but not its dual", twins->seed);
    if (!step || !mirror) {
        twins->tally->refused[inference.rule][kernel_refusal(twins->first.kernel).reason]++;
        return NULL;
    }
    twins->tally->granted[inference.rule]++;
    twins->tally->lemmas_with_premises += inference.fact && inference.premise_count > 0;
    file_step(signature_context(twins->generator.signature), &twins->steps, step);
    file_step(signature_context(twins->generator.signature), &twins->mirrors, mirror);
    try_in_models(twins, &twins->first, step);
    try_in_models(twins, &twins->second, mirror);
    return step;
}

// Proves the statement by the derivation of `last`, and tries it for all values of its variables.
static void prove_again(Twins *twins, Kernel *kernel, const Statement *statement,
                        const Step *last) {
    Signature *signature = kernel_signature(kernel);
    Context *context = signature_context(signature);
    const Statement carried = carry_statement(kernel, statement);
    ck_assert(kernel_begin(kernel, &carried));
    StepVector derivation = {0};
    step_derivation(context, last, &derivation);
    const Step **steps = NEW_ARRAY(context, const Step *, step_id(last) + 1);
    for (size_t i = 0; i < derivation.count; i++) {
        const Inference original = step_inference(derivation.items[i]);
        const Inference inference = carry_inference(kernel, &original, steps);
        steps[step_id(derivation.items[i])] = kernel_infer(kernel, &inference);
    }
    const Step *first = steps[step_id(derivation.items[0])];
    if (first && (step_equation(first).left != carried.claim.left ||
                  step_equation(first).right != carried.claim.right))
        ck_assert_ptr_null(kernel_conclude(kernel, first));
    if (!kernel_conclude(kernel, steps[step_id(last)]))
        ck_abort_msg("seed %" PRIu64 ": a proof of %s is not granted again", twins->seed,
                     show_equation(signature, carried.claim));
    const uint64_t seed = choose(&twins->chooser, UINT64_MAX);
    Model *model = random_model(
        signature, (RandomModelOptions){.seed = seed, .largest = 2, .empty_types = seed % 2});
    expect_to_hold(twins, model, "a proof", carried.claim,
                   model_check_statement(model, &carried, (Effort){THEOREM_BUDGET, seed}));
    twins->tally->theorems++;
}

// A lemma is of most use against the kernel when its truth hangs on its variables.
static bool is_worth_keeping(const Step *step) {
    const Equation equation = step_equation(step);
    if (equation.left == equation.right || equation.left->mentions.other ||
        equation.right->mentions.other)
        return false;
    const Rule rule = step_inference(step).rule;
    return rule == RULE_STRENGTHEN || rule == RULE_OBSERVE || rule == RULE_LOOKUP_OTHER ||
           rule == RULE_ASSUMPTION || rule == RULE_EFFECT || rule == RULE_LEMMA ||
           (rule == RULE_REPL && equation.strength == WEAK);
}

// Draws a rule first, so that the rare ones get their turn.
static const Step *draw_theorem(Twins *twins) {
    const Step *by_rule[RULE_COUNT] = {0};
    uint64_t counts[RULE_COUNT] = {0};
    for (size_t i = 0; i < twins->steps.count; i++) {
        const Step *step = twins->steps.items[i];
        const Rule rule = step_inference(step).rule;
        if (is_worth_keeping(step) && one_in(&twins->chooser, ++counts[rule]))
            by_rule[rule] = step;
    }
    const Step *drawn = NULL;
    for (size_t rule = 0, seen = 0; rule < RULE_COUNT; rule++)
        if (by_rule[rule] && one_in(&twins->chooser, ++seen))
            drawn = by_rule[rule];
    return drawn;
}

void twins_close(Twins *twins) {
    Statement statement = *kernel_goal(twins->first.kernel);
    kernel_abandon(twins->first.kernel);
    kernel_abandon(twins->second.kernel);
    for (size_t i = 0; i < THEOREMS_OF_A_PROOF; i++) {
        const Step *step = draw_theorem(twins);
        if (!step)
            return;
        statement.claim = step_equation(step);
        prove_again(twins, twins->first.kernel, &statement, step);
        prove_again(twins, twins->second.kernel, &statement, step);
    }
}
