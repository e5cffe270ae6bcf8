// The argument is put together from what the request gives, then what the model file gives, then
// defaults: first values in a model, and symbolic ones without. A claim that is given no argument
// at all is tried on all of them.
#include "format/report/evaluation.h"

#include "core/print.h"
#include "format/model_file.h"
#include "format/model_value.h"
#include "format/report/audit.h"
#include "model/satisfy.h"
#include "model/show.h"
#include "model/symbolic.h"
#include "theory/parse.h"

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
} Session;

static Model *model_of(const Session *session) {
    return session->file.model;
}

static Effect effect_of(const Session *session) {
    return model_of(session)->meaning.effect;
}

// Each line goes out at once, so that a run that fails has shown how far it came.
static void end_line(Session *session) {
    text_append_char(&session->text, '\n');
    output_flush(session->output, &session->text);
}

static void trace_event(Tracer *tracer, const Event *event) {
    Session *session = (Session *)tracer;
    text_append(&session->text, "  ");
    append_event(&session->text, &model_of(session)->meaning, event);
    end_line(session);
}

static void write_datum(Session *session, const char *title, Datum datum) {
    text_append(&session->text, title);
    append_datum(&session->text, &model_of(session)->meaning, datum);
    end_line(session);
}

static Datum run(Session *session, const char *title, const Term *term, Datum argument) {
    Model *model = model_of(session);
    const Datum result = evaluate(&model->meaning, &model->arena, term, argument,
                                  session->request->trace ? &session->tracer : NULL);
    write_datum(session, title, result);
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
static Datum input_of_file(Session *session, const Type *source) {
    const ReadModel *file = &session->file;
    if (!file->input.text)
        return (Datum){0};
    const Type *type = source;
    if (session->claim.left)
        type = written_source(effect_of(session), session->claim.left);
    else if (effect_of(session) == EFFECT_STATE && source->kind == TYPE_UNIT)
        return (Datum){0};
    Datum input = read_datum(&session->values, file->input, type, READ_DATA);
    if (!input.raised && !type_serves(type, source))
        input.value = NULL;
    return input;
}

static Datum given_input(Session *session, const Type *source) {
    const Evaluation *request = session->request;
    if (request->raise)
        return read_exception(&session->values,
                              phrase_of(session->context, "--raise", request->raise));
    if (request->input)
        return read_datum(&session->values, phrase_of(session->context, "--input", request->input),
                          source, READ_DATA);
    return input_of_file(session, source);
}

// Its value may be NULL, and its state is partial: NULL when no location is given.
static Datum given_argument(Session *session, const Type *source) {
    Model *model = model_of(session);
    const char *text = session->request->state;
    Datum argument = given_input(session, source);
    const State layers[] = {
        session->file.state, argument.state,
        text ? read_state(&session->values, phrase_of(session->context, "--state", text)) : NULL};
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

static const Value *default_input(const Session *session, const Type *source) {
    Model *model = model_of(session);
    const bool with_state = effect_of(session) == EFFECT_STATE;
    const Value *value = NULL;
    if (!session->has_model)
        value = symbolic_value(model, source, "input");
    else if (with_state && (source->kind == TYPE_UNIT || source->kind == TYPE_GENERIC))
        value = value_unit();
    if (value)
        return value;
    if (source->kind == TYPE_UNIT)
        fail(session->context, (Position){0},
             "the term's source is `0`, so it runs only on an exception: give one with --raise");
    fail(session->context, (Position){0}, "give the term an input of type `%s` with --input",
         show_type(model->signature, source));
}

static const Value *default_content(const Session *session, const Name *name) {
    Model *model = model_of(session);
    const char *location = name->symbol->text;
    if (!session->has_model)
        return symbolic_value(model, name->value,
                              string_printf(session->context, "%s_0", location));
    if (!model_is_inhabited(model, name->value))
        fail(session->context, (Position){0},
             "the model has no state to start from: the type of `%s` is empty", location);
    return model_first_value(model, &model->arena, name->value);
}

static Datum completed(const Session *session, Datum argument, const Type *source) {
    Model *model = model_of(session);
    if (!argument.value)
        argument.value = default_input(session, source);
    if (effect_of(session) == EFFECT_EXCEPTIONS)
        return argument;
    const Value **state = state_new(&model->arena, argument.state, model_name_count(model));
    for (size_t place = 0; place < model_name_count(model); place++)
        if (!state[place])
            state[place] = default_content(session, model->meaning.names.items[place]);
    argument.state = state;
    return argument;
}

static void run_term(Session *session, const Term *term) {
    const Type *source = written_source(effect_of(session), term);
    const Datum argument = completed(session, given_argument(session, source), source);
    if (session->request->trace)
        write_datum(session, "input: ", argument);
    run(session, session->request->trace ? "result: " : "", term, argument);
}

static bool conclude(Session *session, bool agree, const char *words) {
    text_append(&session->text, words);
    end_line(session);
    return agree;
}

static bool compare_sides(Session *session, Equation claim, Datum argument) {
    const size_t count = model_name_count(model_of(session));
    write_datum(session, "input: ", argument);
    const Datum left = run(session, "left:  ", claim.left, argument);
    const Datum right = run(session, "right: ", claim.right, argument);
    if (claim.strength == WEAK && argument.raised)
        return conclude(session, true, "a weak claim says nothing of an exception");
    if (datum_equal(left, right, claim.strength, count))
        return conclude(session, true, "the sides agree");
    if (datum_equal(left, right, WEAK, count))
        return conclude(session, false, "the sides differ, in their final states alone");
    return conclude(session, false, "the sides differ");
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

static bool run_claim(Session *session, Equation claim) {
    const Type *source = written_source(effect_of(session), claim.left);
    const Datum given = given_argument(session, source);
    if (given.value || given.state || !session->has_model)
        return compare_sides(session, claim, completed(session, given, source));
    fill_open_types(model_of(session), source);
    const Finding finding =
        model_check_equation(model_of(session), claim, (Effort){CLAIM_BUDGET, 0});
    if (finding.truth == TRUTH_FAILS)
        return compare_sides(session, claim, finding.argument);
    if (finding.truth == TRUTH_HOLDS)
        return conclude(session, true, "the sides agree on every argument");
    return conclude(session, true,
                    string_printf(session->context,
                                  "the sides agree in the %zu cases tried; there are more",
                                  finding.cases));
}

static Equation claim_of(const Checked *checked, const Session *session, Phrase phrase) {
    const WrittenEquation written =
        parse_equation(parser_new(session->context, effect_of(session)), phrase);
    return check_equation(checked, model_of(session)->scope, &written);
}

// No term has one of these in it.
static bool is_equation(const char *text) {
    return strstr(text, "==") || strstr(text, "~") || strstr(text, "≡") || strstr(text, "∼");
}

// What is to be run: a claim, or a term as the left side of one that has no right side.
static Equation subject_of(const Checked *checked, const Session *session) {
    Context *context = session->context;
    const char *text = session->request->term;
    if (!text && !session->claim.left)
        fail(context, (Position){0},
             "there is nothing to run: give a term, or a theorem whose claim to run");
    if (!text)
        return session->claim;
    const Phrase phrase = phrase_of(context, "<term>", text);
    if (is_equation(text))
        return claim_of(checked, session, phrase);
    const Expr *expr = parse_term(parser_new(context, effect_of(session)), phrase);
    return (Equation){.left = check_term(checked, model_of(session)->scope, expr, NULL)};
}

bool write_evaluation(const Checked *checked, const Evaluation *evaluation, Output *output) {
    Context *context = signature_context(checked->signature);
    const TheoremReport *theorem = NULL;
    if (evaluation->theorem)
        theorem = find_statement(checked, phrase_of(context, "--theorem", evaluation->theorem));
    Session session = {.tracer = {trace_event},
                       .context = context,
                       .request = evaluation,
                       .file = model_file_read(checked, evaluation->model, theorem),
                       .has_model = evaluation->model.index != 0,
                       .text = {.context = context},
                       .output = output};
    Model *model = session.values.model = session.file.model;
    theorem = session.file.theorem;
    if (session.file.claim.text)
        session.claim = claim_of(checked, &session, session.file.claim);
    else if (theorem)
        session.claim = theorem->statement.claim;
    const Equation subject = subject_of(checked, &session);
    const bool is_sound = !session.has_model || audit_model(checked, model, theorem);
    if (!session.has_model)
        model->oracle = symbolic_oracle(context);
    if (!subject.right) {
        run_term(&session, subject.left);
        return is_sound;
    }
    if (!session.has_model && has_facts(checked, theorem))
        report(context, SEVERITY_WARNING, (Position){0},
               "without a model, the run takes no account of axioms and assumptions");
    return run_claim(&session, subject) && is_sound;
}
