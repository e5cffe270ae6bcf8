// Tells what is under the cursor, in Markdown: a term's level, type and dual, the statement of a
// rule or a fact with its dual, or a hole's goal. A term is typed where it stands, so `pi1` shows
// the product that it is used at.
#include "lsp/request.h"

#include "base/unicode.h"
#include "core/rules.h"
#include "dual/dual.h"
#include "lsp/entity.h"
#include "lsp/recheck.h"
#include "syntax/order.h"
#include "syntax/print.h"
#include "syntax/reify.h"

typedef struct {
    Context *context;
    Analysis *analysis;
    Effect effect;
    Occurrence at;
    const WrittenEntity *entity; // may be NULL
    const Expr *term;            // the one to describe next
    Text text;
} Hover;

static const char CODE[] = "```\n";

// The dualizer works on theories, so the theorem gets one to itself.
static const Theorem *dual_of(const Hover *hover, Theorem theorem) {
    Theory theory = *hover->analysis->theory;
    theorem.proof = (Proof){0};
    theory.axioms.count = 0;
    theory.theorems.items = &theorem;
    theory.theorems.count = 1;
    return theory_dual(hover->context, &theory)->theorems.items;
}

static const Statement *statement_around(const Hover *hover) {
    const Checked *checked = hover->analysis->checked;
    for (size_t i = 0; hover->at.theorem && i < checked->reports.count; i++)
        if (checked->reports.items[i].written->header.name.symbol ==
                hover->at.theorem->header.name.symbol &&
            checked->reports.items[i].statement.scope)
            return &checked->reports.items[i].statement;
    return NULL;
}

static Operation type_of_term(const Hover *hover) {
    const Checked *checked = hover->analysis->checked;
    const Occurrence *at = &hover->at;
    const Statement *statement = checked && checked->kernel ? statement_around(hover) : NULL;
    if (!checked || !checked->kernel || (at->theorem && !statement))
        context_escape(hover->context);
    if (!at->theorem)
        return check_part_of_definition(checked, at->definition, hover->term);
    const bool is_in_claim = at->terms[0] == at->theorem->claim.left;
    return check_part(checked, statement->scope, at->terms, at->term_count,
                      is_in_claim ? statement->claim.left->source : NULL, hover->term);
}

static void append_typed(Hover *hover, Effect effect, const Expr *term, const Arrow *arrow) {
    text_append(&hover->text, CODE);
    print_expr(&hover->text, effect, term);
    text_append(&hover->text, ": ");
    print_arrow(&hover->text, effect, arrow);
    text_printf(&hover->text, "\n%s", CODE);
}

// To be dualized, the term becomes a claim and its type that of a variable.
static void describe_term(void *argument) {
    enum { LARGEST_TYPE = 200 };
    Hover *hover = argument;
    const Operation type = type_of_term(hover);
    Signature *signature = hover->analysis->checked->signature;
    const bool is_state = hover->effect == EFFECT_STATE;
    const Arrow arrow = {
        type.level, true,
        sketch_type(signature, is_state ? type.source : type.target, LARGEST_TYPE),
        sketch_type(signature, is_state ? type.target : type.source, LARGEST_TYPE)};
    append_typed(hover, hover->effect, hover->term, &arrow);

    const Identifier unnamed = {.symbol = symbol_of(hover->context, "")};
    const size_t count = hover->at.theorem ? hover->at.theorem->variable_count : 0;
    Variable *variables = NEW_ARRAY(hover->context, Variable, count + 1);
    for (size_t i = 0; i < count; i++)
        variables[i] = hover->at.theorem->variables[i];
    variables[count] = (Variable){.header.name = unnamed, .kind = VARIABLE_TERM, .arrow = arrow};
    const Theorem *dual =
        dual_of(hover, (Theorem){{.name = unnamed},
                                 variables,
                                 count + 1,
                                 .claim = {.left = hover->term, .right = hover->term}});
    text_append(&hover->text, "Its dual is:\n");
    append_typed(hover, effect_dual(hover->effect), dual->claim.left,
                 &dual->variables[count].arrow);
}

static void append_statement(Hover *hover, Effect effect, const Theorem *theorem) {
    EntityVector locals = {0};
    add_local_entities(hover->context, theorem, &locals);
    text_printf(&hover->text, "%s%s: ", CODE, theorem->header.name.symbol->text);
    print_equation(&hover->text, effect, &theorem->claim);
    for (size_t i = 0; i < theorem->variable_count + theorem->assumption_count; i++) {
        const WrittenEntity *local = &locals.items[i];
        const char *lead = local->kind == ENTITY_ASSUMPTION ? "\n  assume "
                           : i == 0                         ? "\n  for "
                                                            : ", ";
        text_printf(&hover->text, "%s%s: ", lead, local->header.name.symbol->text);
        print_entity(&hover->text, effect, local);
    }
    text_printf(&hover->text, "\n%s", CODE);
}

// A doc is the user's text, and no Markdown.
static void append_doc(Hover *hover, const char *doc) {
    for (; doc && *doc != '\0'; doc++) {
        if (strchr("\\*_[]<>#!&|~", *doc))
            text_append_char(&hover->text, '\\');
        text_append_char(&hover->text, *doc);
    }
    text_append(&hover->text, doc ? "\n\n" : "");
}

static void describe_entity(void *argument) {
    Hover *hover = argument;
    const WrittenEntity *entity = hover->entity;
    if (entity->kind == ENTITY_AXIOM || entity->kind == ENTITY_THEOREM) {
        append_statement(hover, hover->effect, entity->theorem);
        append_doc(hover, entity->header.doc);
        const Theorem *dual = dual_of(hover, *entity->theorem);
        text_printf(&hover->text, "The dual of this %s is:\n",
                    entity->kind == ENTITY_AXIOM ? "axiom" : "theorem");
        append_statement(hover, effect_dual(hover->effect), dual);
        return;
    }
    text_append(&hover->text, CODE);
    if (entity->kind == ENTITY_DEFINITION)
        put_definition_head(&(Printer){.text = &hover->text, .effect = hover->effect},
                            entity->definition);
    else
        text_append(&hover->text, entity->header.name.symbol->text);
    text_append(&hover->text, ": ");
    print_entity(&hover->text, hover->effect, entity);
    text_printf(&hover->text, "\n%s", CODE);
    append_doc(hover, entity->header.doc);
    if (entity->header.dual)
        text_printf(&hover->text, "Its dual is called `%s`.\n\n", entity->header.dual->text);
}

static void describe_rule(Hover *hover, Rule rule) {
    const Effect dual = effect_dual(hover->effect);
    text_printf(&hover->text, "%s%s: %s\n%sThe dual of this rule is:\n%s%s: %s\n%s", CODE,
                rule_name(hover->effect, rule), rule_statement(hover->effect, rule), CODE, CODE,
                rule_name(dual, rule), rule_statement(dual, rule), CODE);
}

// The checker's message about a hole has its goal.
static void describe_hole(Hover *hover) {
    recheck_span(hover->analysis, hover->at.word, TREATMENT_PROVE);
    for (size_t i = 0; i < diagnostic_count(hover->context); i++) {
        const Diagnostic *diagnostic = diagnostic_at(hover->context, i);
        if (diagnostic->position.source.index == hover->analysis->source.index &&
            is_same_place(diagnostic->position, hover->at.position))
            text_printf(&hover->text, "%s%s\n%s", CODE, diagnostic->message, CODE);
    }
}

static void describe_justification(Hover *hover) {
    const Justification *justification = hover->at.justification;
    if (justification->kind == BY_RULE)
        describe_rule(hover, justification->rule);
    else if (justification->kind == BY_AUTO)
        text_append(&hover->text,
                    "`auto` looks for a proof from the rules, the assumptions and the "
                    "facts that are named after it, or else for a counterexample.");
    else
        describe_hole(hover);
}

// Each part may fail for a fault elsewhere in the theory, and then the others are still shown.
static void describe(Hover *hover) {
    const Occurrence *at = &hover->at;
    if (at->justification && !at->is_premise && !hover->entity) {
        describe_justification(hover);
        return;
    }
    const bool is_term = at->term && !(hover->entity && hover->entity->space == SPACE_NAME);
    if (at->side)
        recheck_span(hover->analysis, at->word, TREATMENT_STATE);
    hover->term = at->term;
    const bool is_typed = is_term && context_shield(hover->context, describe_term, hover);
    if (hover->entity && (!is_typed || hover->entity->kind == ENTITY_DEFINITION))
        context_shield(hover->context, describe_entity, hover);
    else if (hover->entity)
        append_doc(hover, hover->entity->header.doc);
    if (at->side && at->side != at->term) {
        const size_t length = hover->text.length;
        hover->term = at->side;
        text_append(&hover->text, "It is part of:\n");
        if (!context_shield(hover->context, describe_term, hover))
            hover->text.length = length;
    }
}

void answer_hover(EditorRequest *request) {
    Context *context = request->context;
    Analysis *analysis = &request->analysis;
    const size_t cursor = cursor_of(request);
    Hover hover = {context, analysis, .text.context = context};
    if (analysis_read_leniently(analysis, cursor)) {
        order_theorems(context, analysis->theory); // now, lest the check move what is found below
        hover.effect = analysis->theory->effect;
        hover.at = occurrence_at(context, analysis->theory, &analysis->lines, cursor);
        hover.entity = entity_meant(context, analysis->theory, &hover.at);
        describe(&hover);
    }
    if (hover.text.length == 0) {
        emit_literal(request->result, "null");
        return;
    }
    Text harmless = {.context = context};
    text_append_harmless(&harmless, hover.text.bytes, hover.text.length);
    emit_mapping(request->result, LAYOUT_FLOW);
    open_object_member(request->result, "contents");
    put_text_member(request->result, "kind", "markdown");
    put_text_member(request->result, "value", text_string(&harmless));
    emit_end(request->result);
    put_range_member(request->result, "range", &analysis->lines, hover.at.word);
    emit_end(request->result);
}
