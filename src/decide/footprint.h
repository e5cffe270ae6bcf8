// The names that some terms read or write. In a normal form, the state has a place for each of
// these, and one more for all the rest.
#ifndef DUALIZE_DECIDE_FOOTPRINT_H
#define DUALIZE_DECIDE_FOOTPRINT_H

#include "decide/solver.h"

typedef struct {
    Solver *solver;
    NameVector names;  // never `other`
    NameVector viewed; // the lower names of the views that they run, or that an update does
    bool has_other;
    Table *seen;
} Footprint;

Footprint footprint_new(Solver *solver);
void footprint_add_name(Footprint *footprint, const Name *name);
void footprint_add_equation(Footprint *footprint, Equation equation);
bool footprint_has(const Footprint *footprint, const Name *name);

// The places of a state, in the order of declaration. The last is `other`, for all the rest; but
// where a closed theory leaves no rest, they are exactly the declared names.
NameVector footprint_places(Footprint *footprint);

void sort_names(NameVector *names);                        // into the order of declaration
NameVector names_above(Solver *solver, const Name *lower); // strictly
// `lower`, and the names above it, as far as they are strictly below `upper`.
NameVector names_on_the_way(Solver *solver, const Name *lower, const Name *upper);

// Whether the type is 1, or a product of such: it has nothing to tell apart.
bool type_is_trivial(const Type *type);

static inline bool type_is_leaf(const Type *type) {
    return type->kind != TYPE_UNIT && type->kind != TYPE_PRODUCT;
}

#endif
