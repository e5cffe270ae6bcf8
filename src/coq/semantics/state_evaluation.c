// The evaluator takes a pair apart if it knows the parts, and otherwise writes `fst` or `snd`.
#include "coq/semantics/state_evaluation.h"

#include <assert.h>

enum { LONGEST_LINE = 14 }; // in symbols

static const char PAIR[] = "($1, $2)";
static const char INNER_PAIR[] = "$1, $2"; // the first part of a longer tuple

Expression *coq_pair(Graph *graph, Expression *first, Expression *second) {
    return coq_expression(graph, "v", PAIR, COQ_PARTS(first, second));
}

Expression *coq_tuple(Graph *graph, Expression *const *parts, size_t count) {
    Expression *tuple = count > 0 ? parts[0] : coq_atom(graph, "tt");
    for (size_t i = 1; i < count; i++)
        tuple = i + 1 < count ? coq_expression(graph, NULL, INNER_PAIR, COQ_PARTS(tuple, parts[i]))
                              : coq_expression(graph, "s", PAIR, COQ_PARTS(tuple, parts[i]));
    return tuple;
}

Expression *coq_project(Graph *graph, Expression *pair, bool is_second) {
    if (pair->pattern == PAIR || pair->pattern == INNER_PAIR)
        return pair->parts[is_second];
    return coq_expression(graph, "v", is_second ? "snd" : "fst", COQ_PARTS(pair));
}

Expression *coq_equality(Graph *graph, Expression *left, Expression *right) {
    return coq_expression(graph, NULL, left->size <= LONGEST_LINE ? "$1 = $2" : "$1\n= $2",
                          COQ_PARTS(left, right));
}

static ValueAndState giving(Expression *value, Expression *state) {
    return (ValueAndState){.value = value, .state = state};
}

static ValueAndState call(const StateModel *model, const Operation *operation, ValueAndState in) {
    Expression *result = model->call(model->model, operation, in);
    if (operation->level != LEVEL_MODIFIER)
        return giving(result, in.state);
    return (ValueAndState){coq_project(model->graph, result, false),
                           coq_expression(model->graph, "s", "snd", COQ_PARTS(result)), result};
}

static Expression *value_of(const StateModel *model, const Term *term, ValueAndState in) {
    return evaluate_with_state(model, term, in).value;
}

static Expression *write_clauses(const StateModel *model, const Term *tuple, ValueAndState in) {
    Expression *state = in.state;
    for (size_t i = tuple->clause_count; i-- > 0;)
        state = model->write(model->model, tuple->clauses[i].name, true,
                             giving(value_of(model, tuple->clauses[i].term, in), state));
    return state;
}

ValueAndState evaluate_with_state(const StateModel *model, const Term *term, ValueAndState in) {
    Graph *graph = model->graph;
    switch (term->kind) {
    case TERM_ID:
        return giving(in.value, in.state);
    case TERM_COMPOSE:
        return evaluate_with_state(model, term->outer, evaluate_with_state(model, term->inner, in));
    case TERM_FORGET:
        return giving(coq_atom(graph, "tt"), in.state);
    case TERM_PI1:
    case TERM_PI2:
        return giving(coq_project(graph, in.value, term->kind == TERM_PI2), in.state);
    case TERM_LOOKUP:
        return giving(model->read(model->model, term->name, in.state), in.state);
    case TERM_UPDATE:
        return giving(coq_atom(graph, "tt"), model->write(model->model, term->name, false, in));
    case TERM_PAIR:
    case TERM_FORK: {
        Expression *first = value_of(model, term->first, in);
        const ValueAndState second = evaluate_with_state(model, term->second, in);
        return giving(term->kind == TERM_PAIR ? coq_pair(graph, first, second.value) : first,
                      second.state);
    }
    case TERM_PEEK:
        return giving(value_of(model, term->first, in), in.state);
    case TERM_TUPLE:
        return giving(coq_atom(graph, "tt"), write_clauses(model, term, in));
    case TERM_VIEW:
        return giving(model->view(model->model, term->name, term->above, in.value), in.state);
    default:
        assert(term->kind == TERM_OPERATION);
        return call(model, term->operation, in);
    }
}
