// The theorems of a file and the steps of a proof are mappings, which have no order. These
// functions give them one in which each item comes after those that it cites.
#ifndef DUALIZE_SYNTAX_ORDER_H
#define DUALIZE_SYNTAX_ORDER_H

#include "syntax/theory.h"

// Both sorts leave items that are in order as they are. They never fail: of each cycle, one
// citation is left that points ahead.

// Sorts the theorems of a theory and of its imports in place, which does not change what they say.
void order_theorems(Context *context, const Theory *theory);
Proof with_ordered_steps(Context *context, Proof proof);

// The citations that name a later step. The caller releases the vector.
IdentifierVector labels_cited_ahead(Context *context, const Proof *proof);

// The proof, ending with the step at `index`. That step is moved, or if that would change what
// is cited, it is stated again under a new label.
Proof with_final_step(Context *context, const Theorem *theorem, size_t index);

// "`a` cites `b`, which cites `a`", for a citation that still points ahead after the sort. NULL if
// it is part of no cycle.
const char *cycle_of_theorems(Context *context, const Theory *theory, const Symbol *citing,
                              const Symbol *cited);
const char *cycle_of_steps(Context *context, const Proof *proof, const Symbol *citing,
                           const Symbol *cited);

#endif
