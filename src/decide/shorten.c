// Proof shortening. These keep a proof local, as a person would: what both sides have in common is
// left alone, and a small equation that is used in many places is proved once. No proof needs them.
#include "decide/goals.h"

typedef struct {
    const Term *rest;
    const NbeNode *run; // of the rest
    bool writes;        // some atom before the rest does
} Point;

static Point first_point(Planner *planner, const Term *list) {
    return (Point){list, nbe_run(planner->nbe, list), false};
}

static Point next_point(Planner *planner, Point point) {
    const Term *rest = list_tail(planner->solver->signature, point.rest);
    const bool writes = solver_level(planner->solver, list_head(point.rest)) == LEVEL_MODIFIER;
    solver_spend(planner->solver, 1);
    return (Point){rest, nbe_run(planner->nbe, rest), point.writes || writes};
}

// Into 1, a cut must take off a writer: otherwise it could undo the `forget` of the rule `effect`.
static bool may_cut_at(Point left, Point right, const Type *target) {
    return left.run == right.run && left.rest->target == right.rest->target &&
           (left.writes || right.writes || target->kind != TYPE_UNIT);
}

// a o f == a o g, from f == g.
static Derivation *past_shared_head(Planner *planner, const Term *left, const Term *right) {
    Point one = first_point(planner, left);
    Point another = first_point(planner, right);
    size_t shared = 0;
    for (size_t count = 1;
         !list_is_empty(one.rest) && list_head(one.rest) == list_head(another.rest); count++) {
        one = next_point(planner, one);
        another = next_point(planner, another);
        if (one.run != another.run)
            break;
        if (may_cut_at(one, another, left->target))
            shared = count;
    }
    return shared > 0 ? plan_past_shared(planner, left, right, shared, STRONG) : NULL;
}

// a o f == b o g, from a == b and f == g, where a and b have these numbers of atoms; NULL unless
// a == b.
static Derivation *in_two(Planner *planner, const Term *left, size_t left_count, const Term *right,
                          size_t right_count) {
    Solver *solver = planner->solver;
    Signature *signature = solver->signature;
    if (nbe_run_head(planner->nbe, left, left_count) !=
        nbe_run_head(planner->nbe, right, right_count))
        return NULL;
    const Term *right_head = list_take(signature, right, right_count);
    const Term *left_rest = list_drop(signature, left, left_count);
    Derivation *heads =
        plan_goal(planner, list_take(signature, left, left_count), right_head, STRONG);
    Derivation *rests =
        plan_goal(planner, left_rest, list_drop(signature, right, right_count), STRONG);
    Derivation *first = derivation_in_context(solver, NULL, heads, left_rest);
    return derivation_trans(solver, first, derivation_in_context(solver, right_head, rests, NULL));
}

static size_t points_of(Planner *planner, const Term *list, Point points[static TUNE_WINDOW + 1]) {
    size_t count = 1;
    points[0] = first_point(planner, list);
    for (; count <= TUNE_WINDOW && !list_is_empty(points[count - 1].rest); count++)
        points[count] = next_point(planner, points[count - 1]);
    return count;
}

// Cuts off the shortest heads that are equal by themselves.
static Derivation *near_the_head(Planner *planner, const Term *left, const Term *right) {
    Point lefts[TUNE_WINDOW + 1];
    Point rights[TUNE_WINDOW + 1];
    const size_t left_count = points_of(planner, left, lefts);
    const size_t right_count = points_of(planner, right, rights);
    for (size_t total = 1; total + 1 < left_count + right_count; total++)
        for (size_t i = total < right_count ? 0 : total - right_count + 1;
             i <= total && i < left_count; i++) {
            const Point one = lefts[i];
            const Point another = rights[total - i];
            if (!may_cut_at(one, another, left->target) ||
                (list_is_empty(one.rest) && list_is_empty(another.rest)))
                continue;
            Derivation *cut = in_two(planner, left, i, right, total - i);
            if (cut)
                return cut;
        }
    return NULL;
}

size_t shared_tail_length(Signature *signature, const Term *left, const Term *right) {
    const size_t left_length = list_length(left);
    const size_t right_length = list_length(right);
    size_t shared = left_length < right_length ? left_length : right_length;
    left = list_drop(signature, left, left_length - shared);
    right = list_drop(signature, right, right_length - shared);
    for (; shared > 0 && left != right; shared--) {
        left = list_tail(signature, left);
        right = list_tail(signature, right);
    }
    return shared;
}

// a o f == b o f, from a == b.
static Derivation *before_shared_tail(Planner *planner, const Term *left, const Term *right) {
    const size_t left_length = list_length(left);
    const size_t right_length = list_length(right);
    solver_spend(planner->solver, (left_length + right_length) / TUNE_WINDOW);
    const size_t shared = shared_tail_length(planner->solver->signature, left, right);
    if (shared == 0)
        return NULL;
    return in_two(planner, left, left_length - shared, right, right_length - shared);
}

// With `other` in it, the effect of a tuple is past proving. Inside `peek` it need not matter.
static bool is_best_left_whole(const Term *atom) {
    return atom->mentions.other && (atom->kind == TERM_TUPLE || atom->kind == TERM_PEEK);
}

static bool have_equal_parts(Planner *planner, const Term *left, const Term *right) {
    const size_t count = term_part_count(left);
    if (left->kind != right->kind || left->kind == TERM_COMPOSE || count != term_part_count(right))
        return false;
    if (is_best_left_whole(left) || is_best_left_whole(right))
        return false;
    for (size_t i = 0; i < count; i++) {
        const Equation parts = {term_part(left, i), term_part(right, i), STRONG};
        if ((left->kind == TERM_TUPLE && left->clauses[i].name != right->clauses[i].name) ||
            !nbe_holds(planner->nbe, parts))
            return false;
    }
    return count > 0;
}

// Two atoms of one constructor, from their parts.
static Derivation *part_by_part(Planner *planner, const Term *left, const Term *right) {
    Solver *solver = planner->solver;
    if (!have_equal_parts(planner, left, right))
        return NULL;
    Derivation *chain = derivation_refl(solver, left);
    for (size_t i = 0; i < term_part_count(left); i++) {
        Derivation *part = plan_goal(planner, term_part(left, i), term_part(right, i), STRONG);
        if (part->kind != DERIVATION_REFL)
            chain = derivation_trans(solver, chain,
                                     derivation_congruence(solver, chain->equation.right, i, part));
    }
    return chain;
}

Derivation *plan_shortened(Planner *planner, const Term *left, const Term *right) {
    Derivation *cut = past_shared_head(planner, left, right);
    cut = cut ? cut : near_the_head(planner, left, right);
    cut = cut ? cut : before_shared_tail(planner, left, right);
    return cut ? cut : part_by_part(planner, left, right);
}
