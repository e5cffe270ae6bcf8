// Finds the position in a goal at which a justification applies. Each side is a list of atoms, the
// last to run first. The prefix that the two lists share is skipped. The justification is then
// tried inside the next atoms, if they differ in one part only, then at that place, and then at
// each place further out.
//
// Terms are stored as for state. There a weak equation may have anything run before it, but only
// pure terms after it. So the skipped prefix decides whether a weak equation will do.
#include "tactic/position.h"

#include "syntax/sugar.h"

#include <assert.h>

enum { BASE_BUDGET = 2000000, BUDGET_PER_SYMBOL = 50 };

// The one part in which two atoms differ; false unless there is exactly one.
static bool find_differing_part(const Term *left, const Term *right, size_t *index) {
    const size_t count = term_part_count(left);
    if (left->kind != right->kind || count != term_part_count(right) ||
        left->source != right->source)
        return false;
    size_t differing = 0;
    for (size_t i = 0; i < count; i++) {
        if (left->kind == TERM_TUPLE && left->clauses[i].name != right->clauses[i].name)
            return false;
        if (term_part(left, i) != term_part(right, i)) {
            *index = i;
            differing++;
        }
    }
    return differing == 1;
}

static bool is_do_with(Prover *prover, const Term *atom) {
    const Term *body = NULL;
    ClauseVector clauses = {0};
    const bool is_one = term_is_do_with(prover->signature, atom, &body, &clauses);
    RELEASE(prover->context, &clauses);
    return is_one;
}

// Of all parts, only the second of a pair or fork has an effect that counts.
static Need need_of_part(Prover *prover, const Term *atom, size_t index, Need need) {
    const bool has_effect = index == 1 && atom->kind != TERM_TUPLE;
    return has_effect ? need : (Need){.strength = WEAK, .in_do_with = is_do_with(prover, atom)};
}

static const Step *rewrite(Attempt *attempt, const Term *left, const Term *right, Need need);

static const Step *apply_inside(Attempt *attempt, RewritePosition position, Need need) {
    Prover *prover = attempt->prover;
    const Term *left = list_head(position.left);
    const Term *right = list_head(position.right);
    size_t index = 0;
    if (!find_differing_part(left, right, &index))
        return NULL;
    const Term *rest = list_tail(prover->signature, position.left);
    if (rest != list_tail(prover->signature, position.right))
        return NULL;
    const Step *step = rewrite(attempt, term_part(left, index), term_part(right, index),
                               need_of_part(prover, left, index, need));
    return fitted(attempt, derive_congruence(prover, left, index, step), rest, position, need);
}

// A position along the common prefix of two sides.
typedef struct {
    Prover *prover;
    RewritePosition position;
    Need whole;           // what the sides themselves need
    TermVector prefix;    // the atoms before the position
    TermVector followers; // those of them that turn a weak need into a strong one
} Route;

static bool is_follower(const Route *route, const Term *atom) {
    return atom->level != LEVEL_PURE && (route->whole.strength == WEAK || route->whole.follower);
}

static Need need_here(const Route *route) {
    if (route->followers.count == 0)
        return route->whole;
    return (Need){STRONG, LAST(&route->followers), route->whole.in_do_with};
}

// False at the end of the common prefix.
static bool advance(Route *route) {
    Prover *prover = route->prover;
    const RewritePosition position = route->position;
    const Term *atom = list_head(position.left);
    if (list_is_empty(position.left) || atom != list_head(position.right))
        return false;
    route->position = (RewritePosition){
        list_tail(prover->signature, position.left), list_tail(prover->signature, position.right),
        position.left_length - 1, position.right_length - 1, position.common_tail};
    PUSH(prover->context, &route->prefix, atom);
    if (is_follower(route, atom))
        PUSH(prover->context, &route->followers, atom);
    return true;
}

// False at the whole sides.
static bool retreat(Route *route) {
    if (route->prefix.count == 0)
        return false;
    Signature *signature = route->prover->signature;
    const RewritePosition position = route->position;
    const Term *atom = POP(&route->prefix);
    route->followers.count -= is_follower(route, atom);
    route->position = (RewritePosition){
        list_cons(signature, atom, position.left), list_cons(signature, atom, position.right),
        position.left_length + 1, position.right_length + 1, position.common_tail};
    return true;
}

// The step at the innermost position where there is one; the route ends there.
static const Step *apply_on_route(Attempt *attempt, Route *route) {
    while (advance(route))
        continue;
    const Step *step = apply_inside(attempt, route->position, need_here(route));
    for (bool is_new = true; !step && is_new && attempt->budget > 0;) {
        step = apply_at(attempt, route->position, need_here(route));
        is_new = !step && retreat(route);
    }
    return step;
}

// Carries a step from the route's position out to the whole sides.
static const Step *with_prefix(const Route *route, const Step *step) {
    Prover *prover = route->prover;
    size_t count = route->prefix.count;
    if (count > 0)
        step = derive_normalized(prover,
                                 rule_repl(prover->kernel, step, route->prefix.items[--count]));
    while (step && count > 0)
        step = rule_repl(prover->kernel, step, route->prefix.items[--count]);
    return step;
}

// Equal sides do not show the position: an equation that only regroups or unfolds may be meant
// inside any of their atoms.
static bool applies_in_some_atom(Attempt *attempt, Route *route) {
    do {
        const Term *atom = list_head(route->position.left);
        for (size_t i = 0; i < term_part_count(atom) && spend(&attempt->budget, 1); i++)
            if (rewrite(attempt, term_part(atom, i), term_part(atom, i),
                        need_of_part(attempt->prover, atom, i, need_here(route))))
                return true;
    } while (advance(route));
    return false;
}

// Whether the sides are update(T) o g and update(T) o h, from the last clauses of a `do … with`.
static bool is_last_clause(Signature *signature, RewritePosition position, Need need) {
    return need.in_do_with && list_head(position.left)->kind == TERM_UPDATE &&
           list_head(position.left) == list_head(position.right) &&
           list_tail(signature, position.left)->level <= LEVEL_ACCESSOR &&
           list_tail(signature, position.right)->level <= LEVEL_ACCESSOR &&
           !signature_is_erased(signature);
}

// A weak equation will do in the last clause as in the others, though it unfolds without a `fork`.
static const Step *rewrite_last_clause(Attempt *attempt, RewritePosition position, Need need) {
    Prover *prover = attempt->prover;
    const Term *left = list_tail(prover->signature, position.left);
    const Term *right = list_tail(prover->signature, position.right);
    const Step *step = rewrite(attempt, left, right, (Need){.strength = WEAK});
    if (!step)
        return apply_at(attempt, position, need);
    if (step_equation(step).strength == WEAK)
        step = rule_strengthen(prover->kernel, step);
    return derive_normalized(prover, rule_repl(prover->kernel, step, list_head(position.left)));
}

static const Step *rewrite(Attempt *attempt, const Term *left, const Term *right, Need need) {
    Prover *prover = attempt->prover;
    const RewritePosition whole = {left, right, list_length(left), list_length(right),
                                   list_common_tail(prover->signature, left, right)};
    if (is_last_clause(prover->signature, whole, need))
        return rewrite_last_clause(attempt, whole, need);
    Route route = {.prover = prover, .position = whole, .whole = need};
    const Step *step = apply_on_route(attempt, &route);
    if (step)
        step = with_prefix(&route, step);
    else if (left == right && attempt->budget > 0 && applies_in_some_atom(attempt, &route))
        step = rule_refl(prover->kernel, left);
    RELEASE(prover->context, &route.prefix);
    RELEASE(prover->context, &route.followers);
    return step;
}

static bool is_silent(Rule rule) {
    return rule == RULE_REFL || rule == RULE_ASSOC || rule == RULE_ID_LEFT || rule == RULE_ID_RIGHT;
}

static bool has_fitting_premises(Attempt *attempt) {
    const Reason *reason = attempt->reason;
    const bool is_cited = reason->rule == RULE_LEMMA;
    if (is_cited ? reason->premise_count != cited_assumption_count(&reason->cited)
                 : !rule_takes_premises(reason->rule, reason->premise_count)) {
        const Citation *citation = is_cited ? &reason->cited : NULL;
        note_obstacle(attempt, (Obstacle){OBSTACLE_PREMISE_COUNT, .citation = citation});
        return false;
    }
    if (reason->rule == RULE_WEAKEN && !signature_is_erased(attempt->prover->signature) &&
        cited_equation(attempt->prover, reason->premises).strength == WEAK) {
        note_obstacle(attempt, (Obstacle){OBSTACLE_ALREADY_WEAK, .citation = reason->premises});
        return false;
    }
    return true;
}

static const Step *attempt_goal(Attempt *attempt, Equation goal) {
    const Rule rule = attempt->reason->rule;
    const Need need = {.strength = goal.strength};
    if (!has_fitting_premises(attempt))
        return NULL;
    if (is_silent(rule))
        return goal.left == goal.right ? rule_refl(attempt->prover->kernel, goal.left) : NULL;
    if (applied_citation(attempt->reason))
        attempt->least_length = least_length(attempt->prover, applied_citation(attempt->reason));
    const Step *step = NULL;
    if (has_several_premises(rule)) // most often about the whole sides: try and explain that first
        step = meeting_need(attempt, conclude_from_premises(attempt, goal.left, goal.right), need);
    return step ? step : rewrite(attempt, goal.left, goal.right, need);
}

// Assumptions are a mapping, which has no order. So the written order of a lemma's premises is only
// the first to be tried. The attempt is left with the closest miss in that order.
static const Step *attempt_any_order(Attempt *attempt, Equation goal) {
    enum { MOST_PERMUTED = 100 }; // each takes some of the stack
    const Reason *reason = attempt->reason;
    const Step *step = attempt_goal(attempt, goal);
    if (!step && reason->rule == RULE_LEMMA && reason->premise_count > 1 &&
        reason->premise_count <= MOST_PERMUTED) {
        Attempt permuted = *attempt;
        permuted.permutes = true;
        step = attempt_goal(&permuted, goal);
        attempt->budget = permuted.budget;
    }
    return goal.strength == WEAK ? derive_weak(attempt->prover, step) : step;
}

const Step *justify(Prover *prover, Equation goal, const Reason *reason, const char **why) {
    assert(goal.left->is_normal && goal.right->is_normal);
    const size_t budget =
        BASE_BUDGET + BUDGET_PER_SYMBOL * ((size_t)goal.left->size + goal.right->size);
    Attempt attempt = {prover, reason, budget, .heeds_levels = true};
    const Step *step = attempt_any_order(&attempt, goal);
    if (step || !why)
        return step;
    if (attempt.budget > 0 && attempt.obstacle.kind < OBSTACLE_REFUSAL) {
        Attempt second = {prover, reason, budget, .obstacle = attempt.obstacle};
        attempt_goal(&second, goal);
        attempt.obstacle = second.obstacle;
    }
    *why = explain_obstacle(&attempt, goal);
    return NULL;
}

const Step *justify_within(Prover *prover, Equation goal, const Reason *reason, size_t *budget) {
    enum { LEAST_COST = 50, LARGEST_SHARE = 8 };
    const size_t share = *budget / LARGEST_SHARE + LEAST_COST;
    Attempt attempt = {prover, reason, share, .heeds_levels = true};
    const Step *step = attempt_any_order(&attempt, goal);
    spend(budget, LEAST_COST + share - attempt.budget + goal.left->size + goal.right->size);
    return step;
}
