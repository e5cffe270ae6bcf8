// Two memories: of a cluster's tables, by the sizes of its types; and of the misfits, by the sizes
// in which a model departs from the backdrop. So a new set of sizes costs a look at the clusters
// that it matters to, and an old one costs nothing.
#include "countermodel/background.h"

#include "countermodel/tables.h"
#include "model/excerpt.h"

// A key is a list of numbers, hash-consed into one. Those of the two memories start with these.
enum { LIST_OF_TABLES, LIST_OF_MISFITS, FIRST_MADE_LIST };

struct Background {
    Prover *prover;
    SignatureCache *cache;
    Clusters clusters;
    Table lists;
    Model *model; // for the cluster in hand
    Table tried;
    Table tables;          // an Excerpt, for those of `tried` that have one
    Table misfits;         // a ClusterVector
    ClusterVector at_rest; // the misfits with the sets of the backdrop
};

static uint32_t extend(Background *background, uint32_t list, uint32_t number) {
    size_t longer = FIRST_MADE_LIST + background->lists.count;
    if (!table_get_index(&background->lists, key_of_pair(list, number), &longer))
        table_put_index(background->prover->context, &background->lists, key_of_pair(list, number),
                        longer);
    return (uint32_t)longer;
}

typedef struct {
    SignatureCache *cache;
    const Cluster *cluster;
    Model *model;
    const Excerpt *found;
} ClusterSearch;

static void look_for_tables(Solver *solver, void *argument) {
    ClusterSearch *search = argument;
    Cone cone = cone_new(solver, search->cache);
    cone_add_cluster(&cone, search->cluster);
    cone_fill_model(&cone, search->model, (NameVector){0});
    Laws laws = {solver, .budget = BUDGET_MODEL_SYMBOLS / 8};
    laws_add_axioms(&laws, search->cluster->axioms);
    if (model_complete(search->model) &&
        find_tables(&laws, search->model, laws.budget, NULL, NULL) == TABLES_FOUND)
        search->found = excerpt_of(search->model, &search->cache->arena);
}

static uint32_t key_of_tables(Background *background, const Cluster *cluster, const Model *sets) {
    uint32_t key = extend(background, LIST_OF_TABLES, cluster->index);
    for (size_t i = 0; i < cluster->types.count; i++)
        key = extend(background, key, model_size(sets, cluster->types.items[i]));
    return key;
}

static bool has_tables(Background *background, const Cluster *cluster, const Model *sets) {
    Prover *prover = background->prover;
    const uint32_t key = key_of_tables(background, cluster, sets);
    if (table_get(&background->tables, key))
        return true;
    if (!table_add(prover->context, &background->tried, key))
        return false;
    ClusterSearch search = {background->cache, cluster, background->model, NULL};
    model_clear(search.model);
    for (size_t i = 0; i < cluster->types.count; i++)
        model_set_size(search.model, cluster->types.items[i],
                       model_size(sets, cluster->types.items[i]));
    solver_aside(prover, look_for_tables, &search);
    if (search.found)
        table_put(prover->context, &background->tables, key, search.found);
    return search.found != NULL;
}

static void add_misfits(Background *background, const ClusterVector *candidates, const Model *sets,
                        ClusterVector *misfits) {
    for (size_t i = 0; i < candidates->count && misfits->count < BUDGET_MISFITS; i++) {
        const Cluster *cluster = candidates->items[i];
        bool is_listed = false;
        for (size_t j = 0; j < misfits->count; j++)
            is_listed |= misfits->items[j] == cluster;
        if (!is_listed && !cluster->is_universal && !has_tables(background, cluster, sets))
            PUSH(background->prover->context, misfits, cluster);
    }
}

Background *background_of(Prover *prover, SignatureCache *cache) {
    if (cache->background)
        return cache->background;
    cache_declarations(cache);
    Background *background = NEW(prover->context, Background);
    *background = (Background){.prover = prover,
                               .cache = cache,
                               .clusters = find_clusters(prover, cache),
                               .model = model_new_partial(prover->signature, NULL, NULL)};
    add_misfits(background, &background->clusters.all, emptiness_backdrop(cache->emptiness),
                &background->at_rest);
    cache->background = background;
    return background;
}

const Clusters *background_clusters(const Background *background) {
    return &background->clusters;
}

// The clusters that a set of the model matters to, if it departs from the backdrop; else NULL.
static const ClusterVector *affected_by(const Background *background, const Model *model,
                                        const Carrier *carrier) {
    const Type *type = carrier->type;
    if (type->kind != TYPE_BASE || model_size(model, type) == model_size(model->backdrop, type))
        return NULL;
    const ClusterVector *clusters = &background->clusters.by_type[type->index];
    return clusters->count > 0 ? clusters : NULL;
}

ClusterVector background_misfits(Background *background, const Model *model) {
    Context *context = background->prover->context;
    uint32_t key = LIST_OF_MISFITS;
    for (size_t i = 0; i < model->carriers.count; i++) {
        const Carrier *carrier = model->carriers.items[i];
        if (affected_by(background, model, carrier))
            key = extend(background, extend(background, key, carrier->type->index), carrier->size);
    }
    const ClusterVector *known = table_get(&background->misfits, key);
    if (known)
        return *known;
    ClusterVector *misfits = NEW(context, ClusterVector);
    const bool all_were_tried = background->at_rest.count < BUDGET_MISFITS;
    add_misfits(background, all_were_tried ? &background->at_rest : &background->clusters.all,
                model, misfits);
    for (size_t i = 0; i < model->carriers.count; i++) {
        const ClusterVector *affected = affected_by(background, model, model->carriers.items[i]);
        if (affected)
            add_misfits(background, affected, model, misfits);
    }
    table_put(context, &background->misfits, key, misfits);
    return *misfits;
}

const Excerpt *background_tables(Background *background, const Cluster *cluster,
                                 const Model *sets) {
    return table_get(&background->tables, key_of_tables(background, cluster, sets));
}
