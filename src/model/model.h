// A finite model: a set for each type, the names in play, and a table for each operation, term
// variable and declared ordering. It holds no terms, so it outlives any proof.
//
// Build one in this order: names, sets, tables. Run terms with `evaluate(&model->meaning, …)`.
// A *partial* model has only the names that it is given and the tables that it is asked for. It
// stands for the whole model in which those tables neither see nor touch any other name. Everything
// here is in written direction: a function goes the way that its own effect runs it.
#ifndef DUALIZE_MODEL_MODEL_H
#define DUALIZE_MODEL_MODEL_H

#include "base/diagnostic.h"
#include "core/signature.h"
#include "model/evaluate.h"

typedef struct Model Model;

// The elements of a type that has no parts. They are numbered from 0.
typedef struct {
    const Type *type;
    const Type *same_as; // not NULL: the type stands for this one, and the rest is unused
    uint32_t size;
    bool is_open; // no size was given: any label names an element
    VECTOR(const Symbol *) labels;
    Table numbers; // of the labels
} Carrier;

// `argument` is a pattern: its values may hold VALUE_ANY, and its state is partial. The state of
// `result` is partial too: the writes.
typedef struct {
    Datum argument;
    Datum result;
    Position position;
} Row;

// An operation, a term variable, or the cast or view of a declared ordering. What it gives is said
// by the first row that matches; else, for an ordinary argument, by `fallback`; else by the model's
// oracle. Failing all these an exception propagates, a cast or view within one type is the
// identity, and anything else is an error.
typedef struct {
    const Operation *operation; // NULL for a cast or view
    const Name *lower;
    const Name *upper;
    Level level;
    const Type *source;
    const Type *target;
    Position position;
    VECTOR(Row) rows;
    Row fallback; // none while its result's value is NULL
    Table exact_rows;
    bool has_exact_states; // some of those rows have a state
    VECTOR(size_t) general_rows;
} Function;

// Fills in tables on demand: each answer becomes a row, so no question is asked twice. A pure
// function's argument has no state. An implementation embeds this as its first member.
typedef struct Oracle Oracle;
struct Oracle {
    Datum (*answer)(Oracle *oracle, Model *model, Arena *arena, const Function *function,
                    Datum argument);
};

struct Model {
    Interpretation meaning;
    Signature *signature;
    const Scope *scope;    // whose variables it interprets too; may be NULL
    Model *parent;         // interprets all else; NULL unless made by `model_extend`
    const Model *backdrop; // has the sets of the types that were given none here; may be NULL
    bool is_partial;
    Oracle *oracle;        // may be NULL
    uint32_t default_size; // of a type that was given no set: 1 at first
    Arena arena;           // lasts as long as the model: for any value that should
    Arena scratch;
    VECTOR(Carrier *) carriers;
    VECTOR(Function *) functions;
    Table carrier_index;
    Table function_index;
};

// The declared names are in play, at the places of their indices. No other name is yet.
Model *model_new(Signature *signature, const Scope *scope);
// No name is in play yet.
Model *model_new_partial(Signature *signature, const Scope *scope, const Model *backdrop);
// A model that gives values to the variables of `scope`, and is otherwise `parent`. It lies in the
// parent's arena.
Model *model_extend(Model *parent, const Scope *scope);
// Makes the model as it was when new, and gives its memory back.
void model_clear(Model *model);
void model_release(Model *model);

// An arena for one run: each call ends the life of what the previous one was used for.
Arena *model_scratch(Model *model);

static inline size_t model_name_count(const Model *model) {
    return model->meaning.names.count;
}

// A name that an open theory does not declare. Its `value` is a type of its own.
const Name *extra_name_new(Context *context, const Symbol *symbol);
// Puts a name in play, unless it is already, as a name of its own with the type `name->value`.
void model_add_name(Model *model, const Name *name);
// Has a name variable or `other` be a name that is in play already, with that name's type.
// False if the variable was given a type of which that is no instance.
bool model_bind_name(Model *model, const Name *variable, const Name *name);

// These take a type without parts: base, variable, generic, or val(name).
void model_set_size(Model *model, const Type *type, uint32_t size);
void model_bind_type(Model *model, const Type *variable, const Type *type);
Carrier *model_carrier(Model *model, const Type *type); // an open one, if it had none
// Adds an element with this label to the carrier, unless it has one; returns its number.
uint32_t carrier_add_label(Model *model, Carrier *carrier, const Symbol *label);

const Type *type_binding(const Model *model, const Type *type);  // what it stands for, or NULL
const Type *model_resolve(const Model *model, const Type *type); // past bindings
// For a type that has no parts once resolved.
uint32_t model_size(const Model *model, const Type *type);
const Value *model_element(const Model *model, Arena *arena, const Type *type, uint32_t number);

bool model_is_inhabited(const Model *model, const Type *type);
// The value made of first elements, or NULL when the type is empty.
const Value *model_first_value(const Model *model, Arena *arena, const Type *type);
// Gives the locations that have no value their first values.
void model_fill_state(const Model *model, Arena *arena, const Value **state);
// With state: false when some location's type is empty, so that every equation holds.
bool model_has_states(const Model *model);

Function *model_operation(Model *model, const Operation *operation);
Function *model_conversion(Model *model, const Name *lower, const Name *upper); // declared as such
// These copy their data.
void function_add_row(Model *model, Function *function, Row row);
void function_add_new_row(Model *model, Function *function, Row row); // unless one matches already
void function_set_fallback(Model *model, Function *function, Row row);
// What the table alone says of an argument; NULL when nothing.
const Row *function_find_row(const Model *model, const Function *function, Datum argument);

// Calls `model_operation` and `model_conversion` for all that the model itself interprets, so that
// `functions` lists them. Of a partial model, that is only its variables.
void model_list_functions(Model *model);
// Whether the sets allow every function to exist: none goes from somewhere to nowhere.
bool model_is_possible(Model *model);
// Drops the oracle, and gives each function that lacks one a fallback: the first value, or failing
// that the first exception. False unless `model_is_possible`.
bool model_complete(Model *model);

#endif
