// Proves that replacing a part of a `pair`, `fork`, `peek` or `tuple` by an equal one gives an
// equal term. The kernel has no such rule. For each constructor it follows from the rules that take
// the term apart, and from the rule that a term is determined by what they give.
#include "tactic/derive.h"

#include <assert.h>

// Two atoms of one constructor, and what relates their parts: NULL where these are the same.
typedef struct {
    Prover *prover;
    const Term *from;
    const Term *to;
    const Step *const *steps;
} Congruence;

// outer o from = (a part of `from`) = (that part of `to`) = outer o to, with `rule` at both ends.
// `outer` and `middle` may be NULL.
static const Step *through_part(const Congruence *congruence, Rule rule, const Term *outer,
                                const Step *middle) {
    Prover *prover = congruence->prover;
    const Step *ends[2];
    for (size_t i = 0; i < 2; i++) {
        const Term *atom = i == 0 ? congruence->from : congruence->to;
        const Term *redex = outer ? term_compose(prover->signature, outer, atom) : atom;
        ends[i] = kernel_infer(prover->kernel, &(Inference){.rule = rule, .terms = {redex}});
    }
    const Step *step = middle ? derive_trans(prover, ends[0], middle) : ends[0];
    return derive_trans(prover, step, derive_sym(prover, ends[1]));
}

static bool is_weak(const Step *step) {
    return step && step_equation(step).strength == WEAK;
}

// forget o pair == forget o (pi2 o pair)
static const Step *effect_of_pair(Prover *prover, const Term *pair) {
    Kernel *kernel = prover->kernel;
    const Term *pi2 = term_pi2(prover->signature, pair->target);
    const Term *forget = term_forget(prover->signature, pair->target);
    const Term *in_two =
        term_compose(prover->signature, term_forget(prover->signature, pi2->target), pi2);
    const Step *split = rule_strengthen(kernel, rule_forget_unique(kernel, forget, in_two));
    const Step *after = rule_subst(kernel, split, pair);
    return rule_trans(kernel, after,
                      rule_assoc(kernel, term_compose(prover->signature, in_two, pair)));
}

static const Step *pair_congruence(const Congruence *congruence) {
    Prover *prover = congruence->prover;
    const Type *product = congruence->from->target;
    const Step *first = through_part(congruence, RULE_PAIR_LEFT,
                                     term_pi1(prover->signature, product), congruence->steps[0]);
    const Step *second = through_part(congruence, RULE_PAIR_RIGHT,
                                      term_pi2(prover->signature, product), congruence->steps[1]);
    const Step *result = rule_pair_unique(prover->kernel, first, derive_weak(prover, second));
    if (is_weak(congruence->steps[1]))
        return result;
    if (congruence->from->level <= LEVEL_ACCESSOR && congruence->to->level <= LEVEL_ACCESSOR)
        return rule_strengthen(prover->kernel, result);
    const Step *effect =
        rule_repl(prover->kernel, second, term_forget(prover->signature, product->right));
    effect = derive_trans(prover, effect_of_pair(prover, congruence->from), effect);
    const Step *back = derive_sym(prover, effect_of_pair(prover, congruence->to));
    return rule_effect(prover->kernel, result, derive_trans(prover, effect, back));
}

static const Step *fork_congruence(const Congruence *congruence) {
    Prover *prover = congruence->prover;
    const Step *result = through_part(congruence, RULE_FORK_VALUE, NULL, congruence->steps[0]);
    if (is_weak(congruence->steps[1]))
        return result;
    const Term *forget = term_forget(prover->signature, congruence->from->target);
    return rule_effect(prover->kernel, result,
                       through_part(congruence, RULE_FORK_EFFECT, forget, congruence->steps[1]));
}

static const Step *tuple_congruence(const Congruence *congruence) {
    Prover *prover = congruence->prover;
    const Term *from = congruence->from;
    if (from->mentions.other || congruence->to->mentions.other) // out of reach of `observe`
        return rule_forget_unique(prover->kernel, from, congruence->to);
    const size_t count = from->clause_count;
    const Step **premises = ARENA_ARRAY(&prover->scratch, const Step *, count + 1);
    for (size_t i = 0; i <= count; i++) {
        const Name *name = i < count ? from->clauses[i].name : signature_other(prover->signature);
        premises[i] =
            through_part(congruence, RULE_LOOKUP_TUPLE, term_lookup(prover->signature, name),
                         i < count ? congruence->steps[i] : NULL);
    }
    return rule_observe(prover->kernel, from, congruence->to, premises, count + 1);
}

const Step *derive_congruences(Prover *prover, const Term *atom, const Step *const *steps) {
    const size_t count = term_part_count(atom);
    const Term **parts = ARENA_ARRAY(&prover->scratch, const Term *, count);
    for (size_t i = 0; i < count; i++)
        parts[i] = steps[i] ? step_equation(steps[i]).right : term_part(atom, i);
    const Congruence congruence = {prover, atom, term_with_parts(prover->signature, atom, parts),
                                   steps};
    if (!congruence.to)
        return NULL;
    if (congruence.to == atom)
        return rule_refl(prover->kernel, atom);
    switch (atom->kind) {
    case TERM_PAIR:
        return pair_congruence(&congruence);
    case TERM_FORK:
        return fork_congruence(&congruence);
    case TERM_PEEK:
        return rule_strengthen(prover->kernel,
                               through_part(&congruence, RULE_PEEK, NULL, steps[0]));
    case TERM_TUPLE:
        return tuple_congruence(&congruence);
    default:
        return NULL;
    }
}

const Step *derive_congruence(Prover *prover, const Term *atom, size_t index, const Step *step) {
    if (!atom || !step)
        return NULL;
    const Step **steps = ARENA_ARRAY(&prover->scratch, const Step *, term_part_count(atom));
    assert(index < term_part_count(atom));
    steps[index] = step;
    return derive_congruences(prover, atom, steps);
}
