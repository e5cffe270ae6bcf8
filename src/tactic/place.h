// Applying a justification at one given place.
#ifndef DUALIZE_TACTIC_PLACE_H
#define DUALIZE_TACTIC_PLACE_H

#include "tactic/attempt.h"

// The tails of the two sides after some of their common front.
typedef struct {
    const Term *left;
    const Term *right;
    size_t left_length;
    size_t right_length;
    const Term *common_tail; // of the whole sides
} Place;

// What a place needs. When it is strong because of what runs after it, `follower` is that term.
typedef struct {
    Strength strength;
    const Term *follower;
    bool in_do_with; // on the way from a `do … with` to its last clause
} Need;

// place.left = place.right, by the attempt's justification on some front of them; or NULL.
const Step *apply_at(Attempt *attempt, Place place, Need need);

// The step, if it is strong enough.
const Step *meeting_need(Attempt *attempt, const Step *step, Need need);
// `step` followed by `rest`, if that is what stands at the place and what it needs.
const Step *fitted(Attempt *attempt, const Step *step, const Term *rest, Place place, Need need);

// The fewest atoms that the two sides of an instance have together.
size_t least_length(Prover *prover, const Citation *citation);
bool has_several_premises(Rule rule);

#endif
