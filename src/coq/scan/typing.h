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

typedef struct Typing Typing;
struct Typing {
    HoleSolver *solver;
    Effect effect;
    const Table *definitions; // by symbol
    Table terms;              // the shapes of operations and variables, by symbol
    Table names;              // the same for names
    bool as_functions;        // an argument has one type, as in Coq, and not one at each use
    const Typing *outer;      // has more terms and names; may be NULL
};

// Both escape through `not_understood` when the term is ill-typed or ill-decorated, or has a
// constructor that Coq's libraries lack. Pinned types are passed over.
Shape shape_of(Typing *typing, const Expr *term);
// Gives the parameters their shapes too; one that the body does not use stays all zero.
Shape shape_of_definition(Typing *typing, const Definition *definition, Shape *parameters);

#endif
