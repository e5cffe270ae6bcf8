// `auto` against the evaluator, on seeded random equations in both effects. What it proves must
// hold in random models, and be proved again from what `prove` writes; what it refutes must fail in
// the model that it gives; and it may leave nothing open but for a reason that it is allowed.
#include "countermodel/counterexample.h"
#include "model/random.h"
#include "model/satisfy.h"
#include "support/random_equations.h"
#include "support/written_proofs.h"

enum { BATCHES = 8, THEORIES = 12, EQUATIONS = 32, SYMBOLS = 40, MODELS = 2 };

static const Effort BRIEFLY = {2000, 1};
static const Effort FAIRLY = {20000, 1};
static const Effort THOROUGHLY = {4000000, 1};

static bool satisfies_assumptions(Model *model, const Statement *statement) {
    for (size_t i = 0; i < statement->assumption_count; i++)
        if (model_check_equation(model, statement->assumptions[i].equation, THOROUGHLY).truth !=
            TRUTH_HOLDS)
            return false;
    return true;
}

static bool satisfies_axioms(Model *model, const Checked *checked) {
    for (const TheoremReport *axiom = checked->reports.items; axiom->is_axiom; axiom++)
        if (model_check_statement(model, &axiom->statement, FAIRLY).truth == TRUTH_FAILS)
            return false;
    return true;
}

static void assert_holds(const Checked *checked, const TheoremReport *report) {
    const Statement *statement = &report->statement;
    for (uint64_t seed = 0; seed < MODELS && statement->assumption_count == 0; seed++) {
        Model *model = random_model(
            checked->signature,
            (RandomModelOptions){.seed = seed, .largest = 3, .scope = statement->scope});
        if (!model)
            return;
        ck_assert_msg(model_check_equation(model, statement->claim, BRIEFLY).truth != TRUTH_FAILS,
                      "%s is proved, but false", statement->name->text);
        model_release(model);
    }
}

static void assert_fails(const Checked *checked, const TheoremReport *report) {
    WholeCounterexample whole = counterexample_whole(report->counterexample);
    const WholeCounterexample *example = &whole;
    Model *model = example->model;
    Equation claim = report->links.items[0].goal;
    const size_t count = model_name_count(model);
    const Datum left =
        evaluate(&model->meaning, &model->arena, claim.left, example->argument, NULL);
    const Datum right =
        evaluate(&model->meaning, &model->arena, claim.right, example->argument, NULL);
    ck_assert(datum_equal(left, example->left, STRONG, count) &&
              datum_equal(right, example->right, STRONG, count));
    ck_assert(!datum_equal(left, right, claim.strength, count));
    ck_assert(claim.strength == STRONG || !example->argument.raised);
    ck_assert(model_is_possible(model) && !model_check_levels(model).message);
    ck_assert(!model_check_coherence(model, THOROUGHLY, NULL).message);
    ck_assert(satisfies_assumptions(model, &report->statement) && satisfies_axioms(model, checked));
    claim.strength = WEAK;
    ck_assert(!report->counterexample->weak_holds ||
              model_check_equation(model, claim, BRIEFLY).truth != TRUTH_FAILS);
    whole_counterexample_release(&whole);
}

static bool may_be_unknown(const Checked *checked, const TheoremReport *report) {
    const bool has_variable_names = report->statement.scope->variables.names.count > 0;
    const bool has_other = report->links.items[0].goal.left->mentions.other ||
                           report->links.items[0].goal.right->mentions.other;
    return report->statement.assumption_count > 0 || checked->reports.items[0].is_axiom ||
           (signature_is_closed(checked->signature) && (has_variable_names || has_other)) ||
           (signature_effect(checked->signature) == EFFECT_EXCEPTIONS &&
            strstr(report->failure, "force to be empty") != NULL);
}

typedef struct {
    size_t counterexamples;
    size_t with_real_proofs; // of more than ten kernel steps
} Tally;

static void try_theory(EquationWishes wishes, Tally *tally) {
    const Checked *checked = check_text(random_equations(test_context(), wishes), KEEPING_OUTLINES);
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        const char *name = report->statement.name->text;
        if (report->is_axiom)
            continue;
        tally->counterexamples += report->counterexample != NULL;
        tally->with_real_proofs += report->step_count > 10;
        if (report->status == STATUS_PROVED)
            assert_holds(checked, report);
        else if (report->counterexample && name[0] != 't')
            assert_fails(checked, report);
        else
            ck_assert_msg(report->status == STATUS_UNKNOWN &&
                              (strstr(report->failure, "only `observe` takes") ||
                               (name[0] != 't' && may_be_unknown(checked, report))),
                          "seed %d, %s: %.900s", (int)wishes.seed, name, report->failure);
    }
    written_proofs_text(checked);
}

static Tally try_batch(int batch, bool is_tame, Trimmings trimmings, size_t theories) {
    Tally tally = {0};
    const SignatureWishes signature = {batch % 2 ? EFFECT_EXCEPTIONS : EFFECT_STATE, is_tame,
                                       is_tame, trimmings == WITH_VIEWS};
    // Where axioms allow no counterexample, the search for one is long.
    const size_t count = trimmings == WITH_AXIOMS ? EQUATIONS / 4 : EQUATIONS;
    for (size_t i = 0; i < theories; i++)
        try_theory(
            (EquationWishes){signature, (uint64_t)batch * THEORIES + i, count, SYMBOLS, trimmings},
            &tally);
    return tally;
}

START_TEST(about_half_are_true_and_all_are_decided) {
    const size_t total = (size_t)THEORIES * EQUATIONS;
    const Tally tally = try_batch(_i, true, WITH_NOTHING, THEORIES);
    ck_assert_uint_ge(tally.with_real_proofs, total * 2 / 5);
    ck_assert_uint_ge(tally.counterexamples, total / 4);
}

// Names in a hierarchy share types, or have types with parts; some types may have to be empty.
START_TEST(awkward_signatures_are_decided_too) {
    ck_assert_uint_gt(try_batch(BATCHES + _i, false, WITH_NOTHING, THEORIES).counterexamples, 0);
}

START_TEST(assumptions_are_used_and_respected) {
    ck_assert_uint_gt(
        try_batch(2 * BATCHES + _i, true, WITH_ASSUMPTIONS, THEORIES / 2).counterexamples, 0);
}

// The whole model is put together from parts that were found apart.
START_TEST(axioms_are_respected) {
    ck_assert_uint_gt(try_batch(3 * BATCHES + _i, false, WITH_AXIOMS, THEORIES / 4).counterexamples,
                      0);
}

START_TEST(steps_with_other_are_decided) {
    const Tally tally = try_batch(4 * BATCHES + _i, true, WITH_OTHER, THEORIES / 2);
    ck_assert_uint_gt(tally.counterexamples, 0);
}

START_TEST(views_through_any_name_are_decided) {
    ck_assert_uint_gt(try_batch(5 * BATCHES + _i, false, WITH_VIEWS, THEORIES).counterexamples, 0);
}

int main(void) {
    return RUN_TESTS(LOOP(about_half_are_true_and_all_are_decided, BATCHES),
                     LOOP(awkward_signatures_are_decided_too, BATCHES / 2),
                     LOOP(assumptions_are_used_and_respected, 2), LOOP(axioms_are_respected, 2),
                     LOOP(steps_with_other_are_decided, 2),
                     LOOP(views_through_any_name_are_decided, 2));
}
