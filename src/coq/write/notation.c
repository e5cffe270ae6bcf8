// Terms as people read them. A term of the kernel, here, and a written term, in written_terms.c,
// both become an expression through the same few functions, which follow the table of constructors
// and know each library's words and brackets. Coq then reads back exactly the kernel's term,
// brackets included.
#include "coq/write/notation.h"

#include "syntax/sugar.h"

#include <assert.h>

Expression *coq_shown_application(Exporter *exporter, ExpressionVector *parts) {
    Expression *whole = parts->count == 1 ? parts->items[0]
                                          : coq_expression(&exporter->graph, NULL, "$1",
                                                           parts->items, parts->count);
    RELEASE(exporter->context, parts);
    return whole;
}

static Expression *shown_type(Exporter *exporter, const Type *type) {
    Text text = {.context = exporter->context};
    coq_append_type(exporter, &text, type);
    return coq_shown_word(exporter, text_finish(&text));
}

Expression *coq_shown_with_cast(Exporter *exporter, Expression *term, const Type *pin) {
    if (!pin)
        return term;
    Text type = {.context = exporter->context};
    coq_append_term_type(exporter, &type, pin, NULL);
    exporter->folded |= 1U << FOLDED_CAST;
    return COQ_APPLY(exporter, NULL, "($1 : $2)", NULL, term,
                     coq_shown_word(exporter, text_finish(&type)));
}

// Only our calculus of state nests `o` to the right.
Expression *coq_shown_composite(Exporter *exporter, Expression *outer, Expression *inner) {
    const bool is_state = exporter->effect == EFFECT_STATE;
    Expression *left = is_state ? outer : inner;
    Expression *right = is_state ? inner : outer;
    const char *pattern = is_state && !exporter->published
                              ? (left->is_composite ? "%1 o $2" : "$1 o $2")
                              : (right->is_composite ? "$1 o %2" : "$1 o $2");
    Expression *whole = coq_expression(&exporter->graph, NULL, pattern, COQ_PARTS(left, right));
    whole->is_composite = true;
    return whole;
}

ShownName coq_shown_name(Exporter *exporter, const Name *name) {
    if (name->kind == NAME_OTHER)
        return (ShownName){"other", false};
    if (coq_has_known_type(exporter, name))
        return (ShownName){coq_typing(exporter, name), true};
    return (ShownName){coq_spelling(exporter, KEY_NAME, name->id), false};
}

static Expression *with_operands(Exporter *exporter, ExprKind kind, Expression *first,
                                 Expression *second) {
    return coq_shown_constructor(exporter, kind,
                                 (ShownOperand[]){{.term = first}, {.term = second}},
                                 second ? 2 : first != NULL, NULL);
}

static Expression *clauses(Exporter *exporter, Word opening, const ShownOperand *operands,
                           size_t count) {
    assert(operands && count >= 2 && count % 2 == 0);
    exporter->modules[MODULE_DEFINED_TERMS] = true;
    Expression *list = NULL;
    for (size_t i = count; i > 0; i -= 2) {
        Expression *parts[] = {coq_shown_word(exporter, operands[i - 2].name.text),
                               operands[i - 1].term, list};
        list = coq_expression(&exporter->graph, NULL, list ? "$1 => $2 | $3" : "$1 => $2", parts,
                              list ? 3 : 2);
    }
    return COQ_APPLY(exporter, NULL, "$1($2)", NULL,
                     coq_shown_word(exporter, coq_word(exporter, opening)), list);
}

// The published libraries have no notation for a handler, so it is written out.
static Expression *handler(Exporter *exporter, const ShownOperand *operands, size_t count) {
    assert(operands && count >= 3 && count % 2 == 1);
    if (!exporter->published)
        return COQ_APPLY(exporter, NULL, "$1($2) $3", NULL,
                         coq_shown_word(exporter, coq_word(exporter, WORD_DO)), operands[0].term,
                         clauses(exporter, WORD_WITH, operands + 1, count - 1));
    Expression *bind = NULL;
    for (size_t i = count - 1; i > 0; i -= 2) {
        Expression *value = operands[i].term;
        bind = coq_shown_composite(
            exporter, coq_shown_constructor(exporter, EXPR_UPDATE, &operands[i - 1], 1, NULL),
            bind ? with_operands(exporter, EXPR_FORK, value, bind) : value);
    }
    Expression *id = with_operands(exporter, EXPR_ID, NULL, NULL);
    Expression *body = coq_shown_composite(exporter, operands[0].term,
                                           with_operands(exporter, EXPR_FORK, id, bind));
    return with_operands(exporter, EXPR_PEEK, body, NULL);
}

// Only the published libraries get a pin here, and only on a constructor without operands.
Expression *coq_shown_constructor(Exporter *exporter, ExprKind kind, const ShownOperand *operands,
                                  size_t count, const Type *pin) {
    Context *context = exporter->context;
    const Constructor *row = &CONSTRUCTOR_TABLE[kind];
    const char *head = coq_word(exporter, row->word);
    if (row->operands == OPERANDS_CLAUSES)
        return clauses(exporter, row->word, operands, count);
    if (row->operands == OPERANDS_HANDLER)
        return coq_shown_with_cast(exporter, handler(exporter, operands, count), pin);
    if (kind == EXPR_GET && exporter->published)
        return coq_shown_composite(exporter,
                                   coq_shown_constructor(exporter, EXPR_LOOKUP, operands, 1, NULL),
                                   coq_shown_constructor(exporter, EXPR_FORGET, NULL, 0, pin));
    if (kind == EXPR_FORK && exporter->published) {
        head = exporter->published->folded[FOLDED_FORK];
        exporter->folded |= 1U << FOLDED_FORK;
    }
    exporter->modules[MODULE_DEFINED_TERMS] |= kind == (exporter->published ? EXPR_FORK : EXPR_GET);
    const bool takes_type =
        exporter->published && kind == EXPR_FORGET && exporter->effect == EFFECT_EXCEPTIONS;
    if (count > 0 && operands[0].name.has_known_type)
        head = string_printf(context, "%s_as", head);
    if (count == 0 && pin && !takes_type)
        head = string_printf(context, "@%s", head);
    ExpressionVector parts = {0};
    PUSH(context, &parts, coq_shown_word(exporter, head));
    if (count == 0 && pin && (kind == EXPR_PI1 || kind == EXPR_PI2)) {
        PUSH(context, &parts, shown_type(exporter, pin->left));
        PUSH(context, &parts, shown_type(exporter, pin->right));
    } else if (count == 0 && (pin || takes_type)) {
        PUSH(context, &parts, pin ? shown_type(exporter, pin) : coq_shown_word(exporter, "_"));
    }
    for (size_t i = 0; i < count; i++)
        PUSH(context, &parts,
             operands[i].term ? operands[i].term : coq_shown_word(exporter, operands[i].name.text));
    return coq_shown_application(exporter, &parts);
}

// Coq compares terms as they are, so a normal form of `do … with` will not do.
static bool is_bracketed_as_defined(const Term *term, const Term *body) {
    if (term->first->kind != TERM_COMPOSE || term->first->outer != body ||
        term->first->inner->kind != TERM_FORK)
        return false;
    const Term *bind = term->first->inner->second;
    while (bind->kind == TERM_COMPOSE && bind->inner->kind == TERM_FORK)
        bind = bind->inner->second;
    return bind->kind == TERM_COMPOSE;
}

// NULL unless the term is exactly what a handler stands for.
static Expression *shown_handler(Exporter *exporter, const Term *term) {
    const Term *body = NULL;
    ClauseVector found = {0};
    Expression *shown = NULL;
    if (term_is_do_with(exporter->signature, term, &body, &found) &&
        is_bracketed_as_defined(term, body)) {
        ShownOperand *operands =
            ARENA_ARRAY(&exporter->graph.arena, ShownOperand, 2 * found.count + 1);
        operands[0].term = coq_shown_term(exporter, body, NULL);
        for (size_t i = 0; i < found.count; i++) {
            operands[2 * i + 1].name = coq_shown_name(exporter, found.items[i].name);
            operands[2 * i + 2].term = coq_shown_term(exporter, found.items[i].term, NULL);
        }
        shown = handler(exporter, operands, 2 * found.count + 1);
    }
    RELEASE(exporter->context, &found);
    return shown;
}

Expression *coq_shown_term(Exporter *exporter, const Term *term, const Type *pin) {
    if (pin && !exporter->published)
        return coq_shown_with_cast(exporter, coq_shown_term(exporter, term, NULL), pin);
    if (term->kind == TERM_OPERATION)
        return coq_shown_word(exporter, coq_operation(exporter, term->operation));
    const bool has_sugar = !exporter->published && !exporter->is_in_users_file;
    if (has_sugar && term_is_get(term))
        return coq_shown_constructor(
            exporter, EXPR_GET,
            &(ShownOperand){.name = coq_shown_name(exporter, term->outer->name)}, 1, NULL);
    if (term->kind == TERM_COMPOSE) { // in written order, which is that of the hypotheses it makes
        Expression *inner =
            exporter->effect == EFFECT_STATE ? NULL : coq_shown_term(exporter, term->inner, pin);
        Expression *outer = coq_shown_term(exporter, term->outer, NULL);
        return coq_shown_composite(exporter, outer,
                                   inner ? inner : coq_shown_term(exporter, term->inner, pin));
    }
    Expression *shown = has_sugar ? shown_handler(exporter, term) : NULL;
    if (shown)
        return shown;
    if (term->kind == TERM_VIEW && term->name != term->above && !exporter->is_in_users_file)
        coq_below(exporter, term->name, term->above); // for Coq to find
    const size_t count = term_operand_count(term);
    ShownOperand *operands = ARENA_ARRAY(&exporter->graph.arena, ShownOperand, count + 1);
    for (size_t i = 0; i < count; i++) {
        const Operand operand = term_operand(term, i);
        if (operand.term)
            operands[i].term = coq_shown_term(exporter, operand.term, i == 0 ? pin : NULL);
        else
            operands[i].name = coq_shown_name(exporter, operand.name);
    }
    return coq_shown_constructor(exporter, constructor_of_term(term->kind), operands, count, pin);
}
