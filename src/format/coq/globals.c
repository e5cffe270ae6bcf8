// The declarations of the section, and which of them each one rests on.
#include "format/coq/exporter.h"

#include <stdlib.h>

Global *coq_global_new(Exporter *exporter, const char *wish) {
    Global *global = NEW(exporter->context, Global);
    global->name = coq_name(&exporter->namer, EXTENT_FILE, wish);
    global->in_models = global->name;
    global->is_variable = true;
    return global;
}

Global *coq_global(const Exporter *exporter, KeyKind kind, uint32_t id) {
    return (Global *)table_get(&exporter->globals, key_of_pair(kind, id));
}

Text *coq_global_place(Exporter *exporter, Global *global, Stretch stretch) {
    global->place = key_of_pair(stretch, exporter->global_count++);
    exporter->current = global;
    return &exporter->stretches[stretch];
}

const char *coq_need(Exporter *exporter, Global *global) {
    Global *current = exporter->current;
    if (current && global != current && global->last_needed_by != current) {
        global->last_needed_by = current;
        PUSH(exporter->context, &current->needs, global);
    }
    return global->name;
}

const char *coq_spelling(Exporter *exporter, KeyKind kind, uint32_t id) {
    const char *local = table_get(&exporter->locals, key_of_pair(kind, id));
    return local ? local : coq_need(exporter, coq_global(exporter, kind, id));
}

static int by_place(const void *left, const void *right) {
    const uint64_t first = (*(Global *const *)left)->place;
    const uint64_t second = (*(Global *const *)right)->place;
    return (first > second) - (first < second);
}

void coq_variables_needed(Exporter *exporter, Global *global, GlobalVector *variables) {
    Context *context = exporter->context;
    Table seen = {0};
    GlobalVector pending = {0};
    PUSH(context, &pending, global);
    while (pending.count > 0) {
        const Global *next = POP(&pending);
        for (size_t i = 0; i < next->needs.count; i++) {
            Global *need = next->needs.items[i];
            if (!table_add(context, &seen, need->place))
                continue;
            PUSH(context, &pending, need);
            if (need->is_variable)
                PUSH(context, variables, need);
        }
    }
    if (variables->count > 1)
        qsort(variables->items, variables->count, sizeof(Global *), by_place);
    RELEASE(context, &pending);
    table_release(context, &seen);
}
