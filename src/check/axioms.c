// A fact's list is the union of those of its lemmas, which come before it.
#include "check/axioms.h"

#include <stdlib.h>

struct AxiomLists {
    Context *context;
    const FactVector *facts;
    VECTOR(FactVector) by_fact; // of the first so many
};

AxiomLists *axiom_lists_new(const Kernel *kernel) {
    Context *context = signature_context(kernel_signature(kernel));
    AxiomLists *lists = NEW(context, AxiomLists);
    *lists = (AxiomLists){.context = context, .facts = kernel_facts(kernel)};
    return lists;
}

static int compare_facts(const void *first, const void *second) {
    const uint32_t a = fact_id(*(const Fact *const *)first);
    const uint32_t b = fact_id(*(const Fact *const *)second);
    return (a > b) - (a < b);
}

static FactVector gather(const AxiomLists *lists, const FactVector *lemmas) {
    if (lemmas->count == 1)
        return fact_is_axiom(lemmas->items[0]) ? *lemmas
                                               : lists->by_fact.items[fact_id(lemmas->items[0])];
    FactVector axioms = {0};
    Table seen = {0};
    for (size_t i = 0; i < lemmas->count; i++) {
        const FactVector used = gather(lists, &(FactVector){&lemmas->items[i], 1, 1});
        for (size_t j = 0; j < used.count; j++)
            if (table_add(lists->context, &seen, fact_id(used.items[j])))
                PUSH(lists->context, &axioms, used.items[j]);
    }
    table_release(lists->context, &seen);
    if (axioms.count > 1)
        qsort(axioms.items, axioms.count, sizeof(const Fact *), compare_facts);
    return axioms;
}

FactVector axioms_behind(AxiomLists *lists, const Fact *fact) {
    while (lists->by_fact.count <= fact_id(fact)) {
        const Fact *next = lists->facts->items[lists->by_fact.count];
        const FactVector axioms = gather(lists, fact_lemmas(next));
        PUSH(lists->context, &lists->by_fact, axioms);
    }
    return lists->by_fact.items[fact_id(fact)];
}
