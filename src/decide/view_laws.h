// That views compose through a name whose type has parts, or is 1. The symbolic run does not know
// this, so it is given as facts.
#ifndef DUALIZE_DECIDE_VIEW_LAWS_H
#define DUALIZE_DECIDE_VIEW_LAWS_H

#include "decide/derivation.h"
#include "decide/footprint.h"

typedef struct {
    Footprint footprint; // of the equations so far
    size_t done;         // how many of its viewed names have their laws
    NameVector middles;  // the odd ones above those
    Table *seen;
    size_t deadline; // in units of work
} ViewLaws;

ViewLaws view_laws_new(Solver *solver, size_t deadline);
// Appends those that may matter to the equation, and that were not given before.
void view_laws_add(ViewLaws *laws, Equation equation, DerivationVector *facts);

#endif
