// Equations of state as equations between tuples, for `NAME_plain`.
//
// Each location is a variable for its initial value. An operation takes the parts of a product one
// by one, and then the state, so that `add: pure Int * Int -> Int` can be Coq's `Z.add`.
#include "coq/semantics/aspect.h"
#include "coq/semantics/dialect.h"
#include "coq/semantics/state_evaluation.h"

static Graph *graph_of(const Cells *cells) {
    return &cells->exporter->graph;
}

// An axiom's variable stands for any function of the library, which takes a product whole.
static bool is_curried(const Cells *cells, const Operation *operation) {
    return !operation->scope || operation->scope != cells->axiom_scope;
}

// The model.

static Expression *read_cell(const Cells *cells, size_t cell, Expression *state) {
    for (size_t i = cell + 1; i < cells_count(cells); i++)
        state = coq_project(graph_of(cells), state, false);
    return cell > 0 ? coq_project(graph_of(cells), state, true) : state;
}

static Expression *read_location(void *model, const Name *name, Expression *state) {
    return read_cell(model, cells_index(model, name), state);
}

static Expression *write_location(void *model, const Name *name, bool alone, ValueAndState in) {
    const Cells *cells = model;
    Expression *parts[MOST_CELLS];
    for (size_t i = 0; i < cells_count(cells); i++) {
        const Name *held = i < cells->names.count ? cells->names.items[i] : NULL;
        const bool is_written =
            held == name ||
            (held && !alone && name_is_below(cells->exporter->signature, held, name));
        parts[i] =
            is_written ? cells_convert(cells, held, name, in.value) : read_cell(cells, i, in.state);
    }
    return coq_tuple(graph_of(cells), parts, cells_count(cells));
}

static Expression *view(void *model, const Name *lower, const Name *upper, Expression *value) {
    return cells_convert(model, lower, upper, value);
}

static void push_parts(const Cells *cells, const Type *type, Expression *value,
                       ExpressionVector *parts) {
    if (type->kind == TYPE_PRODUCT) {
        push_parts(cells, type->left, coq_project(graph_of(cells), value, false), parts);
        push_parts(cells, type->right, coq_project(graph_of(cells), value, true), parts);
    } else if (type->kind != TYPE_UNIT) {
        PUSH(cells->exporter->context, parts, value);
    }
}

static Expression *call(void *model, const Operation *operation, ValueAndState in) {
    const Cells *cells = model;
    Context *context = cells->exporter->context;
    ExpressionVector arguments = {0};
    if (is_curried(cells, operation))
        push_parts(cells, operation->source, in.value, &arguments);
    else
        PUSH(context, &arguments, in.value);
    if (operation->level != LEVEL_PURE)
        PUSH(context, &arguments, in.state);
    const char *function = cells_identifier(cells, KEY_OPERATION, operation->id);
    Expression *result =
        arguments.count == 0
            ? coq_atom(graph_of(cells), function)
            : coq_expression(graph_of(cells), operation->level == LEVEL_MODIFIER ? "r" : "v",
                             function, arguments.items, arguments.count);
    RELEASE(context, &arguments);
    return result;
}

// Functions.

static void append_parameters(const Cells *cells, Text *text, const Type *type) {
    if (type->kind == TYPE_PRODUCT) {
        append_parameters(cells, text, type->left);
        append_parameters(cells, text, type->right);
    } else if (type->kind != TYPE_UNIT) {
        text_printf(text, "%s -> ", cells_type(cells, type));
    }
}

static const char *function_type(Cells *cells, const Operation *operation) {
    Text text = {.context = cells->exporter->context};
    cells->mentions_whole |= operation->level != LEVEL_PURE;
    if (is_curried(cells, operation))
        append_parameters(cells, &text, operation->source);
    else
        text_printf(&text, "%s -> ", cells_type(cells, operation->source));
    text_printf(&text, "%s%s%s", operation->level == LEVEL_PURE ? "" : "state -> ",
                cells_type(cells, operation->target),
                operation->level == LEVEL_MODIFIER ? " * state" : "");
    return text_finish(&text);
}

static const char *to_library(Cells *cells, const Operation *operation) {
    Graph *graph = graph_of(cells);
    Expression *argument = coq_atom(graph, cells_bind(cells, KEY_LETTER, 'v', "v"));
    ValueAndState in = {.value = argument};
    if (operation->level != LEVEL_PURE)
        in = (ValueAndState){.value = coq_project(graph, argument, false),
                             .state = coq_project(graph, argument, true)};
    return cells_text_of(cells, coq_expression(graph, NULL, "(fun $1 => $2)",
                                               COQ_PARTS(argument, call(cells, operation, in))));
}

static const char *from_library(Cells *cells, const Operation *operation, const char *name) {
    if (operation->level == LEVEL_PURE)
        return name;
    const char *value = cells_bind(cells, KEY_LETTER, 'v', "v");
    const char *state = cells_bind(cells, KEY_LETTER, 's', "s");
    return string_printf(cells->exporter->context, "(fun %s %s => %s (%s, %s))", value, state, name,
                         value, state);
}

// Equations.

typedef struct {
    Cells *cells;
    Text binders;
    Text variables;
    Text patterns;
    uint32_t parts; // of the argument, so far
} Quantifier;

static Expression *quantify(Quantifier *quantifier, const char *name, const char *type) {
    text_printf(&quantifier->binders, " (%s : %s)", name, type);
    text_printf(&quantifier->variables, " %s", name);
    text_printf(&quantifier->patterns, " %s", name);
    return coq_atom(graph_of(quantifier->cells), name);
}

static Expression *quantify_argument(Quantifier *quantifier, const Type *type) {
    enum { LETTERS = 4, FIRST_KEY = 256 }; // the keys below that are single letters
    Cells *cells = quantifier->cells;
    if (type->kind == TYPE_UNIT) {
        text_append(&quantifier->patterns, " []");
        return coq_atom(graph_of(cells), "tt");
    }
    if (type->kind != TYPE_PRODUCT) {
        const uint32_t part = quantifier->parts++;
        const char wish[] = {(char)('a' + part % LETTERS), '\0'};
        return quantify(quantifier, cells_bind(cells, KEY_LETTER, FIRST_KEY + part, wish),
                        cells_type(cells, type));
    }
    text_append(&quantifier->patterns, " [");
    Expression *left = quantify_argument(quantifier, type->left);
    Expression *right = quantify_argument(quantifier, type->right);
    text_append(&quantifier->patterns, " ]");
    return coq_pair(graph_of(cells), left, right);
}

static Expression *quantify_state(Quantifier *quantifier) {
    const Cells *cells = quantifier->cells;
    const size_t count = cells_count(cells);
    Expression *parts[MOST_CELLS];
    text_append(&quantifier->patterns, count == 0 ? " []" : "");
    for (size_t i = 1; i < count; i++)
        text_append(&quantifier->patterns, " [");
    for (size_t i = 0; i < count; i++) {
        const Name *name = i < cells->names.count ? cells->names.items[i] : NULL;
        parts[i] = name ? quantify(quantifier, cells_identifier(cells, KEY_NAME, name->id),
                                   cells_type(cells, name->value))
                        : quantify(quantifier, cells->rest, cells->rest_type);
        text_append(&quantifier->patterns, i > 0 ? " ]" : "");
    }
    return coq_tuple(graph_of(cells), parts, count);
}

static Expression *shown(Graph *graph, ValueAndState out, Aspect aspect) {
    if (aspect == ASPECT_WHOLE)
        return out.call ? out.call : coq_pair(graph, out.value, out.state);
    return aspect == ASPECT_EFFECT ? out.state : out.value;
}

static Proposition proposition(Cells *cells, Equation equation, bool is_hypothesis) {
    if (!coq_is_readable(equation))
        return (Proposition){0};
    Exporter *exporter = cells->exporter;
    Graph *graph = graph_of(cells);
    const Text empty = {.context = exporter->context};
    const Aspect aspect = aspect_of(equation);
    const bool ignores_state = is_hypothesis && aspect == ASPECT_PURE;
    Quantifier quantifier = {cells, empty, empty, empty, 0};
    ValueAndState in = {.value = quantify_argument(&quantifier, equation.left->source)};
    in.state = ignores_state ? coq_atom(graph, "_") : quantify_state(&quantifier);
    if (ignores_state)
        text_printf(&quantifier.patterns, " %s", cells_bind(cells, KEY_LETTER, 's', "s"));
    Text arguments = empty;
    coq_append_expression(&arguments,
                          coq_expression(graph, NULL, "", COQ_PARTS(in.value, in.state)));

    const StateModel model = {graph, cells, read_location, write_location, view, call};
    Expression *left = shown(graph, evaluate_with_state(&model, equation.left, in), aspect);
    Expression *right = shown(graph, evaluate_with_state(&model, equation.right, in), aspect);
    Expression *root = coq_equality(graph, left, right);
    Text text = empty;
    if (root->size <= LONGEST_PROGRAM) {
        if (quantifier.binders.length > 0)
            text_printf(&text, "forall%s,", text_string(&quantifier.binders));
        const bool is_short = coq_graph_share(graph, root, LEAST_SHARED) == 0 && is_hypothesis;
        if (text.length > 0)
            text_append(&text, is_short ? " " : "\n");
        coq_graph_append_names(graph, &text, &exporter->namer, EXTENT_STATEMENT);
        text_append(&text, text.length > 0 && !is_short ? "  " : "");
        coq_append_expression(&text, root);
    }
    coq_clear_expressions(exporter);
    text_release(&quantifier.binders);
    return (Proposition){text.length > 0 ? text_finish(&text) : NULL,
                         text_finish(&quantifier.variables), text_finish(&arguments),
                         text_finish(&quantifier.patterns)};
}

const CorollaryDialect PLAIN_DIALECT = {
    "plain", "Plain", function_type, to_library, from_library, proposition,
};
