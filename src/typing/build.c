// Builds the kernel's term from a written one whose identifiers are resolved. It starts from the
// source type and goes through the factors in the order in which they run, so each one's type is
// known when it is reached. Definitions are unfolded on the way. A term that is ill-formed comes
// out as NULL, and infer.c then finds the words for its fault.
#include "typing/typing.h"

#include "base/limits.h"
#include "syntax/sugar.h"
#include "typing/normal.h"

#include <assert.h>

const Expr *factor_at(Effect effect, const Expr *composite, size_t index) {
    assert(composite->kind == EXPR_COMPOSE && index < composite->part_count);
    return &composite->parts[effect == EFFECT_STATE ? composite->part_count - 1 - index : index];
}

const Name *name_in(const Environment *environment, const Symbol *symbol, const Frame *frame) {
    for (size_t index = 0; frame && frame_parameter(frame, symbol, &index); frame = frame->caller) {
        if (!frame->call)
            return NULL;
        symbol = expr_symbol(&frame->call->parts[index]);
    }
    const Declaration *entry = environment_find(environment, SPACE_NAME, symbol, !frame);
    return entry ? entry->location : signature_other(environment->signature);
}

const Type *type_in(const Environment *environment, const TypeExpr *type, const Frame *frame) {
    switch (type->kind) {
    case TYPE_EXPR_UNIT:
        return type_unit(environment->signature);
    case TYPE_EXPR_PRODUCT: {
        const Type *left = type_in(environment, type->left, frame);
        return type_product(environment->signature, left, type_in(environment, type->right, frame));
    }
    case TYPE_EXPR_VALUE: {
        const Name *name = name_in(environment, type->symbol, frame);
        return name ? name->value : NULL;
    }
    default:
        return environment_find(environment, SPACE_TYPE, type->symbol, !frame)->type;
    }
}

typedef struct {
    Environment *environment;
    Signature *signature;
    TermForm form;
} TermBuilder;

// What is built so far: `term`, or nothing yet, and the type that comes out of it.
typedef struct {
    const Term *term;
    const Type *target; // NULL once something is ill-formed
} Built;

static Built extend(const TermBuilder *builder, const Expr *expr, const Frame *frame, Built before);

static Built then(const TermBuilder *builder, Built before, const Term *next) {
    if (!next || next->source != before.target)
        return (Built){0};
    if (builder->form == FORM_NORMAL && next->kind == TERM_ID)
        return before;
    return (Built){before.term ? term_compose(builder->signature, next, before.term) : next,
                   next->target};
}

static const Term *finished(const TermBuilder *builder, Built built) {
    return built.term ? built.term : term_id(builder->signature, built.target);
}

static const Term *build(const TermBuilder *builder, const Expr *expr, const Frame *frame,
                         const Type *source) {
    return finished(builder, extend(builder, expr, frame, (Built){NULL, source}));
}

static const Name *name_at(const TermBuilder *builder, const Expr *expr, size_t index,
                           const Frame *frame) {
    return name_in(builder->environment, expr_symbol(&expr->parts[index]), frame);
}

// Appends `Q => get(Q)` for the name and for all below it, each after those below itself. As the
// first clause that fits wins, every exception is then thrown again under its own name.
static void add_rethrows(const TermBuilder *builder, const Name *name, const Type *source,
                         Table *seen, ClauseVector *clauses) {
    Context *context = builder->environment->context;
    Signature *signature = builder->signature;
    enum { SYMBOLS_PER_RETHROW = 7 }; // of update(Q) o fork(lookup(Q) o forget, …)
    if (!table_add(context, seen, name->id))
        return;
    if (seen->count > LIMIT_NESTING)
        fail_fatally(context, "`%s` would pass on more than the limit of %d names",
                     word_text(builder->environment->effect, WORD_KEEP), LIMIT_NESTING);
    spend_unfolding(builder->environment, SYMBOLS_PER_RETHROW);
    for (size_t i = 0; i < name->children->count; i++)
        add_rethrows(builder, name->children->items[i], source, seen, clauses);
    const Term *get =
        term_compose(signature, term_lookup(signature, name), term_forget(signature, source));
    PUSH(context, clauses, (Clause){name, get});
}

// The clauses from part `first` on, with one name each and with `rethrow` written out.
static ClauseVector build_clauses(const TermBuilder *builder, const Expr *expr, size_t first,
                                  const Frame *frame, const Type *source) {
    Environment *environment = builder->environment;
    ClauseVector clauses = {0};
    Table rethrown = {0};
    for (size_t i = first; i < expr->part_count; i += 2) {
        const bool rethrows = is_rethrow(environment, &expr->parts[i + 1]);
        const Term *term = rethrows ? NULL : build(builder, &expr->parts[i + 1], frame, source);
        for (size_t j = 0; j < clause_name_count(&expr->parts[i]); j++) {
            const Name *name =
                name_in(environment, expr_symbol(clause_name(&expr->parts[i], j)), frame);
            if (rethrows)
                add_rethrows(builder, name, source, &rethrown, &clauses);
            else
                PUSH(environment->context, &clauses, (Clause){name, term});
        }
    }
    table_release(environment->context, &rethrown);
    return clauses;
}

static const Term *build_tuple(const TermBuilder *builder, const Expr *expr, const Frame *frame,
                               const Type *source) {
    ClauseVector clauses = build_clauses(builder, expr, 0, frame, source);
    const Term *tuple = term_tuple(builder->signature, clauses.items, clauses.count);
    RELEASE(builder->environment->context, &clauses);
    return tuple;
}

static const Term *if_accessor(const Term *term) {
    return term && term->level <= LEVEL_ACCESSOR ? term : NULL;
}

// outer o inner, which in normal form is a list.
static const Term *joined(const TermBuilder *builder, const Term *outer, const Term *inner) {
    return builder->form == FORM_NORMAL ? list_append(builder->signature, outer, inner)
                                        : term_compose(builder->signature, outer, inner);
}

// do(f) with(cs) = peek(f o fork(id, bind(cs)))
static const Term *build_do(const TermBuilder *builder, const Expr *expr, const Frame *frame,
                            const Type *source) {
    Signature *signature = builder->signature;
    ClauseVector clauses = build_clauses(builder, expr, 1, frame, source);
    assert(clauses.items && clauses.count > 0);
    const Term *bind = NULL;
    do {
        const Clause clause = POP(&clauses);
        const Term *value = if_accessor(clause.term);
        bind = joined(builder, term_update(signature, clause.name),
                      bind ? term_fork(signature, value, bind) : value);
    } while (bind && clauses.count > 0);
    RELEASE(builder->environment->context, &clauses);
    const Term *body = if_accessor(build(builder, &expr->parts[0], frame, source));
    const Term *rebinding = term_fork(signature, term_id(signature, source), bind);
    return term_peek(signature, joined(builder, body, rebinding));
}

static const Term *build_atom(const TermBuilder *builder, const Expr *expr, const Frame *frame,
                              const Type *source) {
    Signature *signature = builder->signature;
    switch (expr->kind) {
    case EXPR_ID:
        return term_id(signature,
                       expr->type ? type_in(builder->environment, expr->type, frame) : source);
    case EXPR_FORGET:
        return term_forget(signature, source);
    case EXPR_PI1:
        return term_pi1(signature, source);
    case EXPR_PI2:
        return term_pi2(signature, source);
    case EXPR_LOOKUP:
        return term_lookup(signature, name_at(builder, expr, 0, frame));
    case EXPR_UPDATE:
        return term_update(signature, name_at(builder, expr, 0, frame));
    case EXPR_VIEW:
        return term_view(signature, name_at(builder, expr, 0, frame),
                         name_at(builder, expr, 1, frame));
    case EXPR_PEEK:
        return term_peek(signature, build(builder, &expr->parts[0], frame, source));
    case EXPR_TUPLE:
        return build_tuple(builder, expr, frame, source);
    case EXPR_DO:
        return build_do(builder, expr, frame, source);
    default: {
        const Term *first = build(builder, &expr->parts[0], frame, source);
        const Term *second = build(builder, &expr->parts[1], frame, source);
        return (expr->kind == EXPR_PAIR ? term_pair : term_fork)(signature, first, second);
    }
    }
}

static Built extend_named(const TermBuilder *builder, const Expr *expr, const Frame *frame,
                          Built before) {
    size_t index = 0;
    if (frame && frame_parameter(frame, expr_symbol(expr), &index))
        return extend(builder, &frame->call->parts[index], frame->caller, before);
    const Declaration *entry =
        environment_find(builder->environment, SPACE_TERM, expr_symbol(expr), !frame);
    if (entry->operation)
        return then(builder, before, term_operation(builder->signature, entry->operation));
    const Frame inside = {entry->macro, expr, frame};
    return extend(builder, entry->macro->definition->body, &inside, before);
}

static Built extend(const TermBuilder *builder, const Expr *expr, const Frame *frame,
                    Built before) {
    if (!before.target)
        return before;
    if (expr->kind == EXPR_NAMED)
        return extend_named(builder, expr, frame, before);
    const Macro *expansion = builder->environment->expansions[expr->kind];
    if (expansion)
        return extend(builder, expansion->definition->body, &(Frame){expansion, expr, frame},
                      before);
    if (expr->kind != EXPR_COMPOSE)
        return then(builder, before, build_atom(builder, expr, frame, before.target));
    if (builder->form == FORM_WRITTEN && before.term) // it keeps its brackets
        return then(builder, before, build(builder, expr, frame, before.target));
    for (size_t i = 0; i < expr->part_count; i++)
        before = extend(builder, factor_at(builder->environment->effect, expr, i), frame, before);
    return before;
}

bool build_terms(Environment *environment, const Expr *const *exprs, size_t count,
                 const Type *source, TermForm form, const Term **terms) {
    const TermBuilder builder = {environment, environment->signature, form};
    for (size_t i = 0; i < count; i++) {
        focus_on(environment->context, exprs[i]->position);
        terms[i] = build(&builder, exprs[i], NULL, source);
        if (!terms[i] || terms[i]->target != terms[0]->target)
            return false;
    }
    return true;
}
