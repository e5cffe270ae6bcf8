// Infers the types of a written term by unification, and gives every message about an ill-typed or
// ill-decorated one. It walks the term from its source onwards, unfolding definitions, with a
// metavariable for each type that is not yet known. It works out the level of each part on the way.
#include "typing/typing.h"

#include "base/unicode.h"
#include "syntax/print.h"
#include "syntax/show.h"
#include "typing/unify.h"

#include <assert.h>

typedef struct {
    MetaType *target;
    Level level;
    const Expr *culprit; // what gives it that level
} Inferred;

typedef struct {
    Environment *environment;
    Context *context;
    Unifier unifier;
    const Expr *watched; // a part whose type is asked for, until it is met; may be NULL
    MetaType *watched_source;
    Inferred watched_result;
} Inferrer;

// A written term, in the definition that it is part of.
typedef struct {
    const Expr *expr;
    const Frame *frame;
} Site;

static const char *shown(const Inferrer *inferrer, const Expr *expr) {
    enum { LONGEST = 200 };
    Text text = {.context = inferrer->context};
    print_expr(&text, inferrer->environment->effect, expr);
    utf8_shorten(&text, LONGEST);
    return text_finish(&text);
}

static const char *shown_meta(Inferrer *inferrer, MetaType *meta) {
    return show_type(inferrer->environment->signature, settle(&inferrer->unifier, meta));
}

// An error inside a definition or an expansion is reported at the call that unfolds it.
_Noreturn static void fail_at(const Inferrer *inferrer, Site site, const char *message) {
    while (site.frame && site.frame->call && site.frame->call->kind != EXPR_NAMED)
        site = (Site){site.frame->call, site.frame->caller};
    if (!site.frame || !site.frame->call)
        fail(inferrer->context, site.expr->position, "%s", message);
    const Frame *outermost = site.frame;
    while (outermost->caller && outermost->caller->call)
        outermost = outermost->caller;
    fail(inferrer->context, outermost->call->position, "%s (in the definition of `%s`)", message,
         expr_symbol(site.frame->call)->text);
}

static bool is_state(const Inferrer *inferrer) {
    return inferrer->environment->effect == EFFECT_STATE;
}

// `own` is the term's source, or else its target; `needed` is what its surroundings make it.
static void require_type(Inferrer *inferrer, Site site, bool is_source, MetaType *own,
                         MetaType *needed) {
    if (unify(&inferrer->unifier, own, needed))
        return;
    const char *own_text = shown_meta(inferrer, own);
    const char *needed_text = shown_meta(inferrer, needed);
    const char *term = shown(inferrer, site.expr);
    fail_at(inferrer, site,
            is_source == is_state(inferrer)
                ? string_printf(inferrer->context, "`%s` takes `%s`, but here it is given `%s`",
                                term, own_text, needed_text)
                : string_printf(inferrer->context, "`%s` returns `%s`, but here `%s` is needed",
                                term, own_text, needed_text));
}

static void require_accessor(const Inferrer *inferrer, Site part, Inferred inferred,
                             const char *role, Word whole) {
    const Effect effect = inferrer->environment->effect;
    if (inferred.level <= LEVEL_ACCESSOR || signature_is_erased(inferrer->environment->signature))
        return;
    fail_at(inferrer, part,
            string_printf(inferrer->context, "`%s` is %s, but %s of `%s` may be at most %s",
                          shown(inferrer, inferred.culprit),
                          level_with_article(effect, inferred.level), role,
                          word_text(effect, whole), level_with_article(effect, LEVEL_ACCESSOR)));
}

static Site part_of(Site site, size_t index) {
    return (Site){&site.expr->parts[index], site.frame};
}

static const Name *name_of(const Inferrer *inferrer, Site site) {
    return name_in(inferrer->environment, expr_symbol(site.expr), site.frame);
}

static MetaType *value_of(Inferrer *inferrer, Site site) {
    const Name *name = name_of(inferrer, site);
    return meta_of(&inferrer->unifier, name ? name->value : NULL);
}

static MetaType *unit(Inferrer *inferrer) {
    return meta_of(&inferrer->unifier, type_unit(inferrer->environment->signature));
}

static Inferred infer(Inferrer *inferrer, Site site, MetaType *given);

// A term with a type of its own.
static Inferred primitive(Inferrer *inferrer, Site site, MetaType *given, MetaType *source,
                          Inferred result) {
    require_type(inferrer, site, true, source, given);
    result.culprit = site.expr;
    return result;
}

static Inferred with_level_of(Inferred result, Inferred another) {
    return another.level > result.level ? (Inferred){result.target, another.level, another.culprit}
                                        : result;
}

// An argument that the definition ignores must be well-formed on its own.
static void infer_ignored(Inferrer *inferrer, Site call, const Macro *callee) {
    for (size_t i = 0; i < call.expr->part_count; i++) {
        const Site argument = part_of(call, i);
        if (callee->parameters[i].uses == 0 && !is_bare_name(argument.expr))
            infer(inferrer, argument, meta_of(&inferrer->unifier, NULL));
    }
}

static Inferred infer_named(Inferrer *inferrer, Site site, MetaType *given) {
    Unifier *unifier = &inferrer->unifier;
    const Frame *frame = site.frame;
    size_t index = 0;
    if (frame && frame_parameter(frame, expr_symbol(site.expr), &index))
        return frame->call
                   ? infer(inferrer, (Site){&frame->call->parts[index], frame->caller}, given)
                   : (Inferred){meta_of(unifier, NULL), LEVEL_PURE, site.expr};
    const Declaration *entry =
        environment_find(inferrer->environment, SPACE_TERM, expr_symbol(site.expr), !frame);
    const Operation *operation = entry->operation;
    if (operation)
        return primitive(inferrer, site, given, meta_of(unifier, operation->source),
                         (Inferred){meta_of(unifier, operation->target), operation->level, NULL});
    assert(entry->macro->state == MACRO_READY);
    infer_ignored(inferrer, site, entry->macro);
    const Frame inside = {entry->macro, site.expr, frame};
    return infer(inferrer, (Site){entry->macro->definition->body, &inside}, given);
}

static Inferred infer_composite(Inferrer *inferrer, Site site, MetaType *given) {
    Inferred result = {given, LEVEL_PURE, site.expr};
    for (size_t i = 0; i < site.expr->part_count; i++) {
        const Site factor = {factor_at(inferrer->environment->effect, site.expr, i), site.frame};
        result = with_level_of(infer(inferrer, factor, result.target), result);
    }
    return result;
}

static Inferred infer_projection(Inferrer *inferrer, Site site, MetaType *given) {
    MetaType *left = meta_of(&inferrer->unifier, NULL);
    MetaType *right = meta_of(&inferrer->unifier, NULL);
    return primitive(inferrer, site, given, meta_product(&inferrer->unifier, left, right),
                     (Inferred){.target = site.expr->kind == EXPR_PI1 ? left : right});
}

static Inferred infer_pair_or_fork(Inferrer *inferrer, Site site, MetaType *given) {
    const bool is_pair = site.expr->kind == EXPR_PAIR;
    const Inferred first = infer(inferrer, part_of(site, 0), given);
    require_accessor(inferrer, part_of(site, 0), first, "the first term",
                     is_pair ? WORD_PAIR : WORD_FORK);
    Inferred second = infer(inferrer, part_of(site, 1), given);
    if (!is_pair) {
        require_type(inferrer, part_of(site, 1), false, second.target, unit(inferrer));
        return (Inferred){first.target, LEVEL_MODIFIER, site.expr};
    }
    second.target = meta_product(&inferrer->unifier, first.target, second.target);
    return with_level_of(second, first);
}

static Site clause_name_at(Site site, size_t part, size_t index) {
    return (Site){clause_name(&site.expr->parts[part], index), site.frame};
}

static void infer_clauses(Inferrer *inferrer, Site site, size_t first, MetaType *given,
                          Word whole) {
    for (size_t i = first; i < site.expr->part_count; i += 2) {
        const Site term = part_of(site, i + 1);
        if (is_rethrow(inferrer->environment, term.expr))
            continue;
        const Inferred clause = infer(inferrer, term, given);
        for (size_t j = 0; j < clause_name_count(&site.expr->parts[i]); j++)
            require_type(inferrer, term, false, clause.target,
                         value_of(inferrer, clause_name_at(site, i, j)));
        require_accessor(inferrer, term, clause, "a clause", whole);
    }
}

static Inferred infer_tuple(Inferrer *inferrer, Site site, MetaType *given) {
    Table seen = {0};
    for (size_t i = 0; i < site.expr->part_count; i += 2)
        for (size_t j = 0; j < clause_name_count(&site.expr->parts[i]); j++) {
            const Name *name = name_of(inferrer, clause_name_at(site, i, j));
            if (name && !table_add(inferrer->context, &seen, name->id))
                fail_at(inferrer, clause_name_at(site, i, j),
                        string_printf(inferrer->context, "`%s` has two clauses for `%s`",
                                      word_text(inferrer->environment->effect, WORD_TUPLE),
                                      name->symbol->text));
        }
    table_release(inferrer->context, &seen);
    infer_clauses(inferrer, site, 0, given, WORD_TUPLE);
    return (Inferred){unit(inferrer), LEVEL_MODIFIER, site.expr};
}

static Inferred infer_do(Inferrer *inferrer, Site site, MetaType *given) {
    const Inferred body = infer(inferrer, part_of(site, 0), given);
    require_accessor(inferrer, part_of(site, 0), body, "the body", WORD_DO);
    infer_clauses(inferrer, site, 1, given, WORD_WITH);
    return (Inferred){body.target, LEVEL_ACCESSOR, site.expr};
}

static Inferred infer_view(Inferrer *inferrer, Site site, MetaType *given) {
    const Name *lower = name_of(inferrer, part_of(site, 0));
    const Name *upper = name_of(inferrer, part_of(site, 1));
    if (lower && upper && !name_is_below(inferrer->environment->signature, lower, upper))
        fail_at(inferrer, site,
                string_printf(inferrer->context, "`%s` needs `%s <= %s` in the hierarchy",
                              shown(inferrer, site.expr), lower->symbol->text,
                              upper->symbol->text));
    return primitive(inferrer, site, given, value_of(inferrer, part_of(site, 1)),
                     (Inferred){.target = value_of(inferrer, part_of(site, 0))});
}

static Inferred infer(Inferrer *inferrer, Site site, MetaType *given) {
    const Expr *expr = site.expr;
    if (expr == inferrer->watched) {
        inferrer->watched = NULL;
        inferrer->watched_source = given;
        return inferrer->watched_result = infer(inferrer, site, given);
    }
    const Macro *expansion = inferrer->environment->expansions[expr->kind];
    if (expansion)
        return infer(inferrer,
                     (Site){expansion->definition->body, &(Frame){expansion, expr, site.frame}},
                     given);
    switch (expr->kind) {
    case EXPR_NAMED:
        return infer_named(inferrer, site, given);
    case EXPR_COMPOSE:
        return infer_composite(inferrer, site, given);
    case EXPR_ID: {
        const Type *pin =
            expr->type ? type_in(inferrer->environment, expr->type, site.frame) : NULL;
        return primitive(inferrer, site, given, pin ? meta_of(&inferrer->unifier, pin) : given,
                         (Inferred){.target = given});
    }
    case EXPR_FORGET:
        return (Inferred){unit(inferrer), LEVEL_PURE, expr};
    case EXPR_PI1:
    case EXPR_PI2:
        return infer_projection(inferrer, site, given);
    case EXPR_LOOKUP:
        return primitive(inferrer, site, given, unit(inferrer),
                         (Inferred){value_of(inferrer, part_of(site, 0)), LEVEL_ACCESSOR, NULL});
    case EXPR_UPDATE:
        return primitive(inferrer, site, given, value_of(inferrer, part_of(site, 0)),
                         (Inferred){unit(inferrer), LEVEL_MODIFIER, NULL});
    case EXPR_VIEW:
        return infer_view(inferrer, site, given);
    case EXPR_PAIR:
    case EXPR_FORK:
        return infer_pair_or_fork(inferrer, site, given);
    case EXPR_PEEK:
        return (Inferred){infer(inferrer, part_of(site, 0), given).target, LEVEL_ACCESSOR, expr};
    case EXPR_TUPLE:
        return infer_tuple(inferrer, site, given);
    default:
        return infer_do(inferrer, site, given);
    }
}

static Inferrer inferrer_for(Environment *environment) {
    arena_reset(&environment->metas);
    const Unifier unifier = {.signature = environment->signature, .arena = &environment->metas};
    return (Inferrer){environment, environment->context, .unifier = unifier};
}

static const char *shown_arrow(Inferrer *inferrer, MetaType *source, MetaType *target) {
    const char *from = shown_meta(inferrer, is_state(inferrer) ? source : target);
    const char *to = shown_meta(inferrer, is_state(inferrer) ? target : source);
    return string_printf(inferrer->context, "%s -> %s", from, to);
}

static const Type *infer_parallel(Inferrer *inferrer, const Frame *frame, const Expr *const *exprs,
                                  size_t count, const Type *source) {
    Unifier *unifier = &inferrer->unifier;
    MetaType *common_source = meta_of(unifier, source);
    MetaType *common_target = meta_of(unifier, NULL);
    for (size_t i = 0; i < count; i++) {
        focus_on(inferrer->context, exprs[i]->position);
        MetaType *own_source = i == 0 ? common_source : meta_of(unifier, NULL);
        MetaType *own_target = infer(inferrer, (Site){exprs[i], frame}, own_source).target;
        if (unify(unifier, own_source, common_source) && unify(unifier, own_target, common_target))
            continue;
        const char *before = shown_arrow(inferrer, common_source, common_target);
        fail(inferrer->context, exprs[i]->position,
             "the two sides have different types: the left is `%s`, and the right is `%s`", before,
             shown_arrow(inferrer, own_source, own_target));
    }
    return settle(unifier, common_source);
}

const Type *infer_source(Environment *environment, const Expr *const *exprs, size_t count,
                         const Type *source) {
    Inferrer inferrer = inferrer_for(environment);
    return infer_parallel(&inferrer, NULL, exprs, count, source);
}

Operation infer_part(Environment *environment, const Frame *frame, const Expr *const *exprs,
                     size_t count, const Type *source, const Expr *part) {
    Inferrer inferrer = inferrer_for(environment);
    inferrer.watched = part;
    infer_parallel(&inferrer, frame, exprs, count, source);
    if (!inferrer.watched_source)
        fail(inferrer.context, part->position, "this is no term with a type of its own");
    Operation arrow = {.level = inferrer.watched_result.level};
    arrow.source = settle(&inferrer.unifier, inferrer.watched_source);
    arrow.target = settle(&inferrer.unifier, inferrer.watched_result.target);
    return arrow;
}

void infer_definition(Environment *environment, const Macro *macro) {
    Inferrer inferrer = inferrer_for(environment);
    const Frame frame = {.macro = macro};
    infer(&inferrer, (Site){macro->definition->body, &frame}, meta_of(&inferrer.unifier, NULL));
}
