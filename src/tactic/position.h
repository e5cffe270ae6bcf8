// Applying a justification at one rewrite position: a place in the two sides of a goal before which
// they are the same.
#ifndef DUALIZE_TACTIC_POSITION_H
#define DUALIZE_TACTIC_POSITION_H

#include "tactic/attempt.h"

// The tails of the two sides after some of their common prefix.
typedef struct {
    const Term *left;
    const Term *right;
    size_t left_length;
    size_t right_length;
    const Term *common_tail; // of the whole sides
} RewritePosition;

// What a position needs. When it is strong because of what runs after it, `follower` is that term.
typedef struct {
    Strength strength;
    const Term *follower;
    bool in_do_with; // on the way from a `do … with` to its last clause
} Need;

// position.left = position.right, by the attempt's justification on some prefix of them; or NULL.
const Step *apply_at(Attempt *attempt, RewritePosition position, Need need);

// The step, if it is strong enough.
const Step *meeting_need(Attempt *attempt, const Step *step, Need need);
// `step` followed by `rest`, if that is what stands at the position and what it needs.
const Step *fitted(Attempt *attempt, const Step *step, const Term *rest, RewritePosition position,
                   Need need);

// The fewest atoms that the two sides of an instance have together.
size_t least_length(Prover *prover, const Citation *citation);
bool has_several_premises(Rule rule);

#endif
