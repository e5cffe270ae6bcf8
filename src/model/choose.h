// Making choices, either at random from a seed or in every possible way, and choosing values so.
//
// To go through every way: `do { … choose … } while (chooser_advance(&chooser));`. Later choices
// may depend on earlier ones.
#ifndef DUALIZE_MODEL_CHOOSE_H
#define DUALIZE_MODEL_CHOOSE_H

#include "model/model.h"

typedef struct {
    uint64_t taken;
    uint64_t count;
} Choice;

typedef struct {
    Context *context; // NULL for a random chooser
    uint64_t seed;
    VECTOR(Choice) choices;
    size_t next;
} Chooser;

Chooser chooser_random(uint64_t seed);
Chooser chooser_exhaustive(Context *context);
// Moves on to the next way; false when there is none. A random chooser always has one.
bool chooser_advance(Chooser *chooser);
void chooser_release(Chooser *chooser);

uint64_t choose(Chooser *chooser, uint64_t count); // below `count`, which is at least 1

// NULL when the type is empty.
const Value *choose_value(Chooser *chooser, const Model *model, Arena *arena, const Type *type);
// An element of X + E. Its value is NULL when there is none.
Datum choose_value_or_exception(Chooser *chooser, const Model *model, Arena *arena,
                                const Type *type);
// Chooses the locations that `varies` marks, or all when it is NULL, and gives the others their
// first values. The model must have states.
State choose_state(Chooser *chooser, const Model *model, Arena *arena, const bool *varies);

// Gives the model's type variables sets of `least` to `most` elements, and has its name variables
// be different names in play with nothing below them. False when there are too few such names.
bool choose_variables(Chooser *chooser, Model *model, uint32_t least, uint32_t most);

// Answers with anything that the function's level allows. The model must be possible.
typedef struct {
    Oracle oracle;
    Chooser *chooser;
} ChoosingOracle;

ChoosingOracle choosing_oracle(Chooser *chooser);

#endif
