// Works out which axioms each theorem rests on. A theorem's list is the union of the lists of its
// lemmas, which come before it. The same holds for the first few axioms of each list.
#include "check/axioms.h"

#include <stdlib.h>

typedef VECTOR(FactVector) FactVectors;

struct AxiomLists {
    Context *context;
    const FactVector *facts;
    FactVectors whole; // by fact, for the first so many facts
    FactVectors cut_short;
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

static FactVector gather(Context *context, const FactVectors *known, const FactVector *lemmas) {
    if (lemmas->count == 1)
        return fact_is_axiom(lemmas->items[0]) ? *lemmas : known->items[fact_id(lemmas->items[0])];
    FactVector axioms = {0};
    Table seen = {0};
    for (size_t i = 0; i < lemmas->count; i++) {
        const FactVector used = gather(context, known, &(FactVector){&lemmas->items[i], 1, 1});
        for (size_t j = 0; j < used.count; j++)
            if (table_add(context, &seen, fact_id(used.items[j])))
                PUSH(context, &axioms, used.items[j]);
    }
    table_release(context, &seen);
    if (axioms.count > 1)
        qsort(axioms.items, axioms.count, sizeof(const Fact *), compare_facts);
    return axioms;
}

static FactVector list_of(AxiomLists *lists, FactVectors *known, const Fact *fact, size_t most) {
    while (known->count <= fact_id(fact)) {
        FactVector axioms =
            gather(lists->context, known, fact_lemmas(lists->facts->items[known->count]));
        axioms.count = axioms.count < most ? axioms.count : most;
        PUSH(lists->context, known, axioms);
    }
    return known->items[fact_id(fact)];
}

FactVector axioms_behind(AxiomLists *lists, const Fact *fact) {
    return list_of(lists, &lists->whole, fact, SIZE_MAX);
}

FactVector first_axioms_behind(AxiomLists *lists, const Fact *fact) {
    return list_of(lists, &lists->cut_short, fact, AXIOMS_NAMED + 1);
}
