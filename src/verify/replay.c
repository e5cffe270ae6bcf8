// Replays a certificate through the kernel, one item at a time. Each step is one call of a rule:
// nothing is searched for, and a step's conclusion is whatever the kernel says it is.
//
// After a refusal the reading goes on, so that every theorem at fault is reported, and so that a
// file that is also malformed counts as such.
#include "verify/replay.h"

#include "verify/read_terms.h"
#include "verify/refusal.h"

typedef struct {
    OmFormat format;
    Context *context;
    Retention retention;
    OmReader *reader;
    TermReader terms;
    Kernel *kernel; // NULL until the declarations are over
    Certificate certificate;
    Table facts; // symbols -> KnownFact
    bool has_refused;
    // The theorem at hand.
    VECTOR(Assumption) assumptions;
    Table labels; // symbols -> places among the assumptions
    StepVector steps;
    // The step at hand.
    StepVector premises;
    TypeVector types;
    NameVector names;
    TermVector values;
} Verifier;

typedef struct {
    const Scope *scope;
    const Fact *fact; // NULL if its proof was refused
} KnownFact;

static void read_proposition(Verifier *verifier, const Om *proposition, Statement *statement) {
    OmReader *reader = verifier->reader;
    OmArguments assumptions;
    const Om *claim = om_unimply(reader, proposition, &assumptions);
    verifier->assumptions.count = 0;
    table_clear(verifier->context, &verifier->labels);
    for (size_t i = 0; i < assumptions.count; i++) {
        OmNotes notes;
        const Om *equation = om_strip(reader, assumptions.items[i], OM_KEY(OMS_LABEL), &notes);
        const Symbol *label = om_label(reader, om_required(reader, equation, &notes, OMS_LABEL));
        if (table_has(&verifier->labels, label->id))
            fail(verifier->context, om_at(reader, assumptions.items[i]),
                 "two assumptions have the label `%s`", label->text);
        table_put_index(verifier->context, &verifier->labels, label->id, i);
        PUSH(verifier->context, &verifier->assumptions,
             (Assumption){label, terms_equation(&verifier->terms, equation)});
    }
    statement->assumptions = verifier->assumptions.items;
    statement->assumption_count = assumptions.count;
    statement->claim = terms_equation(&verifier->terms, claim);
}

static size_t read_assumption(Verifier *verifier, const Om *string) {
    const Symbol *label = om_label(verifier->reader, string);
    size_t place = 0;
    if (!table_get_index(&verifier->labels, label->id, &place))
        fail(verifier->context, om_at(verifier->reader, string),
             "this theorem has no assumption `%s`", label->text);
    return place;
}

// A list of the lemma's types, then its names, then its terms.
static Instance read_instance(Verifier *verifier, const Declarations *variables, const Om *list) {
    TermReader *terms = &verifier->terms;
    const size_t count =
        variables->types.count + variables->names.count + variables->operations.count;
    const Om *const *value =
        om_open(verifier->reader, list, OMS_LIST, count, count, "a `list` of values").items;
    verifier->types.count = verifier->names.count = verifier->values.count = 0;
    for (size_t i = 0; i < variables->types.count; i++)
        PUSH(verifier->context, &verifier->types, terms_type(terms, *value++));
    for (size_t i = 0; i < variables->names.count; i++)
        PUSH(verifier->context, &verifier->names, terms_name(terms, *value++));
    for (size_t i = 0; i < variables->operations.count; i++)
        PUSH(verifier->context, &verifier->values, terms_term(terms, *value++));
    return (Instance){verifier->types.items, verifier->names.items, verifier->values.items};
}

static void read_lemma(Verifier *verifier, const Om *const *arguments, Inference *inference) {
    const Symbol *name = om_label(verifier->reader, arguments[0]);
    const KnownFact *known = table_get(&verifier->facts, name->id);
    if (!known)
        fail(verifier->context, om_at(verifier->reader, arguments[0]),
             "no axiom or theorem `%s` comes before this one", name->text);
    inference->fact = known->fact;
    inference->instance = read_instance(verifier, &known->scope->variables, arguments[1]);
}

static const Step *read_premise(Verifier *verifier, const Om *object) {
    const uint32_t number = om_number(verifier->reader, object);
    if (number == 0 || number > verifier->steps.count)
        fail(verifier->context, om_at(verifier->reader, object),
             "there is no step %u before this one, which is step %zu", number,
             verifier->steps.count + 1);
    return verifier->steps.items[number - 1];
}

// rule(what it cites or its terms…, the numbers of its premises…)
static Inference read_inference(Verifier *verifier, const Om *step) {
    const OmMeaning head = om_head(verifier->reader, step);
    if (head < OMS_RULE)
        om_unexpected(verifier->reader, step, "a step");
    Inference inference = {.rule = (Rule)(head - OMS_RULE)};
    const size_t term_count = rule_term_count(inference.rule);
    size_t leading = inference.rule == RULE_LEMMA ? 2 : term_count;
    leading += inference.rule == RULE_ASSUMPTION;
    const OmArguments arguments = om_arguments(verifier->reader, step, leading, SIZE_MAX);
    if (inference.rule == RULE_LEMMA)
        read_lemma(verifier, arguments.items, &inference);
    if (inference.rule == RULE_ASSUMPTION)
        inference.assumption = read_assumption(verifier, arguments.items[0]);
    for (size_t i = 0; i < term_count; i++)
        inference.terms[i] = terms_term(&verifier->terms, arguments.items[i]);
    verifier->premises.count = 0;
    for (size_t i = leading; i < arguments.count; i++)
        PUSH(verifier->context, &verifier->premises, read_premise(verifier, arguments.items[i]));
    inference.premises = verifier->premises.items;
    inference.premise_count = verifier->premises.count;
    return inference;
}

static const Step *replay_step(Verifier *verifier, const Om *object, const Inference *inference) {
    const char *theorem = kernel_goal(verifier->kernel)->name->text;
    const Position position = om_at(verifier->reader, object);
    if (inference->rule == RULE_LEMMA && !inference->fact) {
        report(verifier->context, SEVERITY_ERROR, position,
               "`%s` rests on `%s`, whose proof is refused", theorem,
               om_label(verifier->reader, object->parts[1])->text);
        return NULL;
    }
    const Step *step = kernel_infer(verifier->kernel, inference);
    if (!step)
        report(verifier->context, SEVERITY_ERROR, position,
               "step %zu of `%s`, by `%s`, is refused: %s", verifier->steps.count + 1, theorem,
               rule_name(verifier->reader->effect, inference->rule),
               describe_refusal(verifier->kernel));
    return step;
}

static const Fact *replay(Verifier *verifier, const Om *const *steps, size_t count) {
    const Step *last = NULL;
    verifier->steps.count = 0;
    for (size_t i = 0; i < count; i++) {
        const Inference inference = read_inference(verifier, steps[i]);
        if (i == 0 || last)
            last = replay_step(verifier, steps[i], &inference);
        PUSH(verifier->context, &verifier->steps, last);
    }
    const Fact *fact = kernel_conclude(verifier->kernel, last);
    if (fact)
        return fact;
    if (last)
        report(verifier->context, SEVERITY_ERROR, om_at(verifier->reader, steps[count - 1]), "%s",
               describe_wrong_conclusion(verifier->kernel, last));
    kernel_abandon(verifier->kernel);
    verifier->has_refused = true;
    return NULL;
}

static _Noreturn void fail_on_statement(const Verifier *verifier, const Om *body) {
    fail(verifier->context, om_at(verifier->reader, body), "this statement is ill-formed: %s",
         describe_refusal(verifier->kernel));
}

static const Fact *read_axiom(Verifier *verifier, const Om *body, Statement *statement) {
    read_proposition(verifier, body, statement);
    const Fact *fact = kernel_axiom(verifier->kernel, statement);
    if (!fact)
        fail_on_statement(verifier, body);
    return fact;
}

static const Fact *read_theorem(Verifier *verifier, const Om *body, Statement *statement) {
    const OmArguments arguments = om_open(verifier->reader, body, OMS_DERIVED, 2, SIZE_MAX,
                                          "a statement with its steps, `derived(…)`");
    read_proposition(verifier, arguments.items[0], statement);
    if (!kernel_begin(verifier->kernel, statement))
        fail_on_statement(verifier, arguments.items[0]);
    return replay(verifier, arguments.items + 1, arguments.count - 1);
}

static void read_fact(Verifier *verifier, const Om *item) {
    OmReader *reader = verifier->reader;
    OmNotes notes;
    item = om_strip(reader, item, OM_KEY(OMS_DOC), &notes);
    const OmMeaning head = om_head(reader, item);
    if (head != OMS_AXIOM && head != OMS_THEOREM)
        om_unexpected(reader, item, "a declaration, an axiom or a theorem");
    const Om *const *arguments = om_exactly(reader, item, 2);
    Statement statement = {.name = om_label(reader, arguments[0]),
                           .scope = scope_new(verifier->terms.signature)};
    if (table_has(&verifier->facts, statement.name->id))
        fail(verifier->context, om_at(reader, arguments[0]),
             "two axioms or theorems have the name `%s`", statement.name->text);
    if (!verifier->kernel)
        verifier->kernel = kernel_new(verifier->terms.signature, verifier->retention);
    OmArguments variables;
    const Om *body = om_unbind(reader, arguments[1], OMS_FORALL, &variables);
    for (size_t i = 0; i < variables.count; i++)
        terms_bind(&verifier->terms, statement.scope, variables.items[i]);
    KnownFact *known = NEW(verifier->context, KnownFact);
    known->scope = statement.scope;
    known->fact = (head == OMS_AXIOM ? read_axiom : read_theorem)(verifier, body, &statement);
    table_put(verifier->context, &verifier->facts, statement.name->id, known);
    const char *doc = om_optional_text(reader, om_noted(&notes, OMS_DOC));
    PUSH(verifier->context, &verifier->certificate.facts, (CertifiedFact){known->fact, doc});
}

static void take(OmFormat *format, const Om *item) {
    Verifier *verifier = (Verifier *)format;
    if (!terms_declare(&verifier->terms, item))
        read_fact(verifier, item);
    terms_end_item(&verifier->terms);
}

static void begin(OmFormat *format, OmReader *reader, const OmHeading *heading) {
    Verifier *verifier = (Verifier *)format;
    Signature *signature = signature_new(
        verifier->context, (SignatureOptions){.effect = reader->effect, .closed = heading->closed});
    verifier->reader = reader;
    verifier->terms = (TermReader){.reader = reader, .signature = signature};
    verifier->certificate =
        (Certificate){.name = heading->name,
                      .doc = om_optional_text(reader, om_noted(&heading->notes, OMS_DOC)),
                      .signature = signature};
}

OmFormat *verifier_new(Context *context, Retention retention) {
    Verifier *verifier = NEW(context, Verifier);
    verifier->format =
        (OmFormat){OMS_CERTIFICATE, LATEST_CERTIFICATE_FORMAT, OM_KEY(OMS_DOC), begin, take};
    verifier->context = context;
    verifier->retention = retention;
    return &verifier->format;
}

const Certificate *verifier_result(const OmFormat *verifier) {
    const Verifier *self = (const Verifier *)verifier;
    signature_seal(self->certificate.signature);
    return self->has_refused ? NULL : &self->certificate;
}

const Certificate *openmath_verify(Context *context, SourceId source, Input *input,
                                   Retention retention) {
    OmFormat *const formats[] = {verifier_new(context, retention), NULL};
    return verifier_result(om_read(context, source, input, formats));
}
