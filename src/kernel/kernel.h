// The kernel: the only code that can make a step or a fact.
//
// Each rule is stated once, as for state; over a signature of exceptions, whose terms are stored
// mirrored, it is the dual rule. Terms are compared as they are: nothing is up to associativity.
//
// A proof goes: `kernel_begin`, rules, then `kernel_conclude` or `kernel_abandon`. A rule returns
// NULL when it refuses, and `kernel_refusal` tells why. Given NULL it returns NULL, so rules nest.
#ifndef DUALIZE_KERNEL_KERNEL_H
#define DUALIZE_KERNEL_KERNEL_H

#include "core/rules.h"
#include "core/statement.h"
#include "core/substitute.h"

typedef struct Kernel Kernel;
typedef struct Step Step; // an equation derived in one proof
typedef struct Fact Fact; // an axiom, or a proved theorem

typedef VECTOR(const Step *) StepVector;
typedef VECTOR(const Fact *) FactVector;

typedef enum {
    REFUSED_NOTHING,
    REFUSED_PROTOCOL,   // no proof is open, one is open already, or a scope is used twice
    REFUSED_FOREIGN,    // a step or variable of another proof, or a fact of another kernel
    REFUSED_ILL_FORMED, // the sides' types differ, or a term cannot be built
    REFUSED_SHAPE,      // a term or premise is not of the rule's form
    REFUSED_STRENGTH,   // a premise is strong and should be weak, or the reverse
    REFUSED_PREMISE_COUNT,
    REFUSED_NOT_PURE,       // `term` follows a weak equation
    REFUSED_MODIFIER,       // `term` keeps a weak equation from being strengthened
    REFUSED_NOT_BELOW,      // lookup-update: `name` is not written
    REFUSED_BELOW,          // lookup-other: `name` is written
    REFUSED_NAME_MISSING,   // observe: no premise for `name`, which may be `other`
    REFUSED_OTHER_ESCAPES,  // a conclusion without `other` from something with it
    REFUSED_OTHER_STATED,   // `other` in a statement, or in the conclusion of observe
    REFUSED_DECLARED_NAME,  // beside name variables
    REFUSED_INSTANCE_TYPE,  // `term` or `name` has not the type of its variable
    REFUSED_INSTANCE_LEVEL, // `term` is above the level of `variable`
    REFUSED_INSTANCE_NAME,  // `name` is `other`, or has a name below it
    REFUSED_INSTANCE_MERGE, // `name` stands for two name variables
    REFUSED_NOT_THE_CLAIM,
} RefusalReason;

typedef struct {
    RefusalReason reason;
    const Term *term; // the culprit, where there is one
    const Name *name;
    const Operation *variable;
} Refusal;

typedef enum {
    KEEP_STEPS,
    DISCARD_STEPS, // the steps and terms made in a proof live only until it ends
} Retention;

// Seals the signature.
Kernel *kernel_new(Signature *signature, Retention retention);
Signature *kernel_signature(const Kernel *kernel);
Refusal kernel_refusal(const Kernel *kernel);
const FactVector *kernel_facts(const Kernel *kernel);

// These seal the statement's scope and copy the rest of it.
const Fact *kernel_axiom(Kernel *kernel, const Statement *statement);
bool kernel_begin(Kernel *kernel, const Statement *statement);
const Statement *kernel_goal(const Kernel *kernel); // NULL when no proof is open
// Ends the proof if the step is exactly the claim; otherwise the proof stays open.
const Fact *kernel_conclude(Kernel *kernel, const Step *step);
void kernel_abandon(Kernel *kernel);

// Rules without premises. Each takes the left side of its conclusion.
const Step *rule_refl(Kernel *kernel, const Term *left);        // f == f
const Step *rule_assoc(Kernel *kernel, const Term *left);       // (h o g) o f == h o (g o f)
const Step *rule_id_left(Kernel *kernel, const Term *left);     // id o f == f
const Step *rule_id_right(Kernel *kernel, const Term *left);    // f o id == f
const Step *rule_fork_value(Kernel *kernel, const Term *left);  // fork(g, k) ~ g
const Step *rule_fork_effect(Kernel *kernel, const Term *left); // forget o fork(g, k) == k
const Step *rule_peek(Kernel *kernel, const Term *left);        // peek(k) ~ k
const Step *rule_pair_left(Kernel *kernel, const Term *left);   // pi1 o pair(f, g) ~ f
const Step *rule_pair_right(Kernel *kernel, const Term *left);  // pi2 o pair(f, g) == g
const Step *rule_view_id(Kernel *kernel, const Term *left);     // view(T, T) == id
const Step *rule_view_compose(Kernel *kernel,
                              const Term *left); // view(Q, R) o view(R, T) == view(Q, T)
// lookup(T) o tuple(… T => f …) ~ f; for an unlisted R, lookup(R) o tuple(…) ~ lookup(R) o forget
const Step *rule_lookup_tuple(Kernel *kernel, const Term *left);
// lookup(T) o update(T) ~ id; for R strictly below T, lookup(R) o update(T) ~ view(R, T)
const Step *rule_lookup_update(Kernel *kernel, const Term *left);
// lookup(R) o update(T) ~ lookup(R) o forget, where not R <= T
const Step *rule_lookup_other(Kernel *kernel, const Term *left);
// f ~ g, for f, g: X -> 1
const Step *rule_forget_unique(Kernel *kernel, const Term *left, const Term *right);

// Rules with premises. `=` is `==` throughout, or `~` throughout.
const Step *rule_sym(Kernel *kernel, const Step *premise);
const Step *rule_trans(Kernel *kernel, const Step *first, const Step *second);
// from g1 = g2, g1 o inner = g2 o inner
const Step *rule_subst(Kernel *kernel, const Step *premise, const Term *inner);
// from f1 = f2, outer o f1 = outer o f2; for `~`, only where `outer` is pure
const Step *rule_repl(Kernel *kernel, const Step *premise, const Term *outer);
const Step *rule_weaken(Kernel *kernel, const Step *premise);
const Step *rule_strengthen(Kernel *kernel, const Step *premise);
// from f ~ g and forget o f == forget o g, f == g
const Step *rule_effect(Kernel *kernel, const Step *result, const Step *effect);
// from pi1 o f ~ pi1 o g and pi2 o f ~ pi2 o g, f ~ g
const Step *rule_pair_unique(Kernel *kernel, const Step *first, const Step *second);
// from lookup(T) o left ~ lookup(T) o right for every name T, in any order, left == right
const Step *rule_observe(Kernel *kernel, const Term *left, const Term *right,
                         const Step *const *premises, size_t count);

const Step *rule_assumption(Kernel *kernel, size_t index);
// An instance of an axiom or theorem, from exactly that instance of each of its assumptions.
const Step *rule_lemma(Kernel *kernel, const Fact *fact, Instance instance,
                       const Step *const *premises, size_t count);

// A rule and its arguments, as data. What the rule does not take is zero.
typedef struct {
    Rule rule;
    const Term *terms[2]; // in the order of the rule's parameters
    const Step *const *premises;
    size_t premise_count;
    size_t assumption;
    const Fact *fact;
    Instance instance;
} Inference;

size_t rule_term_count(Rule rule);
bool rule_takes_premises(Rule rule, size_t count);
const Step *kernel_infer(Kernel *kernel, const Inference *inference);
Inference step_inference(const Step *step);
Equation step_equation(const Step *step);
uint32_t step_id(const Step *step); // from 0 in each proof; premises come first

// Appends the steps that `step` rests on and then itself, each once, in the order of their ids.
void step_derivation(Context *context, const Step *step, StepVector *steps);
// Appends the names that the derivation of `step` assumed `other` to differ from, each once.
void step_names_apart(Kernel *kernel, const Step *step, NameVector *names);

const Statement *fact_statement(const Fact *fact);
uint32_t fact_id(const Fact *fact); // its place in `kernel_facts`
bool fact_is_axiom(const Fact *fact);
const Step *fact_proof(const Fact *fact); // NULL for an axiom, and with DISCARD_STEPS
size_t fact_step_count(const Fact *fact);
const FactVector *fact_lemmas(const Fact *fact); // the facts that its own steps use, each once

#endif
