// A node that some term has been seen to give has that term for its *site*. Any other is put
// together: a call follows a term for its operand, a pair of values is a `pair`, and a state is
// what the last modifier left, with some locations written after it.
#include "decide/witness.h"

#include "base/limits.h"
#include "decide/reduce.h"

#include <assert.h>

Witnesses witnesses_new(Nbe *nbe, const Type *source) {
    return (Witnesses){nbe, closure_new(nbe), source, 0};
}

static const NbeNode *oldest_equal(Witnesses *self, const NbeNode *node) {
    closure_update(self->closure);
    return closure_oldest(self->closure, node);
}

static const Term *checked(const Witnesses *self, const Term *term) {
    if (!term || term->nesting >= LIMIT_NESTING / 2 || term->size > LIMIT_UNFOLDED_SIZE ||
        self->depth >= LIMIT_NESTING)
        solver_give_up(self->nbe->solver,
                       "it follows from the facts, but the terms in its proof are too large");
    return term;
}

static const Term *without_writes(Signature *signature, const Term *list) {
    return list->level == LEVEL_MODIFIER ? term_peek(signature, list) : list;
}

// The result of one list and the effect of another, both run from the start.
static const Term *with_effect(Solver *solver, const Term *value, const Term *effect) {
    Signature *signature = solver->signature;
    if (value->target->kind == TYPE_UNIT)
        return effect;
    if (solver_level(solver, effect) != LEVEL_MODIFIER)
        return solver_level(solver, value) == LEVEL_MODIFIER ? term_peek(signature, value) : value;
    return list_cons(signature,
                     term_pi1(signature, type_product(signature, value->target, effect->target)),
                     term_pair(signature, without_writes(signature, value), effect));
}

static const Term *run_term(Witnesses *self, const NbeNode *value, const NbeNode *state);

// The list that ends with this call. For the start it does nothing.
static const Term *term_up_to(Witnesses *self, const NbeNode *origin) {
    Signature *signature = self->nbe->solver->signature;
    if (origin->kind != NBE_CALL)
        return term_id(signature, self->source);
    const NbeNode *operand = origin->first;
    assert(operand);
    return list_cons(signature, origin->atom,
                     call_is_pure(origin) ? witness_of_value(self, operand)
                                          : run_term(self, operand->first, operand->second));
}

// For a leaf, or for what a leaf is a component of.
static const Term *component_term(Witnesses *self, const NbeNode *node) {
    Solver *solver = self->nbe->solver;
    Signature *signature = solver->signature;
    if (!node->first || node->kind == NBE_CALL)
        return term_up_to(self, node);
    const Term *whole = component_term(self, node->first);
    if (node->kind == NBE_RESULT)
        return whole;
    if (node->kind == NBE_READ)
        return list_cons(signature, term_lookup(signature, self->nbe->places.items[node->label]),
                         effect_of(solver, whole));
    const Term *projection = node->kind == NBE_FIRST ? term_pi1(signature, whole->target)
                                                     : term_pi2(signature, whole->target);
    return list_cons(signature, projection, whole);
}

const Term *witness_of_value(Witnesses *witnesses, const NbeNode *value) {
    Solver *solver = witnesses->nbe->solver;
    const Term *term = checked(witnesses, term_id(solver->signature, witnesses->source));
    if (value->kind == NBE_UNIT)
        return effect_of(solver, term);
    value = oldest_equal(witnesses, value);
    const bool is_given = value->is_leaf && leaf_origin(value)->kind != NBE_CALL;
    term = is_given ? NULL : nbe_site(witnesses->nbe, value, NULL);
    if (term)
        return term;
    witnesses->depth++;
    if (value->kind == NBE_PAIR) {
        term = without_writes(solver->signature, witness_of_value(witnesses, value->first));
        term = term_pair(solver->signature, term, witness_of_value(witnesses, value->second));
    } else {
        term = component_term(witnesses, value);
    }
    witnesses->depth--;
    nbe_set_site(witnesses->nbe, value, NULL, checked(witnesses, term));
    return term;
}

// Writes this name and no other.
static const Term *writer_of(Signature *signature, const Name *name) {
    const Clause clause = {name, term_id(signature, name->value)};
    return name->children->count == 0 ? term_update(signature, name)
                                      : term_tuple(signature, &clause, 1);
}

// The call of the modifier that a state with these leaves comes from, or else the start. The rest
// of the state cannot be written, so where it is given it decides.
static const NbeNode *last_modifier(Witnesses *self, const NbeNode *const *leaves) {
    const NbeNode *found = self->nbe->unit;
    NbeNodeVector places = {0};
    node_leaves(self->nbe->solver, self->nbe->start_state, &places);
    for (size_t i = 0; i < places.count; i++) {
        const NbeNode *place = places.items[i];
        const NbeNode *leaf = leaves[i] ? oldest_equal(self, leaves[i]) : place;
        const NbeNode *origin = leaf_origin(leaf);
        if (place->type->mentions.other && leaves[i])
            return origin;
        if (origin->kind == NBE_CALL && !origin->type && origin->id > found->id)
            found = origin;
    }
    return found;
}

static const NbeNode *state_after(Nbe *nbe, const NbeNode *origin) {
    return origin->kind == NBE_CALL ? call_state(nbe, origin) : nbe->start_state;
}

// A list into 1 that leaves this state.
static const Term *effect_term(Witnesses *self, const NbeNode *state) {
    Nbe *nbe = self->nbe;
    Solver *solver = nbe->solver;
    const Term *effect = nbe_site(nbe, NULL, state);
    if (effect)
        return effect_of(solver, effect);
    NbeNodeVector leaves = {0};
    node_leaves(solver, state, &leaves);
    const NbeNode *origin = last_modifier(self, leaves.items);
    const NbeNode *held = state_after(nbe, origin);
    self->depth++;
    effect = effect_of(solver, checked(self, term_up_to(self, origin)));
    for (size_t place = 0; place < nbe->places.count; place++) {
        const Name *name = nbe->places.items[place];
        const NbeNode *wanted = oldest_equal(self, nbe_read(nbe, state, place));
        if (name->kind != NAME_OTHER &&
            !closure_equal(self->closure, wanted, nbe_read(nbe, held, place)))
            effect = checked(
                self, list_cons(solver->signature, writer_of(solver->signature, name),
                                with_effect(solver, witness_of_value(self, wanted), effect)));
    }
    self->depth--;
    nbe_set_site(nbe, NULL, state, effect);
    return effect;
}

static const Term *run_term(Witnesses *self, const NbeNode *value, const NbeNode *state) {
    const NbeNode *run = oldest_equal(self, node_pair(self->nbe, value, state));
    const Term *term = nbe_site(self->nbe, run->first, run->second);
    if (term)
        return term;
    term = witness_of_value(self, value);
    if (closure_equal(self->closure, oldest_equal(self, nbe_run(self->nbe, term)), run))
        return term;
    return with_effect(self->nbe->solver, term, effect_term(self, oldest_equal(self, state)));
}

const Term *witness_of_run(Witnesses *witnesses, const NbeNode *value,
                           const NbeNode *const *state) {
    Nbe *nbe = witnesses->nbe;
    const Term *term = witness_of_value(witnesses, value);
    NbeNodeVector leaves = {0};
    node_leaves(nbe->solver, nbe_run(nbe, term)->second, &leaves);
    closure_update(witnesses->closure);
    bool agrees = true;
    for (size_t i = 0; i < leaves.count; i++)
        agrees &= !state[i] || closure_equal(witnesses->closure, state[i], leaves.items[i]);
    if (agrees)
        return term;
    leaves.count = 0;
    node_leaves(nbe->solver, state_after(nbe, last_modifier(witnesses, state)), &leaves);
    for (size_t i = 0; i < leaves.count; i++)
        leaves.items[i] = state[i] ? state[i] : leaves.items[i];
    const NbeNode *const *next = leaves.items;
    return run_term(witnesses, value, node_with_leaves(nbe, nbe->start_state, &next));
}
