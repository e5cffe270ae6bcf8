// A view into Q needs the laws from Q through each middle name M. These bring in views into M.
#include "decide/view_laws.h"

// The names above the viewed ones that have a name above them in turn.
static NameVector middle_names(Solver *solver, const NameVector *viewed) {
    Table *seen = solver_table(solver);
    NameVector middles = {0};
    for (size_t i = 0; i < viewed->count + middles.count; i++) {
        const Name *lower = i < viewed->count ? viewed->items[i] : middles.items[i - viewed->count];
        for (size_t j = 0; j < lower->parents->count; j++) {
            const Name *parent = lower->parents->items[j];
            if (parent->parents->count > 0 && table_add(solver->context, seen, parent->id))
                SOLVER_PUSH(solver, &middles, parent);
        }
    }
    return middles;
}

static bool needs_laws(const Solver *solver, const Name *middle) {
    return solver->views_are_facts || !type_is_leaf(middle->value);
}

static void add_laws_through(Footprint *footprint, const Name *lower, const Name *middle,
                             DerivationVector *facts) {
    Solver *solver = footprint->solver;
    Signature *signature = solver->signature;
    const NameVector uppers = names_above(solver, middle);
    for (size_t i = 0; i < uppers.count; i++) {
        const Term *both = term_compose(signature, term_view(signature, lower, middle),
                                        term_view(signature, middle, uppers.items[i]));
        const Equation law = {both, term_view(signature, lower, uppers.items[i]), STRONG};
        SOLVER_PUSH(solver, facts, derivation_rule(solver, RULE_VIEW_COMPOSE, law, 0));
        footprint_add_equation(footprint, law);
        // Through type 1, the law says that two constants are equal only if it is applied to some
        // value. The upper name holds one.
        if (type_is_trivial(middle->value))
            footprint_add_name(footprint, uppers.items[i]);
    }
}

DerivationVector with_view_laws(Footprint *footprint, DerivationVector facts) {
    Solver *solver = footprint->solver;
    const NameVector *viewed = &footprint->viewed;
    const NameVector middles = middle_names(solver, viewed);
    const size_t deadline = solver->spent + BUDGET_WORK / 8;
    solver->views_are_facts =
        facts.count > 0 &&
        (viewed->count + middles.count) * middles.count * middles.count <= BUDGET_VIEW_LAWS;
    bool needs_any = false;
    for (size_t i = 0; i < middles.count; i++)
        needs_any |= needs_laws(solver, middles.items[i]);
    facts.capacity = facts.count; // so that the caller's vector stays as it is
    for (size_t i = 0; needs_any && i < viewed->count && solver->spent < deadline; i++) {
        const NameVector above = names_above(solver, viewed->items[i]);
        for (size_t j = 0; j < above.count && solver->spent < deadline; j++)
            if (needs_laws(solver, above.items[j]))
                add_laws_through(footprint, viewed->items[i], above.items[j], &facts);
    }
    return facts;
}
