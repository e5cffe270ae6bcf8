// The goal is followed inwards to the first difference that the facts do not remove. That equation
// has its definitions unfolded, so they are folded again, by matching their written bodies.
#include "explain/goal_left.h"

#include "base/unicode.h"
#include "decide/difference.h"
#include "decide/reduce.h"
#include "syntax/print.h"
#include "syntax/reify.h"

enum { LONGEST_SIDE = 2000, MOST_PARAMETERS = 16 };

// NULL when the facts make the sides equal.
static const Term *telling_observer(EquationalSearch *search, Equation goal) {
    const DifferenceVector all = differences_of(search->symbolic, goal);
    for (size_t i = 0; i < all.count; i++)
        if (!search_equates(search, all.items[i].left, all.items[i].right))
            return all.items[i].observer;
    return NULL;
}

// A difference in the rest of the state is shown as one of effects, since the user wrote no
// `other`.
static Equation observed(Reducer *reducer, const Term *observer, Equation goal) {
    Solver *solver = reducer->solver;
    if (observer->mentions.other && !mentions_other(goal))
        return (Equation){reduce_effect(reducer, effect_of(solver, goal.left))->normal,
                          reduce_effect(reducer, effect_of(solver, goal.right))->normal, STRONG};
    return (Equation){reduce_result(reducer, solver_append(solver, observer, goal.left))->normal,
                      reduce_result(reducer, solver_append(solver, observer, goal.right))->normal,
                      WEAK};
}

static Equation goal_left(EquationalSearch *search) {
    Solver *solver = search->symbolic->solver;
    Reducer reducer = reducer_new(solver);
    Equation goal = search->goal;
    Equation left = goal;
    for (const Term *observer; (observer = telling_observer(search, goal)) != NULL;) {
        left = observed(&reducer, observer, goal);
        const size_t shared = shared_call(solver, left.left, left.right, &goal.strength);
        if (shared == 0)
            break;
        goal.left = list_drop(solver->signature, left.left, shared);
        goal.right = list_drop(solver->signature, left.right, shared);
    }
    return left;
}

typedef struct {
    Solver *solver;
    const Environment *environment;
    const Macro *macro; // the definition that is being matched
    const Expr *arguments[MOST_PARAMETERS];
} Folder;

static size_t factor_count(const Expr *expr) {
    return expr->kind == EXPR_COMPOSE ? expr->part_count : 1;
}

static const Expr *factors_of(const Expr *expr) {
    return expr->kind == EXPR_COMPOSE ? expr->parts : expr;
}

// `pattern` has parameters if it is part of the definition.
static bool matches(Folder *folder, const Expr *pattern, const Expr *expr, bool has_parameters) {
    size_t index = 0;
    if (has_parameters && is_bare_name(pattern) &&
        frame_parameter(&(Frame){.macro = folder->macro}, expr_symbol(pattern), &index)) {
        const Expr *known = folder->arguments[index];
        folder->arguments[index] = expr;
        return !known || matches(folder, known, expr, false);
    }
    const Symbol *symbol = expr_symbol(pattern);
    if (pattern->kind != expr->kind || pattern->part_count != expr->part_count ||
        symbol != expr_symbol(expr))
        return false;
    if (symbol && has_parameters &&
        environment_find(folder->environment, SPACE_TERM, symbol, true) !=
            environment_find(folder->environment, SPACE_TERM, symbol, false))
        return false;
    for (size_t i = 0; i < pattern->part_count; i++)
        if (!matches(folder, &pattern->parts[i], &expr->parts[i], has_parameters))
            return false;
    return true;
}

// If the factors start with the body of this definition, puts its call in `*call`.
static bool fold_definition(Folder *folder, const Declaration *entry, const Expr *factors,
                            size_t count, Expr *call) {
    const Definition *definition = entry->macro->definition;
    const Expr *body = definition->body;
    folder->macro = entry->macro;
    memset(folder->arguments, 0, sizeof(folder->arguments));
    if (definition->parameter_count > MOST_PARAMETERS || factor_count(body) > count ||
        body->part_count == 0 ||
        environment_find(folder->environment, SPACE_TERM, entry->name->symbol, true) != entry)
        return false;
    for (size_t i = 0; i < factor_count(body); i++)
        if (!matches(folder, &factors_of(body)[i], &factors[i], true))
            return false;
    *call = named_expr(*entry->name);
    Expr *parts = expr_new_parts(folder->solver->context, call, definition->parameter_count);
    size_t given = 0;
    for (size_t i = 0; i < definition->parameter_count && folder->arguments[i]; i++)
        parts[given++] = *folder->arguments[i];
    // A body that is nothing but parameters, such as `g o f`, would match everything.
    return given == definition->parameter_count && entry->macro->size > given + 1;
}

// Folds the first factors into `*folded`, and returns how many it took; 0 if nothing fits.
static size_t fold_front(Folder *folder, const Expr *factors, size_t count, Expr *folded) {
    const bool is_state = signature_effect(folder->solver->signature) == EFFECT_STATE;
    if (count > 1 && factors[!is_state].kind == EXPR_LOOKUP &&
        factors[is_state].kind == EXPR_FORGET) {
        *folded = factors[!is_state];
        folded->kind = EXPR_GET;
        return 2;
    }
    const Namespace *terms = folder->environment ? &folder->environment->globals[SPACE_TERM] : NULL;
    for (size_t i = 0; terms && i < terms->entries.count; i++) {
        const Declaration *entry = &terms->entries.items[i];
        if (++folder->solver->spent > BUDGET_WORK)
            break;
        if (entry->macro && entry->macro->state == MACRO_READY &&
            fold_definition(folder, entry, factors, count, folded))
            return factor_count(entry->macro->definition->body);
    }
    return 0;
}

static Expr fold(Folder *folder, const Expr *expr) {
    Solver *solver = folder->solver;
    size_t count = factor_count(expr);
    Expr *factors = ARENA_ARRAY(solver->arena, Expr, count);
    for (size_t i = 0; i < count; i++) {
        const Expr *factor = &factors_of(expr)[i];
        factors[i] = *factor;
        Expr *parts = expr_new_parts(solver->context, &factors[i], factor->part_count);
        for (size_t j = 0; j < factor->part_count; j++)
            parts[j] = part_is_name(factor, j) ? factor->parts[j] : fold(folder, &factor->parts[j]);
    }
    for (size_t before = 0; before != count;) {
        before = count;
        count = 0;
        for (size_t i = 0, taken = 0; i < before; i += taken ? taken : 1) {
            Expr folded;
            taken = fold_front(folder, &factors[i], before - i, &folded);
            factors[count++] = taken ? folded : factors[i];
        }
    }
    for (size_t i = 0; signature_effect(solver->signature) == EFFECT_EXCEPTIONS && i < count; i++)
        if (factors[i].kind == EXPR_LOOKUP && (i == 0 || factors[i - 1].kind != EXPR_UPDATE))
            factors[i].kind = EXPR_GET; // into 0, `throw(T)` is `tag(T)`
    return count == 1
               ? factors[0]
               : expr_with_parts(solver->context, (Expr){.kind = EXPR_COMPOSE}, factors, count);
}

static const char *show_side(Folder *folder, const Term *side) {
    Signature *signature = folder->solver->signature;
    const Expr sketch = sketch_term(signature, side, LONGEST_SIDE);
    const Expr folded = fold(folder, &sketch);
    Text text = {.context = folder->solver->context};
    print_expr(&text, signature_effect(signature), &folded);
    utf8_shorten(&text, LONGEST_SIDE);
    return text_finish(&text);
}

const char *show_goal_left(EquationalSearch *search, const Environment *environment) {
    Folder folder = {.solver = search->symbolic->solver, .environment = environment};
    const Equation left = goal_left(search);
    const char *shown = show_side(&folder, left.left);
    return string_printf(folder.solver->context, "%s %s %s", shown, strength_sign(left.strength),
                         show_side(&folder, left.right));
}
