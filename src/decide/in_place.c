// Proof shortening with facts. Completion works on normal forms, so its proofs take the goal apart.
// Most often it is enough to replace the facts that it used where they stand, as a person would.
#include "decide/in_place.h"

#include "base/limits.h"
#include "decide/plan.h"

typedef struct {
    Solver *solver;
    DerivationVector rules; // strong, and turned the way that they are used
    size_t deadline;        // in units of work
} Replacer;

static Derivation *rule_for(const Replacer *replacer, const Term *list) {
    for (size_t i = 0; i < replacer->rules.count; i++) {
        const Term *prefix = replacer->rules.items[i]->equation.left;
        for (const Term *rest = list; rest && list_head(rest) == list_head(prefix);
             rest = rest->kind == TERM_COMPOSE ? rest->inner : NULL, prefix = prefix->inner) {
            solver_spend(replacer->solver, 1);
            if (prefix->kind != TERM_COMPOSE)
                return replacer->rules.items[i];
        }
    }
    return NULL;
}

static Derivation *then(Solver *solver, Derivation *first, Derivation *second) {
    return first && second ? derivation_trans(solver, first, second) : first ? first : second;
}

// NULL when nothing is replaced.
static Derivation *replace_in(const Replacer *replacer, const Term *list) {
    Solver *solver = replacer->solver;
    Derivation *chain = NULL;
    const Term *rest = list;
    for (size_t done = 0; !list_is_empty(rest) && solver->spent < replacer->deadline;) {
        Derivation *rule = rule_for(replacer, rest);
        Derivation *step = rule;
        for (size_t i = 0; !rule && i < term_part_count(list_head(rest)); i++) {
            const Term *atom = step ? step->equation.right : list_head(rest);
            Derivation *part = replace_in(replacer, term_part(atom, i));
            step = then(solver, step, part ? derivation_congruence(solver, atom, i, part) : NULL);
        }
        solver_spend(solver, 1 + replacer->rules.count / 16);
        rest = list_drop(solver->signature, rest, step ? list_length(step->equation.left) : 1);
        if (step) {
            const Term *prefix = list_take(solver->signature, list, done);
            chain = then(solver, chain, derivation_in_context(solver, prefix, step, rest));
            list = chain->equation.right;
        }
        done += step ? list_length(step->equation.right) : 1;
    }
    return chain;
}

static bool applies_anywhere(Solver *solver, Equation fact) {
    const bool writes = solver_level(solver, fact.left) == LEVEL_MODIFIER ||
                        solver_level(solver, fact.right) == LEVEL_MODIFIER;
    return (fact.strength == STRONG || !writes) && !mentions_other(fact) &&
           fact.left->nesting + fact.right->nesting <= LIMIT_WRITTEN_NESTING;
}

DerivationVector facts_cited_in(Solver *solver, Derivation *proof, DerivationVector facts) {
    Table *seen = solver_table(solver);
    DerivationVector list = {0};
    SOLVER_PUSH(solver, &list, proof);
    while (list.count > 0) {
        const Derivation *next = POP(&list);
        if (next->kind == DERIVATION_CITATION)
            table_add(solver->context, seen, (uintptr_t)next->cited);
        for (size_t i = 0; i < next->part_count; i++)
            if (table_add(solver->context, seen, (uintptr_t)next->parts[i]))
                SOLVER_PUSH(solver, &list, next->parts[i]);
    }
    for (size_t i = 0; i < facts.count; i++)
        if (facts.items[i]->kind == DERIVATION_CITATION &&
            table_has(seen, (uintptr_t)facts.items[i]->cited))
            SOLVER_PUSH(solver, &list, facts.items[i]);
    return list;
}

static Derivation *by_passes(const Replacer *replacer, Nbe *nbe, Equation rest, size_t passes) {
    Solver *solver = replacer->solver;
    Derivation *left = NULL;
    Derivation *right = NULL;
    for (; passes > 0 && solver->spent < replacer->deadline &&
           rest.left->nesting + rest.right->nesting <= LIMIT_NESTING - LIMIT_WRITTEN_NESTING;
         passes--) {
        left = then(solver, left, replace_in(replacer, rest.left));
        right = then(solver, right, replace_in(replacer, rest.right));
        rest.left = left ? left->equation.right : rest.left;
        rest.right = right ? right->equation.right : rest.right;
        if (nbe_holds(nbe, rest))
            return then(solver, then(solver, left, plan_proof(nbe, NULL, rest)),
                        right ? derivation_sym(solver, right) : NULL);
    }
    return NULL;
}

Derivation *prove_in_place(Nbe *nbe, DerivationVector facts, Equation goal, size_t passes) {
    Solver *solver = nbe->solver;
    Derivation *proof = NULL;
    for (size_t turn = 0; turn < 2 && !proof; turn++) {
        Replacer replacer = {.solver = solver, .deadline = solver->spent + BUDGET_WORK / 16};
        for (size_t i = 0; i < facts.count; i++) {
            Derivation *rule = derivation_strengthen(solver, facts.items[i]);
            rule = turn == 0 ? rule : derivation_sym(solver, rule);
            if (applies_anywhere(solver, facts.items[i]->equation) &&
                !list_is_empty(rule->equation.left))
                SOLVER_PUSH(solver, &replacer.rules, rule);
        }
        proof = by_passes(&replacer, nbe, goal, passes);
    }
    return proof;
}
