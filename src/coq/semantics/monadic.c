// Equations of exceptions as equivalences between programs over any monad, for `NAME_monadic`.
//
// This is the partial evaluator of MonadicPrograms.v, function for function, so Coq has only to
// unfold that one to see the same program. What stands under a binder speaks only of the nearest
// `v` and `e`, so those two names serve throughout.
#include "coq/semantics/aspect.h"
#include "coq/semantics/dialect.h"

#include <assert.h>
#include <string.h>

enum { DEEPEST_INDENT = 30 };

static const char LEFT[] = "inl";
static const char RIGHT[] = "inr";

typedef struct {
    Cells *cells;
    size_t fuel;
    Expression *value;     // the variable `v`
    Expression *exception; // and `e`
    Expression *last_call; // of an operation
} PartialEvaluator;

// What is known, without running it, of where a term leads.
typedef struct {
    enum { GIVES_VALUE, GIVES_EXCEPTION, GIVES_PURE_PROGRAM, GIVES_PROGRAM } kind;
    Expression *expression;
    const Name *name;    // of the exception; NULL if that is unknown, or none of the theorem's
    Expression *payload; // the value that it carries
} PartialResult;

#define MAKE(pattern, ...)                                                                         \
    coq_expression(&evaluator->cells->exporter->graph, NULL, pattern, COQ_PARTS(__VA_ARGS__))

static Expression *atom(const PartialEvaluator *evaluator, const char *text) {
    return coq_atom(&evaluator->cells->exporter->graph, text);
}

static const char *word(const PartialEvaluator *evaluator, const char *text) {
    return cells_word(evaluator->cells, "Monad", text);
}

static PartialResult value(Expression *expression) {
    return (PartialResult){.kind = GIVES_VALUE, .expression = expression};
}

static PartialResult program(Expression *expression, bool is_pure) {
    return (PartialResult){.kind = is_pure ? GIVES_PURE_PROGRAM : GIVES_PROGRAM,
                           .expression = expression};
}

// The result as a program. A pure one is of type `M Y`, and any other of type `M (Y + raised)`.
static Expression *finish(const PartialEvaluator *evaluator, PartialResult result, bool is_pure) {
    if (result.kind == GIVES_VALUE)
        return MAKE(word(evaluator, is_pure ? "ret" : "succeed"), result.expression);
    if (result.kind == GIVES_EXCEPTION)
        return MAKE(word(evaluator, "fail"), result.expression);
    if (result.kind == GIVES_PURE_PROGRAM && !is_pure)
        return MAKE(word(evaluator, "lift"), result.expression);
    return result.expression;
}

static PartialResult step(PartialEvaluator *evaluator, const Term *term, PartialResult in);

static bool inspects(const Term *term) {
    if (term->kind == TERM_COMPOSE)
        return inspects(term->outer) || inspects(term->inner);
    if (term->kind == TERM_PAIR || term->kind == TERM_FORK)
        return inspects(term->second);
    return term->kind == TERM_UPDATE || term->kind == TERM_TUPLE;
}

// The program that the term runs on the exception `e`.
static Expression *handler(PartialEvaluator *evaluator, const Term *term) {
    const Cells *cells = evaluator->cells;
    PartialResult in = {.kind = GIVES_EXCEPTION, .expression = evaluator->exception};
    const size_t count = inspects(term) ? cells_count(cells) : 0;
    if (count <= 1) {
        in.name = count == 1 ? cells->names.items[0] : NULL;
        in.payload = in.expression;
        return finish(evaluator, step(evaluator, term, in), false);
    }
    Expression *arms = atom(evaluator, "end");
    for (size_t cell = count; cell-- > 0;) {
        in.name = cell < cells->names.count ? cells->names.items[cell] : NULL;
        in.payload = evaluator->value;
        const char *pattern = cells_summand(cells, cell, in.payload->name);
        const char *head = string_printf(
            cells->exporter->context, "%.*s (* %s *)", (int)strlen(pattern) - 2, pattern + 1,
            in.name ? cells_identifier(cells, KEY_NAME, in.name->id) : "any other");
        arms = MAKE("| $1 => $2\n$3", atom(evaluator, head),
                    finish(evaluator, step(evaluator, term, in), false), arms);
    }
    return MAKE("match $1 with\n$2", evaluator->exception, arms);
}

// `fun v : X => body`, or the operation itself if the body only calls it.
static Expression *on_value(const PartialEvaluator *evaluator, const Term *term, Expression *body) {
    if (body == evaluator->last_call && body->parts[0] == evaluator->value)
        return atom(evaluator, body->pattern);
    return MAKE("fun $1 : $2 =>\n$3", evaluator->value,
                atom(evaluator, cells_type(evaluator->cells, term->target)), body);
}

// Runs the term after what gave `before`.
static PartialResult resume(PartialEvaluator *evaluator, PartialResult before, const Term *term,
                            bool is_pure) {
    if (before.kind == GIVES_VALUE || before.kind == GIVES_EXCEPTION)
        return step(evaluator, term, before);
    const PartialResult next = step(evaluator, term, value(evaluator->value));
    Expression *success = on_value(evaluator, term, finish(evaluator, next, is_pure));
    if (before.kind == GIVES_PURE_PROGRAM)
        return program(MAKE(word(evaluator, "bind"), before.expression, success), is_pure);
    if (term->level != LEVEL_MODIFIER)
        return program(MAKE(word(evaluator, "and_then"), before.expression, success), false);
    Expression *failure =
        MAKE("fun $1 : raised =>\n$2", evaluator->exception, handler(evaluator, term));
    if (next.kind == GIVES_VALUE && next.expression == evaluator->value)
        return program(MAKE(word(evaluator, "or_else"), before.expression, failure), false);
    return program(MAKE(word(evaluator, "branch"), before.expression, success, failure), false);
}

static PartialResult step_copair(PartialEvaluator *evaluator, const Term *term, Expression *sum) {
    const bool is_pure = term->level == LEVEL_PURE;
    if (sum->pattern == LEFT || sum->pattern == RIGHT) {
        const Term *part = sum->pattern == LEFT ? term->first : term->second;
        return program(finish(evaluator, step(evaluator, part, value(sum->parts[0])), is_pure),
                       is_pure);
    }
    const PartialResult in = value(evaluator->value);
    Expression *left = finish(evaluator, step(evaluator, term->first, in), is_pure);
    Expression *right = finish(evaluator, step(evaluator, term->second, in), is_pure);
    return program(MAKE("(match $1 with\n| inl $2 => $3\n| inr $2 => $4\nend)", sum, in.expression,
                        left, right),
                   is_pure);
}

static PartialResult step_call(PartialEvaluator *evaluator, const Term *term, PartialResult in) {
    Expression *argument = in.expression;
    if (term->level == LEVEL_MODIFIER)
        argument = MAKE(in.kind == GIVES_VALUE ? LEFT : RIGHT, argument);
    evaluator->last_call =
        MAKE(cells_identifier(evaluator->cells, KEY_OPERATION, term->operation->id), argument);
    return program(evaluator->last_call, term->level == LEVEL_PURE);
}

static PartialResult step_tag(const PartialEvaluator *evaluator, const Name *name,
                              Expression *payload) {
    const size_t cell = cells_index(evaluator->cells, name);
    Expression *exception = cell > 0 ? MAKE(RIGHT, payload) : payload;
    for (size_t i = cell + 1; i < cells_count(evaluator->cells); i++)
        exception = MAKE(LEFT, exception);
    return (PartialResult){GIVES_EXCEPTION, exception, name, payload};
}

static PartialResult step_value(PartialEvaluator *evaluator, const Term *term, PartialResult in) {
    switch (term->kind) {
    case TERM_ID:
        return in;
    case TERM_PI1:
    case TERM_PI2:
        return value(MAKE(term->kind == TERM_PI1 ? LEFT : RIGHT, in.expression));
    case TERM_VIEW:
        return value(cells_convert(evaluator->cells, term->name, term->above, in.expression));
    case TERM_LOOKUP:
        return step_tag(evaluator, term->name, in.expression);
    case TERM_PAIR:
        return step_copair(evaluator, term, in.expression);
    case TERM_FORK:
    case TERM_PEEK:
        return step(evaluator, term->first, in);
    default:
        assert(term->target->kind == TYPE_UNIT); // it is from the empty type
        return program(MAKE("match $1 with end", in.expression), term->level == LEVEL_PURE);
    }
}

static PartialResult step_exception(PartialEvaluator *evaluator, const Term *term,
                                    PartialResult in) {
    const Cells *cells = evaluator->cells;
    if (term->kind == TERM_PAIR || term->kind == TERM_FORK)
        return step(evaluator, term->second, in);
    if (!in.name)
        return in;
    if (term->kind == TERM_TUPLE) {
        const Clause *clause = tuple_clause(term, in.name);
        return clause ? step(evaluator, clause->term, value(in.payload)) : in;
    }
    assert(term->kind == TERM_UPDATE);
    return name_is_below(cells->exporter->signature, in.name, term->name)
               ? value(cells_convert(cells, in.name, term->name, in.payload))
               : in;
}

// Terms are stored as their duals: `outer` runs first, and `target` is the type of the argument.
static PartialResult step(PartialEvaluator *evaluator, const Term *term, PartialResult in) {
    if (evaluator->fuel == 0 || (in.kind == GIVES_EXCEPTION && term->level != LEVEL_MODIFIER))
        return in;
    evaluator->fuel--;
    if (term->kind == TERM_COMPOSE)
        return resume(evaluator, step(evaluator, term->outer, in), term->inner,
                      term->level == LEVEL_PURE);
    if (term->kind == TERM_OPERATION)
        return step_call(evaluator, term, in);
    return in.kind == GIVES_VALUE ? step_value(evaluator, term, in)
                                  : step_exception(evaluator, term, in);
}

// Equations.

static Expression *equivalence(PartialEvaluator *evaluator, Equation equation, Aspect aspect) {
    Cells *cells = evaluator->cells;
    Context *context = cells->exporter->context;
    const bool is_pure = aspect == ASPECT_PURE;
    const bool is_effect = aspect == ASPECT_EFFECT;
    Expression *argument =
        is_effect ? evaluator->exception : atom(evaluator, cells_bind(cells, KEY_LETTER, 'a', "a"));
    Expression *sides[2];
    for (size_t i = 0; i < 2; i++) {
        const Term *side = i == 0 ? equation.left : equation.right;
        sides[i] = is_effect ? handler(evaluator, side)
                             : finish(evaluator, step(evaluator, side, value(argument)), is_pure);
    }
    const char *head = string_printf(context, is_pure ? "@%s %s %s" : "@%s %s (%s + raised)",
                                     word(evaluator, "equivalent"), cells->monad,
                                     cells_type(cells, equation.left->source));
    return MAKE("forall $1 : $2, $3\n%4\n%5", argument,
                atom(evaluator, is_effect ? "raised" : cells_type(cells, equation.left->target)),
                atom(evaluator, head), sides[0], sides[1]);
}

// Indents each line by the brackets that are open at its start.
static void append_indented(Text *text, const char *source) {
    int depth = 0;
    for (const char *at = source; *at != '\0'; at++) {
        text_append_char(text, *at);
        depth += (*at == '(') - (*at == ')');
        if (*at == '\n') {
            text_printf(text, "%*s", 4 + 2 * (depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT), "");
            at += strspn(at + 1, " ");
        }
    }
}

static Proposition proposition(Cells *cells, Equation equation, bool is_hypothesis) {
    (void)is_hypothesis;
    if (!coq_is_readable(equation))
        return (Proposition){0};
    PartialEvaluator state = {.cells = cells, .fuel = LONGEST_PROGRAM};
    PartialEvaluator *evaluator = &state;
    state.value = atom(evaluator, cells_bind(cells, KEY_LETTER, 'v', "v"));
    state.exception = atom(evaluator, cells_bind(cells, KEY_LETTER, 'e', "e"));
    const Aspect aspect = aspect_of(equation);
    cells->mentions_whole |= aspect != ASPECT_PURE;
    Expression *root =
        equivalence(evaluator, equation, aspect == ASPECT_WHOLE ? ASPECT_RESULT : aspect);
    if (aspect == ASPECT_WHOLE)
        root = MAKE("%1 /\\\n%2", root, equivalence(evaluator, equation, ASPECT_EFFECT));
    const bool fits = state.fuel > 0 && root->size <= LONGEST_PROGRAM;
    Text raw = {.context = cells->exporter->context};
    Text text = raw;
    if (fits) {
        coq_append_expression(&raw, root);
        append_indented(&text, text_string(&raw));
    }
    coq_clear_expressions(cells->exporter);
    text_release(&raw);
    return (Proposition){fits ? text_finish(&text) : NULL, "", "", ""};
}

// Functions.

static const char *function_type(Cells *cells, const Operation *operation) {
    static const char *const FORMATS[] = {
        [LEVEL_PURE] = "%s -> %s %s%s",
        [LEVEL_ACCESSOR] = "%s -> %s (%s + raised)%s",
        [LEVEL_MODIFIER] = "%s + raised -> %s (%s + raised)%s",
    };
    cells->mentions_whole |= operation->level != LEVEL_PURE;
    const bool is_sum = operation->level != LEVEL_PURE || operation->source->kind == TYPE_PRODUCT;
    return string_printf(cells->exporter->context, FORMATS[operation->level],
                         cells_type(cells, operation->target), cells->monad,
                         cells_type(cells, operation->source), is_sum ? "%type" : "");
}

static const char *to_library(Cells *cells, const Operation *operation) {
    return cells_identifier(cells, KEY_OPERATION, operation->id);
}

static const char *from_library(Cells *cells, const Operation *operation, const char *name) {
    (void)cells;
    (void)operation;
    return name;
}

const CorollaryDialect MONADIC_DIALECT = {
    "monadic", "Monadic", function_type, to_library, from_library, proposition,
};
