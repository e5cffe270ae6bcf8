// What `auto` answers to a false equation: a finite model, and an argument on which the two sides
// differ. The evaluator has confirmed it, and that the model satisfies every axiom and assumption.
#ifndef DUALIZE_COUNTERMODEL_COUNTEREXAMPLE_H
#define DUALIZE_COUNTERMODEL_COUNTEREXAMPLE_H

#include "countermodel/background.h"
#include "model/excerpt.h"

// It holds only the part of the model that the equation needs, and no terms or steps, so it
// outlives the proof.
typedef struct Counterexample Counterexample;
struct Counterexample {
    const char *words; // "with x = 0, z = 1, the left side ends with z = 0 and …"
    bool weak_holds;   // the equation is strong, and would be true with `~`
    // The rest is for `counterexample_whole`.
    const Excerpt *part;
    Datum argument;
    Datum left;
    Datum right;
    Background *background;
    const Cluster **clusters; // those that `part` has the tables of
    size_t cluster_count;
};

// The same in a model of the whole theory. model/show.h shows the data.
typedef struct {
    Model *model;   // complete, and over the theorem's scope
    Datum argument; // with state, the state is whole
    Datum left;     // what each side gives
    Datum right;
} WholeCounterexample;

// Each call makes it anew. The first costs all that the theory declares. The second is what is
// saved and shown: in a large theory its model is partial, with just the names and tables that
// matter.
WholeCounterexample counterexample_whole(const Counterexample *example);
WholeCounterexample counterexample_to_show(const Counterexample *example);
void whole_counterexample_release(WholeCounterexample *whole);

#endif
