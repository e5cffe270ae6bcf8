// Symbolic evaluation of a term of state: from Coq expressions for its argument and the state, to
// those for its result and the next state.
//
// It follows `run` of StateSemantics.v exactly, so Coq has only to unfold that to see the same.
#ifndef DUALIZE_COQ_SEMANTICS_STATE_EVALUATION_H
#define DUALIZE_COQ_SEMANTICS_STATE_EVALUATION_H

#include "coq/write/graph.h"
#include "core/term.h"

// An expression that is used twice gets a name if it has this many symbols.
enum { LEAST_SHARED = 5 };

typedef struct {
    Expression *value;
    Expression *state;
    Expression *call; // the pair of both, if they are the result of a modifier; otherwise NULL
} ValueAndState;

// How a model writes what depends on it. Each function is given `model`.
typedef struct {
    Graph *graph;
    void *model;
    Expression *(*read)(void *model, const Name *name, Expression *state);
    // Unless it is `alone`, the names below it are written too.
    Expression *(*write)(void *model, const Name *name, bool alone, ValueAndState in);
    Expression *(*view)(void *model, const Name *lower, const Name *upper, Expression *value);
    Expression *(*call)(void *model, const Operation *operation, ValueAndState in);
} StateModel;

ValueAndState evaluate_with_state(const StateModel *model, const Term *term, ValueAndState in);

Expression *coq_pair(Graph *graph, Expression *first, Expression *second);
// `(a, b, c)`, which is `((a, b), c)`; `tt` if there are no parts.
Expression *coq_tuple(Graph *graph, Expression *const *parts, size_t count);
Expression *coq_project(Graph *graph, Expression *pair, bool is_second);
Expression *coq_equality(Graph *graph, Expression *left, Expression *right);

#endif
