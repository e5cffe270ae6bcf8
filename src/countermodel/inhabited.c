// Each way of giving the types sets of up to some size is searched, and then the size goes up.
#include "countermodel/inhabited.h"

#include "countermodel/tables.h"
#include "model/choose.h"

// Chooses sets, of which the largest must have `size` elements, and searches for their tables.
static TableVerdict try_sets(Laws *laws, Model *model, Chooser *chooser, uint32_t size,
                             const Name *extra) {
    const TypeVector *types = &signature_declarations(model->signature)->types;
    model_clear(model);
    const bool has_extra = extra && choose(chooser, 2) == 1;
    if (has_extra)
        model_add_name(model, extra);
    bool is_new = size == 1;
    for (size_t i = 0; i < types->count + has_extra; i++) {
        const uint32_t chosen = size - (uint32_t)choose(chooser, size);
        model_set_size(model, i < types->count ? types->items[i] : extra->value, chosen);
        is_new |= chosen == size;
    }
    const uint64_t cost = COST_OF_CHECK + 10 * (types->count + model_name_count(model));
    laws->budget -= cost < laws->budget ? cost : laws->budget;
    if (laws->budget == 0)
        return TABLES_UNKNOWN;
    return is_new && model_complete(model) ? find_tables(laws, model, laws->budget, NULL, NULL)
                                           : TABLES_IMPOSSIBLE;
}

static void search_sizes(Solver *solver, void *argument) {
    ModelExistence *found = argument;
    const FactVector *facts = kernel_facts(solver->prover->kernel);
    Laws laws = {solver, .budget = BUDGET_INHABITED_MODEL};
    for (size_t i = 0; i < facts->count; i++)
        laws_add_axioms(&laws, (FactVector){&facts->items[i], fact_is_axiom(facts->items[i]), 0});
    // With state, a further location never helps.
    const bool may_have_extra = signature_effect(solver->signature) == EFFECT_EXCEPTIONS &&
                                !signature_is_closed(solver->signature);
    const Name *extra = may_have_extra
                            ? extra_name_new(solver->context, symbol_of(solver->context, "Extra"))
                            : NULL;
    Model *model = model_new(solver->signature, NULL);
    TableVerdict verdict = TABLES_IMPOSSIBLE;
    for (uint32_t size = 1; size <= BUDGET_SEARCHED_SIZE && verdict == TABLES_IMPOSSIBLE; size++) {
        Chooser chooser = chooser_exhaustive(solver->context);
        do
            verdict = try_sets(&laws, model, &chooser, size, extra);
        while (verdict == TABLES_IMPOSSIBLE && chooser_advance(&chooser));
        chooser_release(&chooser);
        if (verdict == TABLES_FOUND || (verdict == TABLES_IMPOSSIBLE && size > 1))
            *found = (ModelExistence){verdict == TABLES_FOUND ? MODEL_FOUND : MODEL_NONE, size};
    }
    model_release(model);
}

ModelExistence find_inhabited_model(Kernel *kernel) {
    ModelExistence found = {MODEL_UNKNOWN, 0};
    solver_aside(prover_new(kernel), search_sizes, &found);
    return found;
}
