// Rules as data, for certificates. This file decides nothing: it only calls the rules.
#include "kernel/internal.h"

typedef const Step *(*TermRule)(Kernel *, const Term *);

static const TermRule TERM_RULES[RULE_COUNT] = {
    [RULE_REFL] = rule_refl,
    [RULE_ASSOC] = rule_assoc,
    [RULE_ID_LEFT] = rule_id_left,
    [RULE_ID_RIGHT] = rule_id_right,
    [RULE_FORK_VALUE] = rule_fork_value,
    [RULE_FORK_EFFECT] = rule_fork_effect,
    [RULE_PEEK] = rule_peek,
    [RULE_LOOKUP_TUPLE] = rule_lookup_tuple,
    [RULE_LOOKUP_UPDATE] = rule_lookup_update,
    [RULE_LOOKUP_OTHER] = rule_lookup_other,
    [RULE_PAIR_LEFT] = rule_pair_left,
    [RULE_PAIR_RIGHT] = rule_pair_right,
    [RULE_VIEW_ID] = rule_view_id,
    [RULE_VIEW_COMPOSE] = rule_view_compose,
};

size_t rule_term_count(Rule rule) {
    return RULE_TABLE[rule].term_count;
}

bool rule_takes_premises(Rule rule, size_t count) {
    return RULE_TABLE[rule].premise_count == ANY_PREMISES ||
           count == RULE_TABLE[rule].premise_count;
}

const Step *kernel_infer(Kernel *kernel, const Inference *inference) {
    const Term *const *terms = inference->terms;
    const Step *const *premises = inference->premises;
    const size_t count = inference->premise_count;
    REQUIRE(rule_takes_premises(inference->rule, count), REFUSED_PREMISE_COUNT);
    switch (inference->rule) {
    case RULE_SYM:
        return rule_sym(kernel, premises[0]);
    case RULE_TRANS:
        return rule_trans(kernel, premises[0], premises[1]);
    case RULE_SUBST:
        return rule_subst(kernel, premises[0], terms[0]);
    case RULE_REPL:
        return rule_repl(kernel, premises[0], terms[0]);
    case RULE_WEAKEN:
        return rule_weaken(kernel, premises[0]);
    case RULE_STRENGTHEN:
        return rule_strengthen(kernel, premises[0]);
    case RULE_FORGET_UNIQUE:
        return rule_forget_unique(kernel, terms[0], terms[1]);
    case RULE_EFFECT:
        return rule_effect(kernel, premises[0], premises[1]);
    case RULE_OBSERVE:
        return rule_observe(kernel, terms[0], terms[1], premises, count);
    case RULE_PAIR_UNIQUE:
        return rule_pair_unique(kernel, premises[0], premises[1]);
    case RULE_ASSUMPTION:
        return rule_assumption(kernel, inference->assumption);
    case RULE_LEMMA:
        return rule_lemma(kernel, inference->fact, inference->instance, premises, count);
    default:
        return TERM_RULES[inference->rule](kernel, terms[0]);
    }
}

Inference step_inference(const Step *step) {
    const Term *left = step->equation.left;
    Inference inference = {
        .rule = step->rule, .premises = step->premises, .premise_count = step->premise_count};
    if (step->rule == RULE_SUBST || step->rule == RULE_REPL)
        inference.terms[0] = step->rule == RULE_SUBST ? left->inner : left->outer;
    else if (rule_term_count(step->rule) > 0)
        inference.terms[0] = left;
    if (rule_term_count(step->rule) == 2)
        inference.terms[1] = step->equation.right;
    if (step->citing) {
        inference.assumption = step->citing->assumption;
        inference.fact = step->citing->fact;
        inference.instance = step->citing->instance;
    }
    return inference;
}
