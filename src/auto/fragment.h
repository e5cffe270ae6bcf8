// The part of a theory's declarations that a model needs to run some equations.
#ifndef DUALIZE_AUTO_FRAGMENT_H
#define DUALIZE_AUTO_FRAGMENT_H

#include "auto/footprint.h"
#include "auto/survey.h"

typedef struct {
    Work *work;
    const Survey *survey;
    NameVector names; // those that are read or written
    OperationVector operations;
    NameVector lowers; // whole knots, whose orderings upwards have tables
    TypeVector types;  // of all these, and of the equations
    Table *seen;
} Fragment;

Fragment fragment_new(Work *work, Survey *survey);
// Variables, and `other`, are left out.
void fragment_add_name(Fragment *fragment, const Name *name);
bool fragment_has_name(const Fragment *fragment, const Name *name);
void fragment_add_equation(Fragment *fragment, Equation equation);
// Its assumptions and the types of its variables, but not its claim.
void fragment_add_setting(Fragment *fragment, const Statement *statement);

// Lists the fragment's functions in a partial model, and puts in play its names and some more
// declared ones, in the order of their declaration.
void fragment_furnish(const Fragment *fragment, Model *model, NameVector more);

#endif
