// From a counterexample to a model of the whole theory.
#include "auto/counterexample.h"

WholeCounterexample counterexample_whole(const Counterexample *example) {
    return (WholeCounterexample){example->model, example->argument, example->left, example->right};
}

void whole_counterexample_release(WholeCounterexample *whole) {
    *whole = (WholeCounterexample){0};
}
