// Applies a justification at one rewrite position, where each side of the goal is a list of atoms
// whose prefix is to be rewritten. A rule without premises is run on one side, and the result is
// compared with the other. A label or a fact is matched with prefixes of both sides. A rule with
// several premises is tried on each pair of prefixes that leave the same rest.
#include "tactic/position.h"

#include <assert.h>

enum { MOST_ASIDES = 4 };

const Step *meeting_need(Attempt *attempt, const Step *step, Need need) {
    if (!step || need.strength == WEAK || step_equation(step).strength == STRONG)
        return step;
    const ObstacleKind kind = need.follower ? OBSTACLE_NOT_PURE : OBSTACLE_ONLY_WEAK;
    note_obstacle(attempt, (Obstacle){kind, step_equation(step), .term = need.follower});
    return NULL;
}

const Step *fitted(Attempt *attempt, const Step *step, const Term *rest, RewritePosition position,
                   Need need) {
    Prover *prover = attempt->prover;
    step = meeting_need(attempt, step, need);
    step = derive_in_context(prover, term_id(prover->signature, position.left->target), step, rest);
    const bool fits = step && step_equation(step).left == position.left &&
                      step_equation(step).right == position.right;
    return fits ? step : NULL;
}

static const Step *reduce_to(Attempt *attempt, const Term *from, const Term *to) {
    Prover *prover = attempt->prover;
    const Rule rule = attempt->reason->rule;
    if (!starts_with_redex(rule, from))
        return NULL;
    const Step *step = derive_reduction(prover, rule, from);
    if (!step)
        return note_refusal(attempt, (Equation){from, to, WEAK}, NULL);
    // `T <= T`, so lookup-update may also be said to give view(T, T).
    if (rule == RULE_LOOKUP_UPDATE && starts_with_redex(RULE_VIEW_ID, to) &&
        list_head(to)->above == list_head(from)->name &&
        list_tail(prover->signature, to) == step_equation(step).right)
        return derive_trans(prover, step,
                            derive_sym(prover, derive_reduction(prover, RULE_VIEW_ID, to)));
    if (step_equation(step).right == to)
        return step;
    note_obstacle(attempt, (Obstacle){OBSTACLE_OTHER_RESULT, .equation = step_equation(step)});
    return NULL;
}

static const Step *apply_reduction(Attempt *attempt, RewritePosition position) {
    const Step *step = reduce_to(attempt, position.left, position.right);
    return step ? step
                : derive_sym(attempt->prover, reduce_to(attempt, position.right, position.left));
}

static const Step *apply_forget_unique(Attempt *attempt, RewritePosition position) {
    if (position.left->target->kind == TYPE_UNIT)
        return rule_forget_unique(attempt->prover->kernel, position.left, position.right);
    note_obstacle(attempt, (Obstacle){OBSTACLE_WRONG_TARGET, .term = position.left});
    return NULL;
}

typedef struct {
    InstanceUser user;
    Attempt *attempt;
    RewritePosition position;
    Need need;
} PositionUser;

static const Step *use_at_position(InstanceUser *user, const Step *instance, const Term *rest) {
    const PositionUser *at = (const PositionUser *)user;
    Prover *prover = at->attempt->prover;
    const Equation given = step_equation(instance);
    const Rule rule = at->attempt->reason->rule;
    if (rule == RULE_WEAKEN)
        instance = derive_weak(prover, instance);
    if (rule == RULE_STRENGTHEN && given.strength == WEAK)
        instance = rule_strengthen(prover->kernel, instance);
    if (!instance)
        return note_refusal(at->attempt, given, NULL);
    return fitted(at->attempt, instance, rest, at->position, at->need);
}

static size_t atoms_but_variables(Prover *prover, const Citation *citation, const Term *list) {
    size_t count = 0;
    for (; !list_is_empty(list); list = list_tail(prover->signature, list)) {
        const Term *atom = list_head(list);
        count += !citation->fact || atom->kind != TERM_OPERATION || !atom->operation->scope;
    }
    return count;
}

size_t least_length(Prover *prover, const Citation *citation) {
    const Equation cited = cited_equation(prover, citation);
    return atoms_but_variables(prover, citation, cited.left) +
           atoms_but_variables(prover, citation, cited.right);
}

// Remembers what a lemma makes of a side, where it shortens it. Accepts nothing.
typedef struct {
    InstanceUser user;
    Attempt *attempt;
} ResultNoter;

static const Step *note_result(InstanceUser *user, const Step *instance, const Term *rest) {
    (void)rest;
    const Equation given = step_equation(instance);
    if (list_length(given.left) > list_length(given.right))
        note_obstacle(((ResultNoter *)user)->attempt,
                      (Obstacle){OBSTACLE_OTHER_RESULT, .equation = given});
    return NULL;
}

// For the message alone: what else goes wrong on the way is of no interest.
static void note_other_result(Attempt *attempt, const Citation *lemma, RewritePosition position) {
    enum { SMALL_BUDGET = 200 };
    Attempt aside = {.prover = attempt->prover,
                     .reason = attempt->reason,
                     .budget = SMALL_BUDGET,
                     .heeds_levels = true};
    ResultNoter noter = {{note_result}, attempt};
    const Term *sides[] = {position.left, position.right};
    for (size_t i = 0; i < 2; i++)
        find_instance(&aside,
                      &(InstanceQuery){.citation = lemma, .left = sides[i], .as_prefix = true},
                      &noter.user);
}

static const Step *apply_citation(Attempt *attempt, RewritePosition position, Need need) {
    const Reason *reason = attempt->reason;
    const Citation *citation = applied_citation(reason);
    if (!attempt->heeds_levels && citation->fact &&
        attempt->obstacle.kind == OBSTACLE_NO_POSITION && attempt->asides++ < MOST_ASIDES)
        note_other_result(attempt, citation, position);
    if (position.left_length + position.right_length < attempt->least_length)
        return NULL;
    const InstanceQuery query = {.citation = citation,
                                 .premises = reason->rule == RULE_LEMMA ? reason->premises : NULL,
                                 .left = position.left,
                                 .right = position.right,
                                 .as_prefix = true,
                                 .longest_rest = position.common_tail};
    PositionUser user = {{use_at_position}, attempt, position, need};
    return find_instance(attempt, &query, &user.user);
}

// How long a side of the conclusion may be, going by the first premise.
static bool may_have_length(const Attempt *attempt, size_t length, const size_t lengths[2]) {
    const Reason *reason = attempt->reason;
    if (reason->premise_count == 0 || reason->premises[0].fact || reason->rule == RULE_TRANS)
        return true;
    return length == lengths[0] || length == lengths[1] || length + 1 == lengths[0] ||
           length + 1 == lengths[1];
}

// Tries each prefix of the two sides that leaves them the same rest.
static const Step *apply_premises(Attempt *attempt, RewritePosition position, Need need) {
    Signature *signature = attempt->prover->signature;
    size_t lengths[2] = {0};
    if (attempt->reason->premise_count > 0) {
        const Equation first = cited_equation(attempt->prover, &attempt->reason->premises[0]);
        lengths[0] = list_length(first.left);
        lengths[1] = list_length(first.right);
    }
    size_t rest =
        position.left_length < position.right_length ? position.left_length : position.right_length;
    const Term *left_rest = list_drop(signature, position.left, position.left_length - rest);
    const Term *right_rest = list_drop(signature, position.right, position.right_length - rest);
    for (; spend(&attempt->budget, 1); rest--) {
        const size_t length = position.left_length - rest;
        if (left_rest == right_rest && may_have_length(attempt, length, lengths) &&
            spend(&attempt->budget, length)) {
            const Term *left = list_take(signature, position.left, length);
            const Term *right = list_take(signature, position.right, position.right_length - rest);
            const Step *step = conclude_from_premises(attempt, left, right);
            step = fitted(attempt, step, left_rest, position, need);
            if (step)
                return step;
        }
        if (rest == 0)
            break;
        left_rest = list_tail(signature, left_rest);
        right_rest = list_tail(signature, right_rest);
    }
    return NULL;
}

bool has_several_premises(Rule rule) {
    return rule == RULE_TRANS || rule == RULE_EFFECT || rule == RULE_PAIR_UNIQUE ||
           rule == RULE_OBSERVE;
}

const Step *apply_at(Attempt *attempt, RewritePosition position, Need need) {
    assert(position.left->is_normal && position.right->is_normal);
    const Reason *reason = attempt->reason;
    if (has_several_premises(reason->rule))
        return apply_premises(attempt, position, need);
    if (applied_citation(reason))
        return apply_citation(attempt, position, need);
    const Step *step = reason->rule == RULE_FORGET_UNIQUE ? apply_forget_unique(attempt, position)
                                                          : apply_reduction(attempt, position);
    return meeting_need(attempt, step, need);
}
