// Each table belongs to the first axiom that needs it, and a later one that needs it joins that
// axiom's cluster. A cluster's leader is its first axiom.
#include "countermodel/clusters.h"

#include "decide/nbe.h"
#include "decide/partition.h"
#include "model/satisfy.h"

typedef struct {
    SignatureCache *cache;
    Clusters clusters;
    const Fact *axiom; // the one in hand
    bool is_idle;
    Cluster *cluster; // likewise
    size_t *leaders;  // by the id of a fact
    Table owners;     // by table
} Sorter;

static size_t table_count(const Cone *cone) {
    return cone->operations.count + cone->lowers.count;
}

static uint64_t table_key(const Cone *cone, size_t index) {
    const size_t operations = cone->operations.count;
    return index < operations ? key_of_pair(0, cone->operations.items[index]->id)
                              : key_of_pair(1, cone->lowers.items[index - operations]->id);
}

static void add_axiom(Cone *cone, const Fact *axiom) {
    cone_add_setting(cone, fact_statement(axiom));
    cone_add_equation(cone, fact_statement(axiom)->claim);
}

void cone_add_cluster(Cone *cone, const Cluster *cluster) {
    for (size_t i = 0; i < cluster->axioms.count; i++)
        add_axiom(cone, cluster->axioms.items[i]);
}

static void see_if_idle(Solver *solver, void *argument) {
    Sorter *sorter = argument;
    const Equation claim = fact_statement(sorter->axiom)->claim;
    const Equation normal = {normal_form(solver->prover, claim.left),
                             normal_form(solver->prover, claim.right), claim.strength};
    Footprint footprint = footprint_new(solver);
    footprint.has_other = true;
    footprint_add_equation(&footprint, normal);
    sorter->is_idle = nbe_holds(nbe_new(solver, footprint_places(&footprint), NULL), normal);
}

static void join_by_tables(Solver *solver, void *argument) {
    Sorter *sorter = argument;
    const size_t self = fact_id(sorter->axiom);
    Cone cone = cone_new(solver, sorter->cache);
    add_axiom(&cone, sorter->axiom);
    for (size_t i = 0; i < table_count(&cone); i++) {
        size_t owner = self;
        if (!table_get_index(&sorter->owners, table_key(&cone, i), &owner))
            table_put_index(solver->context, &sorter->owners, table_key(&cone, i), self);
        const size_t one = partition_leader(sorter->leaders, owner);
        const size_t another = partition_leader(sorter->leaders, self);
        sorter->leaders[one > another ? one : another] = one > another ? another : one;
    }
}

static bool speaks_of_every_name(const Fact *axiom) {
    const Declarations *variables = &fact_statement(axiom)->scope->variables;
    for (size_t i = 0; i < variables->operations.count; i++)
        if (variables->operations.items[i]->level != LEVEL_PURE)
            return true;
    return variables->names.count > 0;
}

static void file_cluster(Solver *solver, void *argument) {
    Sorter *sorter = argument;
    Cluster *cluster = sorter->cluster;
    Cone cone = cone_new(solver, sorter->cache);
    cone_add_cluster(&cone, cluster);
    for (size_t i = 0; i < table_count(&cone); i++)
        table_put(solver->context, &sorter->clusters.by_table, table_key(&cone, i), cluster);
    for (size_t i = 0; i < cone.types.count; i++) {
        PUSH(solver->context, &cluster->types, cone.types.items[i]);
        PUSH(solver->context, &sorter->clusters.by_type[cone.types.items[i]->index], cluster);
    }
    if (cluster->is_universal)
        PUSH(solver->context, &sorter->clusters.universal, cluster);
}

// The axioms that say something, each joined to those that it shares a table with.
static FactVector join_axioms(Prover *prover, Sorter *sorter) {
    const FactVector *facts = kernel_facts(prover->kernel);
    FactVector axioms = {0};
    for (size_t i = 0; i < facts->count && i < sorter->cache->axiom_limit; i++) {
        sorter->axiom = facts->items[i];
        sorter->is_idle = !fact_is_axiom(sorter->axiom);
        if (!sorter->is_idle && statement_is_schema(fact_statement(sorter->axiom)))
            solver_aside(prover, see_if_idle, sorter);
        if (sorter->is_idle)
            continue;
        solver_aside(prover, join_by_tables, sorter);
        PUSH(prover->context, &axioms, sorter->axiom);
    }
    table_release(prover->context, &sorter->owners);
    return axioms;
}

Clusters find_clusters(Prover *prover, SignatureCache *cache) {
    Context *context = prover->context;
    const size_t fact_count = kernel_facts(prover->kernel)->count;
    const size_t type_count = signature_declarations(prover->signature)->types.count;
    Sorter sorter = {.cache = cache,
                     .clusters = {.by_type = NEW_ARRAY(context, ClusterVector, type_count)},
                     .leaders = partition_new(&prover->scratch, fact_count)};
    FactVector axioms = join_axioms(prover, &sorter);
    Cluster **by_leader = ARENA_ARRAY(&prover->scratch, Cluster *, fact_count);
    for (size_t i = 0; i < axioms.count; i++) {
        Cluster **cluster = &by_leader[partition_leader(sorter.leaders, fact_id(axioms.items[i]))];
        if (!*cluster) {
            *cluster = NEW(context, Cluster);
            (*cluster)->index = (uint32_t)sorter.clusters.all.count;
            PUSH(context, &sorter.clusters.all, *cluster);
        }
        PUSH(context, &(*cluster)->axioms, axioms.items[i]);
        (*cluster)->is_universal |= speaks_of_every_name(axioms.items[i]);
    }
    RELEASE(context, &axioms);
    for (size_t i = 0; i < fact_count; i++) {
        sorter.cluster = by_leader[i];
        if (sorter.cluster)
            solver_aside(prover, file_cluster, &sorter);
    }
    return sorter.clusters;
}

void clusters_tied_to(const Clusters *clusters, const Cone *cone, ClusterVector *tied) {
    for (size_t i = 0; i < table_count(cone); i++) {
        const Cluster *cluster = table_get(&clusters->by_table, table_key(cone, i));
        if (cluster)
            SOLVER_PUSH(cone->solver, tied, cluster);
    }
}
