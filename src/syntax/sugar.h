// The defined terms `get` and `do … with` (`throw` and `try … catch`), recognised for display.
#ifndef DUALIZE_SYNTAX_SUGAR_H
#define DUALIZE_SYNTAX_SUGAR_H

#include "core/signature.h"

typedef VECTOR(Clause) ClauseVector;

// Whether `term` is exactly lookup(T) o forget.
bool term_is_get(const Term *term);

// Whether `term` is do(body) with(clauses), exactly or in normal form; if so, appends the clauses.
bool term_is_do_with(Signature *signature, const Term *term, const Term **body,
                     ClauseVector *clauses);

#endif
