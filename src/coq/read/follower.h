// What the files that follow a proof term share. They call one another as the term nests.
#ifndef DUALIZE_COQ_READ_FOLLOWER_H
#define DUALIZE_COQ_READ_FOLLOWER_H

#include "base/text.h"
#include "coq/read/lemmas.h"
#include "coq/read/rules.h"

typedef struct {
    CicOracle oracle;
    ProofTask *task;
    CicMachine *machine;
    MorphismReader *reader;
    ProofSheet *sheet;
} Follower;

typedef struct {
    CicValue *evidence;
    CicValue *proposition;
} GivenArgument;

// A rule, lemma or hypothesis with all that it is applied to.
typedef struct {
    CicValue *root;
    uint64_t turns;
    CicValueVector arguments;
    VECTOR(GivenArgument) conditions; // the arguments that are no equations, part by part
    VECTOR(Established) premises;     // and those that are
    CicValueVector proofs;            // of these
    CicValue *type;
} RuleUse;

// proof.c
const Rewrites *follow_proof(Follower *follower, CicValue *proof, Assertion goal);
void follow_premises(Follower *follower, RuleUse *use); // once
const Rewrites *leave_to_auto(Follower *follower, Assertion goal, const char *note);

// splits.c
CicValue *decide_by_names(CicOracle *oracle, CicValue *subject);
// NULL unless the rule's premise is about reading every name.
const Rewrites *follow_observation(Follower *follower, const RuleUse *use, Assertion goal);

// instances.c: for a hypothesis, or an axiom that the theory cannot state.
const Rewrites *follow_instance(Follower *follower, RuleUse *use, CicValue *proof, Assertion goal);

#endif
