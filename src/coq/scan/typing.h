// The most general types of a theory's terms, as values with holes.
//
// Sources and targets are as stored (core/term.h): given its source, all of a term's types follow.
#ifndef DUALIZE_COQ_SCAN_TYPING_H
#define DUALIZE_COQ_SCAN_TYPING_H

#include "coq/scan/value.h"

typedef struct {
    Gallina *source; // NULL for a name
    Gallina *target; // of a name: its value type
    Level level;
} Shape;

typedef struct {
    HoleSolver *solver;
    Effect effect;
    const Table *definitions; // by symbol
    Table terms;              // the shapes of operations and variables, by symbol
    Table names;              // the same for names
} Typing;

// Escapes through `not_understood` when the term is ill-typed or ill-decorated, or has a
// constructor that Coq's libraries lack. Pinned types are passed over.
Shape shape_of(Typing *typing, const Expr *term);

#endif
