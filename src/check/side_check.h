// A side check tries a failed proof again under other conditions, to learn more about it. It has a
// signature and a kernel of its own, and takes all earlier theorems on trust. So nothing that it
// derives can reach the kernel of the real check.
#ifndef DUALIZE_CHECK_SIDE_CHECK_H
#define DUALIZE_CHECK_SIDE_CHECK_H

#include "check/checker.h"

// All zero until it is first used. Each serves one of the functions below, for rising `index`.
typedef struct {
    Checker checker;
    size_t next; // the first report that it has no fact for
} SideCheck;

// Whether a theorem's proof passes with decorations erased, or with them if `real` erases them.
// It may use only facts that the real check has.
bool passes_the_other_way(SideCheck *side, const Checker *real, size_t index);

// Checks the steps that rest on a theorem's holes, by assuming the holes. Reports the faults that
// are not among the diagnostics from `first_diagnostic` on.
void check_past_holes(SideCheck *side, const Checker *real, size_t index, size_t first_diagnostic);

#endif
