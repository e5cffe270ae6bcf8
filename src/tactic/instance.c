// Uses a step that leaves types open at particular types. The open types are generic types, and the
// step's whole derivation is replayed in the kernel with others in their place. So the kernel needs
// no rule for this, and the proof of a claim is left with no generic type.
#include "tactic/derive.h"

#include <assert.h>

static Instance substitute_instance(Prover *prover, Substitution *substitution, const Fact *fact,
                                    Instance instance) {
    const Declarations *variables = &fact_statement(fact)->scope->variables;
    const Type **types = ARENA_ARRAY(&prover->scratch, const Type *, variables->types.count);
    const Term **terms = ARENA_ARRAY(&prover->scratch, const Term *, variables->operations.count);
    for (size_t i = 0; i < variables->types.count; i++)
        types[i] = substitute_type(substitution, instance.types[i]);
    for (size_t i = 0; i < variables->operations.count; i++)
        terms[i] = substitute_term(substitution, instance.terms[i]);
    return (Instance){types, instance.names, terms};
}

// `replayed` maps the ids of the steps before this one to their instances.
static const Step *replay(Prover *prover, Substitution *substitution, const Table *replayed,
                          const Step *step) {
    Inference inference = step_inference(step);
    const Step **premises = ARENA_ARRAY(&prover->scratch, const Step *, inference.premise_count);
    bool changes = mentions_generic(step_equation(step));
    for (size_t i = 0; i < inference.premise_count; i++) {
        premises[i] = table_get(replayed, step_id(inference.premises[i]));
        changes |= premises[i] != inference.premises[i];
    }
    if (!changes)
        return step;
    assert(inference.rule != RULE_ASSUMPTION); // a statement has no generic types
    inference.premises = premises;
    for (size_t i = 0; i < rule_term_count(inference.rule); i++)
        inference.terms[i] = substitute_term(substitution, inference.terms[i]);
    if (inference.fact)
        inference.instance =
            substitute_instance(prover, substitution, inference.fact, inference.instance);
    return kernel_infer(prover->kernel, &inference);
}

static const Step *replay_derivation(Prover *prover, Substitution *substitution, const Step *step) {
    StepVector steps = {0};
    Table replayed = {0};
    step_derivation(prover->context, step, &steps);
    for (size_t i = 0; step && i < steps.count; i++) {
        step = replay(prover, substitution, &replayed, steps.items[i]);
        table_put(prover->context, &replayed, step_id(steps.items[i]), step);
    }
    table_release(prover->context, &replayed);
    RELEASE(prover->context, &steps);
    return step;
}

const Step *derive_instance(Prover *prover, const Step *step, const Type *const *generics,
                            size_t count) {
    if (!step || count == 0)
        return step;
    Substitution substitution = {
        .signature = prover->signature, .generics = generics, .generic_count = count};
    const Type *general = step_equation(step).left->source;
    const Type *source = substitute_type(&substitution, general);
    const Step *instance = source == general ? step : NULL;
    if (source && !instance) {
        const uint64_t key = key_of_pair(step_id(step), source->id);
        instance = table_get(&prover->instances, key);
        if (!instance)
            instance = replay_derivation(prover, &substitution, step);
        table_put(prover->context, &prover->instances, key, instance);
    }
    substitution_release(&substitution);
    return instance;
}
