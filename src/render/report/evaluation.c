// Does the work of `dualize eval`: it runs a term, or both sides of a claim, and prints the result.
// The argument is put together from what the request gives, then what the model file gives, then
// defaults: first values in a model, and symbolic ones without. A claim that is given no argument
// at all is tried on all of them.
#include "render/report/evaluation.h"

#include "files/model_file.h"
#include "files/model_value.h"
#include "model/satisfy.h"
#include "model/show.h"
#include "model/symbolic.h"
#include "render/report/audit.h"
#include "syntax/parse.h"
#include "syntax/show.h"

#include <string.h>

enum { CLAIM_BUDGET = 40000000 };

typedef struct {
    Tracer tracer;
    Context *context;
    const Evaluation *request;
    ReadModel file;
    ValueReader values;
    Equation claim; // of the model file, or of its theorem; `left` is NULL when there is none
    bool has_model;
    Text text;
    Output *output;
} Runner;

static Model *model_of(const Runner *runner) {
    return runner->file.model;
}

static Effect effect_of(const Runner *runner) {
    return model_of(runner)->meaning.effect;
}

// Each line goes out at once, so that a run that fails has shown how far it came.
static void end_line(Runner *runner) {
    text_append_char(&runner->text, '\n');
    output_flush(runner->output, &runner->text);
}

static void trace_event(Tracer *tracer, const Event *event) {
    Runner *runner = (Runner *)tracer;
    text_append(&runner->text, "  ");
    append_event(&runner->text, &model_of(runner)->meaning, event);
    end_line(runner);
}

static void write_datum(Runner *runner, const char *title, Datum datum) {
    text_append(&runner->text, title);
    append_datum(&runner->text, &model_of(runner)->meaning, datum);
    end_line(runner);
}

static Datum run(Runner *runner, const char *title, const Term *term, Datum argument) {
    Model *model = model_of(runner);
    const Datum result = evaluate(&model->meaning, &model->arena, term, argument,
                                  runner->request->trace ? &runner->tracer : NULL);
    write_datum(runner, title, result);
    return result;
}

// Whether a value of `type` will do for `wanted`, which may leave parts open.
static bool type_serves(const Type *type, const Type *wanted) {
    if (type == wanted || wanted->kind == TYPE_GENERIC)
        return true;
    return type->kind == TYPE_PRODUCT && wanted->kind == TYPE_PRODUCT &&
           type_serves(type->left, wanted->left) && type_serves(type->right, wanted->right);
}

// The input of a model with a claim is for that claim, and for other terms only where it fits.
static Datum input_of_file(Runner *runner, const Type *source) {
    const ReadModel *file = &runner->file;
    if (!file->input.text)
        return (Datum){0};
    const Type *type = source;
    if (runner->claim.left)
        type = written_source(effect_of(runner), runner->claim.left);
    else if (effect_of(runner) == EFFECT_STATE && source->kind == TYPE_UNIT)
        return (Datum){0};
    Datum input = read_datum(&runner->values, file->input, type, READ_DATA);
    if (!input.raised && !type_serves(type, source))
        input.value = NULL;
    return input;
}

static Datum given_input(Runner *runner, const Type *source) {
    const Evaluation *request = runner->request;
    if (request->raise)
        return read_exception(&runner->values,
                              phrase_of(runner->context, "--raise", request->raise));
    if (request->input)
        return read_datum(&runner->values, phrase_of(runner->context, "--input", request->input),
                          source, READ_DATA);
    return input_of_file(runner, source);
}

// Its value may be NULL, and its state is partial: NULL when no location is given.
static Datum given_argument(Runner *runner, const Type *source) {
    Model *model = model_of(runner);
    const char *text = runner->request->state;
    Datum argument = given_input(runner, source);
    const State layers[] = {
        runner->file.state, argument.state,
        text ? read_state(&runner->values, phrase_of(runner->context, "--state", text)) : NULL};
    const Value **state = state_new(&model->arena, NULL, model_name_count(model));
    argument.state = NULL;
    for (size_t i = 0; i < COUNT_OF(layers); i++)
        for (size_t place = 0; layers[i] && place < model_name_count(model); place++)
            if (layers[i][place]) {
                state[place] = layers[i][place];
                argument.state = state;
            }
    return argument;
}

static const Value *default_input(const Runner *runner, const Type *source) {
    Model *model = model_of(runner);
    const bool with_state = effect_of(runner) == EFFECT_STATE;
    const Value *value = NULL;
    if (!runner->has_model)
        value = symbolic_value(model, source, "input");
    else if (with_state && (source->kind == TYPE_UNIT || source->kind == TYPE_GENERIC))
        value = value_unit();
    if (value)
        return value;
    if (source->kind == TYPE_UNIT)
        fail(runner->context, (Position){0},
             "the term's source is `0`, so it runs only on an exception: give one with --raise");
    fail(runner->context, (Position){0}, "give the term an input of type `%s` with --input",
         show_type(model->signature, source));
}

static const Value *default_content(const Runner *runner, const Name *name) {
    Model *model = model_of(runner);
    const char *location = name->symbol->text;
    if (!runner->has_model)
        return symbolic_value(model, name->value, string_printf(runner->context, "%s_0", location));
    if (!model_is_inhabited(model, name->value))
        fail(runner->context, (Position){0},
             "the model has no state to start from: the type of `%s` is empty", location);
    return model_first_value(model, &model->arena, name->value);
}

static Datum completed(const Runner *runner, Datum argument, const Type *source) {
    Model *model = model_of(runner);
    if (!argument.value)
        argument.value = default_input(runner, source);
    if (effect_of(runner) == EFFECT_EXCEPTIONS)
        return argument;
    const Value **state = state_new(&model->arena, argument.state, model_name_count(model));
    for (size_t place = 0; place < model_name_count(model); place++)
        if (!state[place])
            state[place] = default_content(runner, model->meaning.names.items[place]);
    argument.state = state;
    return argument;
}

static void run_term(Runner *runner, const Term *term) {
    const Type *source = written_source(effect_of(runner), term);
    const Datum argument = completed(runner, given_argument(runner, source), source);
    if (runner->request->trace)
        write_datum(runner, "input: ", argument);
    run(runner, runner->request->trace ? "result: " : "", term, argument);
}

static bool conclude(Runner *runner, bool agree, const char *words) {
    text_append(&runner->text, words);
    end_line(runner);
    return agree;
}

static bool compare_sides(Runner *runner, Equation claim, Datum argument) {
    const size_t count = model_name_count(model_of(runner));
    write_datum(runner, "input: ", argument);
    const Datum left = run(runner, "left:  ", claim.left, argument);
    const Datum right = run(runner, "right: ", claim.right, argument);
    if (claim.strength == WEAK && argument.raised)
        return conclude(runner, true, "a weak claim says nothing of an exception");
    if (datum_equal(left, right, claim.strength, count))
        return conclude(runner, true, "the sides agree");
    if (datum_equal(left, right, WEAK, count))
        return conclude(runner, false, "the sides differ, in their final states alone");
    return conclude(runner, false, "the sides differ");
}

// Two elements tell apart whatever a term can do with a type that it leaves open.
static void fill_open_types(Model *model, const Type *type) {
    if (type->kind == TYPE_GENERIC)
        model_set_size(model, type, 2);
    if (type->kind == TYPE_PRODUCT) {
        fill_open_types(model, type->left);
        fill_open_types(model, type->right);
    }
}

static bool has_facts(const Checked *checked, const TheoremReport *theorem) {
    return (checked->reports.count > 0 && checked->reports.items[0].is_axiom) ||
           (theorem && theorem->statement.assumption_count > 0);
}

static bool run_claim(Runner *runner, Equation claim) {
    const Type *source = written_source(effect_of(runner), claim.left);
    const Datum given = given_argument(runner, source);
    if (given.value || given.state || !runner->has_model)
        return compare_sides(runner, claim, completed(runner, given, source));
    fill_open_types(model_of(runner), source);
    const Finding finding =
        model_check_equation(model_of(runner), claim, (Effort){CLAIM_BUDGET, 0});
    if (finding.truth == TRUTH_FAILS)
        return compare_sides(runner, claim, finding.argument);
    if (finding.truth == TRUTH_HOLDS)
        return conclude(runner, true, "the sides agree on every argument");
    return conclude(runner, true,
                    string_printf(runner->context,
                                  "the sides agree in the %zu cases tried; there are more",
                                  finding.cases));
}

static Equation claim_of(const Checked *checked, const Runner *runner, Phrase phrase) {
    const WrittenEquation written =
        parse_equation(parser_new(runner->context, effect_of(runner)), phrase);
    return check_equation(checked, model_of(runner)->scope, &written);
}

// No term has one of these in it.
static bool is_equation(const char *text) {
    return strstr(text, "==") || strstr(text, "~") || strstr(text, "≡") || strstr(text, "∼");
}

// What is to be run: a claim, or a term as the left side of one that has no right side.
static Equation subject_of(const Checked *checked, const Runner *runner) {
    Context *context = runner->context;
    const char *text = runner->request->term;
    if (!text && !runner->claim.left)
        fail(context, (Position){0},
             "there is nothing to run: give a term, or a theorem whose claim to run");
    if (!text)
        return runner->claim;
    const Phrase phrase = phrase_of(context, "<term>", text);
    if (is_equation(text))
        return claim_of(checked, runner, phrase);
    const Expr *expr = parse_term(parser_new(context, effect_of(runner)), phrase);
    return (Equation){.left = check_term(checked, model_of(runner)->scope, expr, NULL)};
}

bool write_evaluation(const Checked *checked, const Evaluation *evaluation, Output *output) {
    Context *context = signature_context(checked->signature);
    const TheoremReport *theorem = NULL;
    if (evaluation->theorem)
        theorem = find_statement(checked, phrase_of(context, "--theorem", evaluation->theorem));
    Runner runner = {.tracer = {trace_event},
                     .context = context,
                     .request = evaluation,
                     .file = model_file_read(checked, evaluation->model, theorem),
                     .has_model = evaluation->model.index != 0,
                     .text = {.context = context},
                     .output = output};
    Model *model = runner.values.model = runner.file.model;
    theorem = runner.file.theorem;
    if (runner.file.claim.text)
        runner.claim = claim_of(checked, &runner, runner.file.claim);
    else if (theorem)
        runner.claim = theorem->statement.claim;
    const Equation subject = subject_of(checked, &runner);
    const bool is_sound = !runner.has_model || audit_model(checked, model, theorem);
    if (!runner.has_model)
        model->oracle = symbolic_oracle(context);
    if (!subject.right) {
        run_term(&runner, subject.left);
        return is_sound;
    }
    if (!runner.has_model && has_facts(checked, theorem))
        report(context, SEVERITY_WARNING, (Position){0},
               "without a model, the run takes no account of axioms and assumptions");
    return run_claim(&runner, subject) && is_sound;
}
