// Values, and what terms take and give: a value with a state, or a value or an exception.
//
// Unlike types and terms, values are never mirrored: with exceptions, X + Y has VALUE_IN1 and
// VALUE_IN2, and 0 has no value. They are immutable, and live as long as the arena they came from.
#ifndef DUALIZE_MODEL_VALUE_H
#define DUALIZE_MODEL_VALUE_H

#include "base/arena.h"
#include "core/term.h"

typedef enum {
    VALUE_UNIT,
    VALUE_ELEMENT, // of a type that has no parts
    VALUE_POINTER, // the same, for a program's own data
    VALUE_PAIR,
    VALUE_IN1,
    VALUE_IN2,
    VALUE_ANY, // in a pattern: matches every value
} ValueKind;

typedef struct Value Value;
struct Value {
    ValueKind kind;
    bool has_any;
    uint64_t hash;
    union {
        struct { // ELEMENT; one without a label is shown as its number
            int64_t number;
            const Symbol *label;
        };
        void *pointer;
        struct { // PAIR; IN1 and IN2 have only `first`
            const Value *first;
            const Value *second;
        };
    };
};

const Value *value_unit(void);
const Value *value_any(void);
const Value *value_element(Arena *arena, int64_t number, const Symbol *label);
const Value *value_pointer(Arena *arena, void *pointer);
const Value *value_pair(Arena *arena, const Value *first, const Value *second);
const Value *value_in1(Arena *arena, const Value *value);
const Value *value_in2(Arena *arena, const Value *value);

bool value_equal(const Value *one, const Value *another);
bool value_matches(const Value *pattern, const Value *value);
// Whether the value has the form that a type asks for, whatever its elements. A generic type takes
// any value.
bool value_fits(Effect effect, const Value *value, const Type *type);

// A state has a value for each name in play, by the name's place. Where a state is said to be
// partial, it may be NULL, and so may each of its values.
typedef const Value *const *State;

typedef struct {
    const Value *value; // the payload, for an exception
    const Name *raised; // NULL for an ordinary value, and with state
    State state;        // NULL with exceptions
} Datum;

// A state to fill in: a copy of `state`, or all NULL when that is NULL. The values are shared.
const Value **state_new(Arena *arena, State state, size_t name_count);
Datum datum_copy(Arena *arena, Datum datum, size_t name_count);

// Whether two results are the same: for WEAK, whatever their states. (With exceptions the strength
// says which arguments count, and makes no difference here.)
bool datum_equal(Datum one, Datum another, Strength strength, size_t name_count);

#endif
