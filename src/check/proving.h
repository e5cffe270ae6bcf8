// The state of the proof that is being checked, which the files that check its steps share.
#ifndef DUALIZE_CHECK_PROVING_H
#define DUALIZE_CHECK_PROVING_H

#include "check/citing.h"

typedef struct {
    Checker *checker;
    Context *context;
    Prover *prover;
    size_t index; // of the report
    TheoremReport *report;
    Equation claim;        // in normal form
    Citation *assumptions; // in normal form
    bool has_failed;       // then the kernel is never asked to conclude the proof
} Proving;

// Reports an error. The first sets the theorem's status, and a later one can only reject it.
void fail_proof(Proving *proving, Position position, TheoremStatus status, const char *message);

// Asks `auto` about a goal, with the premises of `reason` and the theorem's assumptions as facts.
AutoResult ask_auto(const Proving *proving, const Reason *reason, Equation goal);
// Makes `auto`'s counterexample the theorem's, unless that has one. `written` may be NULL.
void keep_counterexample(const Proving *proving, const AutoResult *result,
                         const WrittenEquation *written);
// Notes a justification that holds where `faulty` does not.
void add_repair(const Proving *proving, const Justification *faulty, const Reason *reason,
                bool is_auto);
// The reason with the facts that `auto` said it lacked, if they can be cited here.
Reason with_helpful_facts(const Proving *proving, const Reason *reason, const AutoResult *result);

#endif
