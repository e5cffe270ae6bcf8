// The hierarchy of names, in which `R <= T` makes R a special case of T. It keeps the declared
// pairs free of cycles, and searches along them to tell whether one name is below another.
#include "core/store.h"

// A breadth-first search from one name, along parents or along children.
typedef struct {
    Context *context;
    bool upward;
    NameVector found;
    size_t expanded;
    Table seen;
} HierarchyWalk;

static void visit(HierarchyWalk *search, const Name *name) {
    if (table_add(search->context, &search->seen, name->id))
        PUSH(search->context, &search->found, name);
}

static HierarchyWalk search_from(Context *context, const Name *start, bool upward) {
    HierarchyWalk search = {.context = context, .upward = upward};
    visit(&search, start);
    return search;
}

static const NameVector *next_neighbours(const HierarchyWalk *search) {
    if (search->expanded == search->found.count)
        return NULL;
    const Name *name = search->found.items[search->expanded];
    return search->upward ? name->parents : name->children;
}

static void expand(HierarchyWalk *search) {
    const NameVector *neighbours = next_neighbours(search);
    search->expanded++;
    for (size_t i = 0; i < neighbours->count; i++)
        visit(search, neighbours->items[i]);
}

static void end_search(HierarchyWalk *search) {
    RELEASE(search->context, &search->found);
    table_release(search->context, &search->seen);
}

// Searches from both ends, each time advancing the one that has cost less; it is over when either
// search is. So a long chain is declared in linear time, from the top or from the bottom.
static bool is_reachable(Context *context, const Name *lower, const Name *upper) {
    if (lower->parents->count == 0 || upper->children->count == 0)
        return false;
    HierarchyWalk up = search_from(context, lower, true);
    HierarchyWalk down = search_from(context, upper, false);
    bool reached = false;
    while (!reached && next_neighbours(&up) && next_neighbours(&down)) {
        const size_t upward_cost = up.found.count + next_neighbours(&up)->count;
        expand(upward_cost <= down.found.count + next_neighbours(&down)->count ? &up : &down);
        reached = table_has(&up.seen, upper->id) || table_has(&down.seen, lower->id);
    }
    end_search(&up);
    end_search(&down);
    return reached;
}

bool name_is_below(Signature *signature, const Name *lower, const Name *upper) {
    if (lower == upper)
        return true;
    if (!signature->sealed || lower->parents->count == 0)
        return is_reachable(signature->context, lower, upper);
    const uint64_t key = key_of_pair(lower->id, upper->id);
    size_t below = 0;
    if (!table_get_index(&signature->order, key, &below)) {
        below = is_reachable(signature->context, lower, upper);
        table_put_index(signature->context, &signature->order, key, below);
    }
    return below != 0;
}

void names_below(Signature *signature, const Name *upper, NameVector *names) {
    if (upper->children->count == 0) {
        PUSH(signature->context, names, upper);
        return;
    }
    HierarchyWalk down = search_from(signature->context, upper, false);
    while (next_neighbours(&down))
        expand(&down);
    for (size_t i = 0; i < down.found.count; i++)
        PUSH(signature->context, names, down.found.items[i]);
    end_search(&down);
}

// Names without neighbours share one empty vector.
static const NameVector *with_neighbour(Context *context, const NameVector *neighbours,
                                        const Name *name) {
    NameVector *own = neighbours->count == 0 ? NEW(context, NameVector) : (NameVector *)neighbours;
    PUSH(context, own, name);
    return own;
}

// The lower name, or NULL on a flaw.
static const Name *add_edge(Signature *signature, const Name *lower, const Name *upper) {
    REQUIRE(!signature->sealed, FLAW_SEALED);
    REQUIRE(lower->kind == NAME_DECLARED && upper->kind == NAME_DECLARED, FLAW_SCOPE);
    if (lower == upper)
        return lower;
    REQUIRE(!is_reachable(signature->context, upper, lower), FLAW_CYCLE);
    // The signature made these names, and may still change them.
    ((Name *)lower)->parents = with_neighbour(signature->context, lower->parents, upper);
    ((Name *)upper)->children = with_neighbour(signature->context, upper->children, lower);
    return lower;
}

bool declare_below(Signature *signature, const Name *lower, const Name *upper) {
    return lower && upper && add_edge(signature, lower, upper);
}
