// What belongs to the whole theory, and which parts of it each theorem takes.
#include "coq/write/exporter.h"

#include <stdlib.h>
#include <string.h>

Global *coq_global_new(Exporter *exporter, Stretch stretch, const char *wish) {
    Global *global = NEW(exporter->context, Global);
    global->name = coq_name(&exporter->namer, EXTENT_FILE, wish);
    global->stretch = stretch;
    global->number = exporter->global_count++;
    return global;
}

Global *coq_global(const Exporter *exporter, KeyKind kind, uint32_t id) {
    return (Global *)table_get(&exporter->globals, key_of_pair(kind, id));
}

void coq_global_set_type(Global *global, Text *type) {
    global->in_theorems = (Parameter){text_finish(type), global->name};
    global->in_corollaries = global->in_theorems;
}

static void add_need(Context *context, Global *global, Global *need) {
    if (need->last_needed_by != global)
        PUSH(context, &global->needs, need);
    need->last_needed_by = global;
}

const char *coq_need(Exporter *exporter, Global *global) {
    if (exporter->current)
        add_need(exporter->context, exporter->current, global);
    return global->name;
}

const char *coq_spelling(Exporter *exporter, KeyKind kind, uint32_t id) {
    const char *local = table_get(&exporter->locals, key_of_pair(kind, id));
    return local ? local : coq_need(exporter, coq_global(exporter, kind, id));
}

static uint64_t place_of(const Global *global) {
    return key_of_pair(global->stretch, global->number);
}

static int by_place(const void *left, const void *right) {
    const uint64_t first = place_of(*(Global *const *)left);
    const uint64_t second = place_of(*(Global *const *)right);
    return (first > second) - (first < second);
}

void coq_settle_needs(Exporter *exporter, Global *theorem) {
    GlobalVector *needs = &theorem->needs;
    for (size_t i = 0; i < needs->count; i++)
        for (size_t j = 0; j < needs->items[i]->needs.count; j++)
            add_need(exporter->context, theorem, needs->items[i]->needs.items[j]);
    if (needs->count > 1)
        qsort(needs->items, needs->count, sizeof(Global *), by_place);
    size_t kept = 0;
    for (size_t i = 0; i < needs->count; i++)
        if (kept == 0 || needs->items[kept - 1] != needs->items[i])
            needs->items[kept++] = needs->items[i];
    needs->count = kept;
}

// Neighbours of one type share their brackets.
void coq_append_needs(Text *text, Global *const *needs, size_t count, bool in_corollary) {
    const char *open = NULL;
    for (size_t i = 0; i < count; i++) {
        const Global *need = needs[i];
        const char *type = in_corollary ? need->in_corollaries.type : need->in_theorems.type;
        if (!type)
            continue;
        if (open && strcmp(open, type) != 0) {
            text_printf(text, " : %s)", open);
            open = NULL;
        }
        const bool is_axiom = need->stretch == STRETCH_AXIOMS;
        text_printf(text, "%s%s%s", is_axiom ? "\n    " : " ", open ? "" : "(", need->name);
        open = type;
    }
    if (open)
        text_printf(text, " : %s)", open);
}
