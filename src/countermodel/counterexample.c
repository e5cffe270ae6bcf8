// The whole model has the counterexample's own tables, those of the background for the other
// axioms, and constant ones for the rest.
#include "countermodel/counterexample.h"

enum { MOST_DECLARATIONS_SHOWN = 50 };

static WholeCounterexample put_together(const Counterexample *example, bool is_partial) {
    Model *model = excerpt_model(example->part, is_partial);
    Context *context = model->meaning.context;
    const ClusterVector *clusters = &background_clusters(example->background)->all;
    Table own = {0};
    for (size_t i = 0; i < example->cluster_count; i++)
        table_add(context, &own, example->clusters[i]->index);
    // All names must be in play before the first row is added.
    for (size_t pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < clusters->count; i++)
            if (!table_has(&own, i))
                (pass == 0 ? excerpt_add_names : excerpt_add_tables)(
                    background_tables(example->background, clusters->items[i], model), model);
    table_release(context, &own);
    excerpt_add_tables(example->part, model);
    model_complete(model);
    return (WholeCounterexample){model,
                                 excerpt_whole_datum(example->part, model, example->argument),
                                 excerpt_whole_datum(example->part, model, example->left),
                                 excerpt_whole_datum(example->part, model, example->right)};
}

WholeCounterexample counterexample_whole(const Counterexample *example) {
    return put_together(example, false);
}

WholeCounterexample counterexample_to_show(const Counterexample *example) {
    const Declarations *all = signature_declarations(excerpt_signature(example->part));
    return put_together(example, all->types.count + all->names.count + all->operations.count >
                                     MOST_DECLARATIONS_SHOWN);
}

void whole_counterexample_release(WholeCounterexample *whole) {
    model_release(whole->model);
    *whole = (WholeCounterexample){0};
}
