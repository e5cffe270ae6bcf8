// The kernel knows terms only with their definitions unfolded, and that is how the tactics and
// `auto` quote them. A wording turns such quotations back into what the user wrote.
#ifndef DUALIZE_CHECK_WORDING_H
#define DUALIZE_CHECK_WORDING_H

#include "check/proving.h"

typedef struct Rewording Rewording;

// Ready for use once `proving` is set and the rest is zero.
typedef struct {
    const Proving *proving;
    VECTOR(Rewording) entries;
} Wording;

// An equation of the proof in hand: itself, its sides and the calls of definitions in them.
void wording_add_goal(Wording *wording, const WrittenEquation *written);
// What a label or a fact states. It does nothing for a citation that is all zero.
void wording_add_cited(Wording *wording, const Citation *citation);
void wording_release(Wording *wording);

// The message with all that it quotes in backticks reworded.
const char *reworded(Wording *wording, const char *message);
// An equation as the text of a step, with a type pinned if it is not that of the claim.
const char *worded_step(Wording *wording, Equation equation);

#endif
