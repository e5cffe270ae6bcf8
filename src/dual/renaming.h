// What each identifier of a theory is called in its dual.
#ifndef DUALIZE_DUAL_RENAMING_H
#define DUALIZE_DUAL_RENAMING_H

#include "base/table.h"
#include "syntax/theory.h"

// What becomes of the variables, parameters and labels that have no `dual` name.
typedef enum {
    LOCALS_KEPT,
    LOCALS_SWAPPED, // with the global names, which the next dualizing undoes
    LOCALS_PRIMED,  // until they differ from all others
} LocalPolicy;

// Both ways between the declarations of one scope and their new names.
typedef struct {
    Table by_old_name;
    Table by_new_name;
} NameMap;

typedef struct {
    Context *context;
    NameMap globals;
    NameMap locals;
    LocalPolicy policy;
    const Header *clash; // a local declaration that hides or repeats another's new name
} Renaming;

// Of all that the theories declare. Escapes when two declarations get one name.
Renaming renaming_of(Context *context, const TheoryVector *theories);
void renaming_release(Renaming *renaming);

// Forgets the local declarations, and their clash.
void renaming_begin_scope(Renaming *renaming, LocalPolicy policy);
// These declare something local, and give its dual. Their argument must outlive the scope.
Header rename_local(Renaming *renaming, Space space, const Header *header);
Identifier rename_parameter(Renaming *renaming, const Identifier *parameter);

const Symbol *rename_use(Renaming *renaming, Space space, const Symbol *symbol);
bool is_declared(const Renaming *renaming, Space space, const Symbol *symbol);
bool is_declared_in_dual(const Renaming *renaming, Space space, const Symbol *symbol);

// With its name and its dual name swapped, if it has one.
Header header_dual(Header header);

#endif
