// One pass over both sides replaces every occurrence. If that works, each replacement is left out
// in turn, and stays out if the pass still works.
#include "decide/replace.h"

#include "base/limits.h"
#include "decide/plan.h"

enum { MOST_REPLACEMENTS = 32, REPLACING_BUDGET = AUTO_BUDGET / 16 };

typedef struct {
    Solver *solver;
    DerivationVector rules; // strong, and turned the way that they are used
    uint64_t left_out;      // a bit for each occurrence
    size_t occurrences;
    size_t deadline; // in units of work
} Replacer;

static bool starts_with(Solver *solver, const Term *list, const Term *front) {
    for (; list_head(list) == list_head(front); list = list->inner, front = front->inner) {
        solver_spend(solver, 1);
        if (front->kind != TERM_COMPOSE || list->kind != TERM_COMPOSE)
            return front->kind != TERM_COMPOSE;
    }
    return false;
}

static Derivation *rule_for(Replacer *replacer, const Term *list) {
    solver_spend(replacer->solver, 1 + replacer->rules.count / 16);
    for (size_t i = 0; i < replacer->rules.count && replacer->occurrences < MOST_REPLACEMENTS; i++)
        if (starts_with(replacer->solver, list, replacer->rules.items[i]->equation.left) &&
            (replacer->left_out >> replacer->occurrences++ & 1U) == 0)
            return replacer->rules.items[i];
    return NULL;
}

static Derivation *replace_in(Replacer *replacer, const Term *list);

// NULL when nothing is replaced, here and below.
static Derivation *replace_in_parts(Replacer *replacer, const Term *atom) {
    Derivation *chain = NULL;
    for (size_t i = 0; i < term_part_count(atom); i++) {
        Derivation *part = replace_in(replacer, term_part(atom, i));
        Derivation *whole = part ? derivation_congruence(replacer->solver, atom, i, part) : NULL;
        if (!whole)
            continue;
        chain = chain ? derivation_trans(replacer->solver, chain, whole) : whole;
        atom = whole->equation.right;
    }
    return chain;
}

static Derivation *replace_in(Replacer *replacer, const Term *list) {
    Solver *solver = replacer->solver;
    Derivation *chain = NULL;
    const Term *rest = list;
    for (size_t done = 0; !list_is_empty(rest) && solver->spent < replacer->deadline;) {
        Derivation *step = rule_for(replacer, rest);
        step = step ? step : replace_in_parts(replacer, list_head(rest));
        rest = list_drop(solver->signature, rest, step ? list_length(step->equation.left) : 1);
        if (step) {
            const Term *front = list_take(solver->signature, list, done);
            Derivation *placed = derivation_in_context(solver, front, step, rest);
            chain = chain ? derivation_trans(solver, chain, placed) : placed;
            list = placed->equation.right;
        }
        done += step ? list_length(step->equation.right) : 1;
    }
    return chain;
}

typedef struct {
    Derivation *left;
    Derivation *right;
    Equation rest;
} Pass;

// Whether the rules alone prove what the pass leaves.
static bool try_pass(Replacer *replacer, Symbolic *symbolic, Equation goal, Pass *pass) {
    replacer->occurrences = 0;
    Derivation *left = replace_in(replacer, goal.left);
    Derivation *right = replace_in(replacer, goal.right);
    left = left ? left : derivation_refl(replacer->solver, goal.left);
    right = right ? right : derivation_refl(replacer->solver, goal.right);
    const Equation rest = {left->equation.right, right->equation.right, goal.strength};
    if (!symbolic_holds(symbolic, rest))
        return false;
    *pass = (Pass){left, right, rest};
    return true;
}

// NULL for a fact that cannot be used in every place.
static Derivation *as_rule(Solver *solver, Derivation *fact, bool is_turned) {
    const Equation given = fact->equation;
    const bool writes = solver_level(solver, given.left) == LEVEL_MODIFIER ||
                        solver_level(solver, given.right) == LEVEL_MODIFIER;
    if ((given.strength == WEAK && writes) || mentions_other(given) ||
        list_is_empty(is_turned ? given.right : given.left) ||
        given.left->nesting + given.right->nesting > LIMIT_WRITTEN_NESTING)
        return NULL;
    fact = derivation_strengthen(solver, fact);
    return is_turned ? derivation_sym(solver, fact) : fact;
}

static Derivation *replace_one_way(Symbolic *symbolic, DerivationVector facts, Equation goal,
                                   bool is_turned) {
    Solver *solver = symbolic->solver;
    Replacer replacer = {.solver = solver, .deadline = solver->spent + REPLACING_BUDGET};
    for (size_t i = 0; i < facts.count; i++) {
        Derivation *rule = as_rule(solver, facts.items[i], is_turned);
        if (rule)
            SOLVER_PUSH(solver, &replacer.rules, rule);
    }
    Pass pass;
    if (!try_pass(&replacer, symbolic, goal, &pass))
        return NULL;
    for (size_t i = replacer.occurrences; i-- > 0 && solver->spent < replacer.deadline;) {
        replacer.left_out |= UINT64_C(1) << i;
        if (!try_pass(&replacer, symbolic, goal, &pass))
            replacer.left_out ^= UINT64_C(1) << i;
    }
    Derivation *most = derivation_trans(solver, pass.left, plan_proof(symbolic, NULL, pass.rest));
    return derivation_trans(solver, most, derivation_sym(solver, pass.right));
}

Derivation *prove_by_replacing(Symbolic *symbolic, DerivationVector facts, Equation goal) {
    if (goal.left->nesting + goal.right->nesting > LIMIT_NESTING - LIMIT_WRITTEN_NESTING)
        return NULL;
    Derivation *proof = replace_one_way(symbolic, facts, goal, false);
    return proof ? proof : replace_one_way(symbolic, facts, goal, true);
}
