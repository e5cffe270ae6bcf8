// Types and terms as text, in the words and direction of the signature's effect. These are for
// people to read: long text is cut short with an ellipsis.
#ifndef DUALIZE_CORE_PRINT_H
#define DUALIZE_CORE_PRINT_H

#include "core/signature.h"

// The word of a constructor; an operation has none.
Word term_word(TermKind kind);

const char *show_type(Signature *signature, const Type *type);
const char *show_term(Signature *signature, const Term *term);
const char *show_equation(Signature *signature, Equation equation);
// "accessor X -> Y", from a stored source and target.
const char *show_arrow(Signature *signature, Level level, const Type *source, const Type *target);

#endif
