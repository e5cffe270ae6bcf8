// `observe`: every name, in finitely many premises.
//
// A step with `other` holds for every name but those that its derivation assumed `other` to differ
// from. A step without `other` assumes nothing of it, since only `observe` may drop it.
#include "kernel/internal.h"

// The term that writes, if the step assumes that it does not write `other`; else NULL.
static const Term *write_that_misses_other(const Step *step) {
    if (step->rule != RULE_LOOKUP_OTHER && step->rule != RULE_LOOKUP_TUPLE)
        return NULL;
    const Term *left = step->equation.left;
    return left->outer->name->kind == NAME_OTHER ? left->inner : NULL;
}

static void names_written(Kernel *kernel, const Term *write, NameVector *names) {
    if (write->kind == TERM_UPDATE)
        names_below(kernel->signature, write->name, names);
    for (size_t i = 0; write->kind == TERM_TUPLE && i < write->clause_count; i++)
        PUSH(kernel->context, names, write->clauses[i].name);
}

void step_names_apart(Kernel *kernel, const Step *step, NameVector *names) {
    enum { SEEN_STEP, SEEN_WRITE, SEEN_NAME };
    Context *context = kernel->context;
    Table seen = {0};
    StepVector pending = {0};
    NameVector written = {0};
    PUSH(context, &pending, step);
    while (pending.count > 0) {
        step = POP(&pending);
        if (!mentions_other(step->equation) ||
            !table_add(context, &seen, key_of_pair(SEEN_STEP, step->id)))
            continue;
        for (size_t i = step->premise_count; i-- > 0;)
            PUSH(context, &pending, step->premises[i]);
        const Term *write = write_that_misses_other(step);
        if (write && table_add(context, &seen, key_of_pair(SEEN_WRITE, write->id)))
            names_written(kernel, write, &written);
    }
    for (size_t i = 0; i < written.count; i++)
        if (table_add(context, &seen, key_of_pair(SEEN_NAME, written.items[i]->id)))
            PUSH(context, names, written.items[i]);
    RELEASE(context, &written);
    RELEASE(context, &pending);
    table_release(context, &seen);
}

// The name T of lookup(T) o term; NULL when `side` is not of that form.
static const Name *name_read_after(const Term *side, const Term *term) {
    const bool fits =
        side->kind == TERM_COMPOSE && side->outer->kind == TERM_LOOKUP && side->inner == term;
    return fits ? side->outer->name : NULL;
}

static const Name *first_missing(const NameVector *needed, const Table *premises) {
    for (size_t i = 0; i < needed->count; i++)
        if (!table_has(premises, needed->items[i]->id))
            return needed->items[i];
    return NULL;
}

// A name that no premise speaks of; NULL when every name is covered.
static const Name *uncovered_name(Kernel *kernel, const Step *const *premises, size_t count) {
    Table by_name = {0};
    for (size_t i = 0; i < count; i++)
        table_put(kernel->context, &by_name, premises[i]->equation.left->outer->name->id,
                  premises[i]);
    const Name *missing = signature_other(kernel->signature);
    const Step *for_other = table_get(&by_name, missing->id);
    if (for_other) {
        NameVector apart = {0};
        step_names_apart(kernel, for_other, &apart);
        missing = first_missing(&apart, &by_name);
        RELEASE(kernel->context, &apart);
    } else if (signature_is_closed(kernel->signature)) {
        missing = first_missing(&signature_declarations(kernel->signature)->names, &by_name);
    }
    table_release(kernel->context, &by_name);
    return missing;
}

const Step *rule_observe(Kernel *kernel, const Term *left, const Term *right,
                         const Step *const *premises, size_t count) {
    if (!left || !right)
        return NULL;
    const Equation conclusion = {left, right, STRONG};
    REQUIRE(left->target->kind == TYPE_UNIT, REFUSED_SHAPE, .term = left);
    REQUIRE(!mentions_other(conclusion), REFUSED_OTHER_STATED);
    for (size_t i = 0; i < count; i++) {
        if (!premises[i])
            return NULL;
        const Equation given = premises[i]->equation;
        const Name *name = name_read_after(given.left, left);
        REQUIRE(given.strength == WEAK, REFUSED_STRENGTH);
        REQUIRE(name, REFUSED_SHAPE);
        REQUIRE(name == name_read_after(given.right, right), REFUSED_SHAPE);
    }
    const Name *missing = uncovered_name(kernel, premises, count);
    REQUIRE(!missing, REFUSED_NAME_MISSING, .name = missing);
    return grant(kernel, RULE_OBSERVE, conclusion, premises, count);
}
