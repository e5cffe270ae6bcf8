// The inside of a DualizeMachine and of its values, for the files machine*.c.
#ifndef DUALIZE_API_MACHINE_H
#define DUALIZE_API_MACHINE_H

#include "api/handle.h"
#include "dualize/eval.h"
#include "model/evaluate.h"

// Any Value is a DualizeValue. An exception is a Raised, told by a kind that only patterns have.
struct DualizeValue {
    Value value;
};

typedef struct {
    DualizeValue header;
    const Name *name;
    const Value *payload;
} Raised;

static inline const DualizeValue *public_value(const Value *value) {
    return (const DualizeValue *)value;
}

static inline const Raised *as_raised(const DualizeValue *value) {
    return value && value->value.kind == VALUE_ANY ? (const Raised *)value : NULL;
}

// Who is calling the machine: the program itself, or one of its callbacks.
typedef struct {
    const char *callback; // its name; NULL for the program
    Level level;
    State state;          // partial
    const Value **writes; // `state`, once the frame has a copy of its own
    bool has_breached;
} CallFrame;

struct DualizeMachine {
    Interpretation meaning;
    DualizeTheory *handle;
    const Checked *checked;
    Table names;      // by symbol
    Table operations; // by symbol
    Table callbacks;
    Arena values;
    Arena spare;
    CallFrame frame;
};

struct DualizeProgram {
    const DualizeMachine *machine;
    const Term *term;
    const char *text;
};

// Runs `body` where it may escape. NULL if it does, or if `machine` is NULL.
typedef const void *MachineBody(DualizeMachine *machine, const void *argument);
const void *machine_call(DualizeMachine *machine, MachineBody *body, const void *argument);
DualizeStatus machine_status(DualizeMachine *machine, MachineBody *body, const void *argument);

const Name *machine_name(DualizeMachine *machine, const char *text); // escapes when unknown
const DualizeValue *value_of_datum(DualizeMachine *machine, Datum datum);
// Escapes unless it is an exception, or has the type's form. `what` and `whose` name it.
Datum datum_of_value(DualizeMachine *machine, const DualizeValue *value, const Type *type,
                     const char *what, const char *whose);

#endif
