// From the terms of core/ back to the term language, in the direction of the signature's effect.
#ifndef DUALIZE_SYNTAX_REIFY_H
#define DUALIZE_SYNTAX_REIFY_H

#include "core/signature.h"
#include "syntax/theory.h"

const TypeExpr *reify_type(Signature *signature, const Type *type);
Arrow reify_arrow(Signature *signature, const Operation *operation);

// Folds `get` and `do … with` where they fit, and aborts past LIMIT_UNFOLDED_SIZE.
const Expr *reify_term(Signature *signature, const Term *term);
// Adds `id[X]` to one side, where X would otherwise be left open and has no generic part.
WrittenEquation reify_equation(Signature *signature, Equation equation);

// For people to read: generic types are `?1`, `?2`, and after `size` symbols all is an ellipsis.
const TypeExpr *sketch_type(Signature *signature, const Type *type, size_t size);
Expr sketch_term(Signature *signature, const Term *term, size_t size);

#endif
