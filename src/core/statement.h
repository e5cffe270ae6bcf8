// What an axiom or a theorem says.
#ifndef DUALIZE_CORE_STATEMENT_H
#define DUALIZE_CORE_STATEMENT_H

#include "core/signature.h"

typedef struct {
    const Symbol *label;
    Equation equation;
} Assumption;

// For all values of the scope's variables, the assumptions give the claim.
typedef struct {
    const Symbol *name;
    Scope *scope; // never NULL, and new for each statement
    const Assumption *assumptions;
    size_t assumption_count;
    Equation claim;
} Statement;

#endif
