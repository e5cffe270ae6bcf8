// The whole model has the counterexample's own tables, those of the background for the other
// axioms, and constant ones for the rest.
#include "countermodel/counterexample.h"

WholeCounterexample counterexample_whole(const Counterexample *example) {
    Model *model = excerpt_whole_model(example->part);
    excerpt_add_tables(example->part, model);
    const ClusterVector *clusters = &background_clusters(example->background)->all;
    for (size_t i = 0, own = 0; i < clusters->count; i++)
        if (own < example->cluster_count && example->clusters[own] == clusters->items[i])
            own++;
        else
            background_add_tables(example->background, clusters->items[i], model);
    model_complete(model);
    return (WholeCounterexample){model,
                                 excerpt_whole_datum(example->part, model, example->argument),
                                 excerpt_whole_datum(example->part, model, example->left),
                                 excerpt_whole_datum(example->part, model, example->right)};
}

void whole_counterexample_release(WholeCounterexample *whole) {
    model_release(whole->model);
    *whole = (WholeCounterexample){0};
}
