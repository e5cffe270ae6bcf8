// The inside of the kernel, for the files of kernel/ alone.
#ifndef DUALIZE_KERNEL_INTERNAL_H
#define DUALIZE_KERNEL_INTERNAL_H

#include "base/arena.h"
#include "kernel/kernel.h"

// What a step by an assumption or a lemma cites.
typedef struct {
    size_t assumption;
    const Fact *fact;
    Instance instance;
} Citing;

struct Step {
    Equation equation;
    Rule rule;
    uint32_t id;
    uint32_t premise_count;
    const Scope *scope; // of the proof that it belongs to
    const Citing *citing;
    const Step *premises[];
};

struct Fact {
    Statement statement;
    uint32_t id;
    bool is_axiom;
    const Step *proof;
    size_t step_count;
    FactVector lemmas;
};

struct Kernel {
    Context *context;
    Signature *signature;
    Retention retention;
    FactVector facts;
    Refusal refusal;
    bool is_open;
    Statement goal;
    Arena steps;
    uint32_t step_count;
};

// One side condition, in a function that has `kernel` and returns a pointer. The reason may be
// followed by the culprit.
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            kernel->refusal = (Refusal){.reason = __VA_ARGS__};                                    \
            return NULL;                                                                           \
        }                                                                                          \
    } while (0)

// Makes a step, under the conditions that all rules share. Every rule ends here.
Step *grant(Kernel *kernel, Rule rule, Equation conclusion, const Step *const *premises,
            size_t count);

// These return the kernel, or NULL when they refuse.
// Whether something with these variables and mentions may occur in the proof of a scope.
const Kernel *admit(Kernel *kernel, const Scope *proof, const Scope *scope, Mentions mentions);
// The same for both sides of an equation, which must have one type.
const Kernel *admit_equation(Kernel *kernel, const Scope *proof, Equation equation);

static inline bool same_equation(Equation first, Equation second) {
    return first.left == second.left && first.right == second.right &&
           first.strength == second.strength;
}

#endif
