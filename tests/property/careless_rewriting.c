// How the careless prover finds premises: by rewriting with every rule, whatever the term's shape.
#include "property/careless.h"

enum { REWRITES = 8 };

static const Rule TERM_RULES[] = {
    RULE_ID_LEFT,   RULE_ID_RIGHT,     RULE_FORK_VALUE,    RULE_FORK_EFFECT,
    RULE_PEEK,      RULE_LOOKUP_TUPLE, RULE_LOOKUP_UPDATE, RULE_LOOKUP_OTHER,
    RULE_PAIR_LEFT, RULE_PAIR_RIGHT,   RULE_VIEW_ID,       RULE_VIEW_COMPOSE,
};

const Step *careless_weaken(Twins *twins, const Step *step) {
    const Step *weak = by_premise(twins, RULE_WEAKEN, step, NULL);
    return weak ? weak : step;
}

const Step *careless_strengthen(Twins *twins, const Step *step) {
    const Step *strong = by_premise(twins, RULE_STRENGTHEN, step, NULL);
    return strong ? strong : step;
}

const Step *careless_chain(Twins *twins, const Step *first, const Step *second) {
    const Step *step = by_premises(twins, RULE_TRANS, first, second);
    if (step || !first || !second)
        return step;
    first = careless_weaken(twins, first);
    return by_premises(twins, RULE_TRANS, first, careless_weaken(twins, second));
}

const Step *careless_rule(Twins *twins, const Term *term) {
    const size_t start = choose(&twins->chooser, COUNT_OF(TERM_RULES));
    const Step *step = NULL;
    for (size_t i = 0; !step && i < COUNT_OF(TERM_RULES); i++)
        step = by_terms(twins, TERM_RULES[(start + i) % COUNT_OF(TERM_RULES)], term, NULL);
    if (!step && term && term->kind == TERM_COMPOSE && term->target->kind == TYPE_UNIT &&
        term->level != LEVEL_MODIFIER)
        step = by_terms(twins, RULE_FORGET_UNIQUE, term, forget(twins, term->source));
    return sometimes(twins, 8) ? step : careless_strengthen(twins, step);
}

// One rewrite, as far to the left as there is one.
static const Step *rewrite(Twins *twins, const Term *term) {
    const Step *step = careless_rule(twins, term);
    if (step || term->kind != TERM_COMPOSE)
        return step;
    if (term->outer->kind == TERM_COMPOSE)
        return by_terms(twins, RULE_ASSOC, term, NULL);
    const Term *inner = term->inner;
    if (inner->kind == TERM_COMPOSE) {
        const Step *head = careless_rule(twins, compose(twins, term->outer, inner->outer));
        step = by_premise(twins, RULE_SUBST, head, inner->inner);
    }
    if (!step)
        return by_premise(twins, RULE_REPL, rewrite(twins, inner), term->outer);
    const Step *regrouped = by_terms(twins, RULE_ASSOC, step_equation(step).left, NULL);
    return careless_chain(twins, by_premise(twins, RULE_SYM, regrouped, NULL), step);
}

const Step *careless_simplify(Twins *twins, const Term *term) {
    const Step *step = by_terms(twins, RULE_REFL, term, NULL);
    for (size_t i = 0; step && i < REWRITES; i++) {
        const Step *longer = careless_chain(twins, step, rewrite(twins, step_equation(step).right));
        if (!longer)
            break;
        step = longer;
    }
    return step;
}
