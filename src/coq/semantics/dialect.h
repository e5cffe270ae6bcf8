// What `NAME_plain` and `NAME_monadic` write differently: functions, and equations between them.
#ifndef DUALIZE_COQ_SEMANTICS_DIALECT_H
#define DUALIZE_COQ_SEMANTICS_DIALECT_H

#include "coq/semantics/cells.h"

// A longer equation, in symbols, is not written out.
enum { LONGEST_PROGRAM = 5000 };

// An equation as a proposition. The library says the same of one argument and one state, where the
// proposition has a variable for each of their parts. Each item of a list has a space before it.
typedef struct {
    const char *text; // NULL if it is too long
    const char *variables;
    const char *arguments; // the library's, made of the variables
    const char *patterns;  // for `intros`, to take the library's arguments apart
} Proposition;

typedef struct {
    const char *suffix;  // of the corollary's name
    const char *library; // the module that has `model_of`, `stated` and `assumed`
    const char *(*function_type)(Cells *cells, const Operation *operation);
    // From the corollary's function to the one that the library wants, and the other way.
    const char *(*to_library)(Cells *cells, const Operation *operation);
    const char *(*from_library)(Cells *cells, const Operation *operation, const char *name);
    // A hypothesis may leave out variables that the library needs for a conclusion.
    Proposition (*proposition)(Cells *cells, Equation equation, bool is_hypothesis);
} CorollaryDialect;

extern const CorollaryDialect PLAIN_DIALECT;
extern const CorollaryDialect MONADIC_DIALECT;

#endif
