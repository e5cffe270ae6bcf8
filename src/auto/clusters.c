// Each table belongs to the first axiom that needs it, and a later one that needs it joins that
// axiom's cluster. A cluster's leader is its first axiom.
#include "auto/clusters.h"

#include "auto/partition.h"
#include "auto/symbolic.h"
#include "model/satisfy.h"

typedef struct {
    Survey *survey;
    Clusters clusters;
    const Fact *axiom; // the one in hand
    bool is_idle;
    Cluster *cluster; // likewise
    size_t *leaders;  // by the id of a fact
    Table owners;     // by table
} Sorter;

static size_t table_count(const Fragment *fragment) {
    return fragment->operations.count + fragment->lowers.count;
}

static uint64_t table_key(const Fragment *fragment, size_t index) {
    const size_t operations = fragment->operations.count;
    return index < operations ? key_of_pair(0, fragment->operations.items[index]->id)
                              : key_of_pair(1, fragment->lowers.items[index - operations]->id);
}

static void add_axiom(Fragment *fragment, const Fact *axiom) {
    fragment_add_setting(fragment, fact_statement(axiom));
    fragment_add_equation(fragment, fact_statement(axiom)->claim);
}

void fragment_add_cluster(Fragment *fragment, const Cluster *cluster) {
    for (size_t i = 0; i < cluster->axioms.count; i++)
        add_axiom(fragment, cluster->axioms.items[i]);
}

static void see_if_idle(Work *work, void *argument) {
    Sorter *sorter = argument;
    const Equation claim = fact_statement(sorter->axiom)->claim;
    const Equation normal = {normal_form(work->prover, claim.left),
                             normal_form(work->prover, claim.right), claim.strength};
    Footprint footprint = footprint_new(work);
    footprint.has_other = true;
    footprint_add_equation(&footprint, normal);
    sorter->is_idle =
        symbolic_holds(symbolic_new(work, footprint_places(&footprint), NULL), normal);
}

static void join_by_tables(Work *work, void *argument) {
    Sorter *sorter = argument;
    const size_t self = fact_id(sorter->axiom);
    Fragment fragment = fragment_new(work, sorter->survey);
    add_axiom(&fragment, sorter->axiom);
    for (size_t i = 0; i < table_count(&fragment); i++) {
        size_t owner = self;
        if (!table_get_index(&sorter->owners, table_key(&fragment, i), &owner))
            table_put_index(work->context, &sorter->owners, table_key(&fragment, i), self);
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

static void file_cluster(Work *work, void *argument) {
    Sorter *sorter = argument;
    Cluster *cluster = sorter->cluster;
    Fragment fragment = fragment_new(work, sorter->survey);
    fragment_add_cluster(&fragment, cluster);
    for (size_t i = 0; i < table_count(&fragment); i++)
        table_put(work->context, &sorter->clusters.by_table, table_key(&fragment, i), cluster);
    for (size_t i = 0; i < fragment.types.count; i++) {
        PUSH(work->context, &cluster->types, fragment.types.items[i]);
        PUSH(work->context, &sorter->clusters.by_type[fragment.types.items[i]->index], cluster);
    }
    if (cluster->is_universal)
        PUSH(work->context, &sorter->clusters.universal, cluster);
}

// The axioms that say something, each joined to those that it shares a table with.
static FactVector join_axioms(Prover *prover, Sorter *sorter) {
    const FactVector *facts = kernel_facts(prover->kernel);
    FactVector axioms = {0};
    for (size_t i = 0; i < facts->count; i++) {
        sorter->axiom = facts->items[i];
        sorter->is_idle = !fact_is_axiom(sorter->axiom);
        if (!sorter->is_idle && statement_is_schema(fact_statement(sorter->axiom)))
            work_aside(prover, see_if_idle, sorter);
        if (sorter->is_idle)
            continue;
        work_aside(prover, join_by_tables, sorter);
        PUSH(prover->context, &axioms, sorter->axiom);
    }
    table_release(prover->context, &sorter->owners);
    return axioms;
}

Clusters find_clusters(Prover *prover, Survey *survey) {
    Context *context = prover->context;
    const size_t fact_count = kernel_facts(prover->kernel)->count;
    const size_t type_count = signature_declarations(prover->signature)->types.count;
    Sorter sorter = {.survey = survey,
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
            work_aside(prover, file_cluster, &sorter);
    }
    return sorter.clusters;
}

void clusters_tied_to(const Clusters *clusters, const Fragment *fragment, ClusterVector *tied) {
    for (size_t i = 0; i < table_count(fragment); i++) {
        const Cluster *cluster = table_get(&clusters->by_table, table_key(fragment, i));
        if (cluster)
            WORK_PUSH(fragment->work, tied, cluster);
    }
}
