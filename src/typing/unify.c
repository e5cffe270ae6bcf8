// Unifies types that hold metavariables, by union-find. Types and metavariables are the nodes of a
// graph, and each class of unified nodes has one representative. Two products are merged once they
// are unified, so parts that are shared are visited only once.
#include "typing/unify.h"

#include "base/diagnostic.h"
#include "base/limits.h"

#include <assert.h>

struct MetaType {
    MetaType *same; // NULL for the representative of its class
    const Type *known;
    MetaType *left; // of a product; for a known one, only once they are needed
    MetaType *right;
    uint32_t visit;
};

MetaType *meta_of(Unifier *unifier, const Type *type) {
    MetaType *meta = ARENA_NEW(unifier->arena, MetaType);
    meta->known = type;
    return meta;
}

MetaType *meta_product(Unifier *unifier, MetaType *left, MetaType *right) {
    MetaType *meta = meta_of(unifier, NULL);
    meta->left = left;
    meta->right = right;
    return meta;
}

static MetaType *representative(MetaType *meta) {
    for (; meta->same; meta = meta->same)
        if (meta->same->same)
            meta->same = meta->same->same;
    return meta;
}

static bool is_unsolved(const MetaType *meta) {
    return !meta->known && !meta->left;
}

static void require_depth(const Unifier *unifier, size_t depth) {
    if (depth > LIMIT_NESTING)
        fail_fatally(signature_context(unifier->signature),
                     "a type is nested deeper than the limit of %d levels", LIMIT_NESTING);
}

static bool occurs(Unifier *unifier, const MetaType *variable, MetaType *meta, size_t depth) {
    require_depth(unifier, depth);
    meta = representative(meta);
    if (meta->known || !meta->left || meta->visit == unifier->visit)
        return meta == variable;
    meta->visit = unifier->visit;
    return occurs(unifier, variable, meta->left, depth + 1) ||
           occurs(unifier, variable, meta->right, depth + 1);
}

static bool solve(Unifier *unifier, MetaType *variable, MetaType *meta) {
    assert(is_unsolved(variable) && !variable->same);
    unifier->visit++;
    if (occurs(unifier, variable, meta, 0))
        return false;
    variable->same = meta;
    return true;
}

static bool open_product(Unifier *unifier, MetaType *meta) {
    if (!meta->left && meta->known->kind == TYPE_PRODUCT) {
        meta->left = meta_of(unifier, meta->known->left);
        meta->right = meta_of(unifier, meta->known->right);
    }
    return meta->left != NULL;
}

static bool unify_at(Unifier *unifier, MetaType *first, MetaType *second, size_t depth) {
    require_depth(unifier, depth);
    first = representative(first);
    second = representative(second);
    if (first == second || (first->known && second->known))
        return first->known == second->known;
    if (is_unsolved(first) || is_unsolved(second))
        return is_unsolved(first) ? solve(unifier, first, second) : solve(unifier, second, first);
    if (!open_product(unifier, first) || !open_product(unifier, second) ||
        !unify_at(unifier, first->left, second->left, depth + 1) ||
        !unify_at(unifier, first->right, second->right, depth + 1))
        return false;
    first = representative(first);
    second = representative(second);
    if (first != second)
        *(first->known ? &second->same : &first->same) = first->known ? first : second;
    return true;
}

bool unify(Unifier *unifier, MetaType *first, MetaType *second) {
    return unify_at(unifier, first, second, 0);
}

static const Type *settle_at(Unifier *unifier, MetaType *meta, size_t depth) {
    require_depth(unifier, depth);
    meta = representative(meta);
    if (is_unsolved(meta)) {
        meta->known = type_generic(unifier->signature, unifier->generic_count++);
    } else if (!meta->known) {
        const Type *left = settle_at(unifier, meta->left, depth + 1);
        const Type *right = settle_at(unifier, meta->right, depth + 1);
        meta->known = type_product(unifier->signature, left, right);
    }
    return meta->known;
}

const Type *settle(Unifier *unifier, MetaType *meta) {
    return settle_at(unifier, meta, 0);
}
