// Runs terms to their normal forms. It remembers the run of each list from each run, so a term
// costs time in proportion to its size times, for each unknown modifier, the number of places.
#include "decide/nbe.h"

#include "base/diagnostic.h"

static const NbeNode *write_within(Nbe *nbe, const NbeNode *state, size_t low, size_t high,
                                   size_t place, const NbeNode *value) {
    if (high == low + 1)
        return value;
    const size_t middle = (low + high) / 2;
    if (place < middle)
        return node_pair(nbe, write_within(nbe, state->first, low, middle, place, value),
                         state->second);
    return node_pair(nbe, state->first,
                     write_within(nbe, state->second, middle, high, place, value));
}

static size_t place_of_name(const Nbe *nbe, const Name *name) {
    if (nbe->model)
        name = name_in_play(&nbe->model->meaning, name);
    size_t place = 0;
    if (!table_get_index(nbe->place_index, (uintptr_t)name, &place))
        fail_fatally(nbe->solver->context, "internal error: `auto` lost track of `%s`",
                     name->symbol->text);
    return place;
}

static const NbeNode *write_name(Nbe *nbe, const NbeNode *state, const Name *name,
                                 const NbeNode *value) {
    return write_within(nbe, state, 0, nbe->places.count, place_of_name(nbe, name), value);
}

static const NbeNode *call(Nbe *nbe, const Term *atom, const NbeNode *operand) {
    const bool modifies = atom->kind == TERM_OPERATION && atom->operation->level == LEVEL_MODIFIER;
    return node_intern(nbe, (NbeNode){.kind = NBE_CALL,
                                      .label = atom->id,
                                      .type = modifies ? NULL : atom->target,
                                      .first = operand,
                                      .atom = atom});
}

static const NbeNode *first_leaf(const NbeNode *value) {
    if (value->kind != NBE_PAIR)
        return value->is_leaf ? value : NULL;
    const NbeNode *first = first_leaf(value->first);
    return first ? first : first_leaf(value->second);
}

// The call of view(name, …) that gives just this value; NULL if there is none.
static const NbeNode *view_behind(Nbe *nbe, const Name *name, const NbeNode *value) {
    const NbeNode *leaf = nbe->model ? first_leaf(value) : value;
    const NbeNode *origin = leaf && nbe->model ? leaf_origin(leaf) : leaf;
    const bool fits = origin && origin->kind == NBE_CALL && origin->atom->kind == TERM_VIEW &&
                      origin->atom->name == name && call_value(nbe, origin) == value;
    return fits ? origin : NULL;
}

static const NbeNode *view(Nbe *nbe, const Name *name, const Name *above, const NbeNode *value) {
    if (name == above)
        return value;
    const NbeNode *earlier = nbe->solver->views_are_facts ? NULL : view_behind(nbe, above, value);
    if (earlier) {
        above = earlier->atom->above;

        value = earlier->first;
    }
    const Name *source = nbe->constants ? constant_source(nbe->constants, name, above) : NULL;
    if (source) {
        above = source;
        value = nbe_start(nbe, source->value)->first;
    }
    const Term *atom = term_view(nbe->solver->signature, name, above);
    return call_value(nbe, call(nbe, atom, value));
}

static const NbeNode *update(Nbe *nbe, const Name *name, const NbeNode *run) {
    Solver *solver = nbe->solver;
    if (name->children->count == 0)
        return write_name(nbe, run->second, name, run->first);
    const NbeNode *state = run->second;
    NameVector below = {0};
    names_below(solver->signature, name, &below);
    for (size_t i = 0; i < below.count; i++)
        state = write_name(nbe, state, below.items[i], view(nbe, below.items[i], name, run->first));
    const size_t count = below.count;
    RELEASE(solver->context, &below);
    solver_spend(solver, count);
    return state;
}

static const NbeNode *run_list(Nbe *nbe, const Term *list, const NbeNode *run, const Term *site);

static const NbeNode *run_operation(Nbe *nbe, const Term *atom, const NbeNode *run) {
    const Level level = atom->operation->level;
    const NbeNode *called = call(nbe, atom, level == LEVEL_PURE ? run->first : run);
    const NbeNode *value = call_value(nbe, called);
    return node_pair(nbe, value, level == LEVEL_MODIFIER ? call_state(nbe, called) : run->second);
}

static const NbeNode *run_side_by_side(Nbe *nbe, const Term *atom, const NbeNode *run,
                                       const Term *site) {
    const NbeNode *value = run_list(nbe, atom->first, run, site)->first;
    const NbeNode *second = run_list(nbe, atom->second, run, site);
    if (atom->kind == TERM_PAIR)
        value = node_pair(nbe, value, second->first);
    return node_pair(nbe, value, second->second);
}

static const NbeNode *run_tuple(Nbe *nbe, const Term *atom, const NbeNode *run, const Term *site) {
    const NbeNode *state = run->second;
    for (const Clause *clause = atom->clauses; clause < atom->clauses + atom->clause_count;
         clause++)
        state = write_name(nbe, state, clause->name, run_list(nbe, clause->term, run, site)->first);
    return node_pair(nbe, nbe->unit, state);
}

// For an atom that leaves the state alone.
static const NbeNode *value_of(Nbe *nbe, const Term *atom, const NbeNode *run, const Term *site) {
    switch (atom->kind) {
    case TERM_PI1:
        return run->first->first;
    case TERM_PI2:
        return run->first->second;
    case TERM_LOOKUP:
        return nbe_read(nbe, run->second, place_of_name(nbe, atom->name));
    case TERM_PEEK:
        return run_list(nbe, atom->first, run, site)->first;
    case TERM_VIEW:
        return view(nbe, atom->name, atom->above, run->first);
    default:
        return nbe->unit;
    }
}

static const NbeNode *run_atom(Nbe *nbe, const Term *atom, const NbeNode *run, const Term *site) {
    solver_spend(nbe->solver, 1);
    switch (atom->kind) {
    case TERM_OPERATION:
        return run_operation(nbe, atom, run);
    case TERM_PAIR:
    case TERM_FORK:
        return run_side_by_side(nbe, atom, run, site);
    case TERM_TUPLE:
        return run_tuple(nbe, atom, run, site);
    case TERM_UPDATE:
        return node_pair(nbe, nbe->unit, update(nbe, atom->name, run));
    default:
        return node_pair(nbe, value_of(nbe, atom, run, site), run->second);
    }
}

static uint64_t site_key(const NbeNode *value, const NbeNode *state) {
    return key_of_pair(value ? value->id + 1 : 0, state ? state->id + 1 : 0);
}

const Term *nbe_site(const Nbe *nbe, const NbeNode *value, const NbeNode *state) {
    return table_get(nbe->sites, site_key(value, state));
}

void nbe_set_site(Nbe *nbe, const NbeNode *value, const NbeNode *state, const Term *site) {
    if (!site->mentions.other && !nbe_site(nbe, value, state))
        table_put(nbe->solver->context, nbe->sites, site_key(value, state), site);
}

static void note_sites(Nbe *nbe, const NbeNode *run, const Term *site) {
    nbe_set_site(nbe, run->first, run->second, site);
    nbe_set_site(nbe, run->first, NULL, site);
    nbe_set_site(nbe, NULL, run->second, site);
}

void nbe_keep_sites(Nbe *nbe, const Type *source) {
    nbe->sites = solver_table(nbe->solver);
    nbe->site_source = source;
    note_sites(nbe, nbe_start(nbe, source), term_id(nbe->solver->signature, source));
}

// `site` is NULL, or a list that gives `run`.
static const NbeNode *run_list(Nbe *nbe, const Term *list, const NbeNode *run, const Term *site) {
    Solver *solver = nbe->solver;
    const uint32_t from = run->id;
    const size_t base = nbe->pending.count;
    for (; !list_is_empty(list); list = list->inner) {
        const NbeNode *known = table_get(nbe->runs, key_of_pair(list->id, from));
        if (known) {
            run = known;
            site = site && nbe->pending.count > base ? solver_append(solver, list, site) : NULL;
            break;
        }
        SOLVER_PUSH(solver, &nbe->pending, list);
        if (list->kind != TERM_COMPOSE)
            break;
    }
    while (nbe->pending.count > base) {
        list = POP(&nbe->pending);
        run = run_atom(nbe, list_head(list), run, site);
        site = site ? list_cons(solver->signature, list_head(list), site) : NULL;
        if (site)
            note_sites(nbe, run, site);
        table_put(solver->context, nbe->runs, key_of_pair(list->id, from), run);
    }
    return run;
}

const NbeNode *nbe_run(Nbe *nbe, const Term *list) {
    const Term *site =
        list->source == nbe->site_source ? term_id(nbe->solver->signature, list->source) : NULL;
    return run_list(nbe, list, nbe_start(nbe, list->source), site);
}

const NbeNode *nbe_run_head(Nbe *nbe, const Term *list, size_t count) {
    const size_t base = nbe->pending.count;
    const Type *source = list->target;
    for (; count > 0; count--) {
        SOLVER_PUSH(nbe->solver, &nbe->pending, list_head(list));
        source = list_head(list)->source;
        list = list->kind == TERM_COMPOSE ? list->inner : list;
    }
    const NbeNode *run = nbe_start(nbe, source);
    while (nbe->pending.count > base) {
        const Term *atom = POP(&nbe->pending);
        run = run_atom(nbe, atom, run, NULL);
    }
    return run;
}

const NbeNode *nbe_outcome(Nbe *nbe, const Term *list, Strength strength) {
    const NbeNode *run = nbe_run(nbe, list);
    return strength == STRONG ? run : run->first;
}

bool nbe_holds(Nbe *nbe, Equation equation) {
    const NbeNode *left = nbe_outcome(nbe, equation.left, equation.strength);
    return left == nbe_outcome(nbe, equation.right, equation.strength);
}
