// Applies the kernel's rules to normal forms, which are composites without identities, grouped to
// the right. The kernel compares terms exactly, so each function here adds the `assoc` and identity
// steps that bring a rule's premises into its shape and its conclusion back to normal form.
#include "tactic/derive.h"

const Step *derive_in_context(Prover *prover, const Term *outer, const Step *step,
                              const Term *inner) {
    if (!outer || !inner)
        return NULL;
    if (!list_is_empty(inner))
        step = derive_normalized(prover, rule_subst(prover->kernel, step, inner));
    if (list_is_empty(outer))
        return step;
    TermVector atoms = {0};
    for (; outer->kind == TERM_COMPOSE; outer = outer->inner)
        PUSH(prover->context, &atoms, outer->outer);
    step = derive_normalized(prover, rule_repl(prover->kernel, step, outer));
    while (atoms.count > 0)
        step = rule_repl(prover->kernel, step, POP(&atoms));
    RELEASE(prover->context, &atoms);
    return step;
}

bool starts_with_redex(Rule rule, const Term *list) {
    const Redex redex = RULE_TABLE[rule].redex;
    if (list_is_empty(list) || list_head(list)->kind != redex.first)
        return false;
    return redex.second == TERM_ID ||
           (list->kind == TERM_COMPOSE && list_head(list->inner)->kind == redex.second);
}

const Step *derive_reduction(Prover *prover, Rule rule, const Term *list) {
    if (!list || !starts_with_redex(rule, list))
        return NULL;
    Signature *signature = prover->signature;
    const Term *redex = list_head(list);
    const Term *rest = list_tail(signature, list);
    if (RULE_TABLE[rule].redex.second != TERM_ID) {
        redex = term_compose(signature, redex, list_head(rest));
        rest = list_tail(signature, rest);
    }
    const Step *step = kernel_infer(prover->kernel, &(Inference){.rule = rule, .terms = {redex}});
    if (list_is_empty(rest))
        return step;
    return derive_normalized(prover, rule_subst(prover->kernel, step, rest));
}

// The step as the kernel wants it: `outer o left = outer o right`, even where a side is `id`.
static const Step *stated_after(Prover *prover, const Step *step, const Term *outer,
                                Equation sides) {
    sides.left = term_compose(prover->signature, outer, sides.left);
    sides.right = term_compose(prover->signature, outer, sides.right);
    return derive_as_stated(prover, step, sides);
}

const Step *derive_effect(Prover *prover, const Step *result, const Step *effect) {
    if (!result)
        return NULL;
    Equation sides = step_equation(result);
    sides.strength = STRONG;
    effect =
        stated_after(prover, effect, term_forget(prover->signature, sides.left->target), sides);
    return rule_effect(prover->kernel, derive_weak(prover, result), effect);
}

const Step *derive_pair_unique(Prover *prover, const Term *left, const Term *right,
                               const Step *first, const Step *second) {
    if (!left)
        return NULL;
    const Equation sides = {left, right, WEAK};
    first = stated_after(prover, first, term_pi1(prover->signature, left->target), sides);
    second = stated_after(prover, second, term_pi2(prover->signature, left->target), sides);
    return rule_pair_unique(prover->kernel, first, second);
}

const Step *derive_observe(Prover *prover, const Term *left, const Term *right,
                           const Step *const *premises, size_t count) {
    const Step **stated = ARENA_ARRAY(&prover->scratch, const Step *, count);
    for (size_t i = 0; i < count && premises[i]; i++) {
        const Term *lookup = list_head(step_equation(premises[i]).left);
        stated[i] = stated_after(prover, premises[i], lookup, (Equation){left, right, WEAK});
    }
    return rule_observe(prover->kernel, left, right, stated, count);
}
