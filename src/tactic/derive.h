// Derived rules: the kernel steps behind associativity, identities and congruence.
//
// Unless said otherwise, the terms given are normal forms, and so are both sides of the steps given
// and returned. Like the kernel's rules, these return NULL on a refusal and when given NULL.
#ifndef DUALIZE_TACTIC_DERIVE_H
#define DUALIZE_TACTIC_DERIVE_H

#include "base/arena.h"
#include "kernel/kernel.h"
#include "typing/normal.h"

// The memory and caches for the proof that is open in a kernel.
typedef struct {
    Context *context;
    Signature *signature;
    Kernel *kernel;
    Arena scratch; // lasts until `prover_reset`
    Table normal_forms;
    Table normalizations;
    Table instances;
} Prover;

Prover *prover_new(Kernel *kernel);
// Forgets all that belongs to a proof: to be called between two.
void prover_reset(Prover *prover);

// These three take any terms.
const Term *normal_form(Prover *prover, const Term *term);
// The step with both its sides normalized.
const Step *derive_normalized(Prover *prover, const Step *step);
// Exactly `goal`, from a step that is the same in normal form, or is strong where `goal` is weak.
const Step *derive_as_stated(Prover *prover, const Step *step, Equation goal);

// `sym` and `trans` for any steps, leaving out needless ones; `trans` weakens as needed.
const Step *derive_sym(Prover *prover, const Step *step);
const Step *derive_trans(Prover *prover, const Step *first, const Step *second);
// The step if it is weak, and otherwise its weakening.
const Step *derive_weak(Prover *prover, const Step *step);

// From f = g, outer o f o inner = outer o g o inner. Either may be `id`.
const Step *derive_in_context(Prover *prover, const Term *outer, const Step *step,
                              const Term *inner);

// From a step whose left side is part `index` of a pair, fork, peek or tuple, that the atom equals
// itself with the right side in that position: strongly, except for a weak step in the second part
// of a pair or fork. The terms need not be normal.
const Step *derive_congruence(Prover *prover, const Term *atom, size_t index, const Step *step);

// The same for several parts at once: `steps` has an entry for each, NULL where it stays.
const Step *derive_congruences(Prover *prover, const Term *atom, const Step *const *steps);

// Applies a rule without premises to the first atom or two of a list: list = what it becomes. NULL
// when the list does not start with the rule's left side.
const Step *derive_reduction(Prover *prover, Rule rule, const Term *list);
// Whether the list starts with the constructors of the rule's left side.
bool starts_with_redex(Rule rule, const Term *list);

// The step with the generic types in its source replaced, and so its whole derivation.
const Step *derive_instance(Prover *prover, const Step *step, const Type *const *generics,
                            size_t count);

// The kernel's rules of these names, for premises in normal form, which may be strong.
const Step *derive_effect(Prover *prover, const Step *result, const Step *effect);
const Step *derive_pair_unique(Prover *prover, const Term *left, const Term *right,
                               const Step *first, const Step *second);
const Step *derive_observe(Prover *prover, const Term *left, const Term *right,
                           const Step *const *premises, size_t count);

#endif
