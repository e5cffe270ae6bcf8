// `auto`: decides an equation, with a proof or a counterexample. docs/auto.md explains the method.
#ifndef DUALIZE_AUTO_AUTO_H
#define DUALIZE_AUTO_AUTO_H

#include "tactic/justify.h"

typedef struct Outline Outline;               // explain/outline.h
typedef struct Counterexample Counterexample; // countermodel/counterexample.h
typedef struct SignatureCache SignatureCache; // countermodel/cache.h

SignatureCache *signature_cache_new(Kernel *kernel);
// Says that only so many of the kernel's first facts are axioms of the theory, where later ones
// are theorems that were granted without their proofs.
void signature_cache_limit_axioms(SignatureCache *cache, size_t count);

typedef enum { VERDICT_PROVED, VERDICT_REFUTED, VERDICT_UNKNOWN } Verdict;

typedef struct {
    Equation goal;         // in normal form; it may mention `other` and generic types
    const Citation *facts; // the theorem's assumptions, and then what `auto` cites
    size_t fact_count;
    SignatureCache *cache; // the same for all requests to one kernel
    bool wants_outline;    // only in a kernel that keeps its steps
    bool only_proves;      // neither a counterexample nor advice is looked for
    // May be NULL. It is asked every few milliseconds, and true makes the verdict UNKNOWN.
    bool (*should_stop)(void *data);
    void *stop_data;
} AutoRequest;

// Only `step` and `outline` hold terms or steps. The rest outlives the proof.
typedef struct {
    Verdict verdict;
    const Step *step; // PROVED: exactly the goal
    const Outline *outline;
    const Counterexample *counterexample; // REFUTED
    const char *message; // REFUTED: the counterexample in words; UNKNOWN: why, and the goal left
    // UNKNOWN: axioms and theorems that would prove the goal, if cited after the request's facts.
    const Symbol *const *helpful;
    size_t helpful_count;
} AutoResult;

// Works in the proof that is open in the prover's kernel.
AutoResult auto_decide(Prover *prover, const AutoRequest *request);

#endif
