// Writes a theory as OpenMath, just as the user wrote it. Nothing is resolved, so an unfinished
// theory is written like any other. Docs, dual names, labels and comments are attributions of what
// they belong to.
#include "openmath/theory.h"

#include "openmath/writer.h"
#include "openmath/written.h"
#include "syntax/version.h"

#include <string.h>

static void add_comment(OmWriter *out, OmNode *list, OmMeaning where, Field field,
                        const char *text) {
    if (text)
        om_add(out, list,
               om_apply(out, where, om_string(out, om_field_name(field)), om_string(out, text)));
}

static OmNode *commented(OmWriter *out, OmNode *object, const Comments *comments) {
    if (!comments)
        return object;
    OmNode *list = om_apply(out, OMS_LIST, NULL, NULL);
    bool has_text = false;
    for (; comments; comments = comments->next) {
        add_comment(out, list, OMS_ABOVE, comments->field, comments->above);
        add_comment(out, list, OMS_BESIDE, comments->field, comments->beside);
        has_text = has_text || comments->above || comments->beside;
    }
    return om_attribute(out, object, OMS_COMMENTS, has_text ? list : NULL);
}

static OmNode *described(OmWriter *out, OmNode *object, const Header *header) {
    object = om_note(out, object, OMS_DUAL, header->dual ? header->dual->text : NULL);
    return commented(out, om_note(out, object, OMS_DOC, header->doc), header->comments);
}

static OmNode *labelled(OmWriter *out, OmNode *object, const Header *header) {
    return described(out, om_note(out, object, OMS_LABEL, header->name.symbol->text), header);
}

static OmNode *identifier_node(OmWriter *out, const Symbol *symbol) {
    return strcmp(symbol->text, word_text(EFFECT_STATE, WORD_OTHER)) == 0
               ? om_symbol(out, OMS_OTHER)
               : om_variable(out, symbol);
}

static OmNode *type_node(OmWriter *out, const TypeExpr *type) {
    switch (type->kind) {
    case TYPE_EXPR_UNIT:
        return om_symbol(out, OMS_UNIT);
    case TYPE_EXPR_PRODUCT: {
        OmNode *left = type_node(out, type->left);
        return om_shallow(out, om_apply(out, OMS_PRODUCT, left, type_node(out, type->right)));
    }
    case TYPE_EXPR_VALUE:
        return om_apply(out, OMS_VAL, identifier_node(out, type->symbol), NULL);
    default:
        return om_variable(out, type->symbol);
    }
}

static OmNode *arrow_node(OmWriter *out, const Arrow *arrow) {
    OmNode *source = type_node(out, arrow->source);
    OmNode *node = om_apply(out, OMS_ARROW, source, type_node(out, arrow->target));
    return arrow->level_is_written || arrow->level != LEVEL_PURE
               ? om_apply(out, meaning_of_level(arrow->level), node, NULL)
               : node;
}

static OmMeaning head_of(const Expr *expr) {
    if (expr->kind == EXPR_COMPOSE)
        return expr->part_count == 2 ? OMS_COMPOSE : OMS_COMPOSITE;
    return expr->kind == EXPR_NAMES ? OMS_LIST : meaning_of_constructor(expr->kind);
}

static OmNode *expr_node(OmWriter *out, const Expr *expr) {
    if (expr->kind == EXPR_ID && expr->type)
        return om_apply(out, meaning_of_constructor(EXPR_ID), type_node(out, expr->type), NULL);
    OmNode *head = expr->kind == EXPR_NAMED ? identifier_node(out, expr_symbol(expr))
                                            : om_symbol(out, head_of(expr));
    if (expr->part_count == 0)
        return head;
    OmNode *node = om_compound(out, OM_APPLICATION);
    om_add(out, node, head);
    for (size_t i = 0; i < expr->part_count; i++)
        om_add(out, node, expr_node(out, &expr->parts[i]));
    return om_shallow(out, node);
}

static OmNode *equation_node(OmWriter *out, const WrittenEquation *equation) {
    OmNode *left = expr_node(out, equation->left);
    return om_apply(out, meaning_of_strength(equation->strength), left,
                    expr_node(out, equation->right));
}

static OmNode *justification_node(OmWriter *out, const Justification *by) {
    OmNode *reason =
        by->kind == BY_FACT
            ? om_string(out, by->fact->text)
            : om_symbol(out, by->kind == BY_AUTO ? OMS_AUTO : meaning_of_rule(by->rule));
    OmNode *node = om_apply(out, OMS_BY, reason, NULL);
    for (size_t i = 0; i < by->premise_count; i++)
        om_add(out, node, om_string(out, by->premises[i].symbol->text));
    return node;
}

static OmNode *chain_node(OmWriter *out, const WrittenStep *chain) {
    OmNode *first = commented(out, expr_node(out, chain->first), chain->first_comments);
    OmNode *node = om_apply(out, OMS_CHAIN, first, NULL);
    for (const Link *link = chain->links; link < chain->links + chain->link_count; link++) {
        OmNode *next = om_apply(out, OMS_LINK, om_symbol(out, meaning_of_strength(link->strength)),
                                expr_node(out, link->term));
        om_add(out, next, justification_node(out, &link->justification));
        om_add_line(out, node, commented(out, next, link->comments));
    }
    return node;
}

static OmNode *step_node(OmWriter *out, const WrittenStep *step) {
    if (step->is_chain)
        return chain_node(out, step);
    const Link *link = step->links;
    OmNode *equation = equation_node(
        out,
        &(WrittenEquation){.left = step->first, .right = link->term, .strength = link->strength});
    return om_apply(out, OMS_JUSTIFIED, equation, justification_node(out, &link->justification));
}

static OmNode *proof_node(OmWriter *out, const Proof *proof) {
    if (proof->kind == PROOF_JUSTIFICATION)
        return justification_node(out, &proof->justification);
    if (proof->kind == PROOF_CHAIN)
        return chain_node(out, proof->steps);
    OmNode *steps = om_apply(out, OMS_STEPS, NULL, NULL);
    for (const WrittenStep *step = proof->steps; step < proof->steps + proof->step_count; step++)
        om_add_line(out, steps, labelled(out, step_node(out, step), &step->header));
    return steps;
}

static OmNode *variable_node(OmWriter *out, const Variable *variable) {
    OmNode *sort = variable->kind == VARIABLE_TERM
                       ? om_share(out, arrow_node(out, &variable->arrow))
                       : om_symbol(out, variable->kind == VARIABLE_TYPE ? OMS_TYPE : OMS_NAME);
    if (variable->value)
        sort = om_share(out, om_apply(out, OMS_NAME_OF, type_node(out, variable->value), NULL));
    OmNode *node = om_variable(out, variable->header.name.symbol);
    return described(out, om_attribute(out, node, OMS_HAS_TYPE, sort), &variable->header);
}

static void write_fact(OmWriter *out, OmMeaning head, const Theorem *theorem) {
    OmNode *variables = om_compound(out, OM_VARIABLES);
    for (size_t i = 0; i < theorem->variable_count; i++)
        om_add(out, variables, variable_node(out, &theorem->variables[i]));
    OmNode *assumptions = om_apply(out, OMS_AND, NULL, NULL);
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        const WrittenAssumption *assumption = &theorem->assumptions[i];
        om_add(out, assumptions,
               labelled(out, equation_node(out, &assumption->equation), &assumption->header));
    }
    OmNode *body = om_implied(out, assumptions, equation_node(out, &theorem->claim));
    if (theorem->proof.kind != PROOF_NONE)
        body = om_apply(out, OMS_JUSTIFIED, body, proof_node(out, &theorem->proof));
    OmNode *item = om_apply(out, head, om_string(out, theorem->header.name.symbol->text),
                            om_bind(out, OMS_FORALL, variables, om_share(out, body)));
    om_write_item(out, described(out, item, &theorem->header));
}

static void write_declaration(OmWriter *out, OmMeaning head, const Header *header,
                              OmNode *content) {
    OmNode *item = om_apply(out, head, om_variable(out, header->name.symbol), content);
    om_write_item(out, described(out, item, header));
}

static void write_definition(OmWriter *out, const Definition *definition) {
    OmNode *parameters = om_compound(out, OM_VARIABLES);
    for (size_t i = 0; i < definition->parameter_count; i++)
        om_add(out, parameters, om_variable(out, definition->parameters[i].symbol));
    OmNode *body = om_share(out, expr_node(out, definition->body));
    write_declaration(out, OMS_DEFINE, &definition->header,
                      om_bind(out, OMS_LAMBDA, parameters, body));
}

static void write_heading(OmWriter *out, const Theory *theory) {
    OmNode *style = om_apply(out, OMS_LIST, NULL, NULL);
    bool has_style = theory->format_is_written || theory->wraps_phrases;
    if (theory->wraps_phrases)
        om_add(out, style, om_string(out, OM_STYLE_WRAPPED));
    if (theory->format_is_written)
        om_add(out, style, om_string(out, OM_STYLE_FORMAT));
    for (Sign sign = 0; sign < SIGN_COUNT; sign++) {
        if (theory->unicode_signs.has[sign])
            om_add(out, style, om_string(out, unicode_sign(sign)));
        has_style = has_style || theory->unicode_signs.has[sign];
    }
    OmNode *heading = om_heading(out, theory->header.name.symbol, theory->closed);
    heading = described(out, heading, &theory->header);
    om_write_item(out, om_attribute(out, heading, OMS_STYLE, has_style ? style : NULL));
}

static void write_items(OmWriter *out, const void *subject) {
    const Theory *theory = subject;
    write_heading(out, theory);
    for (size_t i = 0; i < theory->imports.count; i++) {
        const Import *import = &theory->imports.items[i];
        OmNode *item = om_apply(out, OMS_IMPORT, om_string(out, import->name.symbol->text), NULL);
        om_write_item(out, commented(out, item, import->comments));
    }
    for (size_t i = 0; i < theory->types.count; i++)
        write_declaration(out, OMS_DECLARE_TYPE, &theory->types.items[i], NULL);
    for (size_t i = 0; i < theory->names.count; i++) {
        const NameDeclaration *name = &theory->names.items[i];
        write_declaration(out, OMS_DECLARE_NAME, &name->header, type_node(out, name->value));
    }
    for (size_t i = 0; i < theory->hierarchy.count; i++) {
        const Ordering *edge = &theory->hierarchy.items[i];
        OmNode *item = om_apply(out, OMS_BELOW, identifier_node(out, edge->lower.symbol),
                                identifier_node(out, edge->upper.symbol));
        om_write_item(out, commented(out, item, edge->comments));
    }
    for (size_t i = 0; i < theory->operations.count; i++) {
        const OperationDeclaration *operation = &theory->operations.items[i];
        write_declaration(out, OMS_DECLARE_OPERATION, &operation->header,
                          arrow_node(out, &operation->arrow));
    }
    for (size_t i = 0; i < theory->definitions.count; i++)
        write_definition(out, &theory->definitions.items[i]);
    for (size_t i = 0; i < theory->axioms.count; i++)
        write_fact(out, OMS_AXIOM, &theory->axioms.items[i]);
    for (size_t i = 0; i < theory->theorems.count; i++)
        write_fact(out, OMS_THEOREM, &theory->theorems.items[i]);
}

void openmath_write_theory(Context *context, const Theory *theory, Output *output) {
    const OmFile file = {OMS_THEORY, theory_format(context, theory), theory->effect, write_items,
                         theory};
    om_write_file(context, &file, output);
}
