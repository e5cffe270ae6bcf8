// One row for each way to write a term. The parser, the printers, the OpenMath symbols and the
// resolution of names all learn of a constructor from here.
//
// A primitive constructor builds a term of the kernel. A derived form stands for a longer term, its
// expansion, which typing/ puts in its place as it does for a definition.
#ifndef DUALIZE_SYNTAX_CONSTRUCTOR_H
#define DUALIZE_SYNTAX_CONSTRUCTOR_H

#include "core/term.h"

// Each is named as for state, and stands for its dual too: EXPR_LOOKUP is also `tag`.
typedef enum __attribute__((packed)) {
    EXPR_NAMED,   // an identifier, with arguments if it is a definition that takes some
    EXPR_COMPOSE, // a part that is itself a composite stood in brackets
    EXPR_NAMES,   // the names of a clause that has several
    // These begin with a word.
    EXPR_ID,
    EXPR_FORGET,
    EXPR_PI1,
    EXPR_PI2,
    EXPR_LOOKUP,
    EXPR_UPDATE,
    EXPR_GET,
    EXPR_VIEW,
    EXPR_PAIR,
    EXPR_FORK,
    EXPR_PEEK,
    EXPR_TUPLE,
    EXPR_DO,
    EXPR_KIND_COUNT,
} ExprKind;

// What follows a constructor's word.
typedef enum {
    OPERANDS_NONE,
    OPERANDS_PIN,     // perhaps a type: [X]
    OPERANDS_NAMES,   // (R, T)
    OPERANDS_TERMS,   // (f, g)
    OPERANDS_CLAUSES, // (T => f | R => g); the parts are name, term, name, term, …
    OPERANDS_HANDLER, // (f) with(T => g | …); the parts are the body, and then as for clauses
} Operands;

typedef struct {
    Word word;
    Operands operands;
    uint8_t count;    // of the operands
    bool is_variadic; // there may be more
    Level level;
    bool rises_with_parts; // its level is at least that of each part
    bool is_derived;
    TermKind builds;           // unless it is derived
    const char *parameters;    // of the expansion, one letter each
    const char *expansions[2]; // by Effect; NULL where it goes by recursion on clauses
} Constructor;

extern const Constructor CONSTRUCTOR_TABLE[EXPR_KIND_COUNT];

ExprKind constructor_of_term(TermKind kind);
bool operand_is_name(ExprKind kind, size_t index);

// What is written before an operand other than the first.
typedef enum {
    SEPARATOR_COMMA,
    SEPARATOR_COMPOSE,
    SEPARATOR_CLAUSE, // =>
    SEPARATOR_BAR,
    SEPARATOR_WITH, // ) with(
} Separator;

Separator separator_before(ExprKind kind, size_t index);

// The operands of a kernel term, in the order in which they are written; not for a composite.
typedef struct {
    const Name *name; // one of the two
    const Term *term;
} Operand;

size_t term_operand_count(const Term *term);
Operand term_operand(const Term *term, size_t index);

#endif
