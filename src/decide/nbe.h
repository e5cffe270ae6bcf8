// Normalisation by evaluation (NbE): a term is run on an unknown argument and an unknown state, and
// what comes out is its normal form, a graph of nodes. Two terms are equal in every model exactly
// when they give the same nodes, and nodes are hash-consed, so that is a comparison of pointers.
//
// A value of a product type is always a PAIR, one of type 1 is always UNIT, and any other is a
// *leaf*. A state is a balanced tree of PAIRs, with a value for each place. A *run* is the PAIR of
// a value and a state. So there is one way to write each, and eta needs no rule.
//
// For exceptions the same nodes read backwards, as a decision tree. A leaf says what is done with
// one alternative of the argument: a call, whose operand says what follows each of its outcomes.
#ifndef DUALIZE_DECIDE_NBE_H
#define DUALIZE_DECIDE_NBE_H

#include "decide/constant_views.h"
#include "decide/footprint.h"
#include "model/model.h"

typedef enum {
    NBE_UNIT,
    NBE_PAIR,    // of `first` and `second`
    NBE_INPUT,   // the argument
    NBE_START,   // the initial state as a whole
    NBE_CALL,    // of `atom`, an operation or a view, on `first`: a value if pure, else a run
    NBE_RESULT,  // of `first`, the call of a modifier
    NBE_READ,    // place `label` of `first`: START, or the call of a modifier
    NBE_FIRST,   // component of `first`, which is no PAIR
    NBE_SECOND,  // likewise
    NBE_ELEMENT, // number `label` of a finite set
} NbeKind;

typedef struct NbeNode NbeNode;
struct NbeNode {
    NbeKind kind;
    uint32_t id;    // dense, from 0; parts come before the whole
    uint32_t label; // with the kind and the parts, it determines the node
    bool is_leaf;
    const Type *type; // NULL for PAIR, START and the call of a modifier
    const NbeNode *first;
    const NbeNode *second;
    const Term *atom;
};

typedef VECTOR(const NbeNode *) NbeNodeVector;

typedef struct {
    Solver *solver;
    const Model *model;       // may be NULL; says what the name variables are, and so their types
    ConstantViews *constants; // with a model; NULL where no view can be constant
    NameVector places;
    Table *sites; // NULL unless they are kept
    const Type *site_source;
    NbeNodeVector nodes;
    const NbeNode *unit;
    const NbeNode *start_state;

    TermVector pending;
    Table *place_index;
    Table *interned;
    Table *runs;
} Nbe;

// With a model, views compose through every name. Without, they do so only through those whose
// values are leaves, as in reduce.h, and view_laws.h sees to the others.
Nbe *nbe_new(Solver *solver, NameVector places, const Model *model);

// The run that a term of this source starts from.
const NbeNode *nbe_start(Nbe *nbe, const Type *source);

// From now on it notes *sites*: for a value, a state or both, the first list from this source that
// was seen to give them. NULL stands for any value, or any state.
void nbe_keep_sites(Nbe *nbe, const Type *source);
const Term *nbe_site(const Nbe *nbe, const NbeNode *value, const NbeNode *state);
void nbe_set_site(Nbe *nbe, const NbeNode *value, const NbeNode *state, const Term *site);

const NbeNode *nbe_run(Nbe *nbe, const Term *list); // from the start
// The run of the first `count` atoms of a list, from their own start.
const NbeNode *nbe_run_head(Nbe *nbe, const Term *list, size_t count);
// What an equation of this strength compares: the run, or its value.
const NbeNode *nbe_outcome(Nbe *nbe, const Term *list, Strength strength);
bool nbe_holds(Nbe *nbe, Equation equation);

const NbeNode *nbe_read(const Nbe *nbe, const NbeNode *state, size_t place);
// Whether the last place is `other`.
bool nbe_has_rest(const Nbe *nbe);

const NbeNode *node_intern(Nbe *nbe, NbeNode shape); // the one node that is equal to `shape`
const NbeNode *node_pair(Nbe *nbe, const NbeNode *first, const NbeNode *second);
const NbeNode *node_element(Nbe *nbe, uint32_t number);
// A node like `node`, which has one part, with that part replaced.
const NbeNode *node_with_part(Nbe *nbe, const NbeNode *node, const NbeNode *first);
// Appends the leaves of a value or a state, from left to right.
void node_leaves(Solver *solver, const NbeNode *node, NbeNodeVector *leaves);
// These nodes and all their parts, each once and parts first.
NbeNodeVector nodes_within(const Nbe *nbe, NbeNodeVector wholes);
// A node with the pairs of `shape`, and with leaves that it takes from `*next` onwards.
const NbeNode *node_with_leaves(Nbe *nbe, const NbeNode *shape, const NbeNode *const **next);
// The value that a call gives, and the state that the call of a modifier leaves.
const NbeNode *call_value(Nbe *nbe, const NbeNode *call);
const NbeNode *call_state(Nbe *nbe, const NbeNode *call);
// The INPUT, START or CALL that a leaf is a component of.
const NbeNode *leaf_origin(const NbeNode *leaf);

static inline bool call_is_pure(const NbeNode *call) {
    return call->atom->kind == TERM_VIEW || call->atom->operation->level == LEVEL_PURE;
}

static inline bool nodes_have_one_head(const NbeNode *one, const NbeNode *another) {
    return one->kind == another->kind && one->label == another->label;
}

// Distinct for different arguments.
static inline uint64_t node_key(NbeKind kind, uint32_t first, uint32_t second_or_label) {
    return (uint64_t)kind << 60U | (uint64_t)first << 32U | second_or_label;
}

#endif
