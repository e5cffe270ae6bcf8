// Each use of an identity becomes an instance of a fact or of a lemma: that equation, after a term
// that gives its variables their values. The instances go into a congruence closure, and the
// planner asks the closure which of them lead from one side of the goal to the other.
//
// A derived identity that is used twice becomes a lemma, which is proved in the same way. Two
// kinds cannot be stated as a lemma: one that mentions the goal, and one that speaks of two
// unrelated states. Their own steps are taken in their place.
#include "decide/replay.h"

#include "decide/difference.h"
#include "decide/in_place.h"
#include "decide/plan.h"
#include "decide/witness.h"

#include <assert.h>

typedef struct {
    Derivation *derivation;
    VECTOR(size_t) variables; // the one that each leaf of its start stands for, or SIZE_MAX
} StatedLemma;

// The proof of one equation: the goal, or a lemma.
typedef struct {
    Solver *solver;
    const EquationalSearch *search;
    Table *lemmas; // by identity; shared by all proofs
    Table *reused; // identities; likewise
    Witnesses witnesses;
    Table *nodes; // of first-order terms
} Replay;

// Values for the variables of an identity.
typedef struct {
    const NbeNode **values;
    uint64_t key; // distinct for each valuation
} Valuation;

static Valuation valuation_new(Replay *replay, const Identity *identity) {
    const NbeNode **values =
        ARENA_ARRAY(replay->solver->arena, const NbeNode *, identity->variables.count + 1);
    solver_spend(replay->solver, 1 + identity->variables.count);
    return (Valuation){values, hash_pointer(0, values)};
}

static uint64_t key_of(Valuation valuation, const FoTerm *term) {
    return term->variables ? hash_mix(valuation.key, term->hash) : term->hash;
}

static const NbeNode *node_of(Replay *replay, Valuation valuation, FoTerm *term);

static const NbeNode *some_value(Replay *replay, const Type *sort) {
    const Nbe *nbe = replay->witnesses.nbe;
    if (nbe == replay->search->nbe)
        return node_of(replay, (Valuation){0},
                       (FoTerm *)table_get(replay->search->completion.rewriter.least, sort->id));
    size_t id = 0;
    while (nbe->nodes.items[id]->type != sort)
        id++;
    return nbe->nodes.items[id];
}

// For a term whose arguments have their nodes.
static const NbeNode *node_from_parts(Replay *replay, Valuation valuation, const FoTerm *term) {
    if (!term->functor) {
        assert(valuation.values);
        const NbeNode *value = valuation.values[term->number / 2];
        return value ? value : some_value(replay, term->sort);
    }
    if (term->functor->is_local)
        return term->functor->prototype;
    Nbe *nbe = replay->witnesses.nbe;
    const NbeNode **parts = ARENA_ARRAY(replay->solver->arena, const NbeNode *, term->arity);
    for (size_t i = 0; i < term->arity; i++)
        parts[i] = table_get(replay->nodes, key_of(valuation, term->arguments[i]));
    const NbeNode *prototype = term->functor->prototype;
    const NbeNode *const *next = parts;
    return node_with_part(nbe, prototype, node_with_leaves(nbe, prototype->first, &next));
}

// It keeps a stack of its own, since a part of the goal may be very deep.
static const NbeNode *node_of(Replay *replay, Valuation valuation, FoTerm *term) {
    Solver *solver = replay->solver;
    FoTermVector pending = {0};
    SOLVER_PUSH(solver, &pending, term);
    while (pending.count > 0) {
        const size_t count = pending.count;
        const FoTerm *next = LAST(&pending);
        const bool is_known = table_get(replay->nodes, key_of(valuation, next)) != NULL;
        for (size_t i = 0; !is_known && i < next->arity; i++)
            if (!table_get(replay->nodes, key_of(valuation, next->arguments[i])))
                SOLVER_PUSH(solver, &pending, next->arguments[i]);
        solver_spend(solver, 1);
        if (pending.count > count)
            continue;
        pending.count--;
        if (!is_known)
            table_put(solver->context, replay->nodes, key_of(valuation, next),
                      node_from_parts(replay, valuation, next));
    }
    return table_get(replay->nodes, key_of(valuation, term));
}

// Tells the closure all that an instance says. A goal that is just the instance, or its effect,
// then needs no taking apart.
static void learn(Replay *replay, Derivation *instance) {
    Solver *solver = replay->solver;
    Nbe *nbe = replay->witnesses.nbe;
    Closure *closure = replay->witnesses.closure;
    const Equation equation = instance->equation;
    const NbeNode *left = nbe_run(nbe, equation.left);
    const NbeNode *right = nbe_run(nbe, equation.right);
    closure_note(closure, left->first, right->first, WEAK, instance);
    if (equation.strength == STRONG && !mentions_other(equation)) {
        const Term *forget = effect_of(solver, term_id(solver->signature, equation.left->target));
        closure_note(closure, left, right, STRONG, instance);
        closure_note(closure, node_pair(nbe, nbe->unit, left->second),
                     node_pair(nbe, nbe->unit, right->second), STRONG,
                     derivation_in_context(solver, forget, instance, NULL));
    }
    const DifferenceVector differences = consequences_of(nbe, equation);
    closure_update(closure);
    for (const Difference *at = differences.items; at < differences.items + differences.count; at++)
        if (!closure_equal(closure, at->left, at->right))
            closure_join(closure, at->left, at->right,
                         derivation_in_context(solver, at->observer, instance, NULL));
}

// `wanted` has an entry for each leaf of the equation's start, state first; NULL where any will do.
static void add_instance(Replay *replay, Derivation *equation, const NbeNode **wanted) {
    Nbe *nbe = replay->witnesses.nbe;
    const Type *source = equation->equation.left->source;
    NbeNodeVector leaves = {0};
    node_leaves(replay->solver, nbe->start_state, &leaves);
    const NbeNode **argument = wanted + leaves.count;
    const NbeNode *shape = nbe_start(nbe, source)->first;
    leaves.count = 0;
    node_leaves(replay->solver, shape, &leaves);
    for (size_t i = 0; i < leaves.count; i++)
        argument[i] = argument[i] ? argument[i] : some_value(replay, leaves.items[i]->type);
    const NbeNode *const *next = argument;
    const Term *before =
        witness_of_run(&replay->witnesses, node_with_leaves(nbe, shape, &next), wanted);
    learn(replay, derivation_in_context(replay->solver, NULL, equation, before));
}

// Finds the identities that the proof uses more than once.
static void count_uses(Replay *replay, Table *seen, IdentityUseVector uses) {
    for (size_t i = 0; i < uses.count; i++) {
        const Identity *identity = uses.items[i].identity;
        if (table_add(replay->solver->context, seen, (uintptr_t)identity))
            count_uses(replay, seen, identity->uses);
        else
            table_add(replay->solver->context, replay->reused, (uintptr_t)identity);
    }
}

static bool is_worth_a_lemma(const Replay *replay, const Identity *identity) {
    size_t states = 0;
    for (size_t i = 0; i < identity->variable_count; i++)
        states += identity->variables.items[i]->sort->mentions.other;
    return identity->uses.count > 1 && table_has(replay->reused, (uintptr_t)identity) &&
           !identity->is_local && states <= 1;
}

static const StatedLemma *lemma_for(const Replay *user, const Identity *identity);
static void replay_uses(Replay *replay, IdentityUseVector uses, Valuation outer);

static void replay_use(Replay *replay, const Identity *identity, Valuation valuation) {
    const NbeNode *left = node_of(replay, valuation, identity->left);
    const NbeNode *right = node_of(replay, valuation, identity->right);
    closure_update(replay->witnesses.closure);
    if (closure_equal(replay->witnesses.closure, left, right))
        return;
    if (identity->fact) {
        add_instance(replay, identity->fact, valuation.values);
    } else if (is_worth_a_lemma(replay, identity)) {
        const StatedLemma *lemma = lemma_for(replay, identity);
        const size_t count = lemma->variables.count;
        const NbeNode **wanted = ARENA_ARRAY(replay->solver->arena, const NbeNode *, count);
        for (size_t i = 0; i < count; i++)
            if (lemma->variables.items[i] != SIZE_MAX)
                wanted[i] = valuation.values[lemma->variables.items[i]];
        add_instance(replay, lemma->derivation, wanted);
    } else {
        replay_uses(replay, identity->uses, valuation);
    }
}

static void replay_uses(Replay *replay, IdentityUseVector uses, Valuation outer) {
    for (size_t i = 0; i < uses.count; i++) {
        const IdentityUse use = uses.items[i];
        const Valuation valuation = valuation_new(replay, use.identity);
        for (size_t j = 0; j < use.identity->variable_count; j++)
            valuation.values[j] = use.values[j] ? node_of(replay, outer, use.values[j]) : NULL;
        replay_use(replay, use.identity, valuation);
    }
}

// Makes the sides of the goal equal in the closure.
static void join_sides(Replay *replay, Equation goal, IdentityUseVector uses, Valuation valuation) {
    Nbe *nbe = replay->witnesses.nbe;
    const NbeNode *left = nbe_outcome(nbe, goal.left, goal.strength);
    const NbeNode *right = nbe_outcome(nbe, goal.right, goal.strength);
    replay_uses(replay, uses, valuation);
    closure_update(replay->witnesses.closure);
    if (!closure_equal(replay->witnesses.closure, left, right))
        solver_give_up(replay->solver, "it follows from the facts, but the rules cannot say how");
    nbe->site_source = NULL;
}

// A variable that some call finds in a place of the state is best taken from that place.
static void place_variables(const FoTerm *term, StatedLemma *lemma, bool *is_placed,
                            size_t *visits) {
    const NbeNode *call = term->functor ? term->functor->prototype : NULL;
    const bool has_state = call && call->kind == NBE_CALL && !call_is_pure(call);
    for (size_t i = 0; i<term->arity && * visits> 0; i++, --*visits) {
        const FoTerm *argument = term->arguments[i];
        const size_t leaf = i + lemma->variables.count - term->arity;
        if (has_state && leaf < lemma->variables.count && !argument->functor &&
            lemma->variables.items[leaf] == SIZE_MAX && !is_placed[argument->number / 2]) {
            lemma->variables.items[leaf] = argument->number / 2;
            is_placed[argument->number / 2] = true;
        }
    }
    for (size_t i = 0; i<term->arity && * visits> 0; i++)
        place_variables(term->arguments[i], lemma, is_placed, visits);
}

static const Type *add_argument(Solver *solver, StatedLemma *lemma, const Type *source,
                                const Type *sort, size_t variable) {

    SOLVER_PUSH(solver, &lemma->variables, variable);
    return source->kind == TYPE_UNIT ? sort : type_product(solver->signature, source, sort);
}

// The other variables are its argument, with one more for each sort that only its proof needs.
static const Type *source_of_lemma(Replay *replay, const Identity *identity, StatedLemma *lemma) {
    Solver *solver = replay->solver;
    Table *sorts = solver_table(solver);
    NbeNodeVector state = {0};
    node_leaves(solver, replay->search->nbe->start_state, &state);
    for (size_t i = 0; i < state.count; i++) {
        SOLVER_PUSH(solver, &lemma->variables, SIZE_MAX);
        table_add(solver->context, sorts, state.items[i]->type->id);
    }
    bool *is_placed = ARENA_ARRAY(solver->arena, bool, identity->variable_count);
    for (size_t i = 0; i < identity->variable_count; i++) {
        is_placed[i] = identity->variables.items[i]->sort->mentions.other;
        if (is_placed[i])
            LAST(&lemma->variables) = i;
    }
    size_t visits = 64 * (state.count + 1);
    place_variables(identity->left, lemma, is_placed, &visits);
    place_variables(identity->right, lemma, is_placed, &visits);
    const Type *source = type_unit(solver->signature);
    for (size_t i = 0; i < identity->variable_count; i++) {
        const Type *sort = identity->variables.items[i]->sort;
        table_add(solver->context, sorts, sort->id);
        source = is_placed[i] ? source : add_argument(solver, lemma, source, sort, i);
    }
    for (size_t i = 0; i < replay->search->sorts.count; i++) {
        const Type *sort = replay->search->sorts.items[i];
        if (identity->sorts_needed >> sort->id % 64 & 1U &&
            table_add(solver->context, sorts, sort->id))
            source = add_argument(solver, lemma, source, sort, SIZE_MAX);
    }
    return source;
}

static const StatedLemma *lemma_for(const Replay *user, const Identity *identity) {
    Solver *solver = user->solver;
    StatedLemma *lemma = (StatedLemma *)table_get(user->lemmas, (uintptr_t)identity);
    if (lemma)
        return lemma;
    lemma = ARENA_NEW(solver->arena, StatedLemma);
    Replay replay = *user;
    const Type *source = source_of_lemma(&replay, identity, lemma);
    Nbe *nbe = nbe_new(solver, user->search->nbe->places, NULL);
    nbe_keep_sites(nbe, source);
    replay.witnesses = witnesses_new(nbe, source);
    replay.nodes = solver_table(solver);
    NbeNodeVector leaves = {0};
    node_leaves(solver, nbe->start_state, &leaves);
    node_leaves(solver, nbe_start(nbe, source)->first, &leaves);
    const Valuation valuation = valuation_new(&replay, identity);
    for (size_t i = 0; i < leaves.count; i++)
        if (lemma->variables.items[i] != SIZE_MAX)
            valuation.values[lemma->variables.items[i]] = leaves.items[i];
    const NbeNode *left = node_of(&replay, valuation, identity->left);
    const NbeNode *right = node_of(&replay, valuation, identity->right);
    const Term *left_side = witness_of_value(&replay.witnesses, left);
    const Equation equation = {left_side, witness_of_value(&replay.witnesses, right), WEAK};
    join_sides(&replay, equation, identity->uses, valuation);
    lemma->derivation = plan_proof(nbe, replay.witnesses.closure, equation);
    table_put(solver->context, user->lemmas, (uintptr_t)identity, lemma);
    return lemma;
}

Derivation *derivation_of_search(EquationalSearch *search) {
    Solver *solver = search->nbe->solver;
    if (!search->holds) // a fact may be too large for completion, and yet stand in the goal
        return search->is_complete
                   ? NULL
                   : prove_in_place(search->nbe, search->facts, search->goal, BUDGET_PASSES);
    Replay replay = {solver,
                     search,
                     solver_table(solver),
                     solver_table(solver),
                     witnesses_new(search->nbe, search->goal.left->source),
                     solver_table(solver)};
    count_uses(&replay, solver_table(solver), search->uses);
    join_sides(&replay, search->goal, search->uses, (Valuation){0});
    Derivation *planned = plan_proof(search->nbe, replay.witnesses.closure, search->goal);
    Derivation *plain = prove_in_place(search->nbe, facts_cited_in(solver, planned, search->facts),
                                       search->goal, 1);
    return plain ? plain : planned;
}
