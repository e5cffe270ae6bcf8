// Running terms on unknown arguments. Two terms are equal in every model exactly when they give the
// same nodes, and nodes are hash-consed, so that is a comparison of pointers.
//
// A value of a product type is always a PAIR, one of type 1 is always UNIT, and any other is a
// *leaf*. A state is a balanced tree of PAIRs, with a value for each place. A *run* is the PAIR of
// a value and a state. So there is one way to write each, and eta needs no rule.
//
// For exceptions the same nodes read backwards, as a decision tree. A leaf says what is done with
// one alternative of the argument: a call, whose operand says what follows each of its outcomes.
#ifndef DUALIZE_DECIDE_SYMBOLIC_H
#define DUALIZE_DECIDE_SYMBOLIC_H

#include "decide/constant_views.h"
#include "decide/footprint.h"
#include "model/model.h"

typedef enum {
    NORMAL_UNIT,
    NORMAL_PAIR,    // of `first` and `second`
    NORMAL_INPUT,   // the argument
    NORMAL_START,   // the initial state as a whole
    NORMAL_CALL,    // of `atom`, an operation or a view, on `first`: a value if pure, else a run
    NORMAL_RESULT,  // of `first`, the call of a modifier
    NORMAL_READ,    // place `label` of `first`: START, or the call of a modifier
    NORMAL_FIRST,   // component of `first`, which is no PAIR
    NORMAL_SECOND,  // likewise
    NORMAL_ELEMENT, // number `label` of a finite set
} NormalKind;

typedef struct Normal Normal;
struct Normal {
    NormalKind kind;
    uint32_t id;    // dense, from 0; parts come before the whole
    uint32_t label; // with the kind and the parts, it determines the node
    bool is_leaf;
    const Type *type; // NULL for PAIR, START and the call of a modifier
    const Normal *first;
    const Normal *second;
    const Term *atom;
};

typedef VECTOR(const Normal *) NormalVector;

typedef struct {
    Solver *solver;
    const Model *model;       // may be NULL; says what the name variables are, and so their types
    ConstantViews *constants; // with a model; NULL where no view can be constant
    NameVector places;
    Table *sites; // NULL unless they are kept
    const Type *site_source;
    NormalVector nodes;
    const Normal *unit;
    const Normal *start_state;

    TermVector pending;
    Table *place_index;
    Table *interned;
    Table *runs;
} Symbolic;

// With a model, views compose through every name. Without, they do so only through those whose
// values are leaves, as in reduce.h, and view_laws.h sees to the others.
Symbolic *symbolic_new(Solver *solver, NameVector places, const Model *model);

// The run that a term of this source starts from.
const Normal *symbolic_start(Symbolic *symbolic, const Type *source);

// From now on it notes *sites*: for a value, a state or both, the first list from this source that
// was seen to give them. NULL stands for any value, or any state.
void symbolic_keep_sites(Symbolic *symbolic, const Type *source);
const Term *symbolic_site(const Symbolic *symbolic, const Normal *value, const Normal *state);
void symbolic_set_site(Symbolic *symbolic, const Normal *value, const Normal *state,
                       const Term *site);

const Normal *symbolic_run(Symbolic *symbolic, const Term *list); // from the start
// The run of the first `count` atoms of a list, from their own start.
const Normal *symbolic_run_head(Symbolic *symbolic, const Term *list, size_t count);
// What an equation of this strength compares: the run, or its value.
const Normal *symbolic_outcome(Symbolic *symbolic, const Term *list, Strength strength);
bool symbolic_holds(Symbolic *symbolic, Equation equation);

const Normal *symbolic_read(const Symbolic *symbolic, const Normal *state, size_t place);
// Whether the last place is `other`.
bool symbolic_has_rest(const Symbolic *symbolic);

const Normal *node_pair(Symbolic *symbolic, const Normal *first, const Normal *second);
const Normal *node_element(Symbolic *symbolic, uint32_t number);
// A node like `node`, which has one part, with that part replaced.
const Normal *node_with_part(Symbolic *symbolic, const Normal *node, const Normal *first);
// Appends the leaves of a value or a state, from left to right.
void node_leaves(Solver *solver, const Normal *node, NormalVector *leaves);
// These nodes and all their parts, each once and parts first.
NormalVector nodes_within(const Symbolic *symbolic, NormalVector wholes);
// A node with the pairs of `shape`, and with leaves that it takes from `*next` onwards.
const Normal *node_with_leaves(Symbolic *symbolic, const Normal *shape, const Normal *const **next);
// The value that a call gives, and the state that the call of a modifier leaves.
const Normal *call_value(Symbolic *symbolic, const Normal *call);
const Normal *call_state(Symbolic *symbolic, const Normal *call);
// The INPUT, START or CALL that a leaf is a component of.
const Normal *leaf_origin(const Normal *leaf);

static inline bool call_is_pure(const Normal *call) {
    return call->atom->kind == TERM_VIEW || call->atom->operation->level == LEVEL_PURE;
}

static inline bool nodes_have_one_head(const Normal *one, const Normal *another) {
    return one->kind == another->kind && one->label == another->label;
}

// Distinct for different arguments.
static inline uint64_t node_key(NormalKind kind, uint32_t first, uint32_t second_or_label) {
    return (uint64_t)kind << 60U | (uint64_t)first << 32U | second_or_label;
}

#endif
