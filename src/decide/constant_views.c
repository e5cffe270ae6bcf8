// For one lower name: the names at or above a trivial one fall into classes, which the orderings
// join. The source of a class is one of its lowest names.
#include "decide/constant_views.h"

#include "decide/footprint.h"
#include "decide/partition.h"

ConstantViews *constant_views_new(Solver *solver) {
    ConstantViews *views = ARENA_NEW(solver->arena, ConstantViews);
    *views = (ConstantViews){solver, solver_table(solver), solver_table(solver)};
    return views;
}

typedef struct {
    NameVector names;
    Table *places; // in `names`
} Members;

static size_t place_among(Solver *solver, Members *members, const Name *name) {
    size_t place = members->names.count;
    if (!table_get_index(members->places, name->id, &place)) {
        table_put_index(solver->context, members->places, name->id, place);
        SOLVER_PUSH(solver, &members->names, name);
    }
    return place;
}

static void find_sources(ConstantViews *views, const Name *lower) {
    Solver *solver = views->solver;
    const NameVector above = names_above(solver, lower);
    Members members = {.places = solver_table(solver)};
    for (size_t i = 0; i < above.count; i++)
        if (type_is_trivial(above.items[i]->value))
            place_among(solver, &members, above.items[i]);
    size_t *leaders = partition_new(solver->arena, above.count);
    bool *has_lower = ARENA_ARRAY(solver->arena, bool, above.count);
    for (size_t i = 0; i < members.names.count; i++) {
        const NameVector *parents = members.names.items[i]->parents;
        for (size_t j = 0; j < parents->count; j++) {
            const size_t parent = place_among(solver, &members, parents->items[j]);
            const size_t leader = partition_leader(leaders, i);
            leaders[partition_leader(leaders, parent)] = leader;
            has_lower[parent] = true;
        }
    }
    const Name **sources = ARENA_ARRAY(solver->arena, const Name *, above.count);
    for (size_t i = 0; i < members.names.count; i++)
        if (!has_lower[i])
            sources[partition_leader(leaders, i)] = members.names.items[i];
    for (size_t i = 0; i < members.names.count; i++)
        table_put(solver->context, views->sources,
                  key_of_pair(lower->id, members.names.items[i]->id),
                  sources[partition_leader(leaders, i)]);
}

const Name *constant_source(ConstantViews *views, const Name *lower, const Name *upper) {
    if (table_add(views->solver->context, views->visited, lower->id))
        find_sources(views, lower);
    return table_get(views->sources, key_of_pair(lower->id, upper->id));
}
