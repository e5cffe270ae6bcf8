// Finding the place. The two sides share a front; the justification applies where the front ends,
// or further out, or inside the one atom in which they differ. What runs before the place is no
// obstacle; what runs after it decides whether a weak equation will do.
#include "elab/place.h"

#include "core/sugar.h"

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

static const Step *apply_inside(Attempt *attempt, Place place, Need need) {
    Prover *prover = attempt->prover;
    const Term *left = list_head(place.left);
    const Term *right = list_head(place.right);
    size_t index = 0;
    if (!find_differing_part(left, right, &index))
        return NULL;
    const Term *rest = list_tail(prover->signature, place.left);
    if (rest != list_tail(prover->signature, place.right))
        return NULL;
    const Step *step = rewrite(attempt, term_part(left, index), term_part(right, index),
                               need_of_part(prover, left, index, need));
    return fitted(attempt, derive_congruence(prover, left, index, step), rest, place, need);
}

// A place, with what it needs, and the atom just before it.
typedef struct {
    Place place;
    Need need;
    const Term *previous;
} Stop;

typedef VECTOR(Stop) Route;

// Every place from the whole sides to the end of their common front.
static void follow_common_front(Prover *prover, Stop stop, Route *route) {
    for (;;) {
        PUSH(prover->context, route, stop);
        const Term *atom = list_head(stop.place.left);
        if (list_is_empty(stop.place.left) || atom != list_head(stop.place.right))
            return;
        stop.place = (Place){list_tail(prover->signature, stop.place.left),
                             list_tail(prover->signature, stop.place.right),
                             stop.place.left_length - 1, stop.place.right_length - 1};
        if (atom->level != LEVEL_PURE && (stop.need.strength == WEAK || stop.need.follower))
            stop.need = (Need){STRONG, atom, stop.need.in_do_with};
        stop.previous = atom;
    }
}

// Equal sides do not show the place: an equation that only regroups or unfolds may be meant inside
// any of their atoms.
static bool applies_in_some_atom(Attempt *attempt, const Route *route) {
    for (const Stop *stop = route->items; stop < route->items + route->count; stop++) {
        const Term *atom = list_head(stop->place.left);
        for (size_t i = 0; i < term_part_count(atom) && spend(&attempt->budget, 1); i++)
            if (rewrite(attempt, term_part(atom, i), term_part(atom, i),
                        need_of_part(attempt->prover, atom, i, stop->need)))
                return true;
    }
    return false;
}

// Whether the sides are update(T) o g and update(T) o h, from the last clauses of a `do … with`.
static bool is_last_clause(Signature *signature, Place place, Need need) {
    return need.in_do_with && list_head(place.left)->kind == TERM_UPDATE &&
           list_head(place.left) == list_head(place.right) &&
           list_tail(signature, place.left)->level <= LEVEL_ACCESSOR &&
           list_tail(signature, place.right)->level <= LEVEL_ACCESSOR &&
           !signature_is_erased(signature);
}

// A weak equation will do in the last clause as in the others, though it unfolds without a `fork`.
static const Step *rewrite_last_clause(Attempt *attempt, Place place, Need need) {
    Prover *prover = attempt->prover;
    const Term *left = list_tail(prover->signature, place.left);
    const Term *right = list_tail(prover->signature, place.right);
    const Step *step = rewrite(attempt, left, right, (Need){.strength = WEAK});
    if (!step)
        return apply_at(attempt, place, need);
    if (step_equation(step).strength == WEAK)
        step = rule_strengthen(prover->kernel, step);
    return derive_normalized(prover, rule_repl(prover->kernel, step, list_head(place.left)));
}

static const Step *rewrite(Attempt *attempt, const Term *left, const Term *right, Need need) {
    Prover *prover = attempt->prover;
    const Place whole = {left, right, list_length(left), list_length(right)};
    if (is_last_clause(prover->signature, whole, need))
        return rewrite_last_clause(attempt, whole, need);
    Route route = {0};
    follow_common_front(prover, (Stop){whole, need, NULL}, &route);
    size_t at = route.count - 1;
    const Step *step = apply_inside(attempt, route.items[at].place, route.items[at].need);
    for (at++; !step && at > 0 && attempt->budget > 0; at--)
        step = apply_at(attempt, route.items[at - 1].place, route.items[at - 1].need);
    at = at == route.count ? at - 1 : at;
    if (step && at > 0)
        step =
            derive_normalized(prover, rule_repl(prover->kernel, step, route.items[at--].previous));
    for (; step && at > 0; at--)
        step = rule_repl(prover->kernel, step, route.items[at].previous);
    if (!step && left == right && applies_in_some_atom(attempt, &route))
        step = rule_refl(prover->kernel, left);
    RELEASE(prover->context, &route);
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
    attempt->budget =
        BASE_BUDGET + BUDGET_PER_SYMBOL * ((size_t)goal.left->size + goal.right->size);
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

const Step *justify(Prover *prover, Equation goal, const Reason *reason, const char **why) {
    Attempt attempt = {.prover = prover, .reason = reason, .heeds_levels = true};
    const Step *step = attempt_goal(&attempt, goal);
    if (step)
        return goal.strength == WEAK ? derive_weak(prover, step) : step;
    if (!why)
        return NULL;
    if (attempt.budget > 0 && attempt.obstacle.kind < OBSTACLE_REFUSAL) {
        Attempt second = {.prover = prover, .reason = reason, .obstacle = attempt.obstacle};
        attempt_goal(&second, goal);
        attempt.obstacle = second.obstacle;
    }
    *why = explain_obstacle(&attempt, goal);
    return NULL;
}
