// Union-find over a graph of guesses. Unified products are merged, so shared parts are met once.
#include "typing/unify.h"

#include "base/diagnostic.h"
#include "base/limits.h"

struct Guess {
    Guess *same; // NULL for the representative of its class
    const Type *known;
    Guess *left; // of a product; for a known one, only once they are needed
    Guess *right;
    uint32_t visit;
};

Guess *guess_of(Unifier *unifier, const Type *type) {
    Guess *guess = ARENA_NEW(unifier->arena, Guess);
    guess->known = type;
    return guess;
}

Guess *guess_product(Unifier *unifier, Guess *left, Guess *right) {
    Guess *guess = guess_of(unifier, NULL);
    guess->left = left;
    guess->right = right;
    return guess;
}

static Guess *representative(Guess *guess) {
    for (; guess->same; guess = guess->same)
        if (guess->same->same)
            guess->same = guess->same->same;
    return guess;
}

static bool is_hole(const Guess *guess) {
    return !guess->known && !guess->left;
}

static void require_depth(const Unifier *unifier, size_t depth) {
    if (depth > LIMIT_NESTING)
        fail_fatally(signature_context(unifier->signature),
                     "a type is nested deeper than the limit of %d levels", LIMIT_NESTING);
}

static bool occurs(Unifier *unifier, const Guess *hole, Guess *guess, size_t depth) {
    require_depth(unifier, depth);
    guess = representative(guess);
    if (guess->known || !guess->left || guess->visit == unifier->visit)
        return guess == hole;
    guess->visit = unifier->visit;
    return occurs(unifier, hole, guess->left, depth + 1) ||
           occurs(unifier, hole, guess->right, depth + 1);
}

static bool fill(Unifier *unifier, Guess *hole, Guess *guess) {
    unifier->visit++;
    if (occurs(unifier, hole, guess, 0))
        return false;
    hole->same = guess;
    return true;
}

static bool open_product(Unifier *unifier, Guess *guess) {
    if (!guess->left && guess->known->kind == TYPE_PRODUCT) {
        guess->left = guess_of(unifier, guess->known->left);
        guess->right = guess_of(unifier, guess->known->right);
    }
    return guess->left != NULL;
}

static bool unify_at(Unifier *unifier, Guess *first, Guess *second, size_t depth) {
    require_depth(unifier, depth);
    first = representative(first);
    second = representative(second);
    if (first == second || (first->known && second->known))
        return first->known == second->known;
    if (is_hole(first) || is_hole(second))
        return is_hole(first) ? fill(unifier, first, second) : fill(unifier, second, first);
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

bool unify(Unifier *unifier, Guess *first, Guess *second) {
    return unify_at(unifier, first, second, 0);
}

static const Type *settle_at(Unifier *unifier, Guess *guess, size_t depth) {
    require_depth(unifier, depth);
    guess = representative(guess);
    if (is_hole(guess)) {
        guess->known = type_generic(unifier->signature, unifier->generic_count++);
    } else if (!guess->known) {
        const Type *left = settle_at(unifier, guess->left, depth + 1);
        const Type *right = settle_at(unifier, guess->right, depth + 1);
        guess->known = type_product(unifier->signature, left, right);
    }
    return guess->known;
}

const Type *settle(Unifier *unifier, Guess *guess) {
    return settle_at(unifier, guess, 0);
}
