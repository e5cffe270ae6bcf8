// What the files behind `justify` share. An attempt is the search for a way in which one rule or
// fact proves one goal. It has a budget, and remembers what got in its way.
#ifndef DUALIZE_TACTIC_ATTEMPT_H
#define DUALIZE_TACTIC_ATTEMPT_H

#include "tactic/justify.h"
#include "tactic/match.h"

// In rising order of how close the attempt came; the closest miss is the one reported.
typedef enum {
    OBSTACLE_NO_POSITION,
    OBSTACLE_OTHER_RESULT, // the rule turns `equation.left` into `equation.right`
    OBSTACLE_WRONG_TARGET, // of `term`, for the rule
    OBSTACLE_PREMISE,      // `citation` does not state `equation`
    OBSTACLE_NO_VALUE,     // for `variable` of `citation`
    OBSTACLE_REFUSAL,      // about `equation`
    OBSTACLE_ONLY_WEAK,    // `equation` was found, and a strong one is needed
    OBSTACLE_NOT_PURE,     // `term` follows the weak `equation`
    OBSTACLE_PREMISE_COUNT,
    OBSTACLE_ALREADY_WEAK,
} ObstacleKind;

typedef struct {
    ObstacleKind kind;
    Equation equation;
    const Term *term;
    const Citation *citation;
    const Symbol *variable;
    Refusal refusal;
} Obstacle;

typedef struct {
    Prover *prover;
    const Reason *reason;
    size_t budget;
    size_t least_length; // of the two sides together, at a position where the citation fits
    bool heeds_levels;   // off in a second attempt, which only looks for an explanation
    bool permutes;       // a lemma's premises may stand in another order than its assumptions
    size_t asides;       // positions at which that one has asked what else a lemma gives
    Obstacle obstacle;
} Attempt;

void note_obstacle(Attempt *attempt, Obstacle obstacle);
// Notes the kernel's last refusal, and returns NULL.
const Step *note_refusal(Attempt *attempt, Equation about, const Citation *citation);
const char *explain_obstacle(const Attempt *attempt, Equation goal);

// What a justification applies as an equation: what it cites, or the one premise of its rule.
static inline const Citation *applied_citation(const Reason *reason) {
    if (reason->rule == RULE_LEMMA)
        return &reason->cited;
    return reason->premise_count == 1 && reason->rule != RULE_OBSERVE ? reason->premises : NULL;
}

Equation normal_equation(Prover *prover, Equation equation);
// What a citation states, in normal form.
Equation cited_equation(Prover *prover, const Citation *citation);
size_t cited_assumption_count(const Citation *citation);

// Receives each instance of a citation that fits, in normal form and turned as the subjects are,
// and the rest that follows it in them. It returns the step that it makes of it, or NULL for more.
typedef struct InstanceUser InstanceUser;
struct InstanceUser {
    const Step *(*use)(InstanceUser *user, const Step *instance, const Term *rest);
};

// Looks for an instance of a citation, in either direction, whose sides are the subjects, or their
// prefixes before one rest. `right` may be NULL: anything; so may `left` too, and then `source`
// gives the instance's type. `premises` discharge its assumptions.
typedef struct {
    const Citation *citation;
    const Citation *premises;
    const Term *left;
    const Term *right;
    bool as_prefix;
    const Term *longest_rest; // may be NULL
    const Type *source;
} InstanceQuery;

const Step *find_instance(Attempt *attempt, const InstanceQuery *query, InstanceUser *user);

// The premise `needed`, or a strong form of it, from a citation that states just that.
const Step *find_premise(Attempt *attempt, const Citation *citation, Equation needed);

// Gives a value to the variables that matching left unbound. Returns one that it cannot, or NULL.
const Symbol *complete_assignment(const Matcher *matcher, Assignment assignment);

// left = right, as the conclusion of `trans`, `effect`, `pair-unique` or `observe`.
const Step *conclude_from_premises(Attempt *attempt, const Term *left, const Term *right);

#endif
