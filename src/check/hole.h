// A hole, written `?` or `sorry`, stands for a justification that is yet to be found.
#ifndef DUALIZE_CHECK_HOLE_H
#define DUALIZE_CHECK_HOLE_H

#include "check/proving.h"

typedef struct {
    const char *message; // the goal with its type, whether it is true, and what would justify it
    const Step *step;    // the goal, if a justification was found; otherwise NULL
} HoleFindings;

// Looks for what would justify the goal, and adds that to the theorem's repairs. The premises of
// `reason` are those written after the hole. `written` is the goal's text, or NULL for the claim.
HoleFindings explore_hole(const Proving *proving, const Justification *hole, const Reason *reason,
                          Equation goal, const WrittenEquation *written);

// The goal from nothing, in a side check that assumes holes. NULL in any other.
const Step *assume_hole(const Proving *proving, Equation goal);

#endif
