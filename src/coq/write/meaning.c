// An equation as a statement about ordinary functions: the paper's expansion. Both sides are run on
// symbolic arguments, exactly as the library computes, so that Coq has only to unfold it.
#include "coq/write/exporter.h"

enum { LONGEST_MEANING = 5000, LEAST_SHARED = 5, LONGEST_LINE = 14 };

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

// Exceptions. An outcome is `inl value`, `inr exception`, or a call that has to be matched. What is
// under a pattern speaks only of that pattern's variable, so two names serve for all of them.

// The terms that are still to run.
typedef struct Next Next;
struct Next {
    const Term *term;
    const Next *next;
};

static Expression *resume(Run *run, const Next *next, Expression *outcome);

static Expression *ordinary(const Run *run, Expression *value) {
    return MAKE(NULL, LEFT, value);
}

static Expression *exceptional(const Run *run, Expression *exception) {
    return MAKE(NULL, RIGHT, exception);
}

static Expression *choice(const Run *run, Expression *subject, Expression *const patterns[2],
                          Expression *first, Expression *second) {
    const bool is_short = subject->size + first->size + second->size <= LONGEST_LINE;
    return MAKE(NULL,
                is_short ? "match $1 with $2 => $3 | $4 => $5 end"
                         : "match $1 with\n| $2 => $3\n| $4 => $5\nend",
                subject, patterns[0], first, patterns[1], second);
}

static Expression *on_value(Run *run, const Term *term, const Next *next, Expression *value) {
    Expression *fresh = ordinary(run, run->value);
    switch (term->kind) {
    case TERM_PI1:
    case TERM_PI2:
        return resume(run, next,
                      ordinary(run, MAKE(NULL, term->kind == TERM_PI1 ? LEFT : RIGHT, value)));
    case TERM_LOOKUP:
        return resume(run, next,
                      exceptional(run, MAKE(NULL, "raise", name_of(run, term->name), value)));
    case TERM_PAIR:
        if (value->pattern == LEFT || value->pattern == RIGHT)
            return resume(run, &(Next){value->pattern == LEFT ? term->first : term->second, next},
                          ordinary(run, value->parts[0]));
        return choice(run, value, (Expression *const[]){fresh, exceptional(run, run->value)},
                      resume(run, &(Next){term->first, next}, fresh),
                      resume(run, &(Next){term->second, next}, fresh));
    case TERM_FORK:
    case TERM_PEEK:
        return resume(run, &(Next){term->first, next}, ordinary(run, value));
    case TERM_VIEW:
        coq_below_proof(run->exporter, term->name, term->above); // for Coq to find
        value = MAKE(NULL, "widen", name_of(run, term->name), name_of(run, term->above), value);
        return resume(run, next, ordinary(run, value));
    case TERM_OPERATION:
        value = MAKE(NULL, function_of(run, term), value);
        return resume(run, next, term->level == LEVEL_PURE ? ordinary(run, value) : value);
    default:
        return MAKE(NULL, "match $1 with end", value);
    }
}

static Expression *on_exception(Run *run, const Term *term, const Next *next,
                                Expression *exception) {
    if (term->kind == TERM_UPDATE)
        return resume(run, next, MAKE(NULL, "catch", name_of(run, term->name), exception));
    if (term->kind == TERM_PAIR || term->kind == TERM_FORK)
        return resume(run, &(Next){term->second, next}, exceptional(run, exception));
    Expression *rest = resume(run, next, exceptional(run, exception));
    for (size_t i = term->kind == TERM_TUPLE ? term->clause_count : 0; i-- > 0;) {
        const Clause *clause = &term->clauses[i];
        rest = choice(run, MAKE(NULL, "payload", name_of(run, clause->name), exception),
                      (Expression *const[]){MAKE(NULL, "Some", run->value), atom(run, "None")},
                      resume(run, &(Next){clause->term, next}, ordinary(run, run->value)), rest);
    }
    return rest;
}

static Expression *resume(Run *run, const Next *next, Expression *outcome) {
    if (!next || run->fuel == 0)
        return outcome;
    run->fuel--;
    const Term *term = next->term;
    next = next->next;
    if (term->kind == TERM_ID)
        return resume(run, next, outcome);
    if (term->kind == TERM_COMPOSE)
        return resume(run, &(Next){term->outer, &(Next){term->inner, next}}, outcome);
    if (term->kind == TERM_OPERATION && term->level == LEVEL_MODIFIER)
        return resume(run, next, MAKE(NULL, function_of(run, term), outcome));
    if (outcome->pattern == LEFT)
        return on_value(run, term, next, outcome->parts[0]);
    if (outcome->pattern == RIGHT)
        return on_exception(run, term, next, outcome->parts[0]);
    return choice(
        run, outcome,
        (Expression *const[]){ordinary(run, run->value), exceptional(run, run->exception)},
        on_value(run, term, next, run->value), on_exception(run, term, next, run->exception));
}

// Equations.

// The equations of a statement all bind the same few letters.
static Expression *variable(const Run *run, const char *letter) {
    Exporter *exporter = run->exporter;
    const uint64_t key = key_of_pair(KEY_LETTER, (unsigned char)letter[0]);
    if (!table_has(&exporter->locals, key))
        table_put(exporter->context, &exporter->locals, key,
                  coq_name(&exporter->namer, EXTENT_STATEMENT, letter));
    return atom(run, table_get(&exporter->locals, key));
}

static Expression *equality(const Run *run, Expression *left, Expression *right) {
    return MAKE(NULL, left->size <= LONGEST_LINE ? "$1 = $2" : "$1\n= $2", left, right);
}

static Expression *state_meaning(const Run *run, Text *binders, Equation equation,
                                 Meaning meaning) {
    const Configuration in = {variable(run, "a"), variable(run, "s")};
    text_printf(binders, "(%s : values ", in.value->name);
    coq_append_type(run->exporter, binders, equation.left->source);
    text_printf(binders, ") (%s : state)", in.state->name);
    const Configuration left = run_state(run, equation.left, in);
    const Configuration right = run_state(run, equation.right, in);
    Expression *values = equality(run, left.value, right.value);
    Expression *states = equality(run, left.state, right.state);
    if (meaning == MEANING_BOTH)
        return MAKE(NULL, "$1 /\\\n$2", values, states);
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
    Expression *left = resume(run, &(Next){equation.left, NULL}, in);
    Expression *right = resume(run, &(Next){equation.right, NULL}, in);
    Text type = {.context = run->exporter->context};
    coq_append_type(run->exporter, &type, equation.left->source);
    return MAKE(NULL,
                left->size + right->size <= LONGEST_LINE ? "$1 = $2 :> (values $3 + raised)"
                                                         : "  $1\n= $2\n:> (values $3 + raised)",
                left, right, atom(run, text_finish(&type)));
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
