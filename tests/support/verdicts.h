// Tables of theorems with the verdict that each must get, in state and dualized to exceptions.
#ifndef DUALIZE_TESTS_SUPPORT_VERDICTS_H
#define DUALIZE_TESTS_SUPPORT_VERDICTS_H

#include "support/theories.h"

// A theorem `t` over the declarations of tests/support/verdicts.c.
typedef struct {
    const char *claim;
    const char *proof;   // YAML on one line
    const char *message; // part of what is said when it fails; NULL if it must be proved
    const char *more;    // its other keys, one a line; may be NULL
} Verdicted;

#define PROVES(equation, by)                                                                       \
    { .claim = (equation), .proof = (by) }
#define FAILS(equation, by, why)                                                                   \
    { .claim = (equation), .proof = (by), .message = (why) }

// The theory of those declarations, with `theorems` after its lemmas.
const char *with_declarations(const char *theorems);

// `failure` is the outcome expected when there is a message.
void assert_verdict(const Verdicted *theorem, Outcome failure);

#endif
