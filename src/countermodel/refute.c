// The model finder. For each choice of names it goes through the domain sizes, smallest first. At
// each size it reads a model off the first difference between the normal forms, and searches for
// the rows that the laws need besides. If that fails, it searches for all rows. Either way, it is
// the evaluator that says whether the sides differ.
//
// The model is partial. It has the axioms that are tied to the claim. The background answers for
// the others, and those that it cannot answer for are taken in.
#include "countermodel/refute.h"

#include "base/text.h"
#include "countermodel/record.h"
#include "countermodel/tables.h"

typedef struct {
    ModelBuilder builder;
    SignatureCache *cache;
    Background *background;
    Table *taken;           // the clusters of the model, by their index
    ClusterVector clusters; // the same, in order
    Laws laws;
    Counterexample *found;
    Runs runs;
    size_t deadline;     // in units of work, for trying small sizes
    bool has_names;      // for the name variables
    bool sides_differed; // the sides differ in some model, though it may break a law
} Refuter;

static bool sides_differ(const ModelBuilder *builder, Datum argument) {
    Model *model = builder->model;
    Arena *arena = builder->solver->arena;
    solver_spend(builder->solver, (size_t)builder->goal.left->size + builder->goal.right->size);
    const Datum left = evaluate(&model->meaning, arena, builder->goal.left, argument, NULL);
    const Datum right = evaluate(&model->meaning, arena, builder->goal.right, argument, NULL);
    return !datum_equal(left, right, builder->goal.strength, model_name_count(model));
}

static void take_cluster(Refuter *refuter, const Cluster *cluster) {
    ModelBuilder *builder = &refuter->builder;
    if (!table_add(builder->solver->context, refuter->taken, cluster->index))
        return;
    SOLVER_PUSH(builder->solver, &refuter->clusters, cluster);
    cone_add_cluster(&builder->cone, cluster);
    laws_add_axioms(&refuter->laws, cluster->axioms);
}

static bool background_agrees(Refuter *refuter) {
    const ClusterVector misfits = background_misfits(refuter->background, refuter->builder.model);
    const size_t before = refuter->clusters.count;
    for (size_t i = 0; i < misfits.count; i++)
        take_cluster(refuter, misfits.items[i]);
    return refuter->clusters.count == before && misfits.count < BUDGET_MISFITS;
}

static bool confirm(Refuter *refuter, Datum argument) {
    ModelBuilder *builder = &refuter->builder;
    Model *model = builder->model;
    Arena *lasting = &refuter->cache->arena;
    if (!sides_differ(builder, argument) || !background_agrees(refuter))
        return false;
    solver_spend(builder->solver, (builder->goal.left->size + builder->goal.right->size) / 8 *
                                      model_name_count(model) / 8);
    const Record left = record_run(model, builder->solver->arena, builder->goal.left, argument);
    const Record right = record_run(model, builder->solver->arena, builder->goal.right, argument);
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
static DifferenceVector first_difference_of(Nbe *nbe, Equation goal) {
    const NbeNode *left = nbe_run(nbe, goal.left);
    const NbeNode *right = nbe_run(nbe, goal.right);
    const DifferenceVector way = first_difference(nbe, left->first, right->first);
    if (way.count > 0 || goal.strength == WEAK)
        return way;
    return first_difference(nbe, left->second, right->second);
}

// The argument on which the sides differ in the completed model; its value is NULL if they do not.
static Datum separate(ModelBuilder *builder, Nbe *nbe, DifferenceVector way, DomainSize size) {
    const Datum argument = builder_has_state(builder)
                               ? separate_states(builder, nbe, way, size)
                               : separate_exceptions(builder, nbe, way, size);
    if (!argument.value)
        return argument;
    builder_finish(builder, size);
    return model_complete(builder->model) && sides_differ(builder, argument) ? argument
                                                                             : (Datum){0};
}

static void grow_type(ModelBuilder *builder, Chooser *chooser, const Type *type, DomainSize size) {
    type = model_resolve(builder->model, type);
    if (type->kind == TYPE_PRODUCT) {
        grow_type(builder, chooser, type->left, size);
        grow_type(builder, chooser, type->right, size);
    } else if (type_is_leaf(type) && model_is_inhabited(builder->model, type)) {
        model_set_size(builder->model, type,
                       size - (chooser ? (uint32_t)choose(chooser, size) : 0));
    }
}

// Gives every type that may have elements `size` of them; with a chooser, some get fewer.
static void grow_types(ModelBuilder *builder, Chooser *chooser, DomainSize size) {
    const TypeVector *variables = &builder->model->scope->variables.types;
    for (size_t i = 0; i < builder->cone.types.count; i++)
        grow_type(builder, chooser, builder->cone.types.items[i], size);
    for (size_t i = 0; i < variables->count; i++)
        grow_type(builder, chooser, variables->items[i], size);
    for (size_t i = 0; i < builder->places.count; i++)
        grow_type(builder, chooser, builder->places.items[i]->value, size);
    grow_type(builder, chooser, builder->goal.left->source, size);
}

// Looks for all rows, with a few choices of sets.
static bool search_at_size(Refuter *refuter, const NameChoice *names, DomainSize size) {
    ModelBuilder *builder = &refuter->builder;
    Laws *laws = &refuter->laws;
    Chooser chooser = chooser_random(size);
    Table *tried = solver_table(builder->solver);
    for (size_t i = 0; i < 4 * (size_t)BUDGET_SET_CHOICES && tried->count < BUDGET_SET_CHOICES &&
                       laws->budget > 0;
         i++) {
        builder_set(builder, names);
        grow_types(builder, i > 0 ? &chooser : NULL, size);
        uint64_t sizes = 0;
        for (size_t j = 0; j < builder->model->carriers.count; j++)
            sizes = hash_mix(sizes + 1, builder->model->carriers.items[j]->size);
        Datum argument = {0};
        if (table_add(builder->solver->context, tried, sizes) && model_complete(builder->model) &&
            find_tables(laws, builder->model, laws->budget / 4, &builder->goal, &argument) ==
                TABLES_FOUND &&
            confirm(refuter, argument))
            return true;
    }
    return false;
}

// With exceptions, what lies below a name of type 0 is empty, and is never cast.
static bool may_have_constant_views(const ModelBuilder *builder) {
    const NameVector *lowers = &builder->cone.lowers;
    for (size_t i = 0; builder_has_state(builder) && i < lowers->count; i++)
        if (lowers->items[i]->children->count > 0 && type_is_trivial(lowers->items[i]->value))
            return true;
    return false;
}

// The small sizes are tried one by one, while that is cheap and the laws seem to allow them.
static DomainSize next_size(const Refuter *refuter, DomainSize size, size_t unlawful) {
    if (size >= PLENTY_OF_ELEMENTS || unlawful == BUDGET_UNLAWFUL_SIZES)
        return size == FRESH_ELEMENTS ? 0 : FRESH_ELEMENTS;
    const bool goes_on =
        size < BUDGET_DOMAIN_SIZE && refuter->builder.solver->spent < refuter->deadline;
    return goes_on ? size + 1 : PLENTY_OF_ELEMENTS;
}

static bool try_sizes(Refuter *refuter, const NameChoice *names) {
    ModelBuilder *builder = &refuter->builder;
    Laws *laws = &refuter->laws;
    if (!builder_set(builder, names))
        return false;
    if (!builder->constants && may_have_constant_views(builder))
        builder->constants = constant_views_new(builder->solver);
    Nbe *nbe = nbe_new(builder->solver, builder->places, builder->model);
    nbe->constants = builder->constants;
    const DifferenceVector way = first_difference_of(nbe, builder->goal);
    refuter->has_names = true;
    refuter->sides_differed |= way.count > 0;
    size_t unlawful = 0;
    for (DomainSize size = 1, next = 0; way.count > 0 && size > 0 && laws->budget > 0;
         size = next) {
        const size_t clusters = refuter->clusters.count;
        builder_set(builder, names);
        const Datum argument = separate(builder, nbe, way, size);
        if (argument.value &&
            find_tables(laws, builder->model, laws->budget / 8, NULL, NULL) == TABLES_FOUND &&
            confirm(refuter, argument))
            return true;
        const bool is_searched =
            size <= BUDGET_SEARCHED_SIZE && (laws->all.count > 0 || builder->cone.lowers.count > 0);
        if (is_searched && search_at_size(refuter, names, size))
            return true;
        const bool is_settled = refuter->clusters.count == clusters; // or else, the same size again
        unlawful += is_settled && argument.value && size >= BUDGET_SEARCHED_SIZE;
        next = is_settled ? next_size(refuter, size, unlawful) : size;
    }
    return false;
}

static void try_names(Refuter *refuter) {
    Chooser chooser = chooser_exhaustive(refuter->builder.solver->context);
    for (size_t i = 0; i < 2 * (size_t)BUDGET_NAME_CHOICES; i++) {
        if (i == BUDGET_NAME_CHOICES) {
            chooser_release(&chooser);
            chooser = chooser_random(1);
        }
        NameChoice names;
        const uint64_t reserve = refuter->laws.budget / 2; // for the choices after this one
        refuter->laws.budget -= reserve;
        const bool is_over =
            !choose_names(&refuter->builder, &chooser, &names) || try_sizes(refuter, &names);
        refuter->laws.budget += reserve;
        if (is_over || !chooser_advance(&chooser))
            break;
    }
    chooser_release(&chooser);
}

static const char *why_not(const Refuter *refuter) {
    const Solver *solver = refuter->builder.solver;
    const Effect effect = signature_effect(solver->signature);
    if (refuter->laws.beyond_checking)
        return string_printf(solver->context,
                             "no counterexample could be checked against all cases of `%s`",
                             refuter->laws.beyond_checking->text);
    if (refuter->sides_differed && refuter->laws.all.count > 0)
        return "no counterexample was found that satisfies the axioms and assumptions";
    if (refuter->sides_differed)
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

static void start_cone(Refuter *refuter) {
    Solver *solver = refuter->builder.solver;
    Cone *cone = &refuter->builder.cone;
    const Clusters *clusters = background_clusters(refuter->background);
    const NameVector *names = &signature_declarations(solver->signature)->names;
    *cone = cone_new(solver, refuter->cache);
    cone_add_equation(cone, refuter->builder.goal);
    cone_add_setting(cone, kernel_goal(solver->prover->kernel));
    laws_add_assumptions(&refuter->laws, kernel_goal(solver->prover->kernel));
    ClusterVector tied = {0};
    clusters_tied_to(clusters, cone, &tied);
    for (size_t i = 0; i < tied.count; i++)
        take_cluster(refuter, tied.items[i]);
    for (size_t i = 0; i < clusters->universal.count; i++)
        take_cluster(refuter, clusters->universal.items[i]);
    for (size_t i = 0; clusters->universal.count > 0 && i < names->count; i++)
        cone_add_name(cone, names->items[i]);
}

Refutation refute(Solver *solver, SignatureCache *cache, Equation goal, uint64_t budget) {
    Refuter refuter = {
        .builder = {.solver = solver, .goal = goal, .footprint = footprint_new(solver)},
        .cache = cache,
        .background = background_of(solver->prover, cache),
        .taken = solver_table(solver),
        .laws = {solver, .budget = budget},
        .deadline = BUDGET_WORK / 4};
    footprint_add_equation(&refuter.builder.footprint, goal);
    sort_names(&refuter.builder.footprint.names);
    start_cone(&refuter);
    refuter.builder.model = cache->model;
    cache->model->scope = solver_scope(solver);
    try_names(&refuter);
    return (Refutation){refuter.found, refuter.builder, refuter.runs,
                        refuter.found ? NULL : why_not(&refuter)};
}
