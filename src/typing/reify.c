// Composites come out flat, in written order.
#include "typing/reify.h"

#include "base/limits.h"
#include "core/sugar.h"

typedef VECTOR(Expr) ExprVector;

const TypeExpr *reify_type(Signature *signature, const Type *type) {
    Context *context = signature_context(signature);
    TypeExpr *expr = NEW(context, TypeExpr);
    switch (type->kind) {
    case TYPE_UNIT:
    case TYPE_GENERIC: // any type will do
        expr->kind = TYPE_EXPR_UNIT;
        break;
    case TYPE_PRODUCT:
        expr->kind = TYPE_EXPR_PRODUCT;
        expr->left = reify_type(signature, type->left);
        expr->right = reify_type(signature, type->right);
        break;
    case TYPE_VALUE:
        expr->kind = TYPE_EXPR_VALUE;
        expr->symbol = type->name->symbol;
        break;
    default:
        expr->kind = TYPE_EXPR_NAMED;
        expr->symbol = type->symbol;
    }
    return expr;
}

Arrow reify_arrow(Signature *signature, const Operation *operation) {
    const bool is_state = signature_effect(signature) == EFFECT_STATE;
    const TypeExpr *source = reify_type(signature, operation->source);
    const TypeExpr *target = reify_type(signature, operation->target);
    return (Arrow){operation->level, true, is_state ? source : target, is_state ? target : source};
}

static Expr named(const Symbol *symbol) {
    return named_expr((Identifier){.symbol = symbol});
}

static Expr with_parts(Context *context, ExprKind kind, const Expr *parts, size_t count) {
    return expr_with_parts(context, (Expr){.kind = kind}, parts, count);
}

static Expr of_name(Context *context, ExprKind kind, const Name *name) {
    const Expr part = named(name->symbol);
    return with_parts(context, kind, &part, 1);
}

static Expr reify(Signature *signature, const Term *term, const Type *pin);

static Expr with_clauses(Signature *signature, const Term *body, const Clause *clauses,
                         size_t count) {
    Expr expr = {.kind = body ? EXPR_DO : EXPR_TUPLE};
    Expr *next = expr_new_parts(signature_context(signature), &expr, 2 * count + (body ? 1 : 0));
    if (body)
        *next++ = reify(signature, body, NULL);
    for (size_t i = 0; i < count; i++) {
        *next++ = named(clauses[i].name->symbol);
        *next++ = reify(signature, clauses[i].term, NULL);
    }
    return expr;
}

static Expr reify_peek(Signature *signature, const Term *peek) {
    Context *context = signature_context(signature);
    const Term *body = NULL;
    ClauseVector clauses = {0};
    const bool is_do = term_is_do_with(signature, peek, &body, &clauses);
    const Expr expr = is_do ? with_clauses(signature, body, clauses.items, clauses.count)
                            : reify(signature, peek->first, NULL);
    RELEASE(context, &clauses);
    return is_do ? expr : with_parts(context, EXPR_PEEK, &expr, 1);
}

static Expr reify_atom(Signature *signature, const Term *atom) {
    Context *context = signature_context(signature);
    Expr parts[2];
    switch (atom->kind) {
    case TERM_LOOKUP:
    case TERM_UPDATE:
        return of_name(context, atom->kind == TERM_LOOKUP ? EXPR_LOOKUP : EXPR_UPDATE, atom->name);
    case TERM_VIEW:
        parts[0] = named(atom->name->symbol);
        parts[1] = named(atom->above->symbol);
        return with_parts(context, EXPR_VIEW, parts, 2);
    case TERM_PAIR:
    case TERM_FORK:
        parts[0] = reify(signature, atom->first, NULL);
        parts[1] = reify(signature, atom->second, NULL);
        return with_parts(context, atom->kind == TERM_PAIR ? EXPR_PAIR : EXPR_FORK, parts, 2);
    case TERM_PEEK:
        return reify_peek(signature, atom);
    case TERM_TUPLE:
        return with_clauses(signature, NULL, atom->clauses, atom->clause_count);
    case TERM_OPERATION:
        return named(atom->operation->symbol);
    case TERM_FORGET:
        return (Expr){.kind = EXPR_FORGET};
    case TERM_PI1:
    case TERM_PI2:
        return (Expr){.kind = atom->kind == TERM_PI1 ? EXPR_PI1 : EXPR_PI2};
    default:
        return (Expr){.kind = EXPR_ID};
    }
}

// Appends the factors of a term, the last to run first.
static void add_factors(Signature *signature, const Term *term, ExprVector *factors) {
    Context *context = signature_context(signature);
    for (; term->kind == TERM_COMPOSE && !term_is_get(term); term = term->inner)
        add_factors(signature, term->outer, factors);
    const Expr last = term_is_get(term) ? of_name(context, EXPR_GET, term->outer->name)
                                        : reify_atom(signature, term);
    PUSH(context, factors, last);
}

static Expr reify(Signature *signature, const Term *term, const Type *pin) {
    Context *context = signature_context(signature);
    if (term->kind != TERM_COMPOSE && !pin)
        return reify_atom(signature, term);
    ExprVector factors = {0};
    add_factors(signature, term, &factors);
    if (pin && LAST(&factors).kind != EXPR_ID)
        PUSH(context, &factors, (Expr){.kind = EXPR_ID});
    if (pin)
        LAST(&factors).type = reify_type(signature, pin);
    for (size_t i = 0; signature_effect(signature) != EFFECT_STATE && i < factors.count / 2; i++) {
        const Expr swapped = factors.items[i];
        factors.items[i] = factors.items[factors.count - 1 - i];
        factors.items[factors.count - 1 - i] = swapped;
    }
    const Expr expr = factors.count == 1
                          ? factors.items[0]
                          : with_parts(context, EXPR_COMPOSE, factors.items, factors.count);
    RELEASE(context, &factors);
    return expr;
}

// Whether a term's source can be read off its text. It errs towards no.
static bool shows_source(const Term *term) {
    const Term *last = NULL; // the innermost term so far that is not `id`
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        if (term->outer->kind != TERM_ID)
            last = term->outer;
    switch (term->kind) {
    case TERM_ID:
        return last && shows_source(last);
    case TERM_FORGET:
    case TERM_PI1:
    case TERM_PI2:
        return false;
    case TERM_PAIR:
    case TERM_FORK:
    case TERM_PEEK:
    case TERM_TUPLE:
        for (size_t i = 0; i < term_part_count(term); i++)
            if (shows_source(term_part(term, i)))
                return true;
        return false;
    default:
        return true;
    }
}

static const Expr *reify_whole(Signature *signature, const Term *term, bool pins) {
    Context *context = signature_context(signature);
    if (term->size > LIMIT_UNFOLDED_SIZE)
        fail_fatally(context, "a term would be written with more than the limit of %d symbols",
                     LIMIT_UNFOLDED_SIZE);
    Expr *expr = NEW(context, Expr);
    *expr = reify(signature, term, pins && !term->source->mentions.generic ? term->source : NULL);
    return expr;
}

const Expr *reify_term(Signature *signature, const Term *term) {
    return reify_whole(signature, term, false);
}

static const Expr *reify_pinned_term(Signature *signature, const Term *term) {
    return reify_whole(signature, term, term->size <= LIMIT_UNFOLDED_SIZE && !shows_source(term));
}

WrittenEquation reify_equation(Signature *signature, Equation equation) {
    const Expr *right = reify_term(signature, equation.right);
    const Expr *left = shows_source(equation.right) ? reify_term(signature, equation.left)
                                                    : reify_pinned_term(signature, equation.left);
    return (WrittenEquation){.left = left, .right = right, .strength = equation.strength};
}
