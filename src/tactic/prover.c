// The prover, which holds the memory and caches of the proof that is open, and the smallest derived
// rules: symmetry, weakening and transitivity without needless kernel steps. They take any terms,
// so normalization and congruence can build on them.
#include "tactic/derive.h"

Prover *prover_new(Kernel *kernel) {
    Signature *signature = kernel_signature(kernel);
    Context *context = signature_context(signature);
    Prover *prover = NEW(context, Prover);
    *prover = (Prover){
        .context = context, .signature = signature, .kernel = kernel, .scratch.context = context};
    return prover;
}

void prover_reset(Prover *prover) {
    arena_reset(&prover->scratch);
    table_clear(prover->context, &prover->normal_forms);
    table_clear(prover->context, &prover->normalizations);
    table_clear(prover->context, &prover->instances);
}

const Step *derive_sym(Prover *prover, const Step *step) {
    if (!step || step_equation(step).left == step_equation(step).right)
        return step;
    const Inference inference = step_inference(step);
    return inference.rule == RULE_SYM ? inference.premises[0] : rule_sym(prover->kernel, step);
}

const Step *derive_weak(Prover *prover, const Step *step) {
    return step && step_equation(step).strength == STRONG ? rule_weaken(prover->kernel, step)
                                                          : step;
}

const Step *derive_trans(Prover *prover, const Step *first, const Step *second) {
    if (!first || !second)
        return NULL;
    const Equation from = step_equation(first);
    const Equation to = step_equation(second);
    const bool is_weak = from.strength == WEAK || to.strength == WEAK;
    if (from.right == to.left && (from.left == from.right || to.left == to.right)) {
        const Step *only = from.left == from.right ? second : first;
        return is_weak ? derive_weak(prover, only) : only;
    }
    if (is_weak) {
        first = derive_weak(prover, first);
        second = derive_weak(prover, second);
    }
    return rule_trans(prover->kernel, first, second);
}
