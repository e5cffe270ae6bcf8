// The truth of side conditions.
#ifndef DUALIZE_COQ_READ_TRUTH_H
#define DUALIZE_COQ_READ_TRUTH_H

#include "coq/read/identity.h"

typedef enum { COQ_UNDECIDED, COQ_FALSE, COQ_TRUE } CoqTruth;

// Decides what evaluation alone does not; an implementation embeds this as its first member.
typedef struct Judge Judge;
struct Judge {
    CoqTruth (*truth_of_atom)(Judge *judge, CicValue *proposition);
};

CoqTruth coq_truth_of(CicMachine *machine, CicValue *proposition,
                      Judge *judge); // which may be NULL
CoqTruth truth_of_equality(CicMachine *machine, CicValue *left, CicValue *right);
// Solves the pattern's variables from `first_id` on; false if the two surely differ.
bool may_match(CicMachine *machine, CicValue *pattern, CicValue *given, uint32_t first_id);

#endif
