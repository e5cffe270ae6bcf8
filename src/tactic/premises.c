// Applies the rules with several premises: `trans`, `effect`, `pair-unique` and `observe`. Each is
// read backwards: the goal says what each premise must be, and that is looked for among the cited
// labels. So they may be cited in any order.
#include "tactic/attempt.h"

#include <assert.h>

static Equation after(Signature *signature, const Term *atom, Equation sides) {
    sides.left = list_cons(signature, atom, sides.left);
    sides.right = list_cons(signature, atom, sides.right);
    return sides;
}

static bool find_both(Attempt *attempt, const Equation needed[2], const Step *found[2]) {
    const Citation *premises = attempt->reason->premises;
    found[0] = find_premise(attempt, &premises[0], needed[0]);
    found[1] = found[0] ? find_premise(attempt, &premises[1], needed[1]) : NULL;
    if (found[1])
        return true;
    found[0] = find_premise(attempt, &premises[1], needed[0]);
    found[1] = found[0] ? find_premise(attempt, &premises[0], needed[1]) : NULL;
    return found[1] != NULL;
}

static const Step *conclude_effect(Attempt *attempt, const Term *left, const Term *right) {
    Signature *signature = attempt->prover->signature;
    const Term *forget = term_forget(signature, left->target);
    const Equation needed[] = {{left, right, WEAK},
                               after(signature, forget, (Equation){left, right, STRONG})};
    const Step *found[2];
    return find_both(attempt, needed, found) ? derive_effect(attempt->prover, found[0], found[1])
                                             : NULL;
}

static const Step *conclude_pair_unique(Attempt *attempt, const Term *left, const Term *right) {
    Signature *signature = attempt->prover->signature;
    const Equation sides = {left, right, WEAK};
    const Equation needed[] = {after(signature, term_pi1(signature, left->target), sides),
                               after(signature, term_pi2(signature, left->target), sides)};
    const Step *found[2];
    if (!find_both(attempt, needed, found))
        return NULL;
    return derive_pair_unique(attempt->prover, left, right, found[0], found[1]);
}

// Takes the first half of `trans`, and looks for the second.
typedef struct {
    InstanceUser user;
    Attempt *attempt;
    const Citation *second;
    Equation whole;
} TransUser;

static const Step *use_as_first_half(InstanceUser *user, const Step *instance, const Term *rest) {
    (void)rest;
    const TransUser *trans = (const TransUser *)user;
    const Equation first = step_equation(instance);
    if (first.left != trans->whole.left)
        return NULL;
    const Equation needed = {first.right, trans->whole.right, WEAK};
    const Step *second = find_premise(trans->attempt, trans->second, needed);
    if (!second)
        return NULL;
    const Step *step = derive_trans(trans->attempt->prover, instance, second);
    return step ? step : note_refusal(trans->attempt, trans->whole, NULL);
}

// Starts from either side with either premise, since only one may determine the middle term.
static const Step *conclude_trans(Attempt *attempt, const Term *left, const Term *right) {
    const Citation *premises = attempt->reason->premises;
    for (size_t way = 0; way < 4; way++) {
        const bool is_reversed = way >= 2;
        const Equation whole = {is_reversed ? right : left, is_reversed ? left : right, WEAK};
        TransUser user = {{use_as_first_half}, attempt, &premises[1 - way % 2], whole};
        const InstanceQuery query = {.citation = &premises[way % 2], .left = whole.left};
        const Step *step = find_instance(attempt, &query, &user.user);
        if (step)
            return is_reversed ? derive_sym(attempt->prover, step) : step;
    }
    return NULL;
}

// The name that a premise of `observe` reads; NULL for a lemma that may serve for several.
static const Name *observed_name(Prover *prover, const Citation *premise) {
    const Term *head = list_head(cited_equation(prover, premise).left);
    if (head->kind != TERM_LOOKUP || (premise->fact && head->name->kind == NAME_VARIABLE))
        return NULL;
    return head->name;
}

static const Step *find_observation(Attempt *attempt, const Citation *premise, const Name *name,
                                    Equation sides) {
    Signature *signature = attempt->prover->signature;
    return find_premise(attempt, premise, after(signature, term_lookup(signature, name), sides));
}

// The premise for a name that is missing, from one of the lemmas that are cited.
static const Step *observation_by_lemma(Attempt *attempt, const Name *name, Equation sides) {
    for (size_t i = 0; i < attempt->reason->premise_count; i++) {
        const Citation *premise = &attempt->reason->premises[i];
        if (!premise->fact || observed_name(attempt->prover, premise))
            continue;
        const Step *step = find_observation(attempt, premise, name, sides);
        if (step)
            return step;
    }
    return NULL;
}

static const Name *name_observed_by(const Step *step) {
    return list_head(step_equation(step).left)->name;
}

// Adds from the lemmas the premises for the other declared names that `observe` will ask for, up to
// one that they do not give. Asking the kernel for each would take quadratic time.
static void add_observations(Attempt *attempt, Equation sides, StepVector *found) {
    Prover *prover = attempt->prover;
    Table by_name = {0};
    for (size_t i = 0; i < found->count; i++)
        table_put(prover->context, &by_name, name_observed_by(found->items[i])->id,
                  found->items[i]);
    const Step *for_other = table_get(&by_name, signature_other(prover->signature)->id);
    NameVector apart = {0};
    if (for_other)
        step_names_apart(prover->kernel, for_other, &apart);
    const NameVector *needed =
        for_other ? &apart : &signature_declarations(prover->signature)->names;
    for (size_t i = 0; i < needed->count; i++) {
        if (table_has(&by_name, needed->items[i]->id))
            continue;
        const Step *step = observation_by_lemma(attempt, needed->items[i], sides);
        if (!step)
            break;
        PUSH(prover->context, found, step);
    }
    RELEASE(prover->context, &apart);
    table_release(prover->context, &by_name);
}

static const Step *observe_with(Attempt *attempt, Equation sides, StepVector *found) {
    Prover *prover = attempt->prover;
    for (size_t i = 0; i < attempt->reason->premise_count; i++) {
        const Citation *premise = &attempt->reason->premises[i];
        const Name *name = observed_name(prover, premise);
        if (!name && premise->fact)
            continue;
        const Step *step = find_observation(
            attempt, premise, name ? name : signature_other(prover->signature), sides);
        if (!step)
            return NULL;
        PUSH(prover->context, found, step);
    }
    while (spend(&attempt->budget, found->count)) {
        const Step *step =
            derive_observe(prover, sides.left, sides.right, found->items, found->count);
        if (step)
            return step;
        const Obstacle obstacle = {OBSTACLE_REFUSAL, sides,
                                   .refusal = kernel_refusal(prover->kernel)};
        if (obstacle.refusal.reason == REFUSED_NAME_MISSING)
            step = observation_by_lemma(attempt, obstacle.refusal.name, sides);
        if (!step) {
            note_obstacle(attempt, obstacle);
            return NULL;
        }
        PUSH(prover->context, found, step);
        add_observations(attempt, sides, found);
    }
    return NULL;
}

static const Step *conclude_observe(Attempt *attempt, const Term *left, const Term *right) {
    StepVector found = {0};
    const Step *step = observe_with(attempt, (Equation){left, right, WEAK}, &found);
    RELEASE(attempt->prover->context, &found);
    return step;
}

const Step *conclude_from_premises(Attempt *attempt, const Term *left, const Term *right) {
    assert(rule_takes_premises(attempt->reason->rule, attempt->reason->premise_count));
    const Rule rule = attempt->reason->rule;
    if (rule == RULE_TRANS)
        return conclude_trans(attempt, left, right);
    if (rule == RULE_EFFECT)
        return conclude_effect(attempt, left, right);
    if (left->target->kind != (rule == RULE_OBSERVE ? TYPE_UNIT : TYPE_PRODUCT)) {
        note_obstacle(attempt, (Obstacle){OBSTACLE_WRONG_TARGET, .term = left});
        return NULL;
    }
    return rule == RULE_OBSERVE ? conclude_observe(attempt, left, right)
                                : conclude_pair_unique(attempt, left, right);
}
