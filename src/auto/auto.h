// `auto`: decides an equation, with a proof or a counterexample.
#ifndef DUALIZE_AUTO_AUTO_H
#define DUALIZE_AUTO_AUTO_H

#include "tactic/justify.h"

typedef struct Outline Outline;               // explain/outline.h
typedef struct Counterexample Counterexample; // countermodel/counterexample.h
typedef struct SignatureCache SignatureCache; // countermodel/cache.h

SignatureCache *signature_cache_new(Kernel *kernel);
typedef SignatureCache Survey;
#define survey_new signature_cache_new

typedef enum { VERDICT_PROVED, VERDICT_REFUTED, VERDICT_UNKNOWN } Verdict;

typedef struct {
    Equation goal;         // in normal form; it may mention `other` and generic types
    const Citation *facts; // what `auto` cites, and the theorem's assumptions
    size_t fact_count;
    SignatureCache *survey; // the same for all requests to one kernel
    bool wants_outline;     // only in a kernel that keeps its steps
    bool only_proves;       // no counterexample is looked for
} AutoRequest;

// `message` and `counterexample` hold no terms or steps, so they outlive the proof.
typedef struct {
    Verdict verdict;
    const Step *step; // PROVED: exactly the goal
    const Outline *outline;
    const Counterexample *counterexample; // REFUTED
    const char *message; // REFUTED: the counterexample in words; UNKNOWN: why, and the goal left
} AutoResult;

// Works in the proof that is open in the prover's kernel.
AutoResult auto_decide(Prover *prover, const AutoRequest *request);

#endif
