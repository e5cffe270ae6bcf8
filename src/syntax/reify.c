// Turns the kernel's terms back into written ones, for messages and for the proofs that `prove`
// writes. The kernel stores a term about exceptions mirrored, so the order is restored here.
// Composites come out flat, and the derived forms `get` and `do … with` are folded where they fit.
#include "syntax/reify.h"

#include "base/limits.h"
#include "base/text.h"
#include "syntax/sugar.h"

typedef struct {
    Signature *signature;
    Context *context;
    bool is_sketch; // for people: generic types are numbered, and `room` counts
    size_t room;    // the symbols that may still be made
} Reifier;

static Reifier reifier_for(Signature *signature, size_t sketch_size) {
    return (Reifier){signature, signature_context(signature), sketch_size > 0, sketch_size};
}

// NULL while there is room for one more symbol.
static const Symbol *ellipsis(Reifier *reifier) {
    if (reifier->is_sketch && reifier->room == 0)
        return symbol_of(reifier->context, "…");
    reifier->room -= reifier->is_sketch;
    return NULL;
}

static const TypeExpr *type_expr(Reifier *reifier, const Type *type) {
    TypeExpr *expr = NEW(reifier->context, TypeExpr);
    *expr = (TypeExpr){TYPE_EXPR_NAMED, .symbol = ellipsis(reifier)};
    if (expr->symbol)
        return expr;
    if (type->kind == TYPE_PRODUCT) {
        expr->kind = TYPE_EXPR_PRODUCT;
        expr->left = type_expr(reifier, type->left);
        expr->right = type_expr(reifier, type->right);
    } else if (type->kind == TYPE_GENERIC && reifier->is_sketch) {
        expr->symbol =
            symbol_of(reifier->context, string_printf(reifier->context, "?%u", type->index + 1));
    } else if (type->kind == TYPE_GENERIC || type->kind == TYPE_UNIT) {
        expr->kind = TYPE_EXPR_UNIT; // for a generic type, any will do
    } else if (type->kind == TYPE_VALUE) {
        *expr = (TypeExpr){TYPE_EXPR_VALUE, .symbol = type->name->symbol};
    } else {
        expr->symbol = type->symbol;
    }
    return expr;
}

const TypeExpr *sketch_type(Signature *signature, const Type *type, size_t size) {
    Reifier reifier = reifier_for(signature, size);
    return type_expr(&reifier, type);
}

const TypeExpr *reify_type(Signature *signature, const Type *type) {
    return sketch_type(signature, type, 0);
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

static Expr reify(Reifier *reifier, const Term *term, const Type *pin);

// If the term is the expansion of `do … with`, puts that in `expr`.
static bool reify_handler(Reifier *reifier, const Term *term, Expr *expr) {
    const Term *body = NULL;
    ClauseVector clauses = {0};
    if (term_is_do_with(reifier->signature, term, &body, &clauses)) {
        *expr = (Expr){.kind = EXPR_DO};
        Expr *next = expr_new_parts(reifier->context, expr, 2 * clauses.count + 1);
        *next++ = reify(reifier, body, NULL);
        for (size_t i = 0; i < clauses.count; i++) {
            *next++ = named(clauses.items[i].name->symbol);
            *next++ = reify(reifier, clauses.items[i].term, NULL);
        }
    }
    RELEASE(reifier->context, &clauses);
    return body != NULL;
}

static Expr reify_factor(Reifier *reifier, const Term *term) {
    const Symbol *symbol = ellipsis(reifier);
    if (symbol || term->kind == TERM_OPERATION)
        return named(symbol ? symbol : term->operation->symbol);
    Expr expr = {.kind = term_is_get(term) ? EXPR_GET : constructor_of_term(term->kind)};
    if (reify_handler(reifier, term, &expr))
        return expr;
    if (expr.kind == EXPR_GET)
        term = term->outer;
    const size_t count = term_operand_count(term);
    Expr *parts = expr_new_parts(reifier->context, &expr, count);
    for (size_t i = 0; i < count; i++) {
        const Operand operand = term_operand(term, i);
        parts[i] = operand.name ? named(operand.name->symbol) : reify(reifier, operand.term, NULL);
    }
    return expr;
}

// Appends the factors of a term in written order, up to `most` of them in all.
static void add_factors(const Reifier *reifier, const Term *term, size_t most,
                        TermVector *factors) {
    const Effect effect = signature_effect(reifier->signature);
    TermVector later = {0};
    while (term && factors->count < most) {
        if (term->kind == TERM_COMPOSE && !term_is_get(term)) {
            PUSH(reifier->context, &later, written_right(effect, term));
            term = written_left(effect, term);
        } else {
            PUSH(reifier->context, factors, term);
            term = later.count > 0 ? POP(&later) : NULL;
        }
    }
    RELEASE(reifier->context, &later);
}

// With `pin`, the factor that runs first as stored is `id[pin]`.
static Expr reify(Reifier *reifier, const Term *term, const Type *pin) {
    if (term->kind != TERM_COMPOSE && !pin)
        return reify_factor(reifier, term);
    const Term *first = term;
    while (first->kind == TERM_COMPOSE)
        first = first->inner;
    const bool is_state = signature_effect(reifier->signature) == EFFECT_STATE;
    const Term *added = pin && first->kind != TERM_ID ? term_id(reifier->signature, pin) : NULL;
    TermVector factors = {0};
    if (added && !is_state)
        PUSH(reifier->context, &factors, added);
    add_factors(reifier, term, reifier->is_sketch ? reifier->room + 1 : SIZE_MAX, &factors);
    if (added && is_state)
        PUSH(reifier->context, &factors, added);
    Expr expr = {.kind = EXPR_COMPOSE};
    Expr *parts =
        factors.count > 1 ? expr_new_parts(reifier->context, &expr, factors.count) : &expr;
    for (size_t i = 0; i < factors.count; i++)
        parts[i] = reify_factor(reifier, factors.items[i]);
    if (pin)
        parts[is_state ? factors.count - 1 : 0].type = type_expr(reifier, pin);
    RELEASE(reifier->context, &factors);
    return expr;
}

Expr sketch_term(Signature *signature, const Term *term, size_t size) {
    Reifier reifier = reifier_for(signature, size);
    return reify(&reifier, term, NULL);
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
    Reifier reifier = reifier_for(signature, 0);
    *expr = reify(&reifier, term, pins && !term->source->mentions.generic ? term->source : NULL);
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
