// The side conditions about names, derived from the hypotheses that a theorem takes.
#include "coq/write/exporter.h"

#define NAMED(name) coq_type(exporter, (name)->value), coq_name_of(exporter, name)
#define PROVE(pattern, ...) COQ_APPLY(exporter, "p", pattern, NULL, __VA_ARGS__)

// Coq reads a numeral as a unary number, so a large one is written as a sum.
static Expression *number(Exporter *exporter, size_t value) {
    enum { BASE = 64 };
    Context *context = exporter->context;
    return coq_atom(&exporter->graph, value < BASE
                                          ? string_printf(context, "%zu", value)
                                          : string_printf(context, "(%zu + %zu * %d)", value % BASE,
                                                          value / BASE, BASE));
}

Expression *coq_name_list(Exporter *exporter, const Name *name, Expression *rest) {
    exporter->modules[MODULE_NAMES] = true;
    if (!name)
        return coq_atom(&exporter->graph, "(@no_name Mem)");
    return COQ_APPLY(exporter, "l", "@one_more Mem", NULL, NAMED(name), rest);
}

Expression *coq_below_proof(Exporter *exporter, const Name *lower, const Name *upper) {
    if (lower == upper)
        return PROVE("@below_refl Mem", NAMED(lower));
    return coq_atom(&exporter->graph, coq_below(exporter, lower, upper));
}

static Expression *other_apart_from(Exporter *exporter, const Name *name) {
    size_t place = 0;
    table_get_index(&exporter->places, name->id, &place);
    Expression *absent = coq_atom(&exporter->graph, "other_absent");
    absent->openness = OPEN_IN_ABSENCE;
    absent->absent_from = exporter->listed;
    return PROVE("@absent_at Mem val_other other", exporter->listed, number(exporter, place),
                 absent);
}

Expression *coq_apart_proof(Exporter *exporter, const Name *first, const Name *second) {
    exporter->modules[MODULE_NAMES] = true;
    if (first->kind == NAME_OTHER)
        return other_apart_from(exporter, second);
    if (first->index > second->index)
        return PROVE("@apart_sym Mem %1 %3 %2 %4", NAMED(second), NAMED(first),
                     coq_apart_proof(exporter, second, first));
    if (first->kind == NAME_VARIABLE && first != second)
        return coq_atom(&exporter->graph,
                        table_get(&exporter->apart, key_of_pair(first->id, second->id)));
    return coq_atom(&exporter->graph, coq_apart(exporter, first, second));
}

// `lower` is apart from each name that is below `upper`.
Expression *coq_not_below_proof(Exporter *exporter, const Name *lower, const Name *upper) {
    NameVector below = {0};
    names_below(exporter->signature, upper, &below);
    Expression *list = coq_name_list(exporter, NULL, NULL);
    Expression *absent = coq_atom(&exporter->graph, "I");
    while (below.count > 0) {
        const Name *name = POP(&below);
        absent = PROVE("@absent_cons Mem", NAMED(lower), NAMED(name), list,
                       coq_apart_proof(exporter, lower, name), absent);
        list = coq_name_list(exporter, name, list);
    }
    RELEASE(exporter->context, &below);
    return PROVE(coq_only_below(exporter, upper), NAMED(lower), absent);
}
