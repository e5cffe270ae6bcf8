// Translates the facts and the goal into first-order terms, and runs completion on them.
//
// A type may be empty, and then a fact about its values says nothing. So a fact is used only if
// some term without variables has each of the types that it takes.
#include "decide/equational.h"

#include "decide/difference.h"
#include "decide/view_laws.h"

#include <assert.h>

typedef struct {
    EquationalSearch *search;
    Solver *solver;
    TermBank *bank;
    Table *functors;
    Nbe *patterns;              // has the normal forms of the facts
    FoTermVector pattern_terms; // by the id of such a node
    VECTOR(Identity) identities;
} Encoder;

static FoTerm *term_of(const FoTermVector *terms, const NbeNode *node) {
    assert(terms->items && node->id < terms->count);
    return terms->items[node->id];
}

static Functor *functor_new(Encoder *self, uint64_t key, Functor shape, size_t arity) {
    Functor *functor = (Functor *)table_get(self->functors, key);
    if (functor)
        return functor;
    // Constants come lowest, and later functors above earlier ones. Among terms of one size, a
    // unary
    // functor is pushed inwards, as the inverse is in a group.
    const uint32_t rank = arity == 0                                   ? shape.is_local
                          : arity == 1 && !self->bank->orders_by_paths ? 3
                                                                       : 2;
    functor = ARENA_NEW(self->solver->arena, Functor);
    *functor = shape;
    functor->precedence = rank << 28U | (uint32_t)self->functors->count;

    table_put(self->solver->context, self->functors, key, functor);
    return functor;
}

static FoTerm *constant_for(Encoder *self, const NbeNode *node) {
    const uint64_t key = (uintptr_t)node;
    return fo_apply(self->bank,
                    functor_new(self, key, (Functor){.prototype = node, .is_local = true}, 0),
                    (FoTermVector){0});
}

// For a call or a part of its outcome. The leaves of a call's operand are its arguments.
static FoTerm *application_for(Encoder *self, const FoTermVector *terms, const NbeNode *node) {
    FoTermVector arguments = {0};
    NbeNodeVector leaves = {0};
    node_leaves(self->solver, node->first, &leaves);
    for (size_t i = 0; i < leaves.count; i++)
        SOLVER_PUSH(self->solver, &arguments, term_of(terms, leaves.items[i]));
    const uint64_t key = node_key(node->kind, node->type ? node->type->id : 0, node->label);
    return fo_apply(self->bank,
                    functor_new(self, key, (Functor){.prototype = node}, arguments.count),
                    arguments);
}

// Translates the nodes that are new. Parts come first, so this needs no recursion.
static void translate(Encoder *self, const Nbe *nbe, FoTermVector *terms) {
    while (terms->count < nbe->nodes.count) {
        const NbeNode *node = nbe->nodes.items[terms->count];
        const bool is_called = node->kind != NBE_PAIR && node->first &&
                               (node->kind == NBE_CALL || term_of(terms, node->first));
        FoTerm *term = is_called       ? application_for(self, terms, node)
                       : node->is_leaf ? constant_for(self, node)
                                       : NULL;
        SOLVER_PUSH(self->solver, terms, term);
    }
}

// The variables for the start of a fact: the leaves of the state, and then those of the argument.
static FoTermVector start_variables(Encoder *self, const Type *source) {
    const NbeNode *start = nbe_start(self->patterns, source);
    NbeNodeVector leaves = {0};
    FoTermVector variables = {0};
    node_leaves(self->solver, start->second, &leaves);
    node_leaves(self->solver, start->first, &leaves);
    while (self->pattern_terms.count < self->patterns->nodes.count)
        SOLVER_PUSH(self->solver, &self->pattern_terms, NULL);
    for (uint32_t i = 0; i < leaves.count; i++) {
        FoTerm *variable = fo_variable(self->bank, 2 * i, leaves.items[i]->type);
        assert(leaves.items[i]->id < self->pattern_terms.count);
        self->pattern_terms.items[leaves.items[i]->id] = variable;
        SOLVER_PUSH(self->solver, &variables, variable);
    }
    return variables;
}

static void add_fact(Encoder *self, Derivation *fact) {
    const Equation equation = fact->equation;
    const FoTermVector variables = start_variables(self, equation.left->source);
    const DifferenceVector differences = consequences_of(self->patterns, equation);
    translate(self, self->patterns, &self->pattern_terms);
    for (size_t i = 0; i < differences.count; i++) {
        FoTerm *left = term_of(&self->pattern_terms, differences.items[i].left);
        FoTerm *right = term_of(&self->pattern_terms, differences.items[i].right);
        if (fo_is_too_deep(left) || fo_is_too_deep(right))
            self->search->is_complete = false;
        else
            SOLVER_PUSH(self->solver, &self->identities,
                        (Identity){left, right, variables, variables.count, .fact = fact});
    }
}

// Notes a term as a value of its sort, with values for its variables. True if the sort had none.
static bool offer_value(Encoder *self, FoTerm *term) {
    Table *least = self->search->completion.rewriter.least;
    FoTerm *known = term && term->sort ? (FoTerm *)table_get(least, term->sort->id) : NULL;
    if (!term || !term->sort || term->variables || (known && !fo_greater(self->bank, known, term)))
        return false;
    Renumbering none = renumbering_new(self->bank, 0);
    table_put(self->solver->context, least, term->sort->id, fo_keep(&none, term));
    return !known;
}

// Offers what the patterns come to, with a known value for each variable, while that finds more.
static void offer_patterns(Encoder *self) {
    const Table *least = self->search->completion.rewriter.least;
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        memo_clear(self->bank, MEMO_BINDING);
        solver_spend(self->solver, self->pattern_terms.count / 4);
        for (size_t i = 0; i < self->pattern_terms.count; i++) {
            FoTerm *term = self->pattern_terms.items[i];
            if (term && !term->functor && table_get(least, term->sort->id))
                memo_put(self->bank, MEMO_BINDING, term,
                         (FoTerm *)table_get(least, term->sort->id));
            else if (term)
                has_grown |= offer_value(self, fo_matched(self->bank, term));
        }
    }
}

static const Type *sort_without_value(const Encoder *self, const Identity *identity) {
    for (size_t i = 0; i < identity->variable_count; i++)
        if (!table_get(self->search->completion.rewriter.least,
                       identity->variables.items[i]->sort->id))
            return identity->variables.items[i]->sort;
    return NULL;
}

static void add_operations(Encoder *self, const OperationVector *operations) {
    for (size_t i = 0; i < operations->count && self->solver->spent < BUDGET_WORK / 2; i++) {
        start_variables(self, operations->items[i]->source);
        nbe_run(self->patterns, term_operation(self->solver->signature, operations->items[i]));
        translate(self, self->patterns, &self->pattern_terms);
    }
}

// Looks for values in the goal, then in the facts, and if need be among all operations.
static void find_values(Encoder *self, bool ignores_emptiness) {
    for (size_t i = 0; i < self->search->terms.count; i++)
        offer_value(self, self->search->terms.items[i]);
    offer_patterns(self);
    size_t first = 0;
    while (first < self->identities.count &&
           !sort_without_value(self, &self->identities.items[first]))
        first++;
    if (first == self->identities.count)
        return;
    add_operations(self, &solver_scope(self->solver)->variables.operations);
    add_operations(self, &signature_declarations(self->solver->signature)->operations);
    offer_patterns(self);
    for (size_t i = 0; ignores_emptiness && i < self->pattern_terms.count; i++)
        if (self->pattern_terms.items[i] && !self->pattern_terms.items[i]->functor)
            offer_value(self, constant_for(self, self->patterns->nodes.items[i]));
}

static void mark_variables(TermBank *bank, FoTerm *term) {
    if (memo_get(bank, MEMO_IMAGE, term))
        return;
    memo_put(bank, MEMO_IMAGE, term, term);
    for (size_t i = 0; i < term->arity; i++)
        mark_variables(bank, term->arguments[i]);
}

// Hands an identity to completion. A variable that its sides do not have is left to the proof.
static void admit(Encoder *self, Identity *identity, Table *sorts) {
    const Type *empty = sort_without_value(self, identity);
    if (empty) {
        self->search->empty_sort = empty;
        return;
    }
    FoTermVector variables = {0};
    memo_clear(self->bank, MEMO_IMAGE);
    mark_variables(self->bank, identity->left);
    mark_variables(self->bank, identity->right);
    solver_spend(self->solver, identity->variable_count / 4);
    for (size_t i = 0; i < identity->variable_count; i++) {
        FoTerm *variable = identity->variables.items[i];
        identity->sorts_needed |= UINT64_C(1) << variable->sort->id % 64;
        if (table_add(self->solver->context, sorts, variable->sort->id))
            SOLVER_PUSH(self->solver, &self->search->sorts, variable->sort);
        SOLVER_PUSH(self->solver, &variables,
                    memo_get(self->bank, MEMO_IMAGE, variable) ? variable : NULL);
    }
    identity->variables = variables;
    completion_add(&self->search->completion, identity);
}

// Such an identity needs no proof, since both of its sides stand for one node.
static void name_goal_terms(Encoder *self) {
    const EquationalSearch *search = self->search;
    for (size_t i = 0, count = 0; i < search->terms.count && count < BUDGET_GOAL_TERMS; i++) {
        FoTerm *term = search->terms.items[i];
        if (!term || !term->sort || term->arity == 0 || !term->is_local)
            continue;
        Identity *naming = ARENA_NEW(self->solver->arena, Identity);
        *naming =
            (Identity){term, constant_for(self, search->nbe->nodes.items[i]), .is_local = true};
        completion_add(&self->search->completion, naming);
        count++;
    }
}

bool search_equates(EquationalSearch *search, const NbeNode *one, const NbeNode *another) {
    Rewriter *rewriter = &search->completion.rewriter;
    if (one->id >= search->terms.count || another->id >= search->terms.count)
        return one == another;
    FoTerm *left = rewriter_normalize(rewriter, term_of(&search->terms, one));
    return fo_equal(left, rewriter_normalize(rewriter, term_of(&search->terms, another)));
}

// The terms of the goal, parts first, without those that the rules alone have dealt with.
static FoTermVector terms_at_stake(EquationalSearch *search, DifferenceVector differences) {
    NbeNodeVector leaves = {0};
    FoTermVector terms = {0};
    Solver *solver = search->nbe->solver;
    for (size_t i = 0; i < 2 * differences.count; i++)
        SOLVER_PUSH(solver, &leaves,
                    i % 2 ? differences.items[i / 2].right : differences.items[i / 2].left);
    const NbeNodeVector nodes = nodes_within(search->nbe, leaves);
    for (size_t i = 0; i < nodes.count; i++)
        if (term_of(&search->terms, nodes.items[i]))
            SOLVER_PUSH(solver, &terms, term_of(&search->terms, nodes.items[i]));
    return terms;
}

// The parts go first, so that a deep goal needs no deep recursion.
static bool goal_is_joined(EquationalSearch *search, FoTermVector parts,
                           DifferenceVector differences) {
    term_bank_sweep(&search->completion.rewriter.bank);
    for (size_t i = 0; i < parts.count; i++)
        rewriter_normalize(&search->completion.rewriter, parts.items[i]);
    for (size_t i = 0; i < differences.count; i++)
        if (!search_equates(search, differences.items[i].left, differences.items[i].right))
            return false;
    return true;
}

// The goal is tried after each new rule, unless that would take most of the time.
static void complete(EquationalSearch *search, DifferenceVector differences, size_t budget) {
    Rewriter *rewriter = &search->completion.rewriter;
    Solver *solver = rewriter->bank.solver;
    const size_t *steps = &rewriter->bank.steps;
    const size_t deadline = *steps + budget;
    const FoTermVector parts = terms_at_stake(search, differences);
    size_t next_try = 0;
    for (bool goes_on = true; goes_on && !search->holds;) {
        solver_spend(solver, COST_OF_INFERENCE);
        rewriter->deadline = deadline;
        goes_on = completion_advance(&search->completion);
        solver->has_run_out |= *steps >= deadline;
        search->is_complete &= *steps < deadline;
        if (goes_on && *steps < next_try)
            continue;
        const size_t before = *steps;
        rewriter->deadline = before + BUDGET_WORK;
        search->holds = goal_is_joined(search, parts, differences);
        next_try = *steps + (parts.count > TUNE_LARGE_TERM ? *steps - before : 0);
    }
    solver->search_steps += *steps;
    rewriter->deadline = *steps + BUDGET_WORK;
    rewriter->record = &search->uses;
    if (search->holds)
        goal_is_joined(search, parts, differences);
    rewriter->record = NULL;
}

static Footprint footprint_of(Solver *solver, DerivationVector facts, Equation goal) {
    Footprint footprint = footprint_new(solver);
    NameVector apart = {0};
    footprint_add_equation(&footprint, goal);
    for (size_t i = 0; i < facts.count; i++) {
        const Derivation *fact = facts.items[i];
        footprint_add_equation(&footprint, fact->equation);
        if (fact->kind == DERIVATION_CITATION && fact->cited->step)
            step_names_apart(solver->prover->kernel, fact->cited->step, &apart);
    }
    for (size_t i = 0; i < apart.count; i++)
        footprint_add_name(&footprint, apart.items[i]);
    RELEASE(solver->context, &apart);
    return footprint;
}

// Puts in play one name of each type that has no value so far. False if there is no such name.
static bool add_names_for_values(const EquationalSearch *search, Footprint *footprint) {
    Solver *solver = footprint->solver;
    const NameVector *names = &solver_scope(solver)->variables.names;
    names = names->count > 0 ? names : &signature_declarations(solver->signature)->names;
    Table *types = solver_table(solver);
    const size_t count = footprint->names.count;
    solver_spend(solver, names->count / 16);
    for (size_t i = 0; i < names->count; i++)
        if (!table_get(search->completion.rewriter.least, names->items[i]->value->id) &&
            table_add(solver->context, types, names->items[i]->value->id))
            footprint_add_name(footprint, names->items[i]);
    return footprint->names.count > count;
}

static EquationalSearch *search_new(Footprint *footprint, DerivationVector facts, Equation goal,
                                    Strategy strategy) {
    Solver *solver = footprint->solver;
    const NameVector places = footprint_places(footprint);
    EquationalSearch *search = ARENA_NEW(solver->arena, EquationalSearch);
    *search = (EquationalSearch){goal, facts, nbe_new(solver, places, NULL), .is_complete = true,
                                 .completion = completion_new(solver, strategy.larger_side_weight)};
    Encoder self = {search, solver, &search->completion.rewriter.bank, solver_table(solver),
                    .patterns = nbe_new(solver, places, NULL)};
    self.bank->orders_by_paths = strategy.orders_by_paths;
    nbe_keep_sites(search->nbe, goal.left->source);
    const bool needs_facts = !nbe_holds(search->nbe, goal);
    for (size_t i = 0; needs_facts && i < facts.count; i++)
        add_fact(&self, signature_is_erased(solver->signature)
                            ? derivation_strengthen(solver, facts.items[i])
                            : facts.items[i]);
    translate(&self, search->nbe, &search->terms);
    find_values(&self, strategy.ignores_emptiness);
    Table *sorts = solver_table(solver);
    for (size_t i = 0; i < self.identities.count; i++)
        admit(&self, &self.identities.items[i], sorts);
    if (strategy.is_goal_directed)
        name_goal_terms(&self);
    return search;
}

EquationalSearch *search_equational(Solver *solver, DerivationVector facts, Equation goal,
                                    Strategy strategy) {
    Footprint footprint = footprint_of(solver, facts, goal);
    facts = with_view_laws(&footprint, facts);
    EquationalSearch *search = search_new(&footprint, facts, goal, strategy);
    if (search->empty_sort && add_names_for_values(search, &footprint))
        search = search_new(&footprint, facts, goal, strategy);
    complete(search, differences_of(search->nbe, goal), strategy.budget);
    return search;
}
