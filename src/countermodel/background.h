// Tables for the axioms that have nothing to do with a claim. They depend only on the sizes of the
// sets, so they are found once for all counterexamples with those sizes.
#ifndef DUALIZE_COUNTERMODEL_BACKGROUND_H
#define DUALIZE_COUNTERMODEL_BACKGROUND_H

#include "countermodel/clusters.h"
#include "model/excerpt.h"

Background *background_of(Prover *prover, SignatureCache *cache);
const Clusters *background_clusters(const Background *background);

// The clusters, apart from the universal ones, for which no tables were found with the sets of this
// partial model. If there are BUDGET_MISFITS, there may be more.
ClusterVector background_misfits(Background *background, const Model *model);

// The cluster's tables, for the sets of a model with which it is no misfit.
const Excerpt *background_tables(Background *background, const Cluster *cluster, const Model *sets);

#endif
