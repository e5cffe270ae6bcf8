// The dual of a theory, step for step. It is untrusted: the caller has the result checked.
#ifndef DUALIZE_DUAL_DUAL_H
#define DUALIZE_DUAL_DUAL_H

#include "base/table.h"
#include "syntax/theory.h"

// Resolved imports are dualized with it. Positions stay those of the original. Escapes when the
// `dual` names clash.
Theory *theory_dual(Context *context, const Theory *theory);

// The same, remembered: `twins`, at first empty, maps each theory to its dual and back, so that a
// theory that is reached along several paths has one dual, whose dual is the theory itself.
const Theory *theory_twin(Context *context, Table *twins, const Theory *theory);

// Warns of each operation and variable of `dual` that forces a type to be empty in sets, and of
// axioms that seem to.
void warn_of_vacuous_duals(Context *context, const Theory *dual);

#endif
