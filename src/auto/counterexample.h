// What `auto` answers to a false equation: a finite model, and an argument on which the two sides
// differ. The evaluator has confirmed it, and that the model satisfies every axiom and assumption.
#ifndef DUALIZE_AUTO_COUNTEREXAMPLE_H
#define DUALIZE_AUTO_COUNTEREXAMPLE_H

#include "auto/auto.h"
#include "model/model.h"

// It holds no terms or steps, so it outlives the proof. model/show.h shows the data.
struct Counterexample {
    Model *model;   // complete, and over the theorem's scope
    Datum argument; // with state, the state is whole
    Datum left;     // what each side gives
    Datum right;
    bool weak_holds;   // the equation is strong, and would be true with `~`
    const char *words; // "with x = 0, z = 1, the left side ends with z = 0 and …"
};

// The same in a model of the whole theory. It is made anew for each call, and is to be released.
typedef struct {
    Model *model;
    Datum argument;
    Datum left;
    Datum right;
} WholeCounterexample;

WholeCounterexample counterexample_whole(const Counterexample *example);
void whole_counterexample_release(WholeCounterexample *whole);

#endif
