// The expansion of an equation, in the sense of Dumas, Duval, Ekici and Reynaud: what it says of
// the ordinary functions that its sides stand for, in any model in sets.
#ifndef DUALIZE_COQ_SEMANTICS_EXPANSION_H
#define DUALIZE_COQ_SEMANTICS_EXPANSION_H

#include "coq/write/exporter.h"

// False if the expansion is too long to write out. With NULL for `text`, it only tells that.
bool coq_append_expansion(Exporter *exporter, Text *text, Equation equation);

#endif
