// Tells which version of the file format a theory needs, by looking for what format 2 adds: name
// variables of a given type, clauses with several names, `rethrow`, and the hole `?`.
#include "syntax/version.h"

#include <string.h>

// Where a term stands: in a theorem or in a definition.
typedef struct {
    TheoryVector closure;
    const Theorem *theorem;
    const Definition *definition;
} Surroundings;

static bool declares_term(const Theory *theory, const Symbol *symbol) {
    bool found = false;
    for (size_t i = 0; i < theory->operations.count; i++)
        found |= theory->operations.items[i].header.name.symbol == symbol;
    for (size_t i = 0; i < theory->definitions.count; i++)
        found |= theory->definitions.items[i].header.name.symbol == symbol;
    return found;
}

static bool is_bound(const Surroundings *around, const Symbol *symbol) {
    bool found = false;
    for (size_t i = 0; i < around->closure.count; i++)
        found |= declares_term(around->closure.items[i], symbol);
    for (size_t i = 0; around->definition && i < around->definition->parameter_count; i++)
        found |= around->definition->parameters[i].symbol == symbol;
    for (size_t i = 0; around->theorem && i < around->theorem->variable_count; i++) {
        const Variable *variable = &around->theorem->variables[i];
        found |= variable->kind == VARIABLE_TERM && variable->header.name.symbol == symbol;
    }
    return found;
}

static bool term_is_new(const Surroundings *around, const Expr *expr) {
    for (size_t i = 0; i < expr->part_count; i++)
        if (term_is_new(around, &expr->parts[i]) ||
            (part_may_be_rethrow(expr, i) && !is_bound(around, expr_symbol(&expr->parts[i]))))
            return true;
    return expr->kind == EXPR_NAMES;
}

static bool equation_is_new(const Surroundings *around, const WrittenEquation *equation) {
    return term_is_new(around, equation->left) || term_is_new(around, equation->right);
}

static bool is_hole_sign(const Justification *by) {
    return by->kind == BY_FACT && strcmp(by->fact->text, HOLE_SIGN) == 0;
}

static bool theorem_is_new(const TheoryVector *closure, const Theorem *theorem) {
    const Surroundings around = {*closure, .theorem = theorem};
    const Proof *proof = &theorem->proof;
    bool is_new = equation_is_new(&around, &theorem->claim) ||
                  (proof->kind == PROOF_JUSTIFICATION && is_hole_sign(&proof->justification));
    for (size_t i = 0; i < theorem->variable_count; i++)
        is_new |= theorem->variables[i].value != NULL;
    for (size_t i = 0; i < theorem->assumption_count; i++)
        is_new |= equation_is_new(&around, &theorem->assumptions[i].equation);
    for (size_t i = 0; i < proof->step_count; i++) {
        const WrittenStep *step = &proof->steps[i];
        is_new |= term_is_new(&around, step->first);
        for (size_t j = 0; j < step->link_count; j++)
            is_new |= term_is_new(&around, step->links[j].term) ||
                      is_hole_sign(&step->links[j].justification);
    }
    return is_new;
}

uint32_t theory_format(Context *context, const Theory *theory) {
    TheoryVector closure = {0};
    theory_closure(context, theory, &closure);
    bool is_new = false;
    for (size_t i = 0; i < theory->definitions.count; i++) {
        const Definition *definition = &theory->definitions.items[i];
        is_new |= term_is_new(&(Surroundings){closure, .definition = definition}, definition->body);
    }
    for (size_t i = 0; i < theory->axioms.count; i++)
        is_new |= theorem_is_new(&closure, &theory->axioms.items[i]);
    for (size_t i = 0; i < theory->theorems.count; i++)
        is_new |= theorem_is_new(&closure, &theory->theorems.items[i]);
    RELEASE(context, &closure);
    return is_new ? 2 : 1;
}
