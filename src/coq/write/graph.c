// Expressions are kept in the order of their making, so every pass is a loop. Only printing recurs,
// and names cut that short.
#include "coq/write/graph.h"

#include <string.h>

enum { DEEPEST = 40 };

Expression *coq_expression(Graph *graph, const char *stem, const char *pattern,
                           Expression *const *parts, size_t count) {
    Expression *expression = ARENA_NEW(&graph->arena, Expression);
    *expression =
        (Expression){.pattern = pattern, .part_count = count, .stem = stem, .other = graph->other};
    expression->parts = count > 0 ? ARENA_ARRAY(&graph->arena, Expression *, count) : NULL;
    uint64_t size = 1;
    for (size_t i = 0; i < count; i++) {
        expression->parts[i] = parts[i];
        size += parts[i]->size;
        if (parts[i]->openness > expression->openness) {
            expression->openness = parts[i]->openness;
            expression->absent_from = parts[i]->absent_from;
        }
    }
    expression->size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX;
    PUSH(graph->arena.context, &graph->expressions, expression);
    return expression;
}

Expression *coq_atom(Graph *graph, const char *text) {
    Expression *atom = coq_expression(graph, NULL, text, NULL, 0);
    atom->name = text;
    return atom;
}

static void count_uses(Graph *graph, Expression *root) {
    root->uses = 1;
    for (size_t i = graph->expressions.count; i-- > 0;) {
        const Expression *expression = graph->expressions.items[i];
        if (expression->uses == 0)
            continue;
        for (size_t j = 0; j < expression->part_count; j++)
            expression->parts[j]->uses++;
        if (expression->absent_from)
            expression->absent_from->uses++;
    }
}

size_t coq_graph_share(Graph *graph, Expression *root, uint32_t least_size) {
    count_uses(graph, root);
    size_t named = 0;
    for (size_t i = 0; i < graph->expressions.count; i++) {
        Expression *expression = graph->expressions.items[i];
        for (size_t j = 0; j < expression->part_count; j++) {
            const Expression *part = expression->parts[j];
            if (!part->is_named && part->depth >= expression->depth)
                expression->depth = part->depth + 1;
        }
        const bool is_shared = expression->uses > 1 && expression->size >= least_size;
        expression->is_named = expression->stem && expression->uses > 0 && expression != root &&
                               (is_shared || expression->depth >= DEEPEST);
        named += expression->is_named;
    }
    return named;
}

static void append_nested(Text *text, const Expression *expression, int depth);

static void append_part(Text *text, const Expression *part, bool is_argument, int depth) {
    const Openness openness = part->is_named ? part->openness : OPEN_NOT;
    const bool is_bracketed =
        is_argument && (part->name ? openness != OPEN_NOT : part->pattern[0] != '(');
    text_append(text, is_bracketed ? "(" : "");
    if (part->name) {
        text_append(text, part->name);
        text_append(text, openness != OPEN_NOT ? part->other->arguments : "");
        text_append(text, openness == OPEN_IN_ABSENCE ? " other_absent" : "");
    } else {
        append_nested(text, part, depth + 1);
    }
    text_append(text, is_bracketed ? ")" : "");
}

static void append_nested(Text *text, const Expression *expression, int depth) {
    size_t placed = 0;
    for (const char *at = expression->pattern; *at != '\0'; at++) {
        const size_t length = strcspn(at, "%$\n");
        text_append_bytes(text, at, length);
        at += length;
        if (*at == '\0')
            break;
        if (*at == '\n') {
            text_printf(text, "\n%*s", 2 * depth, "");
            continue;
        }
        const bool is_argument = *at++ == '%';
        const size_t number = (size_t)(*at - '0');
        append_part(text, expression->parts[number - 1], is_argument, depth);
        placed = number > placed ? number : placed;
    }
    for (size_t i = placed; i < expression->part_count; i++) {
        text_append_char(text, ' ');
        append_part(text, expression->parts[i], true, depth);
    }
}

void coq_append_expression(Text *text, const Expression *expression) {
    append_part(text, expression, false, 0);
}

void coq_append_argument(Text *text, const Expression *expression) {
    append_part(text, expression, true, 0);
}

static void append_parameters(Text *text, const Expression *expression) {
    if (expression->openness == OPEN_NOT)
        return;
    text_printf(text, " %s", expression->other->binders);
    if (expression->openness == OPEN_IN_ABSENCE) {
        text_printf(text, " (other_absent : %s", expression->other->absence[0]);
        append_part(text, expression->absent_from, true, 0);
        text_printf(text, "%s)", expression->other->absence[1]);
    }
}

void coq_graph_append_names(Graph *graph, Text *text, Namer *namer, Extent extent) {
    for (size_t i = 0; i < graph->expressions.count; i++) {
        Expression *expression = graph->expressions.items[i];
        if (!expression->is_named)
            continue;
        expression->name = coq_numbered_name(namer, extent, expression->stem);
        text_append(text, extent == EXTENT_FILE ? "Local Definition " : "  let ");
        text_append(text, expression->name);
        append_parameters(text, expression);
        text_append(text, " := ");
        append_nested(text, expression, 1);
        text_append(text, extent == EXTENT_FILE ? ".\n" : " in\n");
    }
}

void coq_graph_clear(Graph *graph) {
    graph->expressions.count = 0;
    arena_reset(&graph->arena);
}
