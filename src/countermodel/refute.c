// The model is read off the place where the sides part, with as few names and elements as will do.
// Where axioms or assumptions forbid that one, a search among small models follows. Either way, it
// is the evaluator that says whether the sides differ.
//
// The model is partial. It has the axioms that are tied to the claim; the background answers for
// the others, and those that it cannot answer for are taken in for another round.
#include "countermodel/refute.h"

#include "base/text.h"
#include "countermodel/laws.h"
#include "countermodel/record.h"

#include <stdlib.h>

enum {
    BINDINGS = 64, // ways of giving declared names to name variables: in order, and again at random
    LARGEST_SIZE = 24,
    SHRINKING_BUDGET = BUDGET_WORK / 4,
    UNLAWFUL_TRIES = 3, // small models that keep the sides apart, but break a law
    SEARCHES = 48,
    ROUNDS = 3,
};

typedef struct {
    ModelBuilder builder;
    SignatureCache *cache;
    Background *background;
    Table *taken;           // the clusters of the model, by their index
    ClusterVector clusters; // the same, in order
    ClusterVector wanted;   // for the next round
    Laws laws;
    Counterexample *found;
    Runs runs;
    size_t deadline; // in units of work, for trying small spreads
    bool has_names;  // for the name variables
    bool has_parted; // the sides differ in some model, though it may break a law
} Refuter;

static bool sides_differ(const ModelBuilder *builder, Datum argument) {
    Model *model = builder->model;
    Arena *arena = builder->solver->arena;
    solver_spend(builder->solver, (size_t)builder->goal.left->size + builder->goal.right->size);
    const Datum left = evaluate(&model->meaning, arena, builder->goal.left, argument, NULL);
    const Datum right = evaluate(&model->meaning, arena, builder->goal.right, argument, NULL);
    return !datum_equal(left, right, builder->goal.strength, model_name_count(model));
}

static bool background_agrees(Refuter *refuter) {
    const ClusterVector misfits = background_misfits(refuter->background, refuter->builder.model);
    bool agrees = misfits.count < MOST_MISFITS;
    for (size_t i = 0; i < misfits.count; i++)
        if (!table_has(refuter->taken, misfits.items[i]->index)) {
            SOLVER_PUSH(refuter->builder.solver, &refuter->wanted, misfits.items[i]);
            agrees = false;
        }
    return agrees;
}

static bool confirm(Refuter *refuter, Datum argument) {
    ModelBuilder *builder = &refuter->builder;
    Model *model = builder->model;
    Arena *lasting = &refuter->cache->arena;
    if (!sides_differ(builder, argument) || !background_agrees(refuter))
        return false;
    const Record left = record_run(builder->solver, model, builder->goal.left, argument);
    const Record right = record_run(builder->solver, model, builder->goal.right, argument);
    const Cluster **clusters = ARENA_ARRAY(lasting, const Cluster *, refuter->clusters.count);
    for (size_t i = 0; i < refuter->clusters.count; i++)
        clusters[i] = refuter->clusters.items[i];
    refuter->runs = (Runs){argument, left, right};
    refuter->found = ARENA_NEW(lasting, Counterexample);
    *refuter->found = (Counterexample){.part = excerpt_of(model, lasting),
                                       .argument = excerpt_of_datum(model, lasting, argument),
                                       .left = excerpt_of_datum(model, lasting, left.result),
                                       .right = excerpt_of_datum(model, lasting, right.result),
                                       .background = refuter->background,
                                       .clusters = clusters,
                                       .cluster_count = refuter->clusters.count};
    return true;
}

// A difference in the results says more than one in the effects alone, so it goes first.
static DifferenceVector parting_of(Symbolic *symbolic, Equation goal) {
    const Node *left = symbolic_run(symbolic, goal.left);
    const Node *right = symbolic_run(symbolic, goal.right);
    const DifferenceVector way = way_to_parting(symbolic, left->first, right->first);
    if (way.count > 0 || goal.strength == WEAK)
        return way;
    return way_to_parting(symbolic, left->second, right->second);
}

// The ones to try in turn; the small ones only while that is cheap.
static DomainSize next_size(const Refuter *refuter, DomainSize size) {
    if (size >= PLENTY_OF_ELEMENTS)
        return FRESH_ELEMENTS;
    const bool goes_on = size < LARGEST_SIZE && refuter->builder.solver->spent < refuter->deadline;
    return goes_on ? size + 1 : PLENTY_OF_ELEMENTS;
}

// The argument on which the sides differ in the completed model; its value is NULL if they do not.
static Datum separate(ModelBuilder *builder, Symbolic *symbolic, DifferenceVector way,
                      DomainSize size) {
    const Datum argument = builder_has_state(builder)
                               ? separate_states(builder, symbolic, way, size)
                               : separate_exceptions(builder, symbolic, way, size);
    if (!argument.value)
        return argument;
    builder_finish(builder, size);
    return model_complete(builder->model) && sides_differ(builder, argument) ? argument
                                                                             : (Datum){0};
}

static bool construct(Refuter *refuter, Rest rest, Chooser *binder) {
    ModelBuilder *builder = &refuter->builder;
    const Chooser start = *binder;
    Symbolic *symbolic = NULL;
    DifferenceVector way = {0};
    size_t unlawful = 0;
    for (DomainSize size = 1;; size = next_size(refuter, size)) {
        binder->seed = start.seed; // so that it makes the same choices again
        binder->next = start.next;
        if (!builder_set(builder, rest, binder))
            return false;
        refuter->has_names = true;
        if (!symbolic) {
            symbolic = symbolic_new(builder->solver, builder->places, builder->model);
            symbolic->constants = builder->constants;
            way = parting_of(symbolic, builder->goal);
        }
        if (way.count == 0)
            return false;
        refuter->has_parted = true;
        const Datum argument = separate(builder, symbolic, way, size);
        if (argument.value && laws_fill_in(&refuter->laws, builder->model) &&
            confirm(refuter, argument))
            return true;
        if (size == FRESH_ELEMENTS)
            return false;
        if (argument.value && ++unlawful == UNLAWFUL_TRIES)
            size = PLENTY_OF_ELEMENTS;
    }
}

static bool construct_with_any_rest(Refuter *refuter, Chooser *binder) {
    const uint64_t seed = binder->seed;
    for (Rest rest = REST_NONE; rest <= REST_UNDECLARED && refuter->laws.budget > 0; rest++) {
        binder->seed = seed;
        binder->next = 0;
        if (construct(refuter, rest, binder))
            return true;
    }
    return false;
}

static bool construct_with_any_names(Refuter *refuter) {
    Chooser binder = chooser_exhaustive(refuter->builder.solver->context);
    bool found = false;
    bool has_more = true;
    for (size_t i = 0; !found && has_more && i < 2 * (size_t)BINDINGS; i++) {
        if (i == BINDINGS) {
            chooser_release(&binder);
            binder = chooser_random(1);
        }
        found = construct_with_any_rest(refuter, &binder);
        has_more = chooser_advance(&binder);
    }
    chooser_release(&binder);
    return found;
}

// Gives each type that may have elements from one to `most` of them; mostly two.
static void grow_type(ModelBuilder *builder, Chooser *chooser, const Type *type, uint32_t most) {
    if (type->kind == TYPE_PRODUCT) {
        grow_type(builder, chooser, type->left, most);
        grow_type(builder, chooser, type->right, most);
    } else if (type_is_leaf(model_resolve(builder->model, type)) &&
               model_is_inhabited(builder->model, type) && choose(chooser, 4) > 0) {
        builder_element(builder, type, 1 + (uint32_t)choose(chooser, most - 1));
    }
}

static void grow_types(ModelBuilder *builder, Chooser *chooser, uint32_t most) {
    const TypeVector *declared = &builder->cone.types;
    const TypeVector *variables = &builder->model->scope->variables.types;
    for (size_t i = 0; i < declared->count + variables->count; i++)
        grow_type(builder, chooser,
                  i < declared->count ? declared->items[i] : variables->items[i - declared->count],
                  most);
    for (size_t i = 0; i < builder->places.count; i++)
        if (!cone_has_name(&builder->cone, builder->places.items[i]))
            grow_type(builder, chooser, builder->places.items[i]->value, most);
}

static bool search_small_models(Refuter *refuter) {
    ModelBuilder *builder = &refuter->builder;
    Chooser chooser = chooser_random(1);
    for (uint32_t i = 0; i < SEARCHES && refuter->laws.budget > 0; i++) {
        if (!builder_set(builder, (Rest)(i % (REST_UNDECLARED + 1)), &chooser))
            continue;
        grow_types(builder, &chooser, 2 + 3 * i / SEARCHES);
        const Datum argument = laws_search(&refuter->laws, builder->model, builder->goal);
        if (argument.value && confirm(refuter, argument))
            return true;
    }
    return false;
}

static const char *why_not(const Refuter *refuter) {
    const Solver *solver = refuter->builder.solver;
    const Effect effect = signature_effect(solver->signature);
    if (refuter->laws.beyond_checking)
        return string_printf(solver->context,
                             "no counterexample could be checked against all cases of `%s`",
                             refuter->laws.beyond_checking->name->text);
    if (refuter->has_parted && (refuter->laws.all.count > 0 || refuter->wanted.count > 0))
        return "no counterexample was found that satisfies the axioms and assumptions";
    if (refuter->has_parted)
        return string_printf(solver->context, "no counterexample was found whose %ss compose",
                             word_text(effect, WORD_VIEW));
    if (!refuter->has_names)
        return string_printf(solver->context,
                             "this closed theory has too few %s for a counterexample",
                             word_text(effect, WORD_LOCATIONS));
    if (refuter->builder.has_empty_types)
        return "a counterexample would need a value of a type that the operations force to be "
               "empty";
    return string_printf(
        solver->context,
        "no counterexample was found among the declared %s, and the rules cannot "
        "use that a closed theory has no more where a name is a variable or `other`",
        word_text(effect, WORD_LOCATIONS));
}

static int compare_clusters(const void *first, const void *second) {
    const uint32_t a = (*(const Cluster *const *)first)->index;
    const uint32_t b = (*(const Cluster *const *)second)->index;
    return (a > b) - (a < b);
}

// Takes the wanted clusters into the fragment, and starts the laws anew.
static void take_wanted(Refuter *refuter) {
    Solver *solver = refuter->builder.solver;
    ClusterVector *clusters = &refuter->clusters;
    while (refuter->wanted.count > 0) {
        const Cluster *cluster = POP(&refuter->wanted);
        if (!table_add(solver->context, refuter->taken, cluster->index))
            continue;
        SOLVER_PUSH(solver, clusters, cluster);
        cone_add_cluster(&refuter->builder.cone, cluster);
    }
    if (clusters->count > 1)
        qsort(clusters->items, clusters->count, sizeof(const Cluster *), compare_clusters);
    FactVector axioms = {0};
    for (size_t i = 0; i < clusters->count; i++)
        for (size_t j = 0; j < clusters->items[i]->axioms.count; j++)
            SOLVER_PUSH(solver, &axioms, clusters->items[i]->axioms.items[j]);
    refuter->laws = laws_new(solver, kernel_goal(solver->prover->kernel), axioms);
}

static void start_cone(Refuter *refuter) {
    Solver *solver = refuter->builder.solver;
    Cone *cone = &refuter->builder.cone;
    const Clusters *clusters = background_clusters(refuter->background);
    const NameVector *names = &signature_declarations(solver->signature)->names;
    *cone = cone_new(solver, refuter->cache);
    cone_add_equation(cone, refuter->builder.goal);
    cone_add_setting(cone, kernel_goal(solver->prover->kernel));
    clusters_tied_to(clusters, cone, &refuter->wanted);
    for (size_t i = 0; i < clusters->universal.count; i++)
        SOLVER_PUSH(solver, &refuter->wanted, clusters->universal.items[i]);
    for (size_t i = 0; clusters->universal.count > 0 && i < names->count; i++)
        cone_add_name(cone, names->items[i]);
}

// With exceptions, what lies below a name of type 0 is empty, and is never cast.
static bool may_have_constant_views(const ModelBuilder *builder) {
    const NameVector *lowers = &builder->cone.lowers;
    for (size_t i = 0; builder_has_state(builder) && i < lowers->count; i++)
        if (lowers->items[i]->children->count > 0 && type_is_trivial(lowers->items[i]->value))
            return true;
    return false;
}

static bool play_round(Refuter *refuter) {
    take_wanted(refuter);
    if (!refuter->builder.constants && may_have_constant_views(&refuter->builder))
        refuter->builder.constants = constant_views_new(refuter->builder.solver);
    return construct_with_any_names(refuter) ||
           (refuter->has_parted && search_small_models(refuter));
}

Refutation refute(Solver *solver, SignatureCache *cache, Equation goal) {
    Refuter refuter = {
        .builder = {.solver = solver, .goal = goal, .footprint = footprint_new(solver)},
        .cache = cache,
        .background = background_of(solver->prover, cache),
        .taken = solver_table(solver),
        .deadline = solver->spent + SHRINKING_BUDGET};
    footprint_add_equation(&refuter.builder.footprint, goal);
    sort_names(&refuter.builder.footprint.names);
    start_cone(&refuter);
    refuter.builder.model = cache->model;
    cache->model->scope = solver_scope(solver);
    size_t rounds = 1;
    while (!play_round(&refuter) && refuter.wanted.count > 0 && rounds < ROUNDS)
        rounds++;
    return (Refutation){refuter.found, refuter.builder, refuter.runs,
                        refuter.found ? NULL : why_not(&refuter)};
}
