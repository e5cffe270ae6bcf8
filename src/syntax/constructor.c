// The table of constructors: one row for each way to write a term, such as `pair(f, g)` or
// `get(T)`. The functions after it tell from a row which operands are names and what stands between
// them.
#include "syntax/constructor.h"

#include <assert.h>

const Constructor CONSTRUCTOR_TABLE[EXPR_KIND_COUNT] = {
    [EXPR_NAMED] = {WORD_COUNT, OPERANDS_TERMS, 1, .is_variadic = true, .builds = TERM_OPERATION},
    [EXPR_COMPOSE] = {WORD_COMPOSE, OPERANDS_TERMS, 2, .is_variadic = true,
                      .rises_with_parts = true, .builds = TERM_COMPOSE},
    [EXPR_NAMES] = {WORD_COUNT, OPERANDS_NAMES, 2, .is_variadic = true, .is_derived = true},
    [EXPR_ID] = {WORD_ID, OPERANDS_PIN, .builds = TERM_ID},
    [EXPR_FORGET] = {WORD_FORGET, .builds = TERM_FORGET},
    [EXPR_PI1] = {WORD_PI1, .builds = TERM_PI1},
    [EXPR_PI2] = {WORD_PI2, .builds = TERM_PI2},
    [EXPR_LOOKUP] = {WORD_LOOKUP, OPERANDS_NAMES, 1, .level = LEVEL_ACCESSOR,
                     .builds = TERM_LOOKUP},
    [EXPR_UPDATE] = {WORD_UPDATE, OPERANDS_NAMES, 1, .level = LEVEL_MODIFIER,
                     .builds = TERM_UPDATE},
    [EXPR_VIEW] = {WORD_VIEW, OPERANDS_NAMES, 2, .builds = TERM_VIEW},
    [EXPR_PAIR] = {WORD_PAIR, OPERANDS_TERMS, 2, .rises_with_parts = true, .builds = TERM_PAIR},
    [EXPR_FORK] = {WORD_FORK, OPERANDS_TERMS, 2, .level = LEVEL_MODIFIER, .builds = TERM_FORK},
    [EXPR_PEEK] = {WORD_PEEK, OPERANDS_TERMS, 1, .level = LEVEL_ACCESSOR, .builds = TERM_PEEK},
    [EXPR_TUPLE] = {WORD_TUPLE, OPERANDS_CLAUSES, 2, .is_variadic = true, .level = LEVEL_MODIFIER,
                    .builds = TERM_TUPLE},
    [EXPR_GET] = {WORD_GET, OPERANDS_NAMES, 1, .level = LEVEL_ACCESSOR, .is_derived = true,
                  .parameters = "T", .expansions = {"lookup(T) o forget", "empty o tag(T)"}},
    [EXPR_DO] = {WORD_DO, OPERANDS_HANDLER, 3, .is_variadic = true, .level = LEVEL_ACCESSOR,
                 .is_derived = true},
};

ExprKind constructor_of_term(TermKind kind) {
    ExprKind row = EXPR_NAMED;
    while (CONSTRUCTOR_TABLE[row].is_derived || CONSTRUCTOR_TABLE[row].builds != kind)
        row++;
    return row;
}

bool operand_is_name(ExprKind kind, size_t index) {
    const Operands operands = CONSTRUCTOR_TABLE[kind].operands;
    return operands == OPERANDS_NAMES || (operands == OPERANDS_CLAUSES && index % 2 == 0) ||
           (operands == OPERANDS_HANDLER && index % 2 == 1);
}

Separator separator_before(ExprKind kind, size_t index) {
    assert(index > 0);
    const Operands operands = CONSTRUCTOR_TABLE[kind].operands;
    if (operands == OPERANDS_HANDLER && index == 1)
        return SEPARATOR_WITH;
    if (operands == OPERANDS_HANDLER || operands == OPERANDS_CLAUSES)
        return operand_is_name(kind, index) ? SEPARATOR_BAR : SEPARATOR_CLAUSE;
    return kind == EXPR_COMPOSE ? SEPARATOR_COMPOSE : SEPARATOR_COMMA;
}

size_t term_operand_count(const Term *term) {
    assert(term->kind != TERM_COMPOSE);
    if (term->kind == TERM_TUPLE)
        return 2 * term->clause_count;
    return term->kind == TERM_OPERATION ? 0
                                        : CONSTRUCTOR_TABLE[constructor_of_term(term->kind)].count;
}

Operand term_operand(const Term *term, size_t index) {
    assert(index < term_operand_count(term));
    if (term->kind == TERM_TUPLE)
        return index % 2 == 0 ? (Operand){.name = term->clauses[index / 2].name}
                              : (Operand){.term = term->clauses[index / 2].term};
    if (term_part_count(term) > 0)
        return (Operand){.term = term_part(term, index)};
    return (Operand){.name = index == 0 ? term->name : term->above};
}
