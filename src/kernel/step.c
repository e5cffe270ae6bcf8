// Steps: the conditions that all rules share, and reading a derivation back.
#include "kernel/internal.h"

#include "base/diagnostic.h"
#include "base/limits.h"

#include <stdlib.h>

// A name variable might stand for a declared name, yet the rules take any two names to differ.
const Kernel *admit(Kernel *kernel, const Scope *proof, const Scope *scope, Mentions mentions) {
    REQUIRE(!scope || scope == proof, REFUSED_FOREIGN);
    REQUIRE(!mentions.declared_name || proof->variables.names.count == 0, REFUSED_DECLARED_NAME);
    return kernel;
}

const Kernel *admit_equation(Kernel *kernel, const Scope *proof, Equation equation) {
    const Term *left = equation.left;
    const Term *right = equation.right;
    REQUIRE(left && right, REFUSED_ILL_FORMED);
    REQUIRE(left->source == right->source, REFUSED_ILL_FORMED);
    REQUIRE(left->target == right->target, REFUSED_ILL_FORMED);
    if (!admit(kernel, proof, left->scope, left->mentions))
        return NULL;
    return admit(kernel, proof, right->scope, right->mentions);
}

Step *grant(Kernel *kernel, Rule rule, Equation conclusion, const Step *const *premises,
            size_t count) {
    REQUIRE(kernel->is_open, REFUSED_PROTOCOL);
    if (!admit_equation(kernel, kernel->goal.scope, conclusion))
        return NULL;
    const bool may_use_other = rule == RULE_OBSERVE || mentions_other(conclusion);
    for (size_t i = 0; i < count; i++) {
        REQUIRE(premises[i]->scope == kernel->goal.scope, REFUSED_FOREIGN);
        REQUIRE(may_use_other || !mentions_other(premises[i]->equation), REFUSED_OTHER_ESCAPES);
    }
    if (kernel->step_count >= LIMIT_PROOF_STEPS || count >= LIMIT_PROOF_STEPS)
        fail_fatally(kernel->context, "this proof is larger than the limit of %d kernel steps",
                     LIMIT_PROOF_STEPS);
    Step *step = arena_alloc(&kernel->steps, 1, sizeof(Step) + count * sizeof(const Step *));
    step->equation = conclusion;
    step->rule = rule;
    step->id = kernel->step_count++;
    step->premise_count = (uint32_t)count;
    step->scope = kernel->goal.scope;
    for (size_t i = 0; i < count; i++)
        step->premises[i] = premises[i];
    return step;
}

Equation step_equation(const Step *step) {
    return step->equation;
}

uint32_t step_id(const Step *step) {
    return step->id;
}

static int compare_ids(const void *first, const void *second) {
    const uint32_t a = (*(const Step *const *)first)->id;
    const uint32_t b = (*(const Step *const *)second)->id;
    return (a > b) - (a < b);
}

void step_derivation(Context *context, const Step *step, StepVector *steps) {
    const size_t start = steps->count;
    Table seen = {0};
    PUSH(context, steps, step);
    for (size_t next = start; next < steps->count; next++) {
        step = steps->items[next];
        for (size_t i = 0; i < step->premise_count; i++)
            if (table_add(context, &seen, step->premises[i]->id))
                PUSH(context, steps, step->premises[i]);
    }
    table_release(context, &seen);
    qsort(steps->items + start, steps->count - start, sizeof(const Step *), compare_ids);
}
