// Running terms by their meaning in sets. This is the second opinion on the kernel: it is written
// separately for each effect, and knows nothing of rules or of duality.
#ifndef DUALIZE_MODEL_EVALUATE_H
#define DUALIZE_MODEL_EVALUATE_H

#include "base/table.h"
#include "model/value.h"

// What gives a signature its meaning. An implementation embeds this as its first member.
typedef struct Interpretation Interpretation;
struct Interpretation {
    Context *context;
    Effect effect;
    NameVector names; // those in play, by place
    Table places;
    const NameVector *variables; // those that may hide declared names; may be NULL

    // What an operation or a term variable gives. Only a catcher is given an exception. The state
    // of the result is partial: the writes. The argument's state is valid during the call alone.
    Datum (*apply)(Interpretation *self, Arena *arena, const Operation *operation, Datum argument);
    // cast(lower, upper) or view(lower, upper), where `lower <= upper` is itself declared.
    const Value *(*convert)(Interpretation *self, Arena *arena, const Name *lower,
                            const Name *upper, const Value *value);
};

// Puts a name in play, at the next place.
void interpretation_add_name(Interpretation *interpretation, const Name *name);
// Has a name variable, or `other`, stand for a name that is in play.
void interpretation_alias(Interpretation *interpretation, const Name *alias, const Name *name);
bool interpretation_has_name(const Interpretation *interpretation, const Name *name);
// These escape when the name is not in play.
size_t place_of(const Interpretation *interpretation, const Name *name);
const Name *name_in_play(const Interpretation *interpretation, const Name *name); // past aliases

typedef enum {
    EVENT_LOOKUP,  // `name` holds `value`
    EVENT_UPDATE,  // `name` is given `value`
    EVENT_RESTORE, // peek gives `name` back its `value`
    EVENT_RAISE,   // `name` with `value`
    EVENT_CATCH,   // `name` with `value`, by `handler` or else by `operation`
    EVENT_CALL,    // `operation` took `argument` and gave `result`; their states are NULL
} EventKind;

typedef struct {
    EventKind kind;
    const Name *name;
    const Value *value;
    const Name *handler;
    const Operation *operation; // also of an update or a raise that an operation made
    Datum argument;
    Datum result;
} Event;

// An implementation embeds this as its first member.
typedef struct Tracer Tracer;
struct Tracer {
    void (*notice)(Tracer *tracer, const Event *event);
};

// Runs a term on an argument of its written source: with state, a value and a whole state; with
// exceptions, a value or an exception. All that it makes, its own stacks too, is in `arena`.
// `tracer` may be NULL. Escapes when the interpretation does.
Datum evaluate(Interpretation *interpretation, Arena *arena, const Term *term, Datum argument,
               Tracer *tracer);

bool ordering_is_declared(const Name *lower, const Name *upper);
// cast(lower, upper) or view(lower, upper) of a value, along declared orderings; NULL unless
// `lower <= upper`.
const Value *convert_value(Interpretation *interpretation, Arena *arena, const Name *lower,
                           const Name *upper, const Value *value);

#endif
