// An equation as a statement about ordinary functions: the paper's expansion. Both sides are run on
// symbolic arguments, exactly as the library's `run` computes, so that Coq has only to unfold it.
#include "format/coq/exporter.h"

#include <string.h>

enum { LONGEST_MEANING = 5000, LEAST_SHARED = 5 };

static const char PAIR[] = "($1, $2)";
static const char LEFT[] = "inl";
static const char RIGHT[] = "inr";

typedef struct {
    Exporter *exporter;
    size_t fuel;
    Expression *value;     // the variable of a pattern `inl v`
    Expression *exception; // and of `inr e`
} Run;

#define MAKE(stem, pattern, ...)                                                                   \
    coq_expression(&run->exporter->graph, stem, pattern, COQ_PARTS(__VA_ARGS__))

static Expression *atom(const Run *run, const char *text) {
    return coq_atom(&run->exporter->graph, text);
}

static Expression *name_of(const Run *run, const Name *name) {
    return coq_name_of(run->exporter, name);
}

static const char *function_of(const Run *run, const Term *term) {
    return coq_spelling(run->exporter, KEY_OPERATION, term->operation->id);
}

// State.

typedef struct {
    Expression *value;
    Expression *state;
} Configuration;

static Expression *project(const Run *run, Expression *pair, size_t side) {
    return pair->pattern == PAIR ? pair->parts[side] : MAKE("v", side == 0 ? "fst" : "snd", pair);
}

static Configuration call_with_state(const Run *run, const Term *term, Configuration in) {
    if (term->level == LEVEL_PURE)
        return (Configuration){MAKE("v", function_of(run, term), in.value), in.state};
    Expression *result = MAKE("r", function_of(run, term), MAKE(NULL, PAIR, in.value, in.state));
    if (term->level == LEVEL_ACCESSOR)
        return (Configuration){result, in.state};
    return (Configuration){MAKE("v", "fst", result), MAKE("s", "snd", result)};
}

static Configuration run_state(const Run *run, const Term *term, Configuration in) {
    Configuration out = in;
    switch (term->kind) {
    case TERM_ID:
        return in;
    case TERM_COMPOSE:
        return run_state(run, term->outer, run_state(run, term->inner, in));
    case TERM_FORGET:
        return (Configuration){atom(run, "tt"), in.state};
    case TERM_PI1:
    case TERM_PI2:
        return (Configuration){project(run, in.value, term->kind == TERM_PI2), in.state};
    case TERM_LOOKUP:
        return (Configuration){MAKE("v", "read", name_of(run, term->name), in.state), in.state};
    case TERM_UPDATE:
        out.state = MAKE("s", "write", name_of(run, term->name), in.value, in.state);
        return (Configuration){atom(run, "tt"), out.state};
    case TERM_PAIR:
    case TERM_FORK: {
        Expression *first = run_state(run, term->first, in).value;
        out = run_state(run, term->second, in);
        out.value = term->kind == TERM_PAIR ? MAKE("v", PAIR, first, out.value) : first;
        return out;
    }
    case TERM_PEEK:
        return (Configuration){run_state(run, term->first, in).value, in.state};
    case TERM_TUPLE:
        for (size_t i = term->clause_count; i-- > 0;) {
            Expression *value = run_state(run, term->clauses[i].term, in).value;
            out.state = MAKE("s", "assign", name_of(run, term->clauses[i].name), value, out.state);
        }
        return (Configuration){atom(run, "tt"), out.state};
    case TERM_VIEW:
        coq_below_proof(run->exporter, term->name, term->above); // for Coq to find
        out.value =
            MAKE("v", "narrow", name_of(run, term->name), name_of(run, term->above), in.value);
        return out;
    default:
        return call_with_state(run, term, in);
    }
}

// Exceptions. An expression is `inl value`, `inr exception`, or something to be matched. What is
// under a pattern speaks only of that pattern's variable, so two names serve for all of them.

static Expression *run_exceptions(Run *run, const Term *term, Expression *in);

static Expression *ordinary(const Run *run, Expression *value) {
    return MAKE(NULL, LEFT, value);
}

static Expression *exceptional(const Run *run, Expression *exception) {
    return MAKE(NULL, RIGHT, exception);
}

static Expression *outcome_type(const Run *run, const Type *type) {
    Text text = {.context = run->exporter->context};
    text_append(&text, "values ");
    coq_append_type(run->exporter, &text, type);
    text_append(&text, " + raised");
    return atom(run, text_finish(&text));
}

// Coq cannot always tell the type of a `match` on its own.
static Expression *typed(const Run *run, Expression *outcome, const Type *type) {
    const bool is_match = strncmp(outcome->pattern, "match ", strlen("match ")) == 0;
    return is_match ? MAKE(NULL, "($1 : $2)", outcome, outcome_type(run, type)) : outcome;
}

static Expression *on_value(Run *run, const Term *term, Expression *value) {
    switch (term->kind) {
    case TERM_PI1:
    case TERM_PI2:
        return ordinary(run, MAKE(NULL, term->kind == TERM_PI1 ? LEFT : RIGHT, value));
    case TERM_LOOKUP:
        return exceptional(run, MAKE(NULL, "raise", name_of(run, term->name), value));
    case TERM_PAIR:
        if (value->pattern == LEFT || value->pattern == RIGHT)
            return run_exceptions(run, value->pattern == LEFT ? term->first : term->second,
                                  ordinary(run, value->parts[0]));
        return MAKE(NULL, "match $1 with inl $2 => $3 | inr $2 => $4 end", value, run->value,
                    run_exceptions(run, term->first, ordinary(run, run->value)),
                    run_exceptions(run, term->second, ordinary(run, run->value)));
    case TERM_FORK:
    case TERM_PEEK:
        return run_exceptions(run, term->first, ordinary(run, value));
    case TERM_VIEW:
        coq_below_proof(run->exporter, term->name, term->above); // for Coq to find
        return ordinary(
            run, MAKE(NULL, "widen", name_of(run, term->name), name_of(run, term->above), value));
    case TERM_OPERATION: {
        Expression *result = MAKE(NULL, function_of(run, term), value);
        return term->level == LEVEL_PURE ? ordinary(run, result) : result;
    }
    default:
        return MAKE(NULL, "match $1 with end", value);
    }
}

static Expression *on_exception(Run *run, const Term *term, Expression *exception) {
    Expression *out = exceptional(run, exception);
    if (term->kind == TERM_UPDATE)
        return MAKE(NULL, "catch", name_of(run, term->name), exception);
    if (term->kind == TERM_PAIR || term->kind == TERM_FORK)
        return run_exceptions(run, term->second, out);
    for (size_t i = term->kind == TERM_TUPLE ? term->clause_count : 0; i-- > 0;)
        out = MAKE(NULL, "match payload %1 %2 with Some $3 => $4 | None => $5 end",
                   name_of(run, term->clauses[i].name), exception, run->value,
                   run_exceptions(run, term->clauses[i].term, ordinary(run, run->value)), out);
    return out;
}

static Expression *run_exceptions(Run *run, const Term *term, Expression *in) {
    if (run->fuel == 0 || term->kind == TERM_ID)
        return in;
    run->fuel--;
    if (term->kind == TERM_COMPOSE)
        return run_exceptions(run, term->inner, run_exceptions(run, term->outer, in));
    const bool is_call = term->kind == TERM_OPERATION;
    if (is_call && term->level == LEVEL_MODIFIER)
        return MAKE(NULL, function_of(run, term), in);
    if (in->pattern == LEFT)
        return on_value(run, term, in->parts[0]);
    if (in->pattern == RIGHT)
        return on_exception(run, term, in->parts[0]);
    if (is_call && term->level == LEVEL_ACCESSOR)
        return MAKE(NULL, "propagate", atom(run, function_of(run, term)), in);
    return MAKE(NULL, "match $1 with inl $2 => $3 | inr $4 => $5 end", typed(run, in, term->target),
                run->value, on_value(run, term, run->value), run->exception,
                on_exception(run, term, run->exception));
}

// Equations.

static Expression *variable(const Run *run, const char *wish) {
    return atom(run, coq_name(&run->exporter->namer, EXTENT_STATEMENT, wish));
}

static Expression *state_meaning(const Run *run, Text *binders, Equation equation,
                                 Meaning meaning) {
    const Configuration in = {variable(run, "a"), variable(run, "s")};
    text_printf(binders, "(%s : values ", in.value->name);
    coq_append_type(run->exporter, binders, equation.left->source);
    text_printf(binders, ") (%s : state)", in.state->name);
    const Configuration left = run_state(run, equation.left, in);
    const Configuration right = run_state(run, equation.right, in);
    Expression *values = MAKE(NULL, "$1 = $2", left.value, right.value);
    Expression *states = MAKE(NULL, "$1 = $2", left.state, right.state);
    if (meaning == MEANING_BOTH)
        return MAKE(NULL, "$1 /\\\n  $2", values, states);
    return meaning == MEANING_VALUE ? values : states;
}

static Expression *exceptions_meaning(Run *run, Text *binders, Equation equation, Meaning meaning) {
    run->value = variable(run, "v");
    run->exception = variable(run, "e");
    Expression *in = meaning == MEANING_EFFECT ? run->exception : variable(run, "a");
    text_printf(binders, "(%s : %s", in->name, meaning == MEANING_EFFECT ? "raised" : "values ");
    if (meaning != MEANING_EFFECT)
        coq_append_type(run->exporter, binders, equation.left->target);
    text_append(binders, meaning == MEANING_BOTH ? " + raised)" : ")");
    if (meaning != MEANING_BOTH)
        in = meaning == MEANING_VALUE ? ordinary(run, in) : exceptional(run, in);
    return MAKE(NULL, "$1\n  = $2\n  :> ($3)", run_exceptions(run, equation.left, in),
                run_exceptions(run, equation.right, in), outcome_type(run, equation.left->source));
}

bool coq_append_meaning(Exporter *exporter, Text *text, Equation equation, Meaning meaning) {
    if (!coq_is_readable(equation))
        return false;
    Run run = {.exporter = exporter, .fuel = LONGEST_MEANING};
    Text binders = {.context = exporter->context};
    Expression *root = exporter->effect == EFFECT_STATE
                           ? state_meaning(&run, &binders, equation, meaning)
                           : exceptions_meaning(&run, &binders, equation, meaning);
    const bool fits = run.fuel > 0 && root->size <= LONGEST_MEANING;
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
