// A view into Q needs the laws from Q through each such middle name M. These bring in views into M.
#include "decide/view_laws.h"

enum { SEEN_CLIMBED, SEEN_LOWER };

ViewLaws view_laws_new(Solver *solver, size_t deadline) {
    return (ViewLaws){
        .footprint = footprint_new(solver), .seen = solver_table(solver), .deadline = deadline};
}

static bool is_odd_middle(const Name *name) {
    return name->parents->count > 0 && !type_is_leaf(name->value);
}

static bool is_new(ViewLaws *laws, uint32_t kind, const Name *name) {
    return table_add(laws->footprint.solver->context, laws->seen, key_of_pair(kind, name->id));
}

// Climbs from the names that have no laws yet, each name once, and notes the odd ones.
static void find_middles(ViewLaws *laws) {
    Solver *solver = laws->footprint.solver;
    const NameVector *viewed = &laws->footprint.viewed;
    NameVector pending = {0};
    for (size_t i = laws->done; i < viewed->count; i++)
        SOLVER_PUSH(solver, &pending, viewed->items[i]);
    while (pending.count > 0) {
        const NameVector *parents = POP(&pending)->parents;
        for (size_t i = 0; i < parents->count; i++) {
            const Name *parent = parents->items[i];
            if (!is_new(laws, SEEN_CLIMBED, parent))
                continue;
            SOLVER_PUSH(solver, &pending, parent);
            if (is_odd_middle(parent))
                SOLVER_PUSH(solver, &laws->middles, parent);
        }
    }
}

static void add_laws_through(Solver *solver, const Name *lower, const Name *middle,
                             DerivationVector *facts) {
    Signature *signature = solver->signature;
    const NameVector uppers = names_above(solver, middle);
    for (size_t i = 0; i < uppers.count; i++) {
        const Term *both = term_compose(signature, term_view(signature, lower, middle),
                                        term_view(signature, middle, uppers.items[i]));
        const Equation law = {both, term_view(signature, lower, uppers.items[i]), STRONG};
        Derivation *fact = derivation_rule(solver, RULE_VIEW_COMPOSE, law, 0);
        SOLVER_PUSH(solver, facts, fact);
    }
}

static void add_laws_from(ViewLaws *laws, const Name *lower, DerivationVector *facts) {
    Solver *solver = laws->footprint.solver;
    if (laws->middles.count == 0 || solver->spent >= laws->deadline ||
        !is_new(laws, SEEN_LOWER, lower))
        return;
    const NameVector above = names_above(solver, lower);
    for (size_t i = 0; i < above.count && solver->spent < laws->deadline; i++)
        if (is_odd_middle(above.items[i]))
            add_laws_through(solver, lower, above.items[i], facts);
}

void view_laws_add(ViewLaws *laws, Equation equation, DerivationVector *facts) {
    const size_t old_middles = laws->middles.count;
    footprint_add_equation(&laws->footprint, equation);
    find_middles(laws);
    while (laws->done < laws->footprint.viewed.count)
        add_laws_from(laws, laws->footprint.viewed.items[laws->done++], facts);
    for (size_t i = old_middles; i < laws->middles.count; i++)
        add_laws_from(laws, laws->middles.items[i], facts);
}
