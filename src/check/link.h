// Checking one link of a written proof, which is an equation with its justification.
#ifndef DUALIZE_CHECK_LINK_H
#define DUALIZE_CHECK_LINK_H

#include "check/proving.h"

// Whether a goal has the sides of the claim, either way round.
bool is_the_claim(Equation claim, Equation goal);

// Exactly the goal, which is in normal form; `written` is its text, or NULL for the claim. NULL if
// the justification fails, which is reported, or cites a step that did. A hole fails the proof, but
// may still give a step, so that those which cite it can be checked.
const Step *check_link(Proving *proving, const Justification *justification, Equation goal,
                       const WrittenEquation *written);

#endif
