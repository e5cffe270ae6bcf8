// From the terms of core/ back to the term language, in the direction of the signature's effect.
#ifndef DUALIZE_TYPING_REIFY_H
#define DUALIZE_TYPING_REIFY_H

#include "core/signature.h"
#include "syntax/theory.h"

const TypeExpr *reify_type(Signature *signature, const Type *type);
Arrow reify_arrow(Signature *signature, const Operation *operation);

// Folds `get` and `do … with` where they fit, and aborts past LIMIT_UNFOLDED_SIZE.
const Expr *reify_term(Signature *signature, const Term *term);
// Adds `id[X]` to one side, where X would otherwise be left open and has no generic part.
WrittenEquation reify_equation(Signature *signature, Equation equation);

#endif
