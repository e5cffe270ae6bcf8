// Proof reconstruction for completion: from the identities that joined a goal to a derivation.
#ifndef DUALIZE_DECIDE_REPLAY_H
#define DUALIZE_DECIDE_REPLAY_H

#include "decide/equational.h"

// NULL if there is no proof. It gives up if the rules cannot follow the search.
Derivation *derivation_of_search(EquationalSearch *search);

#endif
