// What a partial model says, kept in little memory, and putting such parts together.
#ifndef DUALIZE_MODEL_EXCERPT_H
#define DUALIZE_MODEL_EXCERPT_H

#include "model/model.h"

typedef struct Excerpt Excerpt;

// For a model that `model_complete` has completed, and whose elements have no labels. The excerpt
// lies in `arena`, and outlives the model.
const Excerpt *excerpt_of(Model *model, Arena *arena);

// A copy of a datum with a whole state, or none, that leaves out the first values.
Datum excerpt_of_datum(Model *model, Arena *arena, Datum datum);

Signature *excerpt_signature(const Excerpt *excerpt);
// A model with the excerpt's names and sets, and no tables yet. Unless it is partial, it has all
// declared names too.
Model *excerpt_model(const Excerpt *excerpt, bool is_partial);
// Puts in play the names that its tables may mention.
void excerpt_add_names(const Excerpt *excerpt, Model *model);
// Adds the tables to a model that has the excerpt's names, and the same sets for its types.
// Those that give only first values are left to `model_complete`.
void excerpt_add_tables(const Excerpt *excerpt, Model *whole);
// A datum from `excerpt_of_datum`, with each location's value at its place in `whole`. The other
// locations hold their first values.
Datum excerpt_whole_datum(const Excerpt *excerpt, Model *whole, Datum datum);

#endif
