// In Coq two names may be equal, while a theorem's name variables are pairwise different. So there
// is one theorem for each way to identify them that the hypotheses allow. A name is identified with
// an earlier one by making that its solution for a while.
#include "coq/scan/sequent.h"

typedef struct {
    TermTranslation translation;
    Theorem theorem;
    CaseTitle title;
} Case;

typedef struct {
    Sequent *sequent;
    Position position;
    GallinaVector identified; // by hypotheses
    VECTOR(const Unknown *) names;
    VECTOR(Case *) cases;
} Splitting;

static bool respects_hypotheses(const Sequent *sequent) {
    spend(sequent->builder->solver, sequent->apart.count);
    for (size_t i = 0; i < sequent->apart.count; i += 2)
        if (resolved(sequent->apart.items[i]) == resolved(sequent->apart.items[i + 1]))
            return false;
    return true;
}

static Case *add_case(Splitting *splitting) {
    Builder *builder = splitting->sequent->builder;
    Context *context = builder->solver->context;
    if (splitting->cases.count == LIMIT_COQ_CASES)
        fail_fatally(context,
                     "its %s can be identified in more ways than the limit of %d; say with `<>` "
                     "which of them differ",
                     word_text(builder->theory->effect, WORD_LOCATIONS), LIMIT_COQ_CASES);
    spend(builder->solver, 100);
    Case *added = NEW(context, Case);
    PUSH(context, &splitting->cases, added);
    added->translation = (TermTranslation){.builder = builder, .position = splitting->position};
    added->theorem = sequent_theorem(splitting->sequent, &added->translation);
    return added;
}

static void add_identified_case(Splitting *splitting) {
    Context *context = splitting->sequent->builder->solver->context;
    const size_t count = splitting->names.count;
    const Symbol **symbols = NEW_ARRAY(context, const Symbol *, count);
    size_t *same_as = NEW_ARRAY(context, size_t, count);
    for (size_t i = 0; i < count; i++) {
        Gallina *name = splitting->names.items[i]->value;
        symbols[i] = splitting->names.items[i]->symbol;
        while (splitting->names.items[same_as[i]]->value != resolved(name))
            same_as[i]++;
    }
    const CaseTitle title = case_title(context, symbols, same_as, count);
    (title.doc ? add_case(splitting) : splitting->cases.items[0])->title = title;
}

// Places the names from number `next` on: each apart from all before it, or with one of them.
static void identify_from(Splitting *splitting, size_t next) {
    if (next == splitting->names.count) {
        add_identified_case(splitting);
        return;
    }
    descend(splitting->sequent->builder->solver);
    identify_from(splitting, next + 1);
    Gallina *name = splitting->names.items[next]->value;
    for (size_t i = 0; i < next; i++) {
        if (splitting->names.items[i]->value->solution)
            continue;
        name->solution = splitting->names.items[i]->value;
        if (respects_hypotheses(splitting->sequent))
            identify_from(splitting, next + 1);
        name->solution = NULL;
    }
    ascend(splitting->sequent->builder->solver);
}

static void split_into_cases(void *argument) {
    Splitting *splitting = argument;
    Sequent *sequent = splitting->sequent;
    HoleSolver *solver = sequent->builder->solver;
    for (size_t i = 0; i < sequent->equal.count; i += 2) {
        Gallina *left = resolved(sequent->equal.items[i]);
        Gallina *right = resolved(sequent->equal.items[i + 1]);
        if (left == right)
            continue;
        Gallina *later = left->id > right->id ? left : right;
        PUSH(solver->context, &splitting->identified, later);
        later->solution = later == left ? right : left;
    }
    if (!respects_hypotheses(sequent))
        outside_the_logic(solver, "its hypotheses contradict each other");
    Case *distinct = add_case(splitting);
    for (size_t i = 0; i < distinct->theorem.variable_count; i++)
        if (distinct->translation.sorted[i]->role == ROLE_NAME)
            PUSH(solver->context, &splitting->names, distinct->translation.sorted[i]);
    identify_from(splitting, 0);
}

static void commit_case(Splitting *splitting, Case *one, const Stated *stated) {
    Builder *builder = splitting->sequent->builder;
    Context *context = builder->solver->context;
    const char *name = string_printf(context, "%s%s", stated->name,
                                     splitting->cases.count > 1 ? one->title.suffix : "");
    one->theorem.header =
        (Header){.name = {spell_globally(context, &builder->facts, name), stated->position},
                 .doc = one->title.doc ? one->title.doc : stated->doc};
    translation_commit(&one->translation);
    PUSH(context, &builder->theory->theorems, one->theorem);
}

const char *sequent_import(Sequent *sequent, const Stated *stated) {
    Context *context = sequent->builder->solver->context;
    Splitting splitting = {.sequent = sequent, .position = stated->position};
    const char *reason = attempt(sequent->builder->solver, split_into_cases, &splitting);
    for (size_t i = 0; i < splitting.identified.count; i++)
        splitting.identified.items[i]->solution = NULL;
    for (size_t i = 0; i < splitting.names.count; i++)
        splitting.names.items[i]->value->solution = NULL;
    for (size_t i = 0; i < splitting.cases.count; i++) {
        if (!reason)
            commit_case(&splitting, splitting.cases.items[i], stated);
        translation_release(&splitting.cases.items[i]->translation);
    }
    RELEASE(context, &splitting.identified);
    RELEASE(context, &splitting.names);
    RELEASE(context, &splitting.cases);
    return reason;
}
