// What the words of an expression mean where it stands.
#ifndef DUALIZE_COQ_SCAN_WORDS_H
#define DUALIZE_COQ_SCAN_WORDS_H

#include "coq/scan/elaborate.h"

const Local *local_new(HoleSolver *solver, const Symbol *symbol, const Entity *entity,
                       const Local *outer);
const Local *with_value(HoleSolver *solver, const Symbol *symbol, Gallina *value, Gallina *type,
                        const Local *outer);

// These escape through `not_understood` at a doubt.
void require_no_doubt(HoleSolver *solver, const Symbol *symbol,
                      const char *doubt);                             // which may be NULL
const Entity *find_word(Elaborator elaborator, const Symbol *symbol); // NULL if it is unknown
Gallina *opaque_syntax(Elaborator elaborator, const Syntax *syntax, Gallina *type,
                       const char *reason);

#endif
