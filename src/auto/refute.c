// The model is read off the place where the sides part, with as few names and elements as will do.
// Where axioms or assumptions forbid that one, a search among small models follows. Either way, it
// is the evaluator that says whether the sides differ.
//
// The model is partial. It has the axioms that are tied to the claim; the background answers for
// the others, and those that it cannot answer for are taken in for another round.
#include "auto/refute.h"

#include "auto/laws.h"
#include "auto/words.h"
#include "base/text.h"

#include <stdlib.h>

enum {
    BINDINGS = 64, // ways of giving declared names to name variables: in order, and again at random
    LARGEST_SPREAD = 24,
    SHRINKING_BUDGET = AUTO_BUDGET / 4,
    UNLAWFUL_TRIES = 3, // small models that keep the sides apart, but break a law
    SEARCHES = 48,
    ROUNDS = 3,
};

typedef struct {
    Stage stage;
    Survey *survey;
    Background *background;
    Table *taken;           // the clusters of the model, by their index
    ClusterVector clusters; // the same, in order
    ClusterVector wanted;   // for the next round
    Laws laws;
    Counterexample *found;
    size_t deadline; // in units of work, for trying small spreads
    bool has_names;  // for the name variables
    bool has_parted; // the sides differ in some model, though it may break a law
} Refuter;

static bool sides_differ(const Stage *stage, Datum argument) {
    Model *model = stage->model;
    Arena *arena = stage->work->arena;
    work_spend(stage->work, (size_t)stage->goal.left->size + stage->goal.right->size);
    const Datum left = evaluate(&model->meaning, arena, stage->goal.left, argument, NULL);
    const Datum right = evaluate(&model->meaning, arena, stage->goal.right, argument, NULL);
    return !datum_equal(left, right, stage->goal.strength, model_name_count(model));
}

static bool background_agrees(Refuter *refuter) {
    const ClusterVector misfits = background_misfits(refuter->background, refuter->stage.model);
    bool agrees = misfits.count < MOST_MISFITS;
    for (size_t i = 0; i < misfits.count; i++)
        if (!table_has(refuter->taken, misfits.items[i]->index)) {
            WORK_PUSH(refuter->stage.work, &refuter->wanted, misfits.items[i]);
            agrees = false;
        }
    return agrees;
}

static bool confirm(Refuter *refuter, Datum argument) {
    Stage *stage = &refuter->stage;
    Model *model = stage->model;
    Arena *lasting = &refuter->survey->arena;
    if (!sides_differ(stage, argument) || !background_agrees(refuter))
        return false;
    const Record left = record_run(stage->work, model, stage->goal.left, argument);
    const Record right = record_run(stage->work, model, stage->goal.right, argument);
    const Cluster **clusters = ARENA_ARRAY(lasting, const Cluster *, refuter->clusters.count);
    for (size_t i = 0; i < refuter->clusters.count; i++)
        clusters[i] = refuter->clusters.items[i];
    refuter->found = ARENA_NEW(lasting, Counterexample);
    *refuter->found =
        (Counterexample){.words = counterexample_words(stage, argument, &left, &right),
                         .part = excerpt_of(model, lasting),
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
static Spread next_spread(const Refuter *refuter, Spread spread) {
    if (spread >= PLENTY_OF_ELEMENTS)
        return FRESH_ELEMENTS;
    const bool goes_on = spread < LARGEST_SPREAD && refuter->stage.work->spent < refuter->deadline;
    return goes_on ? spread + 1 : PLENTY_OF_ELEMENTS;
}

// The argument on which the sides differ in the completed model; its value is NULL if they do not.
static Datum separate(Stage *stage, Symbolic *symbolic, DifferenceVector way, Spread spread) {
    const Datum argument = stage_has_state(stage)
                               ? separate_states(stage, symbolic, way, spread)
                               : separate_exceptions(stage, symbolic, way, spread);
    if (!argument.value)
        return argument;
    stage_finish(stage, spread);
    return model_complete(stage->model) && sides_differ(stage, argument) ? argument : (Datum){0};
}

static bool construct(Refuter *refuter, Rest rest, Chooser *binder) {
    Stage *stage = &refuter->stage;
    const Chooser start = *binder;
    Symbolic *symbolic = NULL;
    DifferenceVector way = {0};
    size_t unlawful = 0;
    for (Spread spread = 1;; spread = next_spread(refuter, spread)) {
        binder->seed = start.seed; // so that it makes the same choices again
        binder->next = start.next;
        if (!stage_set(stage, rest, binder))
            return false;
        refuter->has_names = true;
        if (!symbolic) {
            symbolic = symbolic_new(stage->work, stage->places, stage->model);
            symbolic->constants = stage->constants;
            way = parting_of(symbolic, stage->goal);
        }
        if (way.count == 0)
            return false;
        refuter->has_parted = true;
        const Datum argument = separate(stage, symbolic, way, spread);
        if (argument.value && laws_fill_in(&refuter->laws, stage->model) &&
            confirm(refuter, argument))
            return true;
        if (spread == FRESH_ELEMENTS)
            return false;
        if (argument.value && ++unlawful == UNLAWFUL_TRIES)
            spread = PLENTY_OF_ELEMENTS;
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
    Chooser binder = chooser_exhaustive(refuter->stage.work->context);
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
static void grow_type(Stage *stage, Chooser *chooser, const Type *type, uint32_t most) {
    if (type->kind == TYPE_PRODUCT) {
        grow_type(stage, chooser, type->left, most);
        grow_type(stage, chooser, type->right, most);
    } else if (type_is_leaf(model_resolve(stage->model, type)) &&
               model_is_inhabited(stage->model, type) && choose(chooser, 4) > 0) {
        stage_element(stage, type, 1 + (uint32_t)choose(chooser, most - 1));
    }
}

static void grow_types(Stage *stage, Chooser *chooser, uint32_t most) {
    const TypeVector *declared = &stage->fragment.types;
    const TypeVector *variables = &stage->model->scope->variables.types;
    for (size_t i = 0; i < declared->count + variables->count; i++)
        grow_type(stage, chooser,
                  i < declared->count ? declared->items[i] : variables->items[i - declared->count],
                  most);
    for (size_t i = 0; i < stage->places.count; i++)
        if (!fragment_has_name(&stage->fragment, stage->places.items[i]))
            grow_type(stage, chooser, stage->places.items[i]->value, most);
}

static bool search_small_models(Refuter *refuter) {
    Stage *stage = &refuter->stage;
    Chooser chooser = chooser_random(1);
    for (uint32_t i = 0; i < SEARCHES && refuter->laws.budget > 0; i++) {
        if (!stage_set(stage, (Rest)(i % (REST_UNDECLARED + 1)), &chooser))
            continue;
        grow_types(stage, &chooser, 2 + 3 * i / SEARCHES);
        const Datum argument = laws_search(&refuter->laws, stage->model, stage->goal);
        if (argument.value && confirm(refuter, argument))
            return true;
    }
    return false;
}

static const char *why_not(const Refuter *refuter) {
    const Work *work = refuter->stage.work;
    const Effect effect = signature_effect(work->signature);
    if (refuter->laws.beyond_checking)
        return string_printf(work->context,
                             "no counterexample could be checked against all cases of `%s`",
                             refuter->laws.beyond_checking->name->text);
    if (refuter->has_parted && (refuter->laws.all.count > 0 || refuter->wanted.count > 0))
        return "no counterexample was found that satisfies the axioms and assumptions";
    if (refuter->has_parted)
        return string_printf(work->context, "no counterexample was found whose %ss compose",
                             word_text(effect, WORD_VIEW));
    if (!refuter->has_names)
        return string_printf(work->context,
                             "this closed theory has too few %s for a counterexample",
                             word_text(effect, WORD_LOCATIONS));
    if (refuter->stage.has_empty_types)
        return "a counterexample would need a value of a type that the operations force to be "
               "empty";
    return string_printf(
        work->context,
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
    Work *work = refuter->stage.work;
    ClusterVector *clusters = &refuter->clusters;
    while (refuter->wanted.count > 0) {
        const Cluster *cluster = POP(&refuter->wanted);
        if (!table_add(work->context, refuter->taken, cluster->index))
            continue;
        WORK_PUSH(work, clusters, cluster);
        fragment_add_cluster(&refuter->stage.fragment, cluster);
    }
    if (clusters->count > 1)
        qsort(clusters->items, clusters->count, sizeof(const Cluster *), compare_clusters);
    FactVector axioms = {0};
    for (size_t i = 0; i < clusters->count; i++)
        for (size_t j = 0; j < clusters->items[i]->axioms.count; j++)
            WORK_PUSH(work, &axioms, clusters->items[i]->axioms.items[j]);
    refuter->laws = laws_new(work, kernel_goal(work->prover->kernel), axioms);
}

static void start_fragment(Refuter *refuter) {
    Work *work = refuter->stage.work;
    Fragment *fragment = &refuter->stage.fragment;
    const Clusters *clusters = background_clusters(refuter->background);
    const NameVector *names = &signature_declarations(work->signature)->names;
    *fragment = fragment_new(work, refuter->survey);
    fragment_add_equation(fragment, refuter->stage.goal);
    fragment_add_setting(fragment, kernel_goal(work->prover->kernel));
    clusters_tied_to(clusters, fragment, &refuter->wanted);
    for (size_t i = 0; i < clusters->universal.count; i++)
        WORK_PUSH(work, &refuter->wanted, clusters->universal.items[i]);
    for (size_t i = 0; clusters->universal.count > 0 && i < names->count; i++)
        fragment_add_name(fragment, names->items[i]);
}

// With exceptions, what lies below a name of type 0 is empty, and is never cast.
static bool may_have_constant_views(const Stage *stage) {
    const NameVector *lowers = &stage->fragment.lowers;
    for (size_t i = 0; stage_has_state(stage) && i < lowers->count; i++)
        if (lowers->items[i]->children->count > 0 && type_is_trivial(lowers->items[i]->value))
            return true;
    return false;
}

static bool play_round(Refuter *refuter) {
    take_wanted(refuter);
    if (!refuter->stage.constants && may_have_constant_views(&refuter->stage))
        refuter->stage.constants = constant_views_new(refuter->stage.work);
    return construct_with_any_names(refuter) ||
           (refuter->has_parted && search_small_models(refuter));
}

Refutation refute(Work *work, Survey *survey, Equation goal) {
    Refuter refuter = {.stage = {.work = work, .goal = goal, .footprint = footprint_new(work)},
                       .survey = survey,
                       .background = background_of(work->prover, survey),
                       .taken = work_table(work),
                       .deadline = work->spent + SHRINKING_BUDGET};
    footprint_add_equation(&refuter.stage.footprint, goal);
    sort_names(&refuter.stage.footprint.names);
    start_fragment(&refuter);
    refuter.stage.model = survey->model;
    survey->model->scope = work_scope(work);
    size_t rounds = 1;
    while (!play_round(&refuter) && refuter.wanted.count > 0 && rounds < ROUNDS)
        rounds++;
    return (Refutation){refuter.found, refuter.found ? NULL : why_not(&refuter)};
}
