// Replacing variables in types and terms, all at once.
#ifndef DUALIZE_CORE_SUBSTITUTE_H
#define DUALIZE_CORE_SUBSTITUTE_H

#include "base/table.h"
#include "core/signature.h"

// A value for each variable of a scope, by the variable's index.
typedef struct {
    const Type *const *types;
    const Name *const *names;
    const Term *const *terms;
} Instance;

// Ready for use once the fields above `done` are set; those that do not apply stay zero.
typedef struct {
    Signature *signature;
    const Scope *scope; // whose variables `instance` replaces
    Instance instance;
    const Type *const *generics; // by number; later numbers stay as they are
    size_t generic_count;
    Table done;
} Substitution;

// NULL when a variable that occurs has NULL for its value, or when the result is ill-formed.
const Type *substitute_type(Substitution *substitution, const Type *type);
const Term *substitute_term(Substitution *substitution, const Term *term);
Equation substitute_equation(Substitution *substitution, Equation equation);
void substitution_release(Substitution *substitution);

// One more than the highest number of a generic type in `type`; 0 if it has none.
uint32_t generic_count(const Type *type);

#endif
