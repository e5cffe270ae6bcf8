// The axioms of a theory, in clusters that share no table.
//
// An equation that holds in a partial model holds in the whole one that it stands for. So once the
// sets are chosen, each cluster can be given its tables alone.
#ifndef DUALIZE_COUNTERMODEL_CLUSTERS_H
#define DUALIZE_COUNTERMODEL_CLUSTERS_H

#include "countermodel/cone.h"

typedef struct {
    uint32_t index;
    FactVector axioms; // without those with variables that hold in every model
    TypeVector types;  // the declared ones whose sets matter to it
    // It speaks of every name, through a name variable or a term variable that is not pure. So it
    // needs a model with all names.
    bool is_universal;
} Cluster;

typedef VECTOR(const Cluster *) ClusterVector;

typedef struct {
    ClusterVector all;
    ClusterVector universal;
    ClusterVector *by_type; // by the index of a declared type
    Table by_table;
} Clusters;

Clusters find_clusters(Prover *prover, SignatureCache *cache);

// Appends, in the solver's arena, the clusters that have one of the cone's tables; some twice.
void clusters_tied_to(const Clusters *clusters, const Cone *cone, ClusterVector *tied);
void cone_add_cluster(Cone *cone, const Cluster *cluster);

#endif
