// Rewriting with facts, in both directions and without ever forgetting a term.
//
// A fact is run on a pattern. Each leaf in which its sides differ is a trigger: wherever that
// matches, up to what is known to be equal, the fact is applied after a list that gives the matched
// values, and the closure learns all that this instance says. So a fact applies wherever the rules
// could bring it to, whatever the goal looks like.
#include "decide/saturate.h"

#include "base/limits.h"
#include "decide/difference.h"
#include "decide/plan.h"
#include "decide/replace.h"
#include "decide/witness.h"

typedef struct {
    Derivation *fact;
    const Node *start; // the pattern that the fact was run on
    const Node *leaf;
} Trigger;

typedef struct {
    Solver *solver;
    Symbolic *symbolic;
    Closure *closure;
    Bindings bindings;
    VECTOR(Trigger) triggers;
    const Trigger *trigger; // the one that is being matched
    size_t depth;
    DerivationVector found; // instances that the closure has yet to learn
    size_t instance_count;
    size_t deadline; // in units of work
    Table *tried;
} Rewriter;

static bool has_run_out(const Rewriter *rewriter) {
    return rewriter->instance_count >= AUTO_FACT_INSTANCES ||
           rewriter->solver->spent >= rewriter->deadline;
}

static bool is_variable(const Node *node) {
    return node->is_pattern && node->is_leaf && leaf_origin(node)->kind != NODE_CALL;
}

// What a step with `other` says of anything else would be a step without `other`.
static bool may_learn(const Derivation *fact, Difference difference) {
    return difference.observer->target->mentions.other || !mentions_other(fact->equation);
}

static void add_triggers(Rewriter *rewriter, Derivation *fact) {
    Symbolic *symbolic = rewriter->symbolic;
    const Node *start = symbolic_pattern(symbolic, fact->equation.left->source);
    const Node *left = symbolic_run_from(symbolic, fact->equation.left, start);
    const Node *right = symbolic_run_from(symbolic, fact->equation.right, start);
    const DifferenceVector differences = differences_of(symbolic, fact->equation, left, right);
    for (size_t i = 0; i < differences.count; i++) {
        const Node *sides[] = {differences.items[i].left, differences.items[i].right};
        // A variable matches everything, so it is a trigger only if the other side cannot bind it.
        for (size_t side = 0; side < 2 && may_learn(fact, differences.items[i]); side++)
            if (!is_variable(sides[side]) || is_variable(sides[1 - side]) ||
                !sides[1 - side]->is_pattern)
                SOLVER_PUSH(rewriter->solver, &rewriter->triggers,
                            (Trigger){fact, start, sides[side]});
    }
}

static uint64_t hash_bindings(const Rewriter *rewriter, const Node *pattern, uint64_t hash) {
    if (pattern->kind == NODE_PAIR)
        return hash_bindings(rewriter, pattern->second,
                             hash_bindings(rewriter, pattern->first, hash));
    const Node *value = rewriter->bindings.values[pattern->id];
    solver_spend(rewriter->solver, 1);
    return hash_mix(hash + 1, value ? closure_class(rewriter->closure, value)->id : 0);
}

static void add_instance(Rewriter *rewriter) {
    Solver *solver = rewriter->solver;
    Derivation *fact = rewriter->trigger->fact;
    const Node *start = rewriter->trigger->start;
    const uint64_t seed = hash_mix(hash_mix(fact->equation.strength, fact->equation.left->id) + 1,
                                   fact->equation.right->id);
    if (!table_add(solver->context, rewriter->tried, hash_bindings(rewriter, start, seed)))
        return;
    const Term *before = witness_of(&rewriter->bindings, start, fact->equation.left->source);
    if (!before || before->size > LIMIT_UNFOLDED_SIZE / 2 ||
        !table_add(solver->context, rewriter->tried, hash_mix(seed, before->id)))
        return;
    Derivation *instance = derivation_in_context(solver, NULL, fact, before);
    SOLVER_PUSH(solver, &rewriter->found, instance);
    rewriter->instance_count++;
}

// A pattern to match with a node's class, and what is to be matched after it.
typedef struct Pending Pending;
struct Pending {
    const Node *pattern;
    const Node *subject;
    const Pending *next;
};

static void match_all(Rewriter *rewriter, const Pending *pending);

// Matches a pattern that has no value yet with this very node.
static void match_node(Rewriter *rewriter, const Node *pattern, const Node *node,
                       const Pending *next) {
    Bindings *bindings = &rewriter->bindings;
    const Pending second = {pattern->second, node->second, next};
    const Pending first = {pattern->first, node->first, pattern->second ? &second : next};
    const size_t call_count = bindings->calls.count;
    if (node->kind == NODE_CALL)
        SOLVER_PUSH(rewriter->solver, &bindings->calls, node);
    bindings->values[pattern->id] = node;
    rewriter->depth++;
    match_all(rewriter, is_variable(pattern) ? next : &first);
    rewriter->depth--;
    bindings->values[pattern->id] = NULL;
    bindings->calls.count = call_count;
}

// All the nodes in the class of what is no leaf are congruent, so there one stands for all.
static void match_class(Rewriter *rewriter, const Pending *pending) {
    const Node *pattern = pending->pattern;
    const Node *member = pending->subject;
    if (is_variable(pattern) || !pattern->is_leaf) {
        if (is_variable(pattern) || (nodes_have_one_head(pattern, member) && member->first))
            match_node(rewriter, pattern, member, pending->next);
        return;
    }
    do {
        if (nodes_have_one_head(pattern, member) && closure_is_canonical(rewriter->closure, member))
            match_node(rewriter, pattern, member, pending->next);
        member = closure_next(rewriter->closure, member);
        solver_spend(rewriter->solver, 1);
    } while (member != pending->subject && !has_run_out(rewriter));
}

static void match_all(Rewriter *rewriter, const Pending *pending) {
    if (has_run_out(rewriter) || rewriter->depth >= LIMIT_NESTING)
        return;
    solver_spend(rewriter->solver, 1);
    for (; pending; pending = pending->next) {
        const Node *pattern = pending->pattern;
        const Node *known = pattern->is_pattern ? rewriter->bindings.values[pattern->id] : pattern;
        if (!known) {
            match_class(rewriter, pending);
            return;
        }
        if (!closure_equal(rewriter->closure, known, pending->subject))
            return;
    }
    add_instance(rewriter);
}

// Looks for a trigger among the first `count` nodes.
static void find_instances(Rewriter *rewriter, const Trigger *trigger, size_t count) {
    const Node *leaf = trigger->leaf;
    const bool matches_any = is_variable(leaf);
    rewriter->trigger = trigger;
    if (!leaf->is_pattern) {
        add_instance(rewriter);
        return;
    }
    solver_spend(rewriter->solver, 1 + count / 16);
    for (size_t i = 0; i < count; i++) {
        const Node *node = rewriter->symbolic->nodes.items[i];
        if (node->type == leaf->type && !node->is_pattern &&
            (matches_any || nodes_have_one_head(leaf, node)) &&
            closure_is_canonical(rewriter->closure, node))
            match_node(rewriter, leaf, node, NULL);
    }
}

// A goal that is just an instance, or its effect, needs no taking apart.
static void note_whole(Rewriter *rewriter, Derivation *instance, const Node *left,
                       const Node *right) {
    Symbolic *symbolic = rewriter->symbolic;
    const Type *target = instance->equation.left->target;
    closure_note(rewriter->closure, left->first, right->first, WEAK, instance);
    if (instance->equation.strength == WEAK || mentions_other(instance->equation))
        return;
    closure_note(rewriter->closure, left, right, STRONG, instance);
    if (target->kind == TYPE_UNIT || left->second == right->second)
        return;
    const Node *left_effect = node_pair(symbolic, symbolic->unit, left->second);
    const Term *forget = term_forget(rewriter->solver->signature, target);
    closure_note(rewriter->closure, left_effect, node_pair(symbolic, symbolic->unit, right->second),
                 STRONG, derivation_in_context(rewriter->solver, forget, instance, NULL));
}

static void learn(Rewriter *rewriter, Derivation *instance) {
    Symbolic *symbolic = rewriter->symbolic;
    const Node *left = symbolic_run(symbolic, instance->equation.left);
    const Node *right = symbolic_run(symbolic, instance->equation.right);
    note_whole(rewriter, instance, left, right);
    closure_update(rewriter->closure);
    const DifferenceVector differences = differences_of(symbolic, instance->equation, left, right);
    for (size_t i = 0; i < differences.count; i++) {
        const Difference at = differences.items[i];
        if (may_learn(instance, at) && !closure_equal(rewriter->closure, at.left, at.right))
            closure_join(rewriter->closure, at.left, at.right,
                         derivation_in_context(rewriter->solver, at.observer, instance, NULL));
    }
}

// In rounds, so that no trigger can starve another. True once the two nodes are equal.
static bool rewrite_until_equal(Rewriter *rewriter, const Node *left, const Node *right) {
    for (size_t before = SIZE_MAX; before != rewriter->instance_count;) {
        before = rewriter->instance_count;
        closure_update(rewriter->closure);
        const size_t count = rewriter->symbolic->nodes.count;
        for (size_t i = 0; i < rewriter->triggers.count && !has_run_out(rewriter); i++) {
            find_instances(rewriter, &rewriter->triggers.items[i], count);
            for (size_t j = 0; j < rewriter->found.count; j++) {
                learn(rewriter, rewriter->found.items[j]);
                if (closure_equal(rewriter->closure, left, right))
                    return true;
                if (rewriter->solver->spent >= rewriter->deadline)
                    return false;
            }
            rewriter->found.count = 0;
        }
    }
    return false;
}

// A law through a trivial name says that two constants are equal only once it is applied to some
// value. The upper name holds one.
static bool needs_a_value_to_view(const Derivation *fact) {
    return fact->kind == DERIVATION_RULE && fact->rule == RULE_VIEW_COMPOSE &&
           type_is_trivial(fact->equation.left->outer->source);
}

static NameVector places_for(Solver *solver, DerivationVector facts, Equation goal) {
    Footprint footprint = footprint_new(solver);
    NameVector apart = {0};
    footprint_add_equation(&footprint, goal);
    for (size_t i = 0; i < facts.count; i++) {
        const Derivation *fact = facts.items[i];
        footprint_add_equation(&footprint, fact->equation);
        if (needs_a_value_to_view(fact))
            footprint_add_name(&footprint, fact->equation.right->above);
        if (fact->kind == DERIVATION_CITATION && fact->cited->step)
            step_names_apart(solver->prover->kernel, fact->cited->step, &apart);
    }
    for (size_t i = 0; i < apart.count; i++)
        footprint_add_name(&footprint, apart.items[i]);
    RELEASE(solver->context, &apart);
    return footprint_places(&footprint);
}

Saturation saturate(Solver *solver, DerivationVector facts, Equation goal, size_t budget) {
    Symbolic *symbolic = symbolic_new(solver, places_for(solver, facts, goal), NULL);
    Closure *closure = closure_new(symbolic);
    Rewriter rewriter = {
        .solver = solver, .symbolic = symbolic, .closure = closure, .tried = solver_table(solver)};
    symbolic->keeps_sites = true;
    const Node *left = symbolic_outcome(symbolic, goal.left, goal.strength);
    const Node *right = symbolic_outcome(symbolic, goal.right, goal.strength);
    Derivation *replacing =
        left == right
            ? NULL
            : prove_by_replacing(symbolic_new(solver, symbolic->places, NULL), facts, goal);
    if (replacing)
        return (Saturation){.proof = replacing};
    rewriter.deadline = solver->spent + budget;
    for (size_t i = 0; left != right && i < facts.count; i++)
        add_triggers(&rewriter, signature_is_erased(solver->signature)
                                    ? derivation_strengthen(solver, facts.items[i])
                                    : facts.items[i]);
    rewriter.bindings =
        (Bindings){.symbolic = symbolic,
                   .closure = closure,
                   .source = goal.left->source,
                   .values = ARENA_ARRAY(solver->arena, const Node *, symbolic->nodes.count)};
    const bool holds = left == right || rewrite_until_equal(&rewriter, left, right);
    const bool ran_out = !holds && has_run_out(&rewriter);
    symbolic->keeps_sites = false;
    return (Saturation){holds ? plan_proof(symbolic, closure, goal) : NULL, ran_out, symbolic,
                        closure};
}
