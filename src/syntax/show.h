// Types and terms as text, in the words and direction of the signature's effect. These are for
// people to read: long text is cut short with an ellipsis.
#ifndef DUALIZE_SYNTAX_SHOW_H
#define DUALIZE_SYNTAX_SHOW_H

#include "core/signature.h"

const char *show_type(Signature *signature, const Type *type);
const char *show_term(Signature *signature, const Term *term);
const char *show_equation(Signature *signature, Equation equation);
// "accessor X -> Y", from a stored source and target.
const char *show_arrow(Signature *signature, Level level, const Type *source, const Type *target);

#endif
