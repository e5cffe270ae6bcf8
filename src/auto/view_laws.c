// A view into Q needs the laws from Q through each such middle name M. These bring in views into M.
#include "auto/view_laws.h"

enum { SEEN_CLIMBED, SEEN_LOWER };

ViewLaws view_laws_new(Work *work, size_t deadline) {
    return (ViewLaws){
        .footprint = footprint_new(work), .seen = work_table(work), .deadline = deadline};
}

static bool is_odd_middle(const Name *name) {
    return name->parents->count > 0 && !type_is_leaf(name->value);
}

static bool is_new(ViewLaws *laws, uint32_t kind, const Name *name) {
    return table_add(laws->footprint.work->context, laws->seen, key_of_pair(kind, name->id));
}

// Climbs from the names that have no laws yet, each name once, and notes the odd ones.
static void find_middles(ViewLaws *laws) {
    Work *work = laws->footprint.work;
    const NameVector *viewed = &laws->footprint.viewed;
    NameVector pending = {0};
    for (size_t i = laws->done; i < viewed->count; i++)
        WORK_PUSH(work, &pending, viewed->items[i]);
    while (pending.count > 0) {
        const NameVector *parents = POP(&pending)->parents;
        for (size_t i = 0; i < parents->count; i++) {
            const Name *parent = parents->items[i];
            if (!is_new(laws, SEEN_CLIMBED, parent))
                continue;
            WORK_PUSH(work, &pending, parent);
            if (is_odd_middle(parent))
                WORK_PUSH(work, &laws->middles, parent);
        }
    }
}

static void add_laws_through(Work *work, const Name *lower, const Name *middle,
                             DerivationVector *facts) {
    Signature *signature = work->signature;
    const NameVector uppers = names_above(work, middle);
    for (size_t i = 0; i < uppers.count; i++) {
        const Term *both = term_compose(signature, term_view(signature, lower, middle),
                                        term_view(signature, middle, uppers.items[i]));
        const Equation law = {both, term_view(signature, lower, uppers.items[i]), STRONG};
        Derivation *fact = derivation_rule(work, RULE_VIEW_COMPOSE, law, 0);
        WORK_PUSH(work, facts, fact);
    }
}

static void add_laws_from(ViewLaws *laws, const Name *lower, DerivationVector *facts) {
    Work *work = laws->footprint.work;
    if (laws->middles.count == 0 || work->spent >= laws->deadline ||
        !is_new(laws, SEEN_LOWER, lower))
        return;
    const NameVector above = names_above(work, lower);
    for (size_t i = 0; i < above.count && work->spent < laws->deadline; i++)
        if (is_odd_middle(above.items[i]))
            add_laws_through(work, lower, above.items[i], facts);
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
