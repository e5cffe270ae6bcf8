// One step of reduction for results and one for effects, each repeated until it finds none.
#include "decide/reduce.h"

#include "base/limits.h"
#include "base/text.h"
#include "decide/footprint.h"

typedef enum { OF_RESULT, OF_EFFECT } Reduced;

Reducer reducer_new(Solver *solver) {
    return (Reducer){
        .solver = solver, .known = solver_table(solver), .lemmas = solver_table(solver)};
}

// The rule turns the first `count` atoms of the list into `result`.
static Derivation *apply(Solver *solver, Rule rule, Strength strength, const Term *list,
                         size_t count, const Term *result) {
    const Term *right = solver_append(solver, result, list_drop(solver->signature, list, count));
    return derivation_rule(solver, rule, (Equation){list, right, strength}, 0);
}

static const Term *discard(Signature *signature, const Type *type) {
    return type->kind == TYPE_UNIT ? term_id(signature, type) : term_forget(signature, type);
}

const Term *effect_of(Solver *solver, const Term *list) {
    return list_append(solver->signature, discard(solver->signature, list->target), list);
}

// Two accessors into 1 are equal: so `from o rest == to o rest`.
static Derivation *exchange(Reducer *reducer, const Term *from, const Term *to, const Term *rest) {
    Solver *solver = reducer->solver;
    const uint64_t key = key_of_pair(from->id, to->id);
    Derivation *lemma = (Derivation *)table_get(reducer->lemmas, key);
    if (!lemma) {
        lemma = derivation_strengthen(
            solver, derivation_rule(solver, RULE_FORGET_UNIQUE, (Equation){from, to, WEAK}, 0));
        table_put(solver->context, reducer->lemmas, key, lemma);
    }
    return derivation_in_context(solver, NULL, lemma, rest);
}

// The step for `readers o rest`, where `rest` starts with a pair that writes.
static Derivation *effect_of_pair(Reducer *reducer, const Term *list, const Term *readers,
                                  size_t count, const Term *rest) {
    Solver *solver = reducer->solver;
    Signature *signature = solver->signature;
    const Term *projected = count > 0 ? list_drop(signature, list, count - 1) : list;
    if (list_head(projected)->kind != TERM_PI2)
        return exchange(reducer, readers, effect_of(solver, term_pi2(signature, rest->target)),
                        rest);
    Derivation *step =
        apply(solver, RULE_PAIR_RIGHT, STRONG, projected, 2, list_head(rest)->second);
    return derivation_in_context(solver, list_take(signature, list, count - 1), step, NULL);
}

static Derivation *effect_step(Reducer *reducer, const Term *list) {
    Solver *solver = reducer->solver;
    Signature *signature = solver->signature;
    if (solver_level(solver, list) != LEVEL_MODIFIER) {
        const Term *nothing = discard(signature, list->source);
        return list == nothing ? NULL : exchange(reducer, list, nothing, NULL);
    }
    size_t count = 0;
    const Term *rest = list;
    for (; solver_level(solver, list_head(rest)) != LEVEL_MODIFIER; rest = rest->inner)
        count++;
    solver_spend(solver, count);
    const Term *readers = list_take(signature, list, count);
    const Term *writer = list_head(rest);
    if (writer->kind == TERM_PAIR)
        return effect_of_pair(reducer, list, readers, count, rest);
    const Term *wanted = writer->kind == TERM_FORK ? term_forget(signature, writer->target)
                                                   : discard(signature, writer->target);
    if (readers != wanted)
        return exchange(reducer, readers, wanted, rest);
    if (writer->kind == TERM_FORK)
        return apply(solver, RULE_FORK_EFFECT, STRONG, list, 2, writer->second);
    return NULL;
}

// The step for lookup(T) o effect, where the effect is normal.
static Derivation *read_step(Solver *solver, const Term *list, const Term *writer) {
    Signature *signature = solver->signature;
    const Term *lookup = list_head(list);
    if (writer->kind != TERM_UPDATE && writer->kind != TERM_TUPLE)
        return NULL;
    if (writer->kind == TERM_UPDATE && lookup->name == writer->name)
        return apply(solver, RULE_LOOKUP_UPDATE, WEAK, list, 2, term_id(signature, writer->source));
    if (writer->kind == TERM_UPDATE && name_is_below(signature, lookup->name, writer->name))
        return apply(solver, RULE_LOOKUP_UPDATE, WEAK, list, 2,
                     term_view(signature, lookup->name, writer->name));
    const Clause *clause = writer->kind == TERM_TUPLE ? tuple_clause(writer, lookup->name) : NULL;
    const Term *result = clause
                             ? clause->term
                             : list_cons(signature, lookup, term_forget(signature, writer->source));
    return apply(solver, writer->kind == TERM_TUPLE ? RULE_LOOKUP_TUPLE : RULE_LOOKUP_OTHER, WEAK,
                 list, 2, result);
}

// The step for a projection or a view of a normal list that starts with `next`.
static Derivation *selection_step(Solver *solver, const Term *list, const Term *next) {
    const Term *head = list_head(list);
    if (head->kind == TERM_PI1 && next->kind == TERM_PAIR)
        return apply(solver, RULE_PAIR_LEFT, WEAK, list, 2, next->first);
    if (head->kind == TERM_PI2 && next->kind == TERM_PAIR)
        return apply(solver, RULE_PAIR_RIGHT, STRONG, list, 2, next->second);
    if (head->kind == TERM_VIEW && next->kind == TERM_VIEW && head->above == next->name &&
        type_is_leaf(head->source) && !solver->views_are_facts)
        return apply(solver, RULE_VIEW_COMPOSE, STRONG, list, 2,
                     term_view(solver->signature, head->name, next->above));
    return NULL;
}

// The step for a head that needs the rest of the list to be normal.
static Derivation *step_after_rest(Reducer *reducer, const Term *list) {
    Solver *solver = reducer->solver;
    if (list->kind != TERM_COMPOSE)
        return NULL;
    if (++reducer->depth > LIMIT_NESTING + 1)
        solver_give_up(solver, string_printf(solver->context,
                                             "more than %d projections and views follow each other",
                                             LIMIT_NESTING));
    const bool reads = list->outer->kind == TERM_LOOKUP;
    const Reduction *rest =
        reads ? reduce_effect(reducer, list->inner) : reduce_result(reducer, list->inner);
    reducer->depth--;
    if (rest->whole)
        return derivation_in_context(solver, list->outer, rest->whole, NULL);
    const Term *next = list_head(list->inner);
    return reads ? read_step(solver, list, next) : selection_step(solver, list, next);
}

static Derivation *result_step(Reducer *reducer, const Term *list) {
    Solver *solver = reducer->solver;
    const Term *head = list_head(list);
    switch (head->kind) {
    case TERM_PEEK:
        return apply(solver, RULE_PEEK, WEAK, list, 1, head->first);
    case TERM_FORK:
        return apply(solver, RULE_FORK_VALUE, WEAK, list, 1, head->first);
    case TERM_VIEW:
        if (head->name != head->above)
            return step_after_rest(reducer, list);
        return apply(solver, RULE_VIEW_ID, STRONG, list, 1,
                     term_id(solver->signature, head->source));
    case TERM_PI1:
    case TERM_PI2:
    case TERM_LOOKUP:
        return step_after_rest(reducer, list);
    default:
        return NULL;
    }
}

static const Reduction *remember(Reducer *reducer, Reduced aspect, Reduction reduction) {
    Reduction *kept = ARENA_NEW(reducer->solver->arena, Reduction);
    *kept = reduction;
    table_put(reducer->solver->context, reducer->known, key_of_pair(aspect, kept->term->id), kept);
    return kept;
}

static const Reduction *reduce(Reducer *reducer, Reduced aspect, const Term *list) {
    Solver *solver = reducer->solver;
    const size_t base = reducer->steps.count;
    const Reduction *rest = table_get(reducer->known, key_of_pair(aspect, list->id));
    while (!rest) {
        Derivation *step =
            aspect == OF_EFFECT ? effect_step(reducer, list) : result_step(reducer, list);
        if (!step) {
            rest = remember(reducer, aspect, (Reduction){.term = list, .normal = list});
            break;
        }
        SOLVER_PUSH(solver, &reducer->steps, step);
        list = step->equation.right;
        rest = table_get(reducer->known, key_of_pair(aspect, list->id));
    }
    while (reducer->steps.count > base) {
        Derivation *step = POP(&reducer->steps);
        Derivation *whole = rest->whole ? derivation_trans(solver, step, rest->whole) : step;
        rest = remember(
            reducer, aspect,
            (Reduction){step->equation.left, rest->normal, rest->length + 1, rest, step, whole});
    }
    return rest;
}

const Reduction *reduce_result(Reducer *reducer, const Term *list) {
    return reduce(reducer, OF_RESULT, list);
}

const Reduction *reduce_effect(Reducer *reducer, const Term *list) {
    return reduce(reducer, OF_EFFECT, list);
}

static Derivation *steps_between(Solver *solver, const Reduction *from, const Reduction *to) {
    if (from == to)
        return derivation_refl(solver, from->term);
    if (!to->next)
        return from->whole;
    Derivation *steps = from->step;
    for (from = from->next; from != to; from = from->next)
        steps = derivation_trans(solver, steps, from->step);
    return steps;
}

Derivation *reductions_meet(Solver *solver, const Reduction *left, const Reduction *right) {
    if (left->normal != right->normal)
        return NULL;
    const Reduction *meeting = left;
    for (const Reduction *other = right; meeting != other; solver_spend(solver, 1))
        if (meeting->length > other->length)
            meeting = meeting->next;
        else
            other = other->next;
    Derivation *forth = steps_between(solver, left, meeting);
    return derivation_trans(solver, forth,
                            derivation_sym(solver, steps_between(solver, right, meeting)));
}

Derivation *reductions_around(Solver *solver, const Reduction *left, Derivation *middle,
                              const Reduction *right) {
    if (left->whole)
        middle = derivation_trans(solver, left->whole, middle);
    if (right->whole)
        middle = derivation_trans(solver, middle, derivation_sym(solver, right->whole));
    return middle;
}

size_t shared_call(Solver *solver, const Term *left, const Term *right, Strength *strength) {
    *strength = WEAK;
    for (size_t count = 1; !list_is_empty(left) && list_head(left) == list_head(right); count++) {
        const Term *head = list_head(left);
        if (solver_level(solver, head) != LEVEL_PURE)
            *strength = STRONG;
        if (head->kind == TERM_OPERATION || head->kind == TERM_VIEW)
            return count;
        if (head->kind == TERM_UPDATE || term_part_count(head) > 0)
            break;
        left = list_tail(solver->signature, left);
        right = list_tail(solver->signature, right);
    }
    return 0;
}
