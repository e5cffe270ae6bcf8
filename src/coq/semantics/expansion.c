// Both sides of the equation are run on symbolic arguments, exactly as StateExpansion.v and
// ExceptionsExpansion.v compute, so that Coq has only to unfold their definitions.
#include "coq/semantics/expansion.h"

#include "coq/semantics/aspect.h"
#include "coq/semantics/state_evaluation.h"

enum { LONGEST_EXPANSION = 5000, LONGEST_LINE = 14 };

static const char LEFT[] = "inl";
static const char RIGHT[] = "inr";

typedef struct {
    Exporter *exporter;
    size_t fuel;
    Expression *value;     // the variable of a pattern `inl v`
    Expression *exception; // and of `inr e`
} Expander;

#define MAKE(stem, pattern, ...)                                                                   \
    coq_expression(&expander->exporter->graph, stem, pattern, COQ_PARTS(__VA_ARGS__))

static Expression *atom(const Expander *expander, const char *text) {
    return coq_atom(&expander->exporter->graph, text);
}

static Expression *name_of(const Expander *expander, const Name *name) {
    return coq_name_of(expander->exporter, name);
}

static const char *function_of(const Expander *expander, const Operation *operation) {
    return coq_spelling(expander->exporter, KEY_OPERATION, operation->id);
}

// State, in the words of StateSemantics.v.

static Expression *read_location(void *model, const Name *name, Expression *state) {
    const Expander *expander = model;
    return MAKE("v", "read", name_of(expander, name), state);
}

static Expression *write_location(void *model, const Name *name, bool alone, ValueAndState in) {
    const Expander *expander = model;
    return MAKE("s", alone ? "assign" : "write", name_of(expander, name), in.value, in.state);
}

static Expression *narrow(void *model, const Name *lower, const Name *upper, Expression *value) {
    const Expander *expander = model;
    coq_below_proof(expander->exporter, lower, upper); // for Coq to find
    return MAKE("v", "narrow", name_of(expander, lower), name_of(expander, upper), value);
}

static Expression *call_function(void *model, const Operation *operation, ValueAndState in) {
    const Expander *expander = model;
    if (operation->level == LEVEL_PURE)
        return MAKE("v", function_of(expander, operation), in.value);
    return MAKE("r", function_of(expander, operation),
                coq_pair(&expander->exporter->graph, in.value, in.state));
}

// Exceptions. An outcome is `inl value`, `inr exception`, or a call that has to be matched. What is
// under a pattern speaks only of that pattern's variable, so two names serve for all of them.

// The terms that are still to run.
typedef struct Continuation Continuation;
struct Continuation {
    const Term *term;
    const Continuation *next;
};

static Expression *resume(Expander *expander, const Continuation *next, Expression *outcome);

static Expression *ordinary(const Expander *expander, Expression *value) {
    return MAKE(NULL, LEFT, value);
}

static Expression *exceptional(const Expander *expander, Expression *exception) {
    return MAKE(NULL, RIGHT, exception);
}

static Expression *choice(const Expander *expander, Expression *subject,
                          Expression *const patterns[2], Expression *first, Expression *second) {
    const bool is_short = subject->size + first->size + second->size <= LONGEST_LINE;
    return MAKE(NULL,
                is_short ? "match $1 with $2 => $3 | $4 => $5 end"
                         : "match $1 with\n| $2 => $3\n| $4 => $5\nend",
                subject, patterns[0], first, patterns[1], second);
}

static Expression *on_value(Expander *expander, const Term *term, const Continuation *next,
                            Expression *value) {
    Expression *fresh = ordinary(expander, expander->value);
    switch (term->kind) {
    case TERM_PI1:
    case TERM_PI2:
        return resume(expander, next,
                      ordinary(expander, MAKE(NULL, term->kind == TERM_PI1 ? LEFT : RIGHT, value)));
    case TERM_LOOKUP:
        return resume(
            expander, next,
            exceptional(expander, MAKE(NULL, "raise", name_of(expander, term->name), value)));
    case TERM_PAIR:
        if (value->pattern == LEFT || value->pattern == RIGHT)
            return resume(
                expander,
                &(Continuation){value->pattern == LEFT ? term->first : term->second, next},
                ordinary(expander, value->parts[0]));
        return choice(expander, value,
                      (Expression *const[]){fresh, exceptional(expander, expander->value)},
                      resume(expander, &(Continuation){term->first, next}, fresh),
                      resume(expander, &(Continuation){term->second, next}, fresh));
    case TERM_FORK:
    case TERM_PEEK:
        return resume(expander, &(Continuation){term->first, next}, ordinary(expander, value));
    case TERM_VIEW:
        coq_below_proof(expander->exporter, term->name, term->above); // for Coq to find
        value = MAKE(NULL, "widen", name_of(expander, term->name), name_of(expander, term->above),
                     value);
        return resume(expander, next, ordinary(expander, value));
    case TERM_OPERATION:
        value = MAKE(NULL, function_of(expander, term->operation), value);
        return resume(expander, next,
                      term->level == LEVEL_PURE ? ordinary(expander, value) : value);
    default:
        return MAKE(NULL, "match $1 with end", value);
    }
}

static Expression *on_exception(Expander *expander, const Term *term, const Continuation *next,
                                Expression *exception) {
    if (term->kind == TERM_UPDATE)
        return resume(expander, next,
                      MAKE(NULL, "catch", name_of(expander, term->name), exception));
    if (term->kind == TERM_PAIR || term->kind == TERM_FORK)
        return resume(expander, &(Continuation){term->second, next},
                      exceptional(expander, exception));
    Expression *rest = resume(expander, next, exceptional(expander, exception));
    for (size_t i = term->kind == TERM_TUPLE ? term->clause_count : 0; i-- > 0;) {
        const Clause *clause = &term->clauses[i];
        rest = choice(
            expander, MAKE(NULL, "payload", name_of(expander, clause->name), exception),
            (Expression *const[]){MAKE(NULL, "Some", expander->value), atom(expander, "None")},
            resume(expander, &(Continuation){clause->term, next},
                   ordinary(expander, expander->value)),
            rest);
    }
    return rest;
}

static Expression *resume(Expander *expander, const Continuation *next, Expression *outcome) {
    if (!next || expander->fuel == 0)
        return outcome;
    expander->fuel--;
    const Term *term = next->term;
    next = next->next;
    if (term->kind == TERM_ID)
        return resume(expander, next, outcome);
    if (term->kind == TERM_COMPOSE)
        return resume(expander, &(Continuation){term->outer, &(Continuation){term->inner, next}},
                      outcome);
    if (term->kind == TERM_OPERATION && term->level == LEVEL_MODIFIER)
        return resume(expander, next, MAKE(NULL, function_of(expander, term->operation), outcome));
    if (outcome->pattern == LEFT)
        return on_value(expander, term, next, outcome->parts[0]);
    if (outcome->pattern == RIGHT)
        return on_exception(expander, term, next, outcome->parts[0]);
    return choice(expander, outcome,
                  (Expression *const[]){ordinary(expander, expander->value),
                                        exceptional(expander, expander->exception)},
                  on_value(expander, term, next, expander->value),
                  on_exception(expander, term, next, expander->exception));
}

// Equations.

// The equations of a statement all bind the same few letters.
static Expression *variable(const Expander *expander, const char *letter) {
    Exporter *exporter = expander->exporter;
    const uint64_t key = key_of_pair(KEY_LETTER, (unsigned char)letter[0]);
    if (!table_has(&exporter->locals, key))
        table_put(exporter->context, &exporter->locals, key,
                  coq_name(&exporter->namer, EXTENT_STATEMENT, letter));
    return atom(expander, table_get(&exporter->locals, key));
}

static Expression *expand_state(Expander *expander, Text *binders, Equation equation,
                                Aspect aspect) {
    Graph *graph = &expander->exporter->graph;
    const StateModel model = {graph,          expander, read_location,
                              write_location, narrow,   call_function};
    const ValueAndState in = {.value = variable(expander, "a"), .state = variable(expander, "s")};
    text_printf(binders, "(%s : values ", in.value->name);
    coq_append_type(expander->exporter, binders, equation.left->source);
    text_printf(binders, ") (%s : state)", in.state->name);
    const ValueAndState left = evaluate_with_state(&model, equation.left, in);
    const ValueAndState right = evaluate_with_state(&model, equation.right, in);
    Expression *values = coq_equality(graph, left.value, right.value);
    Expression *states = coq_equality(graph, left.state, right.state);
    if (aspect == ASPECT_WHOLE)
        return MAKE(NULL, "$1 /\\\n$2", values, states);
    return aspect == ASPECT_EFFECT ? states : values;
}

static Expression *expand_exceptions(Expander *expander, Text *binders, Equation equation,
                                     Aspect aspect) {
    expander->value = variable(expander, "v");
    expander->exception = variable(expander, "e");
    Expression *in = aspect == ASPECT_EFFECT ? expander->exception : variable(expander, "a");
    text_printf(binders, "(%s : %s", in->name, aspect == ASPECT_EFFECT ? "raised" : "values ");
    if (aspect != ASPECT_EFFECT)
        coq_append_type(expander->exporter, binders, equation.left->target);
    text_append(binders, aspect == ASPECT_WHOLE ? " + raised)" : ")");
    if (aspect != ASPECT_WHOLE)
        in = aspect == ASPECT_EFFECT ? exceptional(expander, in) : ordinary(expander, in);
    Expression *left = resume(expander, &(Continuation){equation.left, NULL}, in);
    Expression *right = resume(expander, &(Continuation){equation.right, NULL}, in);
    Text type = {.context = expander->exporter->context};
    coq_append_type(expander->exporter, &type, equation.left->source);
    return MAKE(NULL,
                left->size + right->size <= LONGEST_LINE ? "$1 = $2 :> (values $3 + raised)"
                                                         : "  $1\n= $2\n:> (values $3 + raised)",
                left, right, atom(expander, text_finish(&type)));
}

bool coq_append_expansion(Exporter *exporter, Text *text, Equation equation) {
    if (!coq_is_readable(equation))
        return false;
    Expander expander = {.exporter = exporter, .fuel = LONGEST_EXPANSION};
    Text binders = {.context = exporter->context};
    Expression *root = exporter->effect == EFFECT_STATE
                           ? expand_state(&expander, &binders, equation, aspect_of(equation))
                           : expand_exceptions(&expander, &binders, equation, aspect_of(equation));
    const bool fits = expander.fuel > 0 && root->size <= LONGEST_EXPANSION;
    if (fits && text) {
        text_printf(text, "forall %s,\n", text_string(&binders));
        coq_graph_share(&exporter->graph, root, LEAST_SHARED);
        coq_graph_append_names(&exporter->graph, text, &exporter->namer, EXTENT_STATEMENT);
        text_append(text, "  ");
        coq_append_expression(text, root);
    }
    coq_clear_expressions(exporter);
    text_release(&binders);
    return fits;
}
