// A careless prover. It never looks at a side condition: it tries rules where they nearly fit, and
// leaves it to the kernel to refuse. Given NULL, each function returns NULL.
#ifndef DUALIZE_TESTS_PROPERTY_CARELESS_H
#define DUALIZE_TESTS_PROPERTY_CARELESS_H

#include "property/twins.h"

// Tries one random thing in the open proof; that may take many steps.
void careless_move(Twins *twins);

// The step weakened, or strengthened, if the kernel allows; otherwise the step itself.
const Step *careless_weaken(Twins *twins, const Step *step);
const Step *careless_strengthen(Twins *twins, const Step *step);
// `trans`, on the weakened steps if need be.
const Step *careless_chain(Twins *twins, const Step *first, const Step *second);
// Whichever rule the kernel grants first for the whole term.
const Step *careless_rule(Twins *twins, const Term *term);
const Step *careless_simplify(Twins *twins, const Term *term);

static inline bool sometimes(Twins *twins, uint64_t count) {
    return one_in(&twins->chooser, count);
}

static inline const Term *compose(const Twins *twins, const Term *outer, const Term *inner) {
    return term_compose(twins->generator.signature, outer, inner);
}

static inline const Term *forget(const Twins *twins, const Type *source) {
    return term_forget(twins->generator.signature, source);
}

static inline const Step *by_terms(Twins *twins, Rule rule, const Term *first, const Term *second) {
    return twins_infer(twins, (Inference){.rule = rule, .terms = {first, second}});
}

static inline const Step *by_premise(Twins *twins, Rule rule, const Step *step, const Term *term) {
    return twins_infer(
        twins, (Inference){.rule = rule, .terms = {term}, .premises = &step, .premise_count = 1});
}

static inline const Step *by_premises(Twins *twins, Rule rule, const Step *one, const Step *two) {
    const Step *premises[] = {one, two};
    return twins_infer(twins, (Inference){.rule = rule, .premises = premises, .premise_count = 2});
}

#endif
