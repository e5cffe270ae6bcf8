// One step of reduction for results and one for effects, each repeated until it finds none.
#include "auto/reduce.h"

#include "auto/footprint.h"
#include "base/limits.h"
#include "base/text.h"

typedef enum { OF_RESULT, OF_EFFECT } Aspect;

Reducer reducer_new(Work *work) {
    return (Reducer){.work = work, .known = work_table(work), .lemmas = work_table(work)};
}

// The rule turns the first `count` atoms of the list into `result`.
static Derivation *apply(Work *work, Rule rule, Strength strength, const Term *list, size_t count,
                         const Term *result) {
    const Term *right = work_append(work, result, list_drop(work->signature, list, count));
    return derivation_rule(work, rule, (Equation){list, right, strength}, 0);
}

static const Term *discard(Signature *signature, const Type *type) {
    return type->kind == TYPE_UNIT ? term_id(signature, type) : term_forget(signature, type);
}

const Term *effect_of(Work *work, const Term *list) {
    return list_append(work->signature, discard(work->signature, list->target), list);
}

// Two accessors into 1 are equal: so `from o rest == to o rest`.
static Derivation *exchange(Reducer *reducer, const Term *from, const Term *to, const Term *rest) {
    Work *work = reducer->work;
    const uint64_t key = key_of_pair(from->id, to->id);
    Derivation *lemma = (Derivation *)table_get(reducer->lemmas, key);
    if (!lemma) {
        lemma = derivation_strengthen(
            work, derivation_rule(work, RULE_FORGET_UNIQUE, (Equation){from, to, WEAK}, 0));
        table_put(work->context, reducer->lemmas, key, lemma);
    }
    return derivation_in_context(work, NULL, lemma, rest);
}

// The step for `readers o rest`, where `rest` starts with a pair that writes.
static Derivation *effect_of_pair(Reducer *reducer, const Term *list, const Term *readers,
                                  size_t count, const Term *rest) {
    Work *work = reducer->work;
    Signature *signature = work->signature;
    const Term *projected = count > 0 ? list_drop(signature, list, count - 1) : list;
    if (list_head(projected)->kind != TERM_PI2)
        return exchange(reducer, readers, effect_of(work, term_pi2(signature, rest->target)), rest);
    Derivation *step = apply(work, RULE_PAIR_RIGHT, STRONG, projected, 2, list_head(rest)->second);
    return derivation_in_context(work, list_take(signature, list, count - 1), step, NULL);
}

static Derivation *effect_step(Reducer *reducer, const Term *list) {
    Work *work = reducer->work;
    Signature *signature = work->signature;
    if (work_level(work, list) != LEVEL_MODIFIER) {
        const Term *nothing = discard(signature, list->source);
        return list == nothing ? NULL : exchange(reducer, list, nothing, NULL);
    }
    size_t count = 0;
    const Term *rest = list;
    for (; work_level(work, list_head(rest)) != LEVEL_MODIFIER; rest = rest->inner)
        count++;
    work_spend(work, count);
    const Term *readers = list_take(signature, list, count);
    const Term *writer = list_head(rest);
    if (writer->kind == TERM_PAIR)
        return effect_of_pair(reducer, list, readers, count, rest);
    const Term *wanted = writer->kind == TERM_FORK ? term_forget(signature, writer->target)
                                                   : discard(signature, writer->target);
    if (readers != wanted)
        return exchange(reducer, readers, wanted, rest);
    if (writer->kind == TERM_FORK)
        return apply(work, RULE_FORK_EFFECT, STRONG, list, 2, writer->second);
    return NULL;
}

// The step for lookup(T) o effect, where the effect is normal.
static Derivation *read_step(Work *work, const Term *list, const Term *writer) {
    Signature *signature = work->signature;
    const Term *lookup = list_head(list);
    if (writer->kind != TERM_UPDATE && writer->kind != TERM_TUPLE)
        return NULL;
    if (writer->kind == TERM_UPDATE && lookup->name == writer->name)
        return apply(work, RULE_LOOKUP_UPDATE, WEAK, list, 2, term_id(signature, writer->source));
    if (writer->kind == TERM_UPDATE && name_is_below(signature, lookup->name, writer->name))
        return apply(work, RULE_LOOKUP_UPDATE, WEAK, list, 2,
                     term_view(signature, lookup->name, writer->name));
    const Clause *clause = writer->kind == TERM_TUPLE ? tuple_clause(writer, lookup->name) : NULL;
    const Term *result = clause
                             ? clause->term
                             : list_cons(signature, lookup, term_forget(signature, writer->source));
    return apply(work, writer->kind == TERM_TUPLE ? RULE_LOOKUP_TUPLE : RULE_LOOKUP_OTHER, WEAK,
                 list, 2, result);
}

// The step for a projection or a view of a normal list that starts with `next`.
static Derivation *selection_step(Work *work, const Term *list, const Term *next) {
    const Term *head = list_head(list);
    if (head->kind == TERM_PI1 && next->kind == TERM_PAIR)
        return apply(work, RULE_PAIR_LEFT, WEAK, list, 2, next->first);
    if (head->kind == TERM_PI2 && next->kind == TERM_PAIR)
        return apply(work, RULE_PAIR_RIGHT, STRONG, list, 2, next->second);
    if (head->kind == TERM_VIEW && next->kind == TERM_VIEW && head->above == next->name &&
        type_is_leaf(head->source))
        return apply(work, RULE_VIEW_COMPOSE, STRONG, list, 2,
                     term_view(work->signature, head->name, next->above));
    return NULL;
}

// The step for a head that needs the rest of the list to be normal.
static Derivation *step_after_rest(Reducer *reducer, const Term *list) {
    Work *work = reducer->work;
    if (list->kind != TERM_COMPOSE)
        return NULL;
    if (++reducer->depth > LIMIT_NESTING + 1)
        work_give_up(work, string_printf(work->context,
                                         "more than %d projections and views follow each other",
                                         LIMIT_NESTING));
    const bool reads = list->outer->kind == TERM_LOOKUP;
    const Reduction *rest =
        reads ? reduce_effect(reducer, list->inner) : reduce_result(reducer, list->inner);
    reducer->depth--;
    if (rest->whole)
        return derivation_in_context(work, list->outer, rest->whole, NULL);
    const Term *next = list_head(list->inner);
    return reads ? read_step(work, list, next) : selection_step(work, list, next);
}

static Derivation *result_step(Reducer *reducer, const Term *list) {
    Work *work = reducer->work;
    const Term *head = list_head(list);
    switch (head->kind) {
    case TERM_PEEK:
        return apply(work, RULE_PEEK, WEAK, list, 1, head->first);
    case TERM_FORK:
        return apply(work, RULE_FORK_VALUE, WEAK, list, 1, head->first);
    case TERM_VIEW:
        if (head->name != head->above)
            return step_after_rest(reducer, list);
        return apply(work, RULE_VIEW_ID, STRONG, list, 1, term_id(work->signature, head->source));
    case TERM_PI1:
    case TERM_PI2:
    case TERM_LOOKUP:
        return step_after_rest(reducer, list);
    default:
        return NULL;
    }
}

static const Reduction *remember(Reducer *reducer, Aspect aspect, Reduction reduction) {
    Reduction *kept = ARENA_NEW(reducer->work->arena, Reduction);
    *kept = reduction;
    table_put(reducer->work->context, reducer->known, key_of_pair(aspect, kept->term->id), kept);
    return kept;
}

static const Reduction *reduce(Reducer *reducer, Aspect aspect, const Term *list) {
    Work *work = reducer->work;
    const size_t base = reducer->steps.count;
    const Reduction *rest = table_get(reducer->known, key_of_pair(aspect, list->id));
    while (!rest) {
        Derivation *step =
            aspect == OF_EFFECT ? effect_step(reducer, list) : result_step(reducer, list);
        if (!step) {
            rest = remember(reducer, aspect, (Reduction){.term = list, .normal = list});
            break;
        }
        WORK_PUSH(work, &reducer->steps, step);
        list = step->equation.right;
        rest = table_get(reducer->known, key_of_pair(aspect, list->id));
    }
    while (reducer->steps.count > base) {
        Derivation *step = POP(&reducer->steps);
        Derivation *whole = rest->whole ? derivation_trans(work, step, rest->whole) : step;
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

static Derivation *steps_between(Work *work, const Reduction *from, const Reduction *to) {
    if (from == to)
        return derivation_refl(work, from->term);
    if (!to->next)
        return from->whole;
    Derivation *steps = from->step;
    for (from = from->next; from != to; from = from->next)
        steps = derivation_trans(work, steps, from->step);
    return steps;
}

Derivation *reductions_meet(Work *work, const Reduction *left, const Reduction *right) {
    if (left->normal != right->normal)
        return NULL;
    const Reduction *meeting = left;
    for (const Reduction *other = right; meeting != other; work_spend(work, 1))
        if (meeting->length > other->length)
            meeting = meeting->next;
        else
            other = other->next;
    Derivation *forth = steps_between(work, left, meeting);
    return derivation_trans(work, forth, derivation_sym(work, steps_between(work, right, meeting)));
}

Derivation *reductions_around(Work *work, const Reduction *left, Derivation *middle,
                              const Reduction *right) {
    if (left->whole)
        middle = derivation_trans(work, left->whole, middle);
    if (right->whole)
        middle = derivation_trans(work, middle, derivation_sym(work, right->whole));
    return middle;
}

size_t shared_call(Work *work, const Term *left, const Term *right, Strength *strength) {
    *strength = WEAK;
    for (size_t count = 1; !list_is_empty(left) && list_head(left) == list_head(right); count++) {
        const Term *head = list_head(left);
        if (work_level(work, head) != LEVEL_PURE)
            *strength = STRONG;
        if (head->kind == TERM_OPERATION || head->kind == TERM_VIEW)
            return count;
        if (head->kind == TERM_UPDATE || term_part_count(head) > 0)
            break;
        left = list_tail(work->signature, left);
        right = list_tail(work->signature, right);
    }
    return 0;
}
