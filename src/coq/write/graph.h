// Coq expressions with sharing. What is used twice, or lies too deep, is written once under a name,
// so the text is linear in the graph and shallow enough for Coq's stack.
#ifndef DUALIZE_COQ_WRITE_GRAPH_H
#define DUALIZE_COQ_WRITE_GRAPH_H

#include "base/arena.h"
#include "base/text.h"
#include "base/vector.h"
#include "coq/write/namer.h"

// Which of the variables that `observe` binds occur in an expression. A named expression is a
// function of them.
typedef enum {
    OPEN_NOT,
    OPEN_IN_OTHER,   // `other`, and its value type if that is a variable
    OPEN_IN_ABSENCE, // those, and `other_absent`: that `other` is not in a list
} Openness;

// How a library binds those variables, and passes them on.
typedef struct {
    const char *binders; // for OPEN_IN_OTHER; with their types, so that Coq has none to infer
    const char *arguments;
    const char *absence[2]; // the type of `other_absent`: what stands before the list, and after
} OtherSyntax;

typedef struct Expression Expression;
struct Expression {
    // `%1` to `%9` stand for the parts, bracketed as arguments, and `$1` to `$9` for them bare.
    // Parts after the last that it mentions follow as arguments. New lines are indented.
    const char *pattern;
    Expression **parts;
    size_t part_count;
    const char *stem;  // of its name; NULL when it must not get one
    uint32_t size;     // written out without sharing; it stops at UINT32_MAX
    bool is_composite; // it is written with an infix `o`
    Openness openness;
    const OtherSyntax *other;
    Expression *absent_from; // with OPEN_IN_ABSENCE: the list
    // Set by `coq_graph_share`.
    size_t uses;
    size_t depth;
    bool is_named;
    const char *name;
};

typedef VECTOR(Expression *) ExpressionVector;

// Ready for use once `arena.context` and `other` are set and the rest is zero.
typedef struct {
    Arena arena;
    const OtherSyntax *other;
    ExpressionVector expressions; // parts come before the whole
} Graph;

Expression *coq_expression(Graph *graph, const char *stem, const char *pattern,
                           Expression *const *parts, size_t count);
#define COQ_PARTS(...)                                                                             \
    (Expression *const[]){__VA_ARGS__}, sizeof((Expression *const[]){__VA_ARGS__}) / sizeof(void *)
// An identifier, or any text that needs no brackets.
Expression *coq_atom(Graph *graph, const char *text);

// Decides which expressions get names, and counts them. One that is used twice gets a name if it
// has at least `least_size` symbols.
size_t coq_graph_share(Graph *graph, Expression *root, uint32_t least_size);
// Appends a `let … in` line for each of them, or with EXTENT_FILE a definition.
void coq_graph_append_names(Graph *graph, Text *text, Namer *namer, Extent extent);
void coq_append_expression(Text *text, const Expression *expression);
// The same, in brackets unless it is one word.
void coq_append_argument(Text *text, const Expression *expression);
void coq_graph_clear(Graph *graph);

#endif
