// The axioms that each theorem rests on. Together these lists can be far larger than the theory, so
// they are made only when they are asked for.
#ifndef DUALIZE_CHECK_AXIOMS_H
#define DUALIZE_CHECK_AXIOMS_H

#include "kernel/kernel.h"

typedef struct AxiomLists AxiomLists;

AxiomLists *axiom_lists_new(const Kernel *kernel);
// In the order of their declaration; none for an axiom.
FactVector axioms_behind(AxiomLists *lists, const Fact *fact);

// The first AXIOMS_NAMED + 1 of those at most. For all theorems together this takes linear time.
enum { AXIOMS_NAMED = 8 };
FactVector first_axioms_behind(AxiomLists *lists, const Fact *fact);

#endif
