// The formation rules: each constructor checks its conditions and works out the type and level.
#include "core/store.h"

const Type *type_unit(Signature *signature) {
    return signature->unit;
}

const Type *type_product(Signature *signature, const Type *left, const Type *right) {
    if (!left || !right)
        return NULL;
    REQUIRE(scopes_agree(left->scope, right->scope), FLAW_SCOPE);
    const uint32_t deepest = left->nesting > right->nesting ? left->nesting : right->nesting;
    return intern_type(signature, &(Type){
                                      .kind = TYPE_PRODUCT,
                                      .size = left->size + right->size + 1,
                                      .nesting = deepest + 1,
                                      .mentions = mentions_union(left->mentions, right->mentions),
                                      .scope = left->scope ? left->scope : right->scope,
                                      .left = left,
                                      .right = right,
                                  });
}

const Type *type_generic(Signature *signature, uint32_t number) {
    const Type shape = {
        .kind = TYPE_GENERIC, .size = 1, .index = number, .mentions = {.generic = true}};
    return intern_type(signature, &shape);
}

// A term in the making. It takes on the mentions and the scope of all that goes into it.
typedef struct {
    Term term;
    bool mixes_scopes;
} Draft;

static inline void take_on(Draft *draft, Mentions mentions, const Scope *scope) {
    draft->term.mentions = mentions_union(draft->term.mentions, mentions);
    draft->mixes_scopes |= !scopes_agree(draft->term.scope, scope);
    if (scope)
        draft->term.scope = scope;
}

static inline Draft draft_of(TermKind kind, Level level, const Type *source, const Type *target) {
    return (Draft){{.kind = kind,
                    .level = level,
                    .size = 1,
                    .is_normal = true,
                    .mentions = mentions_union(source->mentions, target->mentions),
                    .scope = source->scope ? source->scope : target->scope,
                    .source = source,
                    .target = target},
                   !scopes_agree(source->scope, target->scope)};
}

static void add_name(Draft *draft, const Name *name) {
    const Mentions mentions = {.other = name->kind == NAME_OTHER,
                               .declared_name = name->kind == NAME_DECLARED};
    take_on(draft, mentions, name->scope);
}

static inline void add_part(Draft *draft, const Term *part, uint16_t deeper) {
    Term *term = &draft->term;
    take_on(draft, part->mentions, part->scope);
    term->is_normal &= part->is_normal;
    if (__builtin_add_overflow(term->size, part->size, &term->size))
        term->size = UINT32_MAX;
    if (part->nesting + deeper > term->nesting)
        term->nesting = (uint16_t)(part->nesting + deeper);
}

static const Term *finish(Signature *signature, const Draft *draft) {
    REQUIRE(!draft->mixes_scopes, FLAW_SCOPE);
    return intern_term(signature, &draft->term);
}

static const Term *pure_atom(Signature *signature, TermKind kind, const Type *source,
                             const Type *target) {
    const Draft draft = draft_of(kind, LEVEL_PURE, source, target);
    return finish(signature, &draft);
}

const Term *term_id(Signature *signature, const Type *type) {
    return type ? pure_atom(signature, TERM_ID, type, type) : NULL;
}

const Term *term_forget(Signature *signature, const Type *source) {
    return source ? pure_atom(signature, TERM_FORGET, source, signature->unit) : NULL;
}

static const Term *projection(Signature *signature, TermKind kind, const Type *product) {
    if (!product)
        return NULL;
    REQUIRE(product->kind == TYPE_PRODUCT, FLAW_TYPE);
    return pure_atom(signature, kind, product, kind == TERM_PI1 ? product->left : product->right);
}

const Term *term_pi1(Signature *signature, const Type *product) {
    return projection(signature, TERM_PI1, product);
}

const Term *term_pi2(Signature *signature, const Type *product) {
    return projection(signature, TERM_PI2, product);
}

const Term *term_compose(Signature *signature, const Term *outer, const Term *inner) {
    if (!outer || !inner)
        return NULL;
    REQUIRE(outer->source == inner->target, FLAW_TYPE);
    Draft draft = draft_of(TERM_COMPOSE, level_higher(outer->level, inner->level), inner->source,
                           outer->target);
    draft.term.size = 0;
    draft.term.is_normal =
        outer->kind != TERM_COMPOSE && outer->kind != TERM_ID && inner->kind != TERM_ID;
    draft.term.outer = outer;
    draft.term.inner = inner;
    add_part(&draft, outer, 1);
    add_part(&draft, inner, 0);
    return finish(signature, &draft);
}

const Term *term_lookup(Signature *signature, const Name *name) {
    if (!name)
        return NULL;
    Draft draft = draft_of(TERM_LOOKUP, LEVEL_ACCESSOR, signature->unit, name->value);
    draft.term.name = name;
    add_name(&draft, name);
    return finish(signature, &draft);
}

const Term *term_update(Signature *signature, const Name *name) {
    if (!name)
        return NULL;
    REQUIRE(name->kind != NAME_OTHER, FLAW_OTHER);
    Draft draft = draft_of(TERM_UPDATE, LEVEL_MODIFIER, name->value, signature->unit);
    draft.term.name = name;
    add_name(&draft, name);
    return finish(signature, &draft);
}

// A pair or a fork: both parts see the same argument and state, and the first may not write.
static const Term *side_by_side(Signature *signature, Draft draft, const Term *first,
                                const Term *second) {
    REQUIRE(first->source == second->source, FLAW_TYPE);
    REQUIRE(first->level <= LEVEL_ACCESSOR, FLAW_LEVEL);
    draft.term.first = first;
    draft.term.second = second;
    add_part(&draft, first, 1);
    add_part(&draft, second, 1);
    return finish(signature, &draft);
}

const Term *term_pair(Signature *signature, const Term *first, const Term *second) {
    const Type *target =
        first && second ? type_product(signature, first->target, second->target) : NULL;
    if (!target)
        return NULL;
    const Draft draft =
        draft_of(TERM_PAIR, level_higher(first->level, second->level), first->source, target);
    return side_by_side(signature, draft, first, second);
}

const Term *term_fork(Signature *signature, const Term *value, const Term *effect) {
    if (!value || !effect)
        return NULL;
    REQUIRE(effect->target == signature->unit, FLAW_TYPE);
    const Draft draft = draft_of(TERM_FORK, LEVEL_MODIFIER, value->source, value->target);
    return side_by_side(signature, draft, value, effect);
}

const Term *term_peek(Signature *signature, const Term *body) {
    if (!body)
        return NULL;
    Draft draft = draft_of(TERM_PEEK, LEVEL_ACCESSOR, body->source, body->target);
    draft.term.first = body;
    add_part(&draft, body, 1);
    return finish(signature, &draft);
}

static bool names_differ(Context *context, const Clause *clauses, size_t count) {
    Table seen = {0};
    for (size_t i = 0; i < count; i++)
        table_add(context, &seen, clauses[i].name->id);
    const bool differ = seen.count == count;
    table_release(context, &seen);
    return differ;
}

const Term *term_tuple(Signature *signature, const Clause *clauses, size_t count) {
    REQUIRE(count > 0, FLAW_NO_CLAUSE);
    for (size_t i = 0; i < count; i++)
        if (!clauses[i].name || !clauses[i].term)
            return NULL;
    REQUIRE(names_differ(signature->context, clauses, count), FLAW_REPEATED_NAME);
    Draft draft = draft_of(TERM_TUPLE, LEVEL_MODIFIER, clauses[0].term->source, signature->unit);
    draft.term.clauses = clauses;
    draft.term.clause_count = count;
    for (const Clause *clause = clauses; clause < clauses + count; clause++) {
        REQUIRE(clause->name->kind != NAME_OTHER, FLAW_OTHER);
        REQUIRE(clause->term->source == draft.term.source, FLAW_TYPE);
        REQUIRE(clause->term->target == clause->name->value, FLAW_TYPE);
        REQUIRE(clause->term->level <= LEVEL_ACCESSOR, FLAW_LEVEL);
        add_name(&draft, clause->name);
        add_part(&draft, clause->term, 1);
    }
    return finish(signature, &draft);
}

const Term *term_view(Signature *signature, const Name *name, const Name *above) {
    if (!name || !above)
        return NULL;
    REQUIRE(name->kind != NAME_OTHER, FLAW_OTHER);
    REQUIRE(name_is_below(signature, name, above), FLAW_NOT_BELOW);
    Draft draft = draft_of(TERM_VIEW, LEVEL_PURE, above->value, name->value);
    draft.term.name = name;
    draft.term.above = above;
    add_name(&draft, name);
    add_name(&draft, above);
    return finish(signature, &draft);
}

const Term *term_operation(Signature *signature, const Operation *operation) {
    if (!operation)
        return NULL;
    Draft draft = draft_of(TERM_OPERATION, operation->level, operation->source, operation->target);
    draft.term.operation = operation;
    take_on(&draft, (Mentions){0}, operation->scope);
    return finish(signature, &draft);
}

size_t term_part_count(const Term *term) {
    switch (term->kind) {
    case TERM_COMPOSE:
    case TERM_PAIR:
    case TERM_FORK:
        return 2;
    case TERM_PEEK:
        return 1;
    case TERM_TUPLE:
        return term->clause_count;
    default:
        return 0;
    }
}

const Term *term_part(const Term *term, size_t index) {
    if (term->kind == TERM_TUPLE)
        return term->clauses[index].term;
    return index == 0 ? term->first : term->second;
}

const Term *term_with_parts(Signature *signature, const Term *term, const Term *const *parts) {
    switch (term->kind) {
    case TERM_COMPOSE:
        return term_compose(signature, parts[0], parts[1]);
    case TERM_PAIR:
        return term_pair(signature, parts[0], parts[1]);
    case TERM_FORK:
        return term_fork(signature, parts[0], parts[1]);
    case TERM_PEEK:
        return term_peek(signature, parts[0]);
    case TERM_TUPLE: {
        const size_t count = term->clause_count;
        Clause *clauses = context_resize(signature->context, NULL, count, sizeof(Clause));
        for (size_t i = 0; i < count; i++)
            clauses[i] = (Clause){term->clauses[i].name, parts[i]};
        const Term *tuple = term_tuple(signature, clauses, count);
        context_release(signature->context, clauses);
        return tuple;
    }
    default:
        return term;
    }
}
