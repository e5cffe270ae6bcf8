// Theories of one large equation with `proof: auto`, as YAML text.
#ifndef DUALIZE_TESTS_SUPPORT_COSTLY_EQUATIONS_H
#define DUALIZE_TESTS_SUPPORT_COSTLY_EQUATIONS_H

#include "base/context.h"

typedef enum {
    // Updates in a row over 20 locations, each by a function of another location, against the same
    // with each two neighbours exchanged where they are independent.
    COSTLY_UPDATES,
    // Updates in a row over 20 locations, against the last update of each alone.
    COSTLY_OVERWRITES,
    // Nested `try` with pure handlers, against one `try` with all the clauses.
    COSTLY_NESTED_TRY,
    // Nested `try` with handlers that raise, against the same with one more clause each, which
    // raises its exception again.
    COSTLY_RETHROWS,
    // Unknown modifiers in a row, with updates between them that cancel, against the modifiers.
    COSTLY_MODIFIERS,
    COSTLY_COUNT,
} Costly;

const char *costly_name(Costly kind);
// The theorem is named `costly`. A false one differs from the true one only at the far end.
const char *costly_equation(Context *context, Costly kind, size_t size, bool is_true);

#endif
