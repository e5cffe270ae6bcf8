// Hash-consing: a shape is looked for among the types or terms that exist, and added if it is new.
#include "core/store.h"

#include "base/diagnostic.h"
#include "base/limits.h"

#include <stdlib.h>
#include <string.h>

static uint64_t hash_type(const void *member) {
    const Type *type = member;
    uint64_t hash = hash_mix(hash_mix(1, type->kind), type->index);
    hash = hash_pointer(hash_pointer(hash, type->left), type->right);
    return hash_pointer(hash_pointer(hash, type->scope), type->name);
}

static bool same_type(const Type *a, const Type *b) {
    return a->kind == b->kind && a->index == b->index && a->scope == b->scope &&
           a->left == b->left && a->right == b->right && a->name == b->name;
}

const Type *intern_type(Signature *signature, const Type *shape) {
    SetSearch search = set_search(&signature->types, hash_type(shape));
    for (const Type *found; (found = set_next(&search));)
        if (same_type(found, shape))
            return found;
    if (shape->nesting > LIMIT_NESTING)
        fail_fatally(signature->context, "a type is nested deeper than the limit of %d levels",
                     LIMIT_NESTING);
    if (shape->size > LIMIT_TYPE_SIZE)
        fail_fatally(signature->context, "a type is larger than the limit of %d symbols",
                     LIMIT_TYPE_SIZE);
    Type *type = NEW(signature->context, Type);
    *type = *shape;
    type->id = (uint32_t)signature->types.members.count;
    set_add(signature->context, &signature->types, type, hash_type);
    return type;
}

// But for a tuple, all that a term has in its union is two pointers; those not in use are NULL.
static uint64_t hash_term(const void *member) {
    const Term *term = member;
    uint64_t hash = hash_pointer(term->kind, term->source);
    if (term->kind != TERM_TUPLE)
        return hash_pointer(hash_pointer(hash, term->first), term->second);
    for (size_t i = 0; i < term->clause_count; i++)
        hash = hash_pointer(hash_pointer(hash, term->clauses[i].name), term->clauses[i].term);
    return hash;
}

static bool same_term(const Term *a, const Term *b) {
    if (a->kind != b->kind || a->source != b->source)
        return false;
    if (a->kind != TERM_TUPLE)
        return a->first == b->first && a->second == b->second;
    return a->clause_count == b->clause_count &&
           memcmp(a->clauses, b->clauses, a->clause_count * sizeof(Clause)) == 0;
}

static const Term *find_term(const TermPool *pool, const Term *shape, uint64_t hash) {
    SetSearch search = set_search(&pool->terms, hash);
    for (const Term *found; (found = set_next(&search));)
        if (same_term(found, shape))
            return found;
    return NULL;
}

static int compare_names(const void *first, const void *second) {
    const uint32_t a = (*(const Clause *const *)first)->name->id;
    const uint32_t b = (*(const Clause *const *)second)->name->id;
    return (a > b) - (a < b);
}

// A tuple's clauses are followed by pointers to them, in the order of their names.
static const Clause *keep_clauses(Arena *arena, const Clause *given, size_t count) {
    Clause *clauses = arena_alloc(arena, count, sizeof(Clause) + sizeof(const Clause *));
    const Clause **sorted = (const Clause **)(clauses + count);
    for (size_t i = 0; i < count; i++) {
        clauses[i] = given[i];
        sorted[i] = &clauses[i];
    }
    qsort(sorted, count, sizeof(const Clause *), compare_names);
    return clauses;
}

const Clause *tuple_clause(const Term *tuple, const Name *name) {
    const Clause *wanted = &(Clause){.name = name};
    const Clause *const *found =
        bsearch(&wanted, tuple->clauses + tuple->clause_count, tuple->clause_count,
                sizeof(const Clause *), compare_names);
    return found ? *found : NULL;
}

static const Term *add_term(Signature *signature, TermPool *pool, const Term *shape) {
    const size_t id =
        signature->lasting.terms.members.count + signature->scratch.terms.members.count;
    if (shape->nesting > LIMIT_NESTING)
        fail_fatally(signature->context, "a term is nested deeper than the limit of %d levels",
                     LIMIT_NESTING);
    if (id >= UINT32_MAX)
        context_out_of_memory(signature->context);
    Term *term = ARENA_NEW(&pool->arena, Term);
    *term = *shape;
    term->id = (uint32_t)id;
    if (signature->options.erased)
        term->level = LEVEL_PURE;
    if (term->kind == TERM_TUPLE)
        term->clauses = keep_clauses(&pool->arena, shape->clauses, shape->clause_count);
    set_add(signature->context, &pool->terms, term, hash_term);
    return term;
}

// A composite with a part in the scratch pool cannot be in the lasting one, which is large and
// slow.
static bool may_be_lasting(const Signature *signature, const Term *shape) {
    const size_t count = signature->lasting.terms.members.count;
    return shape->kind != TERM_COMPOSE || (shape->outer->id < count && shape->inner->id < count);
}

const Term *intern_term(Signature *signature, const Term *shape) {
    TermPool *pool = signature->in_scratch ? &signature->scratch : &signature->lasting;
    const uint64_t hash = hash_term(shape);
    const Term *found = find_term(pool, shape, hash);
    if (!found && signature->in_scratch && may_be_lasting(signature, shape))
        found = find_term(&signature->lasting, shape, hash);
    return found ? found : add_term(signature, pool, shape);
}

void signature_begin_scratch(Signature *signature) {
    signature->in_scratch = true;
}

void signature_end_scratch(Signature *signature) {
    signature->in_scratch = false;
    set_clear(signature->context, &signature->scratch.terms);
    arena_reset(&signature->scratch.arena);
}
