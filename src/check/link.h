// Checking one justification of a written proof, and reporting what is wrong with it.
#ifndef DUALIZE_CHECK_LINK_H
#define DUALIZE_CHECK_LINK_H

#include "check/citing.h"

// The proof being checked.
typedef struct {
    Checker *checker;
    Context *context;
    Prover *prover;
    size_t index;
    TheoremReport *report;
    Equation claim;        // in normal form
    Citation *assumptions; // in normal form
    bool has_failed;
} Proving;

void fail_proof(Proving *proving, Position position, TheoremStatus status, const char *message);

// Whether a goal has the sides of the claim, either way round.
bool is_the_claim(Equation claim, Equation goal);

// Exactly the goal, which is in normal form; `written` is its text, or NULL for the claim. NULL if
// the justification fails, which is reported, or cites a step that did.
const Step *check_link(Proving *proving, const Justification *justification, Equation goal,
                       const WrittenEquation *written);

#endif
