// A node that some term has been seen to give has that term for its *site*. Any other is put
// together: a call follows a term for its operand, a pair of values is a `pair`, and a state is
// what the last modifier left, with some locations written after it.
#include "decide/witness.h"

#include "base/limits.h"
#include "decide/reduce.h"

Witnesses witnesses_new(Symbolic *symbolic, const Type *source) {
    return (Witnesses){symbolic, closure_new(symbolic), source, 0};
}

static const Normal *oldest_equal(Witnesses *self, const Normal *node) {
    closure_update(self->closure);
    return closure_oldest(self->closure, node);
}

static const Term *checked(const Witnesses *self, const Term *term) {
    if (!term || term->nesting >= LIMIT_NESTING / 2 || term->size > LIMIT_UNFOLDED_SIZE ||
        self->depth >= LIMIT_NESTING)
        solver_give_up(self->symbolic->solver,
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

static const Term *run_term(Witnesses *self, const Normal *value, const Normal *state);

// The list that ends with this call. For the start it does nothing.
static const Term *term_up_to(Witnesses *self, const Normal *origin) {
    Signature *signature = self->symbolic->solver->signature;
    if (origin->kind != NORMAL_CALL)
        return term_id(signature, self->source);
    const Normal *operand = origin->first;
    return list_cons(signature, origin->atom,
                     call_is_pure(origin) ? witness_of_value(self, operand)
                                          : run_term(self, operand->first, operand->second));
}

// For a leaf, or for what a leaf is a component of.
static const Term *component_term(Witnesses *self, const Normal *node) {
    Solver *solver = self->symbolic->solver;
    Signature *signature = solver->signature;
    if (!node->first || node->kind == NORMAL_CALL)
        return term_up_to(self, node);
    const Term *whole = component_term(self, node->first);
    if (node->kind == NORMAL_RESULT)
        return whole;
    if (node->kind == NORMAL_READ)
        return list_cons(signature,
                         term_lookup(signature, self->symbolic->places.items[node->label]),
                         effect_of(solver, whole));
    const Term *projection = node->kind == NORMAL_FIRST ? term_pi1(signature, whole->target)
                                                        : term_pi2(signature, whole->target);
    return list_cons(signature, projection, whole);
}

const Term *witness_of_value(Witnesses *witnesses, const Normal *value) {
    Solver *solver = witnesses->symbolic->solver;
    const Term *term = checked(witnesses, term_id(solver->signature, witnesses->source));
    if (value->kind == NORMAL_UNIT)
        return effect_of(solver, term);
    value = oldest_equal(witnesses, value);
    const bool is_given = value->is_leaf && leaf_origin(value)->kind != NORMAL_CALL;
    term = is_given ? NULL : symbolic_site(witnesses->symbolic, value, NULL);
    if (term)
        return term;
    witnesses->depth++;
    if (value->kind == NORMAL_PAIR) {
        term = without_writes(solver->signature, witness_of_value(witnesses, value->first));
        term = term_pair(solver->signature, term, witness_of_value(witnesses, value->second));
    } else {
        term = component_term(witnesses, value);
    }
    witnesses->depth--;
    symbolic_set_site(witnesses->symbolic, value, NULL, checked(witnesses, term));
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
static const Normal *last_modifier(Witnesses *self, const Normal *const *leaves) {
    const Normal *found = self->symbolic->unit;
    NormalVector places = {0};
    node_leaves(self->symbolic->solver, self->symbolic->start_state, &places);
    for (size_t i = 0; i < places.count; i++) {
        const Normal *place = places.items[i];
        const Normal *leaf = leaves[i] ? oldest_equal(self, leaves[i]) : place;
        const Normal *origin = leaf_origin(leaf);
        if (place->type->mentions.other && leaves[i])
            return origin;
        if (origin->kind == NORMAL_CALL && !origin->type && origin->id > found->id)
            found = origin;
    }
    return found;
}

static const Normal *state_after(Symbolic *symbolic, const Normal *origin) {
    return origin->kind == NORMAL_CALL ? call_state(symbolic, origin) : symbolic->start_state;
}

// A list into 1 that leaves this state.
static const Term *effect_term(Witnesses *self, const Normal *state) {
    Symbolic *symbolic = self->symbolic;
    Solver *solver = symbolic->solver;
    const Term *effect = symbolic_site(symbolic, NULL, state);
    if (effect)
        return effect_of(solver, effect);
    NormalVector leaves = {0};
    node_leaves(solver, state, &leaves);
    const Normal *origin = last_modifier(self, leaves.items);
    const Normal *held = state_after(symbolic, origin);
    self->depth++;
    effect = effect_of(solver, checked(self, term_up_to(self, origin)));
    for (size_t place = 0; place < symbolic->places.count; place++) {
        const Name *name = symbolic->places.items[place];
        const Normal *wanted = oldest_equal(self, symbolic_read(symbolic, state, place));
        if (name->kind != NAME_OTHER &&
            !closure_equal(self->closure, wanted, symbolic_read(symbolic, held, place)))
            effect = checked(
                self, list_cons(solver->signature, writer_of(solver->signature, name),
                                with_effect(solver, witness_of_value(self, wanted), effect)));
    }
    self->depth--;
    symbolic_set_site(symbolic, NULL, state, effect);
    return effect;
}

static const Term *run_term(Witnesses *self, const Normal *value, const Normal *state) {
    const Normal *run = oldest_equal(self, node_pair(self->symbolic, value, state));
    const Term *term = symbolic_site(self->symbolic, run->first, run->second);
    if (term)
        return term;
    term = witness_of_value(self, value);
    if (closure_equal(self->closure, oldest_equal(self, symbolic_run(self->symbolic, term)), run))
        return term;
    return with_effect(self->symbolic->solver, term, effect_term(self, oldest_equal(self, state)));
}

const Term *witness_of_run(Witnesses *witnesses, const Normal *value, const Normal *const *state) {
    Symbolic *symbolic = witnesses->symbolic;
    const Term *term = witness_of_value(witnesses, value);
    NormalVector leaves = {0};
    node_leaves(symbolic->solver, symbolic_run(symbolic, term)->second, &leaves);
    closure_update(witnesses->closure);
    bool agrees = true;
    for (size_t i = 0; i < leaves.count; i++)
        agrees &= !state[i] || closure_equal(witnesses->closure, state[i], leaves.items[i]);
    if (agrees)
        return term;
    leaves.count = 0;
    node_leaves(symbolic->solver, state_after(symbolic, last_modifier(witnesses, state)), &leaves);
    for (size_t i = 0; i < leaves.count; i++)
        leaves.items[i] = state[i] ? state[i] : leaves.items[i];
    const Normal *const *next = leaves.items;
    return run_term(witnesses, value, node_with_leaves(symbolic, symbolic->start_state, &next));
}
