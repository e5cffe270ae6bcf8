// Reads the term language of a theory from OpenMath objects. It takes what the parser of syntax/
// could have made, and escapes on anything else. A shared object is read anew each time that it is
// used.
#ifndef DUALIZE_OPENMATH_READ_SYNTAX_H
#define DUALIZE_OPENMATH_READ_SYNTAX_H

#include "openmath/reader.h"
#include "syntax/theory.h"

const TypeExpr *syntax_type(OmReader *reader, const Om *object);
Arrow syntax_arrow(OmReader *reader, const Om *object);
Identifier syntax_name(OmReader *reader, const Om *object); // it may be `other`
const Expr *syntax_term(OmReader *reader, const Om *object);
WrittenEquation syntax_equation(OmReader *reader, const Om *object);
Justification syntax_justification(OmReader *reader, const Om *object);

#endif
