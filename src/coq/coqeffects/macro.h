// A definition of the theory, on its way to being one of Coq's.
#ifndef DUALIZE_COQ_COQEFFECTS_MACRO_H
#define DUALIZE_COQ_COQEFFECTS_MACRO_H

#include "coq/coqeffects/writer.h"

struct Macro {
    const Definition *definition; // without `get` and `do`
    bool is_examined;
    bool is_usable; // it has one type in Coq, and the library has its constructors
    size_t size;    // unfolded
    Shape shape;
    Shape *parameters;
    const char *name; // in Coq; NULL until the file has it
};

// The examined macro that the expression calls, or NULL. `within` may be NULL.
Macro *macro_called(Writer *writer, const Definition *within, const Expr *expr);
// Whether the symbol is a parameter, and which. The definition may be NULL.
bool parameter_index(const Definition *definition, const Symbol *symbol, size_t *index);
// Gives the macro its name: the library's, if that has the same definition; or else it is written.
void macro_define(Writer *writer, Macro *macro);

#endif
