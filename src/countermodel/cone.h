// The cone of influence of some equations: the declarations that a model needs to run them.
#ifndef DUALIZE_COUNTERMODEL_CONE_H
#define DUALIZE_COUNTERMODEL_CONE_H

#include "countermodel/cache.h"
#include "decide/footprint.h"

typedef struct {
    Solver *solver;
    const SignatureCache *cache;
    NameVector names; // those that are read or written
    OperationVector operations;
    NameVector lowers; // whole components, whose orderings upwards have tables
    TypeVector types;  // of all these, and of the equations
    Table *seen;
} Cone;

Cone cone_new(Solver *solver, SignatureCache *cache);
// Variables, and `other`, are left out.
void cone_add_name(Cone *cone, const Name *name);
void cone_add_equation(Cone *cone, Equation equation);
// Its assumptions and the types of its variables, but not its claim.
void cone_add_setting(Cone *cone, const Statement *statement);

// Lists the cone's functions in a partial model, and puts in play its names and some more
// declared ones, in the order of their declaration.
void cone_fill_model(const Cone *cone, Model *model, NameVector more);

#endif
