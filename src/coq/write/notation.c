// Terms as people read them. A written term and a term of the kernel both become an expression
// through the same few functions, which follow the table of constructors and know each library's
// words and brackets. Coq then reads back exactly the kernel's term, brackets included.
#include "coq/write/notation.h"

#include "syntax/sugar.h"
#include "typing/typing.h"

#include <assert.h>

static Expression *word(Exporter *exporter, const char *text) {
    return coq_atom(&exporter->graph, text);
}

static Expression *applied(Exporter *exporter, ExpressionVector *parts) {
    Expression *whole = parts->count == 1 ? parts->items[0]
                                          : coq_expression(&exporter->graph, NULL, "$1",
                                                           parts->items, parts->count);
    RELEASE(exporter->context, parts);
    return whole;
}

static Expression *shown_type(Exporter *exporter, const Type *type) {
    Text text = {.context = exporter->context};
    coq_append_type(exporter, &text, type);
    return word(exporter, text_finish(&text));
}

static Expression *with_cast(Exporter *exporter, Expression *term, const Type *pin) {
    if (!pin)
        return term;
    Text type = {.context = exporter->context};
    coq_append_term_type(exporter, &type, pin, NULL);
    exporter->folded |= 1U << FOLDED_CAST;
    return COQ_APPLY(exporter, NULL, "($1 : $2)", NULL, term, word(exporter, text_finish(&type)));
}

// Only our calculus of state nests `o` to the right.
static Expression *composite(Exporter *exporter, Expression *outer, Expression *inner) {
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

// A name, or a parameter that stands for one.
typedef struct {
    const char *text;
    bool has_known_type; // then the text is the proof of `Val x = T`
} ShownName;

static ShownName shown_name(Exporter *exporter, const Name *name) {
    if (name->kind == NAME_OTHER)
        return (ShownName){"other", false};
    if (coq_has_known_type(exporter, name))
        return (ShownName){coq_typing(exporter, name), true};
    return (ShownName){coq_spelling(exporter, KEY_NAME, name->id), false};
}

// An operand is a term, or else a name.
typedef struct {
    Expression *term;
    ShownName name;
} ShownOperand;

static Expression *constructed(Exporter *exporter, ExprKind kind, const ShownOperand *operands,
                               size_t count, const Type *pin);

static Expression *with_operands(Exporter *exporter, ExprKind kind, Expression *first,
                                 Expression *second) {
    return constructed(exporter, kind, (ShownOperand[]){{.term = first}, {.term = second}},
                       second ? 2 : first != NULL, NULL);
}

static Expression *clauses(Exporter *exporter, Word opening, const ShownOperand *operands,
                           size_t count) {
    exporter->modules[MODULE_DEFINED_TERMS] = true;
    Expression *list = NULL;
    for (size_t i = count; i > 0; i -= 2) {
        Expression *parts[] = {word(exporter, operands[i - 2].name.text), operands[i - 1].term,
                               list};
        list = coq_expression(&exporter->graph, NULL, list ? "$1 => $2 | $3" : "$1 => $2", parts,
                              list ? 3 : 2);
    }
    return COQ_APPLY(exporter, NULL, "$1($2)", NULL, word(exporter, coq_word(exporter, opening)),
                     list);
}

// The published libraries have no notation for a handler, so it is written out.
static Expression *handler(Exporter *exporter, const ShownOperand *operands, size_t count) {
    if (!exporter->published)
        return COQ_APPLY(exporter, NULL, "$1($2) $3", NULL,
                         word(exporter, coq_word(exporter, WORD_DO)), operands[0].term,
                         clauses(exporter, WORD_WITH, operands + 1, count - 1));
    Expression *bind = NULL;
    for (size_t i = count - 1; i > 0; i -= 2) {
        Expression *value = operands[i].term;
        bind = composite(exporter, constructed(exporter, EXPR_UPDATE, &operands[i - 1], 1, NULL),
                         bind ? with_operands(exporter, EXPR_FORK, value, bind) : value);
    }
    Expression *id = with_operands(exporter, EXPR_ID, NULL, NULL);
    Expression *body =
        composite(exporter, operands[0].term, with_operands(exporter, EXPR_FORK, id, bind));
    return with_operands(exporter, EXPR_PEEK, body, NULL);
}

// Only the published libraries get a pin here, and only on a constructor without operands.
static Expression *constructed(Exporter *exporter, ExprKind kind, const ShownOperand *operands,
                               size_t count, const Type *pin) {
    Context *context = exporter->context;
    const Constructor *row = &CONSTRUCTOR_TABLE[kind];
    const char *head = coq_word(exporter, row->word);
    if (row->operands == OPERANDS_CLAUSES)
        return clauses(exporter, row->word, operands, count);
    if (row->operands == OPERANDS_HANDLER)
        return with_cast(exporter, handler(exporter, operands, count), pin);
    if (kind == EXPR_GET && exporter->published)
        return composite(exporter, constructed(exporter, EXPR_LOOKUP, operands, 1, NULL),
                         constructed(exporter, EXPR_FORGET, NULL, 0, pin));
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
    PUSH(context, &parts, word(exporter, head));
    if (count == 0 && pin && (kind == EXPR_PI1 || kind == EXPR_PI2)) {
        PUSH(context, &parts, shown_type(exporter, pin->left));
        PUSH(context, &parts, shown_type(exporter, pin->right));
    } else if (count == 0 && (pin || takes_type)) {
        PUSH(context, &parts, pin ? shown_type(exporter, pin) : word(exporter, "_"));
    }
    for (size_t i = 0; i < count; i++)
        PUSH(context, &parts,
             operands[i].term ? operands[i].term : word(exporter, operands[i].name.text));
    return applied(exporter, &parts);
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
            operands[2 * i + 1].name = shown_name(exporter, found.items[i].name);
            operands[2 * i + 2].term = coq_shown_term(exporter, found.items[i].term, NULL);
        }
        shown = handler(exporter, operands, 2 * found.count + 1);
    }
    RELEASE(exporter->context, &found);
    return shown;
}

Expression *coq_shown_term(Exporter *exporter, const Term *term, const Type *pin) {
    if (pin && !exporter->published)
        return with_cast(exporter, coq_shown_term(exporter, term, NULL), pin);
    if (term->kind == TERM_OPERATION)
        return word(exporter, coq_operation(exporter, term->operation));
    const bool has_sugar = !exporter->published && !exporter->is_in_users_file;
    if (has_sugar && term_is_get(term))
        return constructed(exporter, EXPR_GET,
                           &(ShownOperand){.name = shown_name(exporter, term->outer->name)}, 1,
                           NULL);
    if (term->kind == TERM_COMPOSE) { // in written order, which is that of the hypotheses it makes
        Expression *inner =
            exporter->effect == EFFECT_STATE ? NULL : coq_shown_term(exporter, term->inner, pin);
        Expression *outer = coq_shown_term(exporter, term->outer, NULL);
        return composite(exporter, outer,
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
            operands[i].name = shown_name(exporter, operand.name);
    }
    return constructed(exporter, constructor_of_term(term->kind), operands, count, pin);
}

static const char *parameter_named(Surroundings around, const Symbol *symbol) {
    for (size_t i = 0; around.definition && i < around.definition->parameter_count; i++)
        if (around.definition->parameters[i].symbol == symbol)
            return around.parameters[i];
    return NULL;
}

// What an identifier that is no parameter stands for; NULL for `other`.
static const Declaration *declaration_of(const Exporter *exporter, Surroundings around, Space space,
                                         const Expr *expr) {
    return environment_find(exporter->checked->environment, space, expr_symbol(expr),
                            !around.definition);
}

static ShownName name_written(Exporter *exporter, Surroundings around, const Expr *expr) {
    const char *parameter = parameter_named(around, expr_symbol(expr));
    if (parameter)
        return (ShownName){parameter, false};
    const Declaration *declared = declaration_of(exporter, around, SPACE_NAME, expr);
    return shown_name(exporter,
                      declared ? declared->location : signature_other(exporter->signature));
}

Abbreviation *coq_abbreviation_called(Exporter *exporter, Surroundings around, const Expr *expr) {
    if (expr->kind != EXPR_NAMED || parameter_named(around, expr_symbol(expr)))
        return NULL;
    const Declaration *declared = declaration_of(exporter, around, SPACE_TERM, expr);
    return declared && declared->macro
               ? (Abbreviation *)table_get(&exporter->abbreviations, expr_symbol(expr)->id)
               : NULL;
}

static bool is_shown(const ParameterUse *use) {
    return use->is_name || use->uses > 0;
}

static bool name_has_known_type(Exporter *exporter, Surroundings around, const Expr *expr) {
    const Declaration *declared = parameter_named(around, expr_symbol(expr))
                                      ? NULL
                                      : declaration_of(exporter, around, SPACE_NAME, expr);
    return declared && coq_has_known_type(exporter, declared->location);
}

// What `rethrow` stands for depends on the hierarchy. And an abbreviation has `lookup i` for its
// parameter, where a name of a known type needs `lookup_as`.
bool coq_can_show(Exporter *exporter, Surroundings around, const Expr *expr) {
    if (is_rethrow(exporter->checked->environment, expr))
        return false;
    const Abbreviation *called = coq_abbreviation_called(exporter, around, expr);
    bool can_show = !called || called->name;
    for (size_t i = 0; can_show && i < expr->part_count; i++) {
        if (called && called->macro->parameters[i].is_name)
            can_show = !name_has_known_type(exporter, around, &expr->parts[i]);
        else if (called ? is_shown(&called->macro->parameters[i]) : !operand_is_name(expr->kind, i))
            can_show = coq_can_show(exporter, around, &expr->parts[i]);
    }
    const bool is_lacking =
        expr->kind == EXPR_TUPLE || expr->kind == EXPR_VIEW ||
        (exporter->effect == EFFECT_STATE && (expr->kind == EXPR_PEEK || expr->kind == EXPR_DO));
    return can_show && !(exporter->published && is_lacking);
}

static Expression *shown_call(Exporter *exporter, Surroundings around, const Expr *expr,
                              const Type *pin) {
    Context *context = exporter->context;
    const char *parameter = parameter_named(around, expr_symbol(expr));
    Abbreviation *called = coq_abbreviation_called(exporter, around, expr);
    if (!called)
        return word(exporter,
                    parameter ? parameter
                              : coq_operation(
                                    exporter,
                                    declaration_of(exporter, around, SPACE_TERM, expr)->operation));
    called->is_used = true;
    exporter->folded |= called->folded;
    ExpressionVector parts = {0};
    PUSH(context, &parts, word(exporter, called->name));
    for (size_t i = 0; i < called->globals.count; i++)
        PUSH(context, &parts, word(exporter, coq_need(exporter, called->globals.items[i])));
    for (size_t i = 0; i < expr->part_count; i++) {
        if (called->macro->parameters[i].is_name)
            PUSH(context, &parts,
                 word(exporter, name_written(exporter, around, &expr->parts[i]).text));
        else if (is_shown(&called->macro->parameters[i]))
            PUSH(context, &parts, coq_shown_expr(exporter, around, &expr->parts[i], NULL));
    }
    return with_cast(exporter, applied(exporter, &parts), pin);
}

// A clause with several names becomes one clause for each.
static Expression *shown_constructor(Exporter *exporter, Surroundings around, const Expr *expr,
                                     const Type *pin) {
    VECTOR(ShownOperand) operands = {0};
    for (size_t i = 0; i < expr->part_count; i++) {
        const Expr *part = &expr->parts[i];
        if (!operand_is_name(expr->kind, i)) {
            const Type *own_pin = i == 0 && expr->kind != EXPR_DO ? pin : NULL;
            PUSH(exporter->context, &operands,
                 (ShownOperand){.term = coq_shown_expr(exporter, around, part, own_pin)});
            continue;
        }
        for (size_t j = 0; j < clause_name_count(part); j++) {
            if (j > 0)
                PUSH(exporter->context, &operands,
                     (ShownOperand){.term = coq_shown_expr(exporter, around, part + 1, NULL)});
            PUSH(exporter->context, &operands,
                 (ShownOperand){.name = name_written(exporter, around, clause_name(part, j))});
        }
    }
    Expression *shown = constructed(exporter, expr->kind, operands.items, operands.count, pin);
    RELEASE(exporter->context, &operands);
    return shown;
}

Expression *coq_shown_expr(Exporter *exporter, Surroundings around, const Expr *expr,
                           const Type *pin) {
    if (pin && !exporter->published)
        return with_cast(exporter, coq_shown_expr(exporter, around, expr, NULL), pin);
    if (expr->kind == EXPR_NAMED)
        return shown_call(exporter, around, expr, pin);
    if (expr->kind != EXPR_COMPOSE)
        return shown_constructor(exporter, around, expr, pin);
    Expression *whole = coq_shown_expr(exporter, around, factor_at(exporter->effect, expr, 0), pin);
    for (size_t i = 1; i < expr->part_count; i++)
        whole = composite(
            exporter, coq_shown_expr(exporter, around, factor_at(exporter->effect, expr, i), NULL),
            whole);
    return whole;
}

Expression *coq_shown_regrouped(Exporter *exporter, const Expr *expr, const Type *pin) {
    assert(exporter->published && exporter->effect == EFFECT_STATE);
    const Surroundings around = {0};
    Expression *whole = NULL;
    for (; expr->kind == EXPR_COMPOSE; expr = &expr->parts[expr->part_count - 1]) {
        for (size_t i = 0; i + 1 < expr->part_count; i++) {
            Expression *next = coq_shown_expr(exporter, around, &expr->parts[i], NULL);
            whole = whole ? composite(exporter, whole, next) : next;
        }
    }
    Expression *last = coq_shown_expr(exporter, around, expr, pin);
    if (expr->kind != EXPR_GET)
        return composite(exporter, whole, last);
    return composite(exporter, composite(exporter, whole, last->parts[0]), last->parts[1]);
}
