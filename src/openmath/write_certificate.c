// Writes a certificate as OpenMath. Its terms are in their own effect's words and direction, and
// are shared within each theorem. Steps name their premises by number, so a tool that expands the
// references still leaves a proof flat.
#include "openmath/certificate.h"

#include "base/unicode.h"
#include "openmath/writer.h"

typedef struct {
    Context *context;
    OmWriter *out;
    Effect effect;
    Table declared; // the symbols of all declarations
    // These hold for one item.
    Table nodes;   // types and terms -> their nodes
    Table renamed; // the types, names and operations that are variables -> their symbols
    Table taken;   // the symbols of its variables
    Table numbers; // steps -> their numbers
} CertificateWriter;

static uint64_t key_of(const void *pointer) {
    return (uintptr_t)pointer;
}

static OmNode *identifier(CertificateWriter *writer, const void *owner, const Symbol *symbol) {
    const Symbol *renamed = table_get(&writer->renamed, key_of(owner));
    return om_variable(writer->out, renamed ? renamed : symbol);
}

static OmNode *name_node(CertificateWriter *writer, const Name *name) {
    return name->kind == NAME_OTHER ? om_symbol(writer->out, OMS_OTHER)
                                    : identifier(writer, name, name->symbol);
}

static OmNode *known(const CertificateWriter *writer, const void *owner) {
    return (OmNode *)table_get(&writer->nodes, key_of(owner));
}

static OmNode *remember(CertificateWriter *writer, const void *owner, OmNode *node) {
    table_put(writer->context, &writer->nodes, key_of(owner), om_shallow(writer->out, node));
    return node;
}

static OmNode *type_node(CertificateWriter *writer, const Type *type) {
    OmWriter *out = writer->out;
    OmNode *node = known(writer, type);
    if (node)
        return node;
    switch (type->kind) {
    case TYPE_UNIT:
        return om_symbol(out, OMS_UNIT);
    case TYPE_PRODUCT:
        node = om_apply(out, OMS_PRODUCT, type_node(writer, type->left), NULL);
        om_add(out, node, type_node(writer, type->right));
        return remember(writer, type, node);
    case TYPE_VALUE:
        return remember(writer, type, om_apply(out, OMS_VAL, name_node(writer, type->name), NULL));
    case TYPE_GENERIC:
        node = om_apply(out, OMS_GENERIC, om_integer(out, type->index), NULL);
        return remember(writer, type, node);
    default:
        return identifier(writer, type, type->symbol);
    }
}

static OmNode *term_node(CertificateWriter *writer, const Term *term);

static OmNode *composite_node(CertificateWriter *writer, const Term *term) {
    TermVector spine = {0};
    for (; term->kind == TERM_COMPOSE && !known(writer, term); term = term->inner)
        PUSH(writer->context, &spine, term);
    OmNode *inner = term_node(writer, term);
    while (spine.count > 0) {
        term = POP(&spine);
        OmNode *outer = term_node(writer, term->outer);
        inner = remember(writer, term,
                         writer->effect == EFFECT_STATE
                             ? om_apply(writer->out, OMS_COMPOSE, outer, inner)
                             : om_apply(writer->out, OMS_COMPOSE, inner, outer));
    }
    RELEASE(writer->context, &spine);
    return inner;
}

// A constructor without operands takes its source type, so that a reader has nothing to infer.
static void add_arguments(CertificateWriter *writer, OmNode *node, const Term *term) {
    const size_t count = term_operand_count(term);
    if (count == 0)
        om_add(writer->out, node, type_node(writer, term->source));
    for (size_t i = 0; i < count; i++) {
        const Operand operand = term_operand(term, i);
        om_add(writer->out, node,
               operand.name ? name_node(writer, operand.name) : term_node(writer, operand.term));
    }
}

static OmNode *term_node(CertificateWriter *writer, const Term *term) {
    if (term->kind == TERM_OPERATION)
        return identifier(writer, term->operation, term->operation->symbol);
    OmNode *node = known(writer, term);
    if (node)
        return node;
    if (term->kind == TERM_COMPOSE)
        return composite_node(writer, term);
    node =
        om_apply(writer->out, meaning_of_constructor(constructor_of_term(term->kind)), NULL, NULL);
    add_arguments(writer, node, term);
    return remember(writer, term, node);
}

static OmNode *equation_node(CertificateWriter *writer, Equation equation) {
    OmNode *left = term_node(writer, equation.left);
    return om_apply(writer->out, meaning_of_strength(equation.strength), left,
                    term_node(writer, equation.right));
}

static OmNode *arrow_node(CertificateWriter *writer, const Operation *operation) {
    const bool is_state = writer->effect == EFFECT_STATE;
    OmNode *from = type_node(writer, is_state ? operation->source : operation->target);
    OmNode *to = type_node(writer, is_state ? operation->target : operation->source);
    return om_apply(writer->out, meaning_of_level(operation->level),
                    om_apply(writer->out, OMS_ARROW, from, to), NULL);
}

// A variable takes primes until it hides nothing: an imported lemma knows nothing of the
// declarations around it.
static void bind(CertificateWriter *writer, OmNode *variables, const void *owner,
                 const Symbol *symbol, OmNode *sort) {
    if (!is_identifier(symbol->text, symbol->length)) // a type that the claim left open
        symbol = symbol_of(writer->context,
                           string_printf(writer->context, "X%zu", writer->taken.count + 1));
    while (table_has(&writer->declared, symbol->id) ||
           !table_add(writer->context, &writer->taken, symbol->id))
        symbol = symbol_of(writer->context, string_printf(writer->context, "%s'", symbol->text));
    table_put(writer->context, &writer->renamed, key_of(owner), symbol);
    om_add(writer->out, variables,
           om_attribute(writer->out, om_variable(writer->out, symbol), OMS_HAS_TYPE,
                        om_share(writer->out, sort)));
}

static OmNode *variables_node(CertificateWriter *writer, const Declarations *variables) {
    OmNode *node = om_compound(writer->out, OM_VARIABLES);
    for (size_t i = 0; i < variables->types.count; i++) {
        const Type *type = variables->types.items[i];
        bind(writer, node, type, type->symbol, om_symbol(writer->out, OMS_TYPE));
    }
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        bind(writer, node, name, name->symbol,
             name_has_given_type(name)
                 ? om_apply(writer->out, OMS_NAME_OF, type_node(writer, name->value), NULL)
                 : om_symbol(writer->out, OMS_NAME));
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *operation = variables->operations.items[i];
        bind(writer, node, operation, operation->symbol, arrow_node(writer, operation));
    }
    return node;
}

static OmNode *proposition_node(CertificateWriter *writer, const Statement *statement) {
    OmNode *assumptions = om_apply(writer->out, OMS_AND, NULL, NULL);
    for (size_t i = 0; i < statement->assumption_count; i++) {
        const Assumption *assumption = &statement->assumptions[i];
        om_add(writer->out, assumptions,
               om_note(writer->out, equation_node(writer, assumption->equation), OMS_LABEL,
                       assumption->label->text));
    }
    return om_implied(writer->out, assumptions, equation_node(writer, statement->claim));
}

static OmNode *instance_node(CertificateWriter *writer, const Declarations *variables,
                             Instance instance) {
    OmNode *values = om_apply(writer->out, OMS_LIST, NULL, NULL);
    for (size_t i = 0; i < variables->types.count; i++)
        om_add(writer->out, values, type_node(writer, instance.types[i]));
    for (size_t i = 0; i < variables->names.count; i++)
        om_add(writer->out, values, name_node(writer, instance.names[i]));
    for (size_t i = 0; i < variables->operations.count; i++)
        om_add(writer->out, values, term_node(writer, instance.terms[i]));
    return values;
}

static OmNode *step_node(CertificateWriter *writer, const Statement *goal, const Step *step) {
    OmWriter *out = writer->out;
    const Inference inference = step_inference(step);
    OmNode *node = om_apply(out, meaning_of_rule(inference.rule), NULL, NULL);
    if (inference.rule == RULE_ASSUMPTION)
        om_add(out, node, om_string(out, goal->assumptions[inference.assumption].label->text));
    if (inference.rule == RULE_LEMMA) {
        const Statement *lemma = fact_statement(inference.fact);
        om_add(out, node, om_string(out, lemma->name->text));
        om_add(out, node, instance_node(writer, &lemma->scope->variables, inference.instance));
    }
    for (size_t i = 0; i < rule_term_count(inference.rule); i++)
        om_add(out, node, term_node(writer, inference.terms[i]));
    for (size_t i = 0; i < inference.premise_count; i++) {
        size_t number = 0;
        table_get_index(&writer->numbers, step_id(inference.premises[i]), &number);
        om_add(out, node, om_integer(out, number));
    }
    return node;
}

static OmNode *derivation_node(CertificateWriter *writer, const Fact *fact, OmNode *proposition) {
    OmNode *node = om_apply(writer->out, OMS_DERIVED, proposition, NULL);
    StepVector steps = {0};
    step_derivation(writer->context, fact_proof(fact), &steps);
    for (size_t i = 0; i < steps.count; i++) {
        om_add_line(writer->out, node, step_node(writer, fact_statement(fact), steps.items[i]));
        table_put_index(writer->context, &writer->numbers, step_id(steps.items[i]), i + 1);
    }
    RELEASE(writer->context, &steps);
    return node;
}

static void write_item(CertificateWriter *writer, OmNode *item) {
    om_write_item(writer->out, item);
    table_clear(writer->context, &writer->nodes);
    table_clear(writer->context, &writer->renamed);
    table_clear(writer->context, &writer->taken);
    table_clear(writer->context, &writer->numbers);
}

static void write_fact(CertificateWriter *writer, CertifiedFact certified) {
    OmWriter *out = writer->out;
    const Statement *statement = fact_statement(certified.fact);
    const bool is_axiom = fact_is_axiom(certified.fact);
    OmNode *variables = variables_node(writer, &statement->scope->variables);
    OmNode *body = proposition_node(writer, statement);
    if (!is_axiom)
        body = derivation_node(writer, certified.fact, body);
    OmNode *item =
        om_apply(out, is_axiom ? OMS_AXIOM : OMS_THEOREM, om_string(out, statement->name->text),
                 om_bind(out, OMS_FORALL, variables, om_share(out, body)));
    write_item(writer, om_note(out, item, OMS_DOC, certified.doc));
}

static void write_declaration(CertificateWriter *writer, OmMeaning head, const Symbol *symbol,
                              OmNode *content) {
    table_add(writer->context, &writer->declared, symbol->id);
    write_item(writer, om_apply(writer->out, head, om_variable(writer->out, symbol), content));
}

static void write_declarations(CertificateWriter *writer, const Declarations *declarations) {
    for (size_t i = 0; i < declarations->types.count; i++)
        write_declaration(writer, OMS_DECLARE_TYPE, declarations->types.items[i]->symbol, NULL);
    for (size_t i = 0; i < declarations->names.count; i++) {
        const Name *name = declarations->names.items[i];
        write_declaration(writer, OMS_DECLARE_NAME, name->symbol, type_node(writer, name->value));
    }
    for (size_t i = 0; i < declarations->names.count; i++) {
        const Name *name = declarations->names.items[i];
        for (size_t j = 0; j < name->parents->count; j++)
            write_declaration(writer, OMS_BELOW, name->symbol,
                              name_node(writer, name->parents->items[j]));
    }
    for (size_t i = 0; i < declarations->operations.count; i++) {
        const Operation *operation = declarations->operations.items[i];
        write_declaration(writer, OMS_DECLARE_OPERATION, operation->symbol,
                          arrow_node(writer, operation));
    }
}

static void write_items(OmWriter *out, const void *subject) {
    const Certificate *certificate = subject;
    const Signature *signature = certificate->signature;
    CertificateWriter writer = {
        .context = signature_context(signature), .out = out, .effect = signature_effect(signature)};
    OmNode *heading = om_heading(out, certificate->name, signature_is_closed(signature));
    write_item(&writer, om_note(out, heading, OMS_DOC, certificate->doc));
    write_declarations(&writer, signature_declarations(signature));
    for (size_t i = 0; i < certificate->facts.count; i++)
        write_fact(&writer, certificate->facts.items[i]);
}

// Format 2 adds name variables of a given type.
static uint32_t format_of(const Certificate *certificate) {
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const NameVector *names =
            &fact_statement(certificate->facts.items[i].fact)->scope->variables.names;
        for (size_t j = 0; j < names->count; j++)
            if (name_has_given_type(names->items[j]))
                return 2;
    }
    return 1;
}

void openmath_write_certificate(Context *context, const Certificate *certificate, Output *output) {
    const OmFile file = {OMS_CERTIFICATE, format_of(certificate),
                         signature_effect(certificate->signature), write_items, certificate};
    om_write_file(context, &file, output);
}
