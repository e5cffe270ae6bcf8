// A check leaves the justifications that would fill each hole among the theorem's repairs. This
// file copies the theory and puts the first of them in the place of each hole.
#include "check/fill.h"

#include "base/table.h"

#include <string.h>

static void *copy_of(Context *context, const void *items, size_t count, size_t size) {
    return count == 0 ? NULL : memcpy(context_alloc(context, count, size), items, count * size);
}

static Justification filled(const Table *fillings, const Justification *justification) {
    const Justification *filling = table_get(fillings, (uintptr_t)justification);
    return *(filling ? filling : justification);
}

static Proof filled_proof(Context *context, const Table *fillings, const Proof *given) {
    Proof proof = *given;
    proof.justification = filled(fillings, &given->justification);
    WrittenStep *steps = copy_of(context, given->steps, given->step_count, sizeof *steps);
    for (size_t i = 0; i < given->step_count; i++) {
        Link *links = copy_of(context, steps[i].links, steps[i].link_count, sizeof *links);
        for (size_t j = 0; j < steps[i].link_count; j++)
            links[j].justification = filled(fillings, &steps[i].links[j].justification);
        steps[i].links = links;
    }
    proof.steps = steps;
    return proof;
}

const Theory *theory_with_holes_filled(Context *context, const Checked *checked) {
    const Theory *given = checked->theory;
    Theory *theory = NULL;
    Table fillings = {0};
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        table_clear(context, &fillings);
        for (size_t j = report->is_imported ? 0 : report->repairs.count; j-- > 0;) {
            const Repair *repair = &report->repairs.items[j];
            if (repair->faulty->kind != BY_AUTO)
                table_put(context, &fillings, (uintptr_t)repair->faulty, &repair->replacement);
        }
        if (fillings.count == 0)
            continue;
        if (!theory) {
            theory = copy_of(context, given, 1, sizeof *theory);
            theory->theorems.items =
                copy_of(context, given->theorems.items, given->theorems.count, sizeof(Theorem));
            theory->theorems.capacity = given->theorems.count;
        }
        theory->theorems.items[report->written - given->theorems.items].proof =
            filled_proof(context, &fillings, &report->written->proof);
    }
    table_release(context, &fillings);
    return theory;
}
