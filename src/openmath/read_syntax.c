// Reads the types, terms, equations and justifications of an OpenMath theory into the syntax that
// the YAML reader makes too. The functions recurse, and count their depth against the limit on
// nesting.
#include "openmath/read_syntax.h"

#include "base/limits.h"
#include "openmath/written.h"

#include <string.h>

static void check_depth(const OmReader *reader, const Om *object, size_t depth) {
    if (depth > LIMIT_NESTING)
        fail(reader->context, om_at(reader, object),
             "a term or type is nested deeper than the limit of %d levels", LIMIT_NESTING);
}

Identifier syntax_name(OmReader *reader, const Om *object) {
    const bool is_other = om_meaning(reader, object) == OMS_OTHER;
    return (Identifier){is_other ? symbol_of(reader->context, word_text(reader->effect, WORD_OTHER))
                                 : om_identifier(reader, object),
                        om_at(reader, object)};
}

static const TypeExpr *type_at(OmReader *reader, const Om *object, size_t depth) {
    check_depth(reader, object, depth);
    TypeExpr *type = NEW(reader->context, TypeExpr);
    type->position = om_at(reader, object);
    if (object->kind == OM_VARIABLE) {
        type->kind = TYPE_EXPR_NAMED;
        type->symbol = om_type_identifier(reader, object);
    } else if (om_meaning(reader, object) == OMS_UNIT) {
        type->kind = TYPE_EXPR_UNIT;
    } else if (om_head(reader, object) == OMS_VAL) {
        type->kind = TYPE_EXPR_VALUE;
        type->symbol = syntax_name(reader, om_exactly(reader, object, 1)[0]).symbol;
    } else {
        const Om *const *parts = om_open(reader, object, OMS_PRODUCT, 2, 2, "a type").items;
        type->kind = TYPE_EXPR_PRODUCT;
        type->left = type_at(reader, parts[0], depth + 1);
        type->right = type_at(reader, parts[1], depth + 1);
    }
    return type;
}

const TypeExpr *syntax_type(OmReader *reader, const Om *object) {
    return type_at(reader, object, 0);
}

Arrow syntax_arrow(OmReader *reader, const Om *object) {
    Arrow arrow = {.level = LEVEL_PURE};
    arrow.level_is_written = om_is_level(om_head(reader, object), &arrow.level);
    if (arrow.level_is_written)
        object = om_exactly(reader, object, 1)[0];
    const Om *const *ends = om_open(reader, object, OMS_ARROW, 2, 2, "an arrow, `mapsto(…)`").items;
    arrow.source = syntax_type(reader, ends[0]);
    arrow.target = syntax_type(reader, ends[1]);
    return arrow;
}

static ExprKind kind_of(const OmReader *reader, const Om *object) {
    const bool is_applied = object->kind == OM_APPLICATION;
    const Om *head = is_applied ? object->parts[0] : object;
    const OmMeaning meaning = om_meaning(reader, head);
    if (head->kind == OM_VARIABLE)
        return EXPR_NAMED;
    if (is_applied && (meaning == OMS_COMPOSE || meaning == OMS_COMPOSITE))
        return EXPR_COMPOSE;
    const ExprKind kind = constructor_of_meaning(meaning);
    if (kind == EXPR_NAMED ||
        (kind != EXPR_ID && is_applied != (CONSTRUCTOR_TABLE[kind].count > 0)))
        om_unexpected(reader, object, "a term");
    return kind;
}

static Expr name_expr(OmReader *reader, const Om *object) {
    return named_expr(syntax_name(reader, object));
}

static Expr term_at(OmReader *reader, const Om *object, size_t depth);

static void read_parts(OmReader *reader, const Om *object, Expr *expr, size_t depth) {
    const ExprKind kind = expr->kind;
    const Constructor *row = &CONSTRUCTOR_TABLE[kind];
    const bool takes_more = row->is_variadic && om_head(reader, object) != OMS_COMPOSE;
    const OmArguments arguments =
        om_arguments(reader, object, row->count, takes_more ? SIZE_MAX : row->count);
    if (row->operands >= OPERANDS_CLAUSES && operand_is_name(kind, arguments.count - 1))
        fail(reader->context, expr->position, "each clause is a name and then a term");
    Expr *parts = expr_new_parts(reader->context, expr, arguments.count);
    for (size_t i = 0; i < arguments.count; i++) {
        const Om *part = arguments.items[i];
        const bool is_name = operand_is_name(kind, i) ||
                             (kind == EXPR_NAMED && om_meaning(reader, part) == OMS_OTHER);
        if (is_name && row->operands >= OPERANDS_CLAUSES && om_head(reader, part) == OMS_LIST) {
            parts[i] = (Expr){.kind = EXPR_NAMES, .position = om_at(reader, part)};
            read_parts(reader, part, &parts[i], depth);
            continue;
        }
        parts[i] = is_name ? name_expr(reader, part) : term_at(reader, part, depth + 1);
    }
}

static Expr term_at(OmReader *reader, const Om *object, size_t depth) {
    check_depth(reader, object, depth);
    if (object->kind == OM_VARIABLE)
        return name_expr(reader, object);
    Expr expr = {.kind = kind_of(reader, object), .position = om_at(reader, object)};
    if (expr.kind == EXPR_NAMED)
        expr.bare_symbol = om_identifier(reader, object->parts[0]);
    if (object->kind == OM_APPLICATION && expr.kind == EXPR_ID)
        expr.type = type_at(reader, om_exactly(reader, object, 1)[0], depth + 1);
    else if (object->kind == OM_APPLICATION)
        read_parts(reader, object, &expr, depth);
    return expr;
}

const Expr *syntax_term(OmReader *reader, const Om *object) {
    Expr *expr = NEW(reader->context, Expr);
    *expr = term_at(reader, object, 0);
    return expr;
}

WrittenEquation syntax_equation(OmReader *reader, const Om *object) {
    WrittenEquation equation = {.strength = om_strength(reader, object, om_head(reader, object)),
                                .position = om_at(reader, object)};
    const Om *const *sides = om_exactly(reader, object, 2);
    equation.left = syntax_term(reader, sides[0]);
    equation.right = syntax_term(reader, sides[1]);
    return equation;
}

Justification syntax_justification(OmReader *reader, const Om *object) {
    const OmArguments arguments =
        om_open(reader, object, OMS_BY, 1, SIZE_MAX, "a justification, `by(…)`");
    const Om *reason = arguments.items[0];
    const OmMeaning meaning = om_meaning(reader, reason);
    Justification by = {.kind = BY_AUTO, .position = om_at(reader, reason)};
    if (reason->kind == OM_STRING) {
        by.kind = BY_FACT;
        const Symbol *text = om_text(reader, reason);
        by.fact = strcmp(text->text, HOLE_SIGN) == 0 ? text : om_label(reader, reason);
    } else if (meaning >= OMS_RULE && meaning < OMS_RULE + NAMED_RULE_COUNT) {
        by.kind = BY_RULE;
        by.rule = (Rule)(meaning - OMS_RULE);
    } else if (meaning != OMS_AUTO) {
        om_unexpected(reader, reason, "a rule, a label or `auto`");
    }
    Identifier *premises = NEW_ARRAY(reader->context, Identifier, arguments.count - 1);
    for (size_t i = 1; i < arguments.count; i++)
        premises[i - 1] =
            (Identifier){om_label(reader, arguments.items[i]), om_at(reader, arguments.items[i])};
    by.premises = premises;
    by.premise_count = (uint32_t)(arguments.count - 1);
    return by;
}
