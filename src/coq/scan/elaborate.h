// From syntax to values: names are resolved, and implicit arguments and types inferred.
#ifndef DUALIZE_COQ_SCAN_ELABORATE_H
#define DUALIZE_COQ_SCAN_ELABORATE_H

#include "coq/scan/syntax.h"

typedef struct {
    Namespace *names;
    const Local *locals;
    GallinaVector *numeral_types; // for `default_numerals`
    const Local *instances;       // the variables around that Coq may take for a class's instance
} Elaborator;

// What is not understood becomes an opaque value. What is ill-typed, in doubt or of another term
// language escapes through `not_understood`.
Gallina *elaborate_gallina(Elaborator elaborator, const Syntax *syntax, Gallina *type);
Gallina *elaborate_type(Elaborator elaborator, const Syntax *syntax);
// Appends a variable for each binder, and adds it to the elaborator's locals.
void elaborate_binders(Elaborator *elaborator, const BinderVector *binders,
                       GallinaVector *variables);
// `forall` or `fun` of each variable in turn.
Gallina *bind_variables(HoleSolver *solver, Form form, const GallinaVector *variables,
                        Gallina *body);
// Makes `nat` the type of the numerals that nothing else has given one.
void default_numerals(Elaborator elaborator);

#endif
