// The proof follows the normal forms, backwards and lazily:
//
//     f == g   by `strengthen` if neither writes, and otherwise by `effect`;
//              into 1, the heads are reduced and then it goes by `observe`
//     f ~ g    the heads are reduced; a product goes by `pair-unique`; otherwise both sides start
//              with one operation, and the goal is that it is given the same
//
// Each time round, an operation is gone, so this ends. With facts, the closure names the instances
// that lead from one result to the other, and the gaps between them are goals of the same kind.
#include "decide/plan.h"

#include "base/text.h"
#include "decide/goals.h"
#include "syntax/show.h"

static Derivation *goal_after(Planner *planner, const Term *atom, Equation equation,
                              Strength strength) {
    Signature *signature = planner->solver->signature;
    return plan_goal(planner, list_cons(signature, atom, equation.left),
                     list_cons(signature, atom, equation.right), strength);
}

static _Noreturn void give_up_on(Planner *planner, const char *why, Equation goal) {
    Solver *solver = planner->solver;
    solver_give_up(solver, string_printf(solver->context, "%s; the goal that is left is `%s`", why,
                                         show_equation(solver->signature, goal)));
}

static bool needs_facts(Planner *planner, Equation goal) {
    return planner->closure && !nbe_holds(planner->nbe, goal);
}

// By way of some instances of facts, with a goal for each gap.
static Derivation *by_instances(Planner *planner, Equation goal, DerivationVector instances) {
    Solver *solver = planner->solver;
    Derivation *chain = derivation_refl(solver, goal.left);
    for (size_t i = 0; i <= instances.count; i++) {
        const Term *next = i < instances.count ? instances.items[i]->equation.left : goal.right;
        Derivation *gap = plan_goal(planner, chain->equation.right, next, goal.strength);
        chain = derivation_trans(solver, chain, gap);
        if (i < instances.count)
            chain = derivation_trans(solver, chain, instances.items[i]);
    }
    return chain;
}

// NULL when the facts are needed only further inside.
static Derivation *by_facts(Planner *planner, Equation goal) {
    const NbeNode *left = nbe_outcome(planner->nbe, goal.left, goal.strength);
    const NbeNode *right = nbe_outcome(planner->nbe, goal.right, goal.strength);
    const DerivationVector instances =
        closure_explain(planner->closure, left, right, goal.strength);
    return instances.count > 0 ? by_instances(planner, goal, instances) : NULL;
}

static Derivation *by_pair_unique(Planner *planner, Equation goal) {
    Signature *signature = planner->solver->signature;
    Derivation *both = derivation_rule(planner->solver, RULE_PAIR_UNIQUE, goal, 2);
    both->parts[0] = goal_after(planner, term_pi1(signature, goal.left->target), goal, WEAK);
    both->parts[1] = goal_after(planner, term_pi2(signature, goal.left->target), goal, WEAK);
    return both;
}

static Derivation *plan_normal_results(Planner *planner, Equation goal) {
    Signature *signature = planner->solver->signature;
    Equation rests = goal;
    const size_t shared = shared_call(planner->solver, goal.left, goal.right, &rests.strength);
    rests.left = list_drop(signature, goal.left, shared);
    rests.right = list_drop(signature, goal.right, shared);
    const bool is_product = goal.left->target->kind == TYPE_PRODUCT;
    if (shared > 0 && (!is_product || nbe_holds(planner->nbe, rests)))
        return plan_past_shared(planner, goal.left, goal.right, shared, rests.strength);
    if (!is_product)
        give_up_on(planner, "no rule applies", goal);
    return by_pair_unique(planner, goal);
}

// By reducing both sides; NULL when both are normal.
static Derivation *by_reduction(Planner *planner, const Reduction *left, const Reduction *right,
                                Strength strength) {
    Derivation *meeting = reductions_meet(planner->solver, left, right);
    if (meeting || (!left->whole && !right->whole))
        return meeting;
    Derivation *middle = plan_goal(planner, left->normal, right->normal, strength);
    return reductions_around(planner->solver, left, middle, right);
}

static Derivation *plan_weak(Planner *planner, Equation goal) {
    if (goal.left->target->kind == TYPE_UNIT)
        return derivation_rule(planner->solver, RULE_FORGET_UNIQUE, goal, 0);
    const Reduction *left = reduce_result(&planner->reducer, goal.left);
    const Reduction *right = reduce_result(&planner->reducer, goal.right);
    Derivation *reduced = by_reduction(planner, left, right, WEAK);
    return reduced ? reduced : plan_normal_results(planner, goal);
}

// Adds the names that one inference assumes `other` to differ from.
static void add_names_apart(Solver *solver, const Derivation *derivation, NameVector *names) {
    const Term *left = derivation->equation.left;
    if (derivation->kind == DERIVATION_CITATION && derivation->cited->step)
        step_names_apart(solver->prover->kernel, derivation->cited->step, names);
    if (derivation->kind != DERIVATION_RULE ||
        (derivation->rule != RULE_LOOKUP_OTHER && derivation->rule != RULE_LOOKUP_TUPLE))
        return;
    const Term *writer = list_head(left->inner);
    if (writer->kind == TERM_UPDATE)
        names_below(solver->signature, writer->name, names);
    for (size_t i = 0; writer->kind == TERM_TUPLE && i < writer->clause_count; i++)
        PUSH(solver->context, names, writer->clauses[i].name);
}

// The names that need a premise of their own beside this one, which is for `other`.
static Footprint names_apart(Solver *solver, const Derivation *premise) {
    Footprint apart = footprint_new(solver);
    NameVector names = {0};
    Table seen = {0};
    VECTOR(const Derivation *) pending = {0};
    PUSH(solver->context, &pending, premise);
    while (pending.count > 0) {
        const Derivation *derivation = POP(&pending);
        if (!mentions_other(derivation->equation) ||
            !table_add(solver->context, &seen, (uintptr_t)derivation))
            continue;
        add_names_apart(solver, derivation, &names);
        for (size_t i = 0; i < derivation->part_count; i++)
            PUSH(solver->context, &pending, derivation->parts[i]);
    }
    for (size_t i = 0; i < names.count; i++)
        footprint_add_name(&apart, names.items[i]);
    const size_t visited = seen.count + names.count;
    RELEASE(solver->context, &pending);
    RELEASE(solver->context, &names);
    table_release(solver->context, &seen);
    solver_spend(solver, visited);
    sort_names(&apart.names);
    return apart;
}

static void plan_waiting(Planner *planner, DerivationVector *waiting);

// The premise of `observe` for `other`, planned; NULL where a closed theory must do without.
static Derivation *premise_for_other(Planner *planner, Equation goal) {
    Solver *solver = planner->solver;
    const Term *lookup = term_lookup(solver->signature, signature_other(solver->signature));
    if (!nbe_has_rest(planner->nbe)) {
        const Reduction *left =
            reduce_result(&planner->reducer, list_cons(solver->signature, lookup, goal.left));
        const Reduction *right =
            reduce_result(&planner->reducer, list_cons(solver->signature, lookup, goal.right));
        return reductions_meet(solver, left, right);
    }
    Derivation *premise = goal_after(planner, lookup, goal, WEAK);
    plan_waiting(planner, &planner->waiting_with_other);
    return premise;
}

static Derivation *by_observe(Planner *planner, Equation goal) {
    Solver *solver = planner->solver;
    Derivation *for_other = premise_for_other(planner, goal);
    NameVector names = for_other ? names_apart(solver, for_other).names : planner->nbe->places;
    if (!nbe_has_rest(planner->nbe) && names.count == planner->nbe->places.count)
        for_other = NULL;
    Derivation *observe = derivation_rule(solver, RULE_OBSERVE, goal, names.count + !!for_other);
    for (size_t i = 0; i < names.count; i++)
        observe->parts[i] =
            goal_after(planner, term_lookup(solver->signature, names.items[i]), goal, WEAK);
    if (for_other)
        observe->parts[names.count] = for_other;
    return observe;
}

// Whether the facts make the rests of two states equal by making equal what one modifier is given.
static bool rests_are_congruent(Planner *planner, Equation goal) {
    Nbe *nbe = planner->nbe;
    if (!nbe_has_rest(nbe))
        return false;
    const size_t rest = nbe->places.count - 1;
    const NbeNode *left = nbe_read(nbe, nbe_run(nbe, goal.left)->second, rest);
    const NbeNode *right = nbe_read(nbe, nbe_run(nbe, goal.right)->second, rest);
    return closure_explain(planner->closure, left, right, WEAK).count == 0;
}

static Derivation *plan_effects(Planner *planner, Equation goal) {
    const Reduction *left = reduce_effect(&planner->reducer, goal.left);
    const Reduction *right = reduce_effect(&planner->reducer, goal.right);
    Derivation *reduced = by_reduction(planner, left, right, STRONG);
    if (reduced)
        return reduced;
    Strength strength = STRONG;
    const size_t shared = shared_call(planner->solver, goal.left, goal.right, &strength);
    if (shared > 0 && needs_facts(planner, goal) && rests_are_congruent(planner, goal))
        return plan_past_shared(planner, goal.left, goal.right, shared, STRONG);
    if (!mentions_other(goal))
        return by_observe(planner, goal);
    Derivation *erased = plan_without_other(planner, goal.left, goal.right);
    if (!erased)
        give_up_on(
            planner,
            string_printf(planner->solver->context,
                          "only `observe` takes a `%s` apart, and it cannot conclude a step "
                          "with `other`",
                          word_text(signature_effect(planner->solver->signature), WORD_TUPLE)),
            goal);
    return erased;
}

static Derivation *plan_strong(Planner *planner, Equation goal) {
    Solver *solver = planner->solver;
    const Type *target = goal.left->target;
    const bool writes = solver_level(solver, goal.left) == LEVEL_MODIFIER ||
                        solver_level(solver, goal.right) == LEVEL_MODIFIER;
    const bool may_cut = (writes || target->kind != TYPE_UNIT) && !needs_facts(planner, goal);
    Derivation *cut = may_cut ? plan_shortened(planner, goal.left, goal.right) : NULL;
    if (cut)
        return cut;
    if (!writes)
        return derivation_strengthen(solver, plan_goal(planner, goal.left, goal.right, WEAK));
    if (target->kind == TYPE_UNIT)
        return plan_effects(planner, goal);
    Derivation *both = derivation_rule(solver, RULE_EFFECT, goal, 2);
    both->parts[0] = plan_goal(planner, goal.left, goal.right, WEAK);
    both->parts[1] = goal_after(planner, term_forget(solver->signature, target), goal, STRONG);
    return both;
}

static Derivation *plan_one(Planner *planner, Equation goal) {
    Derivation *instances = needs_facts(planner, goal) ? by_facts(planner, goal) : NULL;
    if (instances)
        return instances;
    return goal.strength == STRONG ? plan_strong(planner, goal) : plan_weak(planner, goal);
}

static void plan_waiting(Planner *planner, DerivationVector *waiting) {
    while (waiting->count > 0) {
        Derivation *goal = POP(waiting);
        goal->parts[0] = plan_one(planner, goal->equation);
    }
}

Derivation *plan_proof(Nbe *nbe, Closure *closure, Equation goal) {
    Solver *solver = nbe->solver;
    Planner planner = {.solver = solver,
                       .nbe = nbe,
                       .closure = closure,
                       .reducer = reducer_new(solver),
                       .goals = solver_table(solver)};
    Derivation *root = plan_goal(&planner, goal.left, goal.right, goal.strength);
    plan_waiting(&planner, &planner.waiting_with_other);
    plan_waiting(&planner, &planner.waiting);
    return root;
}
