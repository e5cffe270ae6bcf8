// Writing a sheet as a theorem.
#ifndef DUALIZE_COQ_READ_THEOREM_H
#define DUALIZE_COQ_READ_THEOREM_H

#include "coq/read/steps.h"

// The theorem has no name yet, and no proof if the claim has no chain. With `pins_all`, each of its
// equations fixes its types; otherwise only those that `needs_pin`.
Piece *theorem_of_sheet(ProofSheet *sheet, bool pins_all);

// Sets `needs_pin` where the claim or an assumption would get other types than in Coq. Gives NULL,
// or why the checker refuses the statement.
const char *pin_statement(ProofSheet *sheet);

#endif
