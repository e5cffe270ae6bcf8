// The corollaries that need no set-up: `NAME_plain` for state, and `NAME_monadic` for exceptions.
#ifndef DUALIZE_COQ_SEMANTICS_SPECIALISATION_H
#define DUALIZE_COQ_SEMANTICS_SPECIALISATION_H

#include "coq/write/exporter.h"

// A theorem that can have no such corollary gets a comment and a warning that say why.
void coq_append_specialisations(Exporter *exporter, Text *text, const Certificate *certificate);

#endif
