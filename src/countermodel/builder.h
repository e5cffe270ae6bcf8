// A finite model in the making, for a counterexample: what its builders share.
#ifndef DUALIZE_COUNTERMODEL_BUILDER_H
#define DUALIZE_COUNTERMODEL_BUILDER_H

#include "countermodel/cone.h"
#include "decide/difference.h"
#include "model/choose.h"

// Which name, beside those that the goal mentions, may take part.
typedef enum { REST_NONE, REST_DECLARED, REST_UNDECLARED } Rest;

// How many elements of a type the values are spread over. With few, the sides may not be kept
// apart. PLENTY_OF_ELEMENTS is never too few but for casts and views, and FRESH_ELEMENTS never is:
// it uses no element twice, and leaves element 0 to stand for all that does not matter.
typedef uint32_t DomainSize;
enum { PLENTY_OF_ELEMENTS = INT32_MAX - 1, FRESH_ELEMENTS = INT32_MAX };

// A cast or view, the way that its effect runs it.
typedef struct {
    const Name *from;
    const Name *to;
    const Value *argument;
    const Value *result;
} Conversion;

typedef struct {
    Solver *solver;
    Equation goal;
    Footprint footprint;      // of the goal
    Cone cone;                // of the goal, and of the laws that are tied to it
    Model *model;             // partial
    const Name *extra;        // for REST_UNDECLARED, once that is tried
    NameVector places;        // the names that take part, as the model has them
    ConstantViews *constants; // NULL where no view can be constant
    bool has_empty_types;
    VECTOR(Conversion) conversions;
} ModelBuilder;

static inline bool builder_has_state(const ModelBuilder *builder) {
    return builder->model->meaning.effect == EFFECT_STATE;
}

// The names of a model, beside those that the goal mentions.
typedef struct {
    NameVector bound; // in a closed theory: the declared name that each name variable is
    Rest rest;
} NameChoice;

// False when a closed theory has too few names.
bool choose_names(ModelBuilder *builder, Chooser *chooser, NameChoice *names);
// Starts the model anew, with one element in each type that may have any. False when no model has
// these names.
bool builder_set(ModelBuilder *builder, const NameChoice *names);

// Grows the type's set as needed.
const Value *builder_element(ModelBuilder *builder, const Type *type, uint32_t number);
// Says what an operation or a view gives.
void builder_add_row(ModelBuilder *builder, const Term *atom, Datum argument, Datum result);
// Turns the rows of the views into tables on the declared orderings, so that they compose.
void builder_finish(ModelBuilder *builder, DomainSize size);

// These fill in the model so that the sides, which part along `way`, differ on the argument that
// they return. Its value is NULL on a failure.
Datum separate_states(ModelBuilder *builder, Nbe *nbe, DifferenceVector way, DomainSize size);
Datum separate_exceptions(ModelBuilder *builder, Nbe *nbe, DifferenceVector way, DomainSize size);

#endif
