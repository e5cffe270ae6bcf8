// Collects the names that terms touch, visiting each shared subterm once.
#include "decide/footprint.h"

#include <stdlib.h>

enum { SEEN_TERM, SEEN_NAME, SEEN_VIEWED };

Footprint footprint_new(Solver *solver) {
    return (Footprint){.solver = solver, .seen = solver_table(solver)};
}

bool footprint_has(const Footprint *footprint, const Name *name) {
    return table_has(footprint->seen, key_of_pair(SEEN_NAME, name->id));
}

void footprint_add_name(Footprint *footprint, const Name *name) {
    Solver *solver = footprint->solver;
    if (name->kind != NAME_OTHER &&
        table_add(solver->context, footprint->seen, key_of_pair(SEEN_NAME, name->id)))
        SOLVER_PUSH(solver, &footprint->names, name);
}

static void add_view(Footprint *footprint, const Name *lower, const Name *upper) {
    Solver *solver = footprint->solver;
    if (lower != upper &&
        table_add(solver->context, footprint->seen, key_of_pair(SEEN_VIEWED, lower->id)))
        SOLVER_PUSH(solver, &footprint->viewed, lower);
}

static void add_names_below(Footprint *footprint, const Name *name) {
    NameVector below = {0};
    names_below(footprint->solver->signature, name, &below);
    for (size_t i = 0; i < below.count; i++) {
        footprint_add_name(footprint, below.items[i]);
        add_view(footprint, below.items[i], name);
    }
    const size_t count = below.count;
    RELEASE(footprint->solver->context, &below);
    solver_spend(footprint->solver, count);
}

static bool is_new(Footprint *footprint, const Term *term) {
    return table_add(footprint->solver->context, footprint->seen, key_of_pair(SEEN_TERM, term->id));
}

static void add_term(Footprint *footprint, const Term *term) {
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        add_term(footprint, term->outer);
    const size_t parts = term_part_count(term);
    if (term->kind == TERM_LOOKUP)
        footprint_add_name(footprint, term->name);
    else if (term->kind == TERM_VIEW)
        add_view(footprint, term->name, term->above);
    else if (term->kind == TERM_UPDATE && is_new(footprint, term))
        add_names_below(footprint, term->name);
    if (parts == 0 || !is_new(footprint, term))
        return;
    for (size_t i = 0; i < parts; i++) {
        if (term->kind == TERM_TUPLE)
            footprint_add_name(footprint, term->clauses[i].name);
        add_term(footprint, term_part(term, i));
    }
}

void footprint_add_equation(Footprint *footprint, Equation equation) {
    footprint->has_other |= mentions_other(equation);
    add_term(footprint, equation.left);
    add_term(footprint, equation.right);
}

bool type_is_trivial(const Type *type) {
    if (type->kind == TYPE_PRODUCT)
        return type_is_trivial(type->left) && type_is_trivial(type->right);
    return type->kind == TYPE_UNIT;
}

// A theorem with name variables may not mention the declared names, so it cannot go through them.
static bool leaves_a_rest(const Footprint *footprint) {
    const Solver *solver = footprint->solver;
    if (!signature_is_closed(solver->signature) || footprint->has_other ||
        solver_scope(solver)->variables.names.count > 0)
        return true;
    const NameVector *declared = &signature_declarations(solver->signature)->names;
    for (size_t i = 0; i < declared->count; i++)
        if (!footprint_has(footprint, declared->items[i]) &&
            !type_is_trivial(declared->items[i]->value))
            return true;
    return false;
}

static int compare_names(const void *first, const void *second) {
    const uint32_t a = (*(const Name *const *)first)->id;
    const uint32_t b = (*(const Name *const *)second)->id;
    return (a > b) - (a < b);
}

void sort_names(NameVector *names) {
    if (names->count > 1)
        qsort(names->items, names->count, sizeof(const Name *), compare_names);
}

// `lower` and all above it; but unless `upper` is NULL, only what is strictly below that.
static NameVector climb(Solver *solver, const Name *lower, const Name *upper) {
    NameVector way = {0};
    Table seen = {0};
    if (lower != upper)
        SOLVER_PUSH(solver, &way, lower);
    for (size_t i = 0; i < way.count; i++) {
        const NameVector *parents = way.items[i]->parents;
        for (size_t j = 0; j < parents->count; j++) {
            const Name *parent = parents->items[j];
            if (parent != upper && table_add(solver->context, &seen, parent->id) &&
                (!upper || parents->count == 1 || name_is_below(solver->signature, parent, upper)))
                SOLVER_PUSH(solver, &way, parent);
        }
    }
    table_release(solver->context, &seen);
    return way;
}

NameVector names_above(Solver *solver, const Name *lower) {
    const NameVector all = climb(solver, lower, NULL);
    solver_spend(solver, all.count);
    return (NameVector){all.items + 1, all.count - 1, all.count - 1};
}

NameVector names_on_the_way(Solver *solver, const Name *lower, const Name *upper) {
    return climb(solver, lower, upper);
}

NameVector footprint_places(Footprint *footprint) {
    Solver *solver = footprint->solver;
    if (!leaves_a_rest(footprint))
        return signature_declarations(solver->signature)->names;
    sort_names(&footprint->names);
    NameVector places = {0};
    for (size_t i = 0; i < footprint->names.count; i++)
        SOLVER_PUSH(solver, &places, footprint->names.items[i]);
    SOLVER_PUSH(solver, &places, signature_other(solver->signature));
    return places;
}
