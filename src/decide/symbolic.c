// The symbolic evaluator. It remembers the run of each list from each run, so a term costs time in
// proportion to its size times, for each unknown modifier, the number of places.
#include "decide/symbolic.h"

#include "base/diagnostic.h"

enum { NORMAL_COST = 2 };

static const Type *resolve(const Symbolic *symbolic, const Type *type) {
    return type && symbolic->model ? model_resolve(symbolic->model, type) : type;
}

static const Normal *intern(Symbolic *symbolic, Normal shape) {
    Solver *solver = symbolic->solver;
    const uint64_t key = node_key(shape.kind, shape.first ? shape.first->id : 0,
                                  shape.second ? shape.second->id : shape.label);
    const Normal *found = table_get(symbolic->interned, key);
    if (found)
        return found;
    solver_spend(solver, NORMAL_COST);
    Normal *node = ARENA_NEW(solver->arena, Normal);
    *node = shape;
    node->id = (uint32_t)symbolic->nodes.count;
    node->type = resolve(symbolic, shape.type);
    node->is_leaf = node->type && type_is_leaf(node->type);
    SOLVER_PUSH(solver, &symbolic->nodes, node);
    table_put(solver->context, symbolic->interned, key, node);
    return node;
}

const Normal *node_pair(Symbolic *symbolic, const Normal *first, const Normal *second) {
    return intern(symbolic, (Normal){.kind = NORMAL_PAIR, .first = first, .second = second});
}

const Normal *node_element(Symbolic *symbolic, uint32_t number) {
    return intern(symbolic, (Normal){.kind = NORMAL_ELEMENT, .label = number});
}

const Normal *node_with_part(Symbolic *symbolic, const Normal *node, const Normal *first) {
    Normal shape = *node;
    shape.first = first;
    return intern(symbolic, shape);
}

void node_leaves(Solver *solver, const Normal *node, NormalVector *leaves) {
    solver_spend(solver, 1);
    if (node->kind == NORMAL_PAIR) {
        node_leaves(solver, node->first, leaves);
        node_leaves(solver, node->second, leaves);
    } else if (node->kind != NORMAL_UNIT) {
        SOLVER_PUSH(solver, leaves, node);
    }
}

NormalVector nodes_within(const Symbolic *symbolic, NormalVector wholes) {
    const NormalVector *nodes = &symbolic->nodes;
    bool *is_within = ARENA_ARRAY(symbolic->solver->arena, bool, nodes->count);
    NormalVector within = {0};
    for (size_t i = 0; i < wholes.count; i++)
        is_within[wholes.items[i]->id] = true;
    for (size_t i = nodes->count; i-- > 0;) {
        const Normal *node = nodes->items[i];
        if (is_within[i] && node->first)
            is_within[node->first->id] = true;
        if (is_within[i] && node->second)
            is_within[node->second->id] = true;
    }
    for (size_t i = 0; i < nodes->count; i++)
        if (is_within[i])
            SOLVER_PUSH(symbolic->solver, &within, nodes->items[i]);
    return within;
}

const Normal *node_with_leaves(Symbolic *symbolic, const Normal *shape,
                               const Normal *const **next) {
    if (shape->kind != NORMAL_PAIR)
        return shape->kind == NORMAL_UNIT ? symbolic->unit : *(*next)++;
    const Normal *first = node_with_leaves(symbolic, shape->first, next);
    return node_pair(symbolic, first, node_with_leaves(symbolic, shape->second, next));
}

static const Normal *part_of(Symbolic *symbolic, NormalKind kind, const Normal *whole,
                             const Type *type) {
    return intern(symbolic, (Normal){.kind = kind, .first = whole, .type = type});
}

// The value that an opaque node of any type stands for.
static const Normal *expand(Symbolic *symbolic, const Normal *opaque) {
    const Type *type = opaque->type;
    if (type->kind != TYPE_PRODUCT)
        return type->kind == TYPE_UNIT ? symbolic->unit : opaque;
    solver_spend(symbolic->solver, 1);
    const Normal *first = expand(symbolic, part_of(symbolic, NORMAL_FIRST, opaque, type->left));
    const Normal *second = expand(symbolic, part_of(symbolic, NORMAL_SECOND, opaque, type->right));
    return node_pair(symbolic, first, second);
}

// The places from `low` up to `high` of an opaque state.
static const Normal *expand_state(Symbolic *symbolic, const Normal *opaque, size_t low,
                                  size_t high) {
    if (high == low)
        return symbolic->unit;
    if (high == low + 1)
        return expand(symbolic,
                      intern(symbolic, (Normal){.kind = NORMAL_READ,
                                                .label = (uint32_t)low,
                                                .first = opaque,
                                                .type = symbolic->places.items[low]->value}));
    const size_t middle = (low + high) / 2;
    const Normal *first = expand_state(symbolic, opaque, low, middle);
    return node_pair(symbolic, first, expand_state(symbolic, opaque, middle, high));
}

const Normal *call_state(Symbolic *symbolic, const Normal *call) {
    solver_spend(symbolic->solver, symbolic->places.count);
    return expand_state(symbolic, call, 0, symbolic->places.count);
}

const Normal *call_value(Symbolic *symbolic, const Normal *call) {
    return expand(symbolic,
                  call->type ? call : part_of(symbolic, NORMAL_RESULT, call, call->atom->target));
}

const Normal *leaf_origin(const Normal *leaf) {
    while (leaf->first && leaf->kind != NORMAL_CALL)
        leaf = leaf->first;
    return leaf;
}

const Normal *symbolic_read(const Symbolic *symbolic, const Normal *state, size_t place) {
    for (size_t low = 0, high = symbolic->places.count; high > low + 1;) {
        const size_t middle = (low + high) / 2;
        state = place < middle ? state->first : state->second;
        *(place < middle ? &high : &low) = middle;
    }
    return state;
}

static const Normal *write_within(Symbolic *symbolic, const Normal *state, size_t low, size_t high,
                                  size_t place, const Normal *value) {
    if (high == low + 1)
        return value;
    const size_t middle = (low + high) / 2;
    if (place < middle)
        return node_pair(symbolic, write_within(symbolic, state->first, low, middle, place, value),
                         state->second);
    return node_pair(symbolic, state->first,
                     write_within(symbolic, state->second, middle, high, place, value));
}

static size_t place_of_name(const Symbolic *symbolic, const Name *name) {
    if (symbolic->model)
        name = name_in_play(&symbolic->model->meaning, name);
    size_t place = 0;
    if (!table_get_index(symbolic->place_index, (uintptr_t)name, &place))
        fail_fatally(symbolic->solver->context, "internal error: `auto` lost track of `%s`",
                     name->symbol->text);
    return place;
}

static const Normal *write_name(Symbolic *symbolic, const Normal *state, const Name *name,
                                const Normal *value) {
    return write_within(symbolic, state, 0, symbolic->places.count, place_of_name(symbolic, name),
                        value);
}

static const Normal *call(Symbolic *symbolic, const Term *atom, const Normal *operand) {
    const bool modifies = atom->kind == TERM_OPERATION && atom->operation->level == LEVEL_MODIFIER;
    return intern(symbolic, (Normal){.kind = NORMAL_CALL,
                                     .label = atom->id,
                                     .type = modifies ? NULL : atom->target,
                                     .first = operand,
                                     .atom = atom});
}

static const Normal *first_leaf(const Normal *value) {
    if (value->kind != NORMAL_PAIR)
        return value->is_leaf ? value : NULL;
    const Normal *first = first_leaf(value->first);
    return first ? first : first_leaf(value->second);
}

// The call of view(name, …) that gives just this value; NULL if there is none.
static const Normal *view_behind(Symbolic *symbolic, const Name *name, const Normal *value) {
    const Normal *leaf = symbolic->model ? first_leaf(value) : value;
    const Normal *origin = leaf && symbolic->model ? leaf_origin(leaf) : leaf;
    const bool fits = origin && origin->kind == NORMAL_CALL && origin->atom->kind == TERM_VIEW &&
                      origin->atom->name == name && call_value(symbolic, origin) == value;
    return fits ? origin : NULL;
}

static const Normal *view(Symbolic *symbolic, const Name *name, const Name *above,
                          const Normal *value) {
    if (name == above)
        return value;
    const Normal *earlier =
        symbolic->solver->views_are_facts ? NULL : view_behind(symbolic, above, value);
    if (earlier) {
        above = earlier->atom->above;

        value = earlier->first;
    }
    const Name *source =
        symbolic->constants ? constant_source(symbolic->constants, name, above) : NULL;
    if (source) {
        above = source;
        value = symbolic_start(symbolic, source->value)->first;
    }
    const Term *atom = term_view(symbolic->solver->signature, name, above);
    return call_value(symbolic, call(symbolic, atom, value));
}

static const Normal *update(Symbolic *symbolic, const Name *name, const Normal *run) {
    Solver *solver = symbolic->solver;
    if (name->children->count == 0)
        return write_name(symbolic, run->second, name, run->first);
    const Normal *state = run->second;
    NameVector below = {0};
    names_below(solver->signature, name, &below);
    for (size_t i = 0; i < below.count; i++)
        state = write_name(symbolic, state, below.items[i],
                           view(symbolic, below.items[i], name, run->first));
    const size_t count = below.count;
    RELEASE(solver->context, &below);
    solver_spend(solver, count);
    return state;
}

static const Normal *run_list(Symbolic *symbolic, const Term *list, const Normal *run,
                              const Term *site);

static const Normal *run_operation(Symbolic *symbolic, const Term *atom, const Normal *run) {
    const Level level = atom->operation->level;
    const Normal *called = call(symbolic, atom, level == LEVEL_PURE ? run->first : run);
    const Normal *value = call_value(symbolic, called);
    return node_pair(symbolic, value,
                     level == LEVEL_MODIFIER ? call_state(symbolic, called) : run->second);
}

static const Normal *run_side_by_side(Symbolic *symbolic, const Term *atom, const Normal *run,
                                      const Term *site) {
    const Normal *value = run_list(symbolic, atom->first, run, site)->first;
    const Normal *second = run_list(symbolic, atom->second, run, site);
    if (atom->kind == TERM_PAIR)
        value = node_pair(symbolic, value, second->first);
    return node_pair(symbolic, value, second->second);
}

static const Normal *run_tuple(Symbolic *symbolic, const Term *atom, const Normal *run,
                               const Term *site) {
    const Normal *state = run->second;
    for (const Clause *clause = atom->clauses; clause < atom->clauses + atom->clause_count;
         clause++)
        state = write_name(symbolic, state, clause->name,
                           run_list(symbolic, clause->term, run, site)->first);
    return node_pair(symbolic, symbolic->unit, state);
}

// For an atom that leaves the state alone.
static const Normal *value_of(Symbolic *symbolic, const Term *atom, const Normal *run,
                              const Term *site) {
    switch (atom->kind) {
    case TERM_PI1:
        return run->first->first;
    case TERM_PI2:
        return run->first->second;
    case TERM_LOOKUP:
        return symbolic_read(symbolic, run->second, place_of_name(symbolic, atom->name));
    case TERM_PEEK:
        return run_list(symbolic, atom->first, run, site)->first;
    case TERM_VIEW:
        return view(symbolic, atom->name, atom->above, run->first);
    default:
        return symbolic->unit;
    }
}

static const Normal *run_atom(Symbolic *symbolic, const Term *atom, const Normal *run,
                              const Term *site) {
    solver_spend(symbolic->solver, 1);
    switch (atom->kind) {
    case TERM_OPERATION:
        return run_operation(symbolic, atom, run);
    case TERM_PAIR:
    case TERM_FORK:
        return run_side_by_side(symbolic, atom, run, site);
    case TERM_TUPLE:
        return run_tuple(symbolic, atom, run, site);
    case TERM_UPDATE:
        return node_pair(symbolic, symbolic->unit, update(symbolic, atom->name, run));
    default:
        return node_pair(symbolic, value_of(symbolic, atom, run, site), run->second);
    }
}

static uint64_t site_key(const Normal *value, const Normal *state) {
    return key_of_pair(value ? value->id + 1 : 0, state ? state->id + 1 : 0);
}

const Term *symbolic_site(const Symbolic *symbolic, const Normal *value, const Normal *state) {
    return table_get(symbolic->sites, site_key(value, state));
}

void symbolic_set_site(Symbolic *symbolic, const Normal *value, const Normal *state,
                       const Term *site) {
    if (!site->mentions.other && !symbolic_site(symbolic, value, state))
        table_put(symbolic->solver->context, symbolic->sites, site_key(value, state), site);
}

static void note_sites(Symbolic *symbolic, const Normal *run, const Term *site) {
    symbolic_set_site(symbolic, run->first, run->second, site);
    symbolic_set_site(symbolic, run->first, NULL, site);
    symbolic_set_site(symbolic, NULL, run->second, site);
}

void symbolic_keep_sites(Symbolic *symbolic, const Type *source) {
    symbolic->sites = solver_table(symbolic->solver);
    symbolic->site_source = source;
    note_sites(symbolic, symbolic_start(symbolic, source),
               term_id(symbolic->solver->signature, source));
}

// `site` is NULL, or a list that gives `run`.
static const Normal *run_list(Symbolic *symbolic, const Term *list, const Normal *run,
                              const Term *site) {
    Solver *solver = symbolic->solver;
    const uint32_t from = run->id;
    const size_t base = symbolic->pending.count;
    for (; !list_is_empty(list); list = list->inner) {
        const Normal *known = table_get(symbolic->runs, key_of_pair(list->id, from));
        if (known) {
            run = known;
            site =
                site && symbolic->pending.count > base ? solver_append(solver, list, site) : NULL;
            break;
        }
        SOLVER_PUSH(solver, &symbolic->pending, list);
        if (list->kind != TERM_COMPOSE)
            break;
    }
    while (symbolic->pending.count > base) {
        list = POP(&symbolic->pending);
        run = run_atom(symbolic, list_head(list), run, site);
        site = site ? list_cons(solver->signature, list_head(list), site) : NULL;
        if (site)
            note_sites(symbolic, run, site);
        table_put(solver->context, symbolic->runs, key_of_pair(list->id, from), run);
    }
    return run;
}

const Normal *symbolic_run(Symbolic *symbolic, const Term *list) {
    const Term *site = list->source == symbolic->site_source
                           ? term_id(symbolic->solver->signature, list->source)
                           : NULL;
    return run_list(symbolic, list, symbolic_start(symbolic, list->source), site);
}

const Normal *symbolic_run_head(Symbolic *symbolic, const Term *list, size_t count) {
    const size_t base = symbolic->pending.count;
    const Type *source = list->target;
    for (; count > 0; count--) {
        SOLVER_PUSH(symbolic->solver, &symbolic->pending, list_head(list));
        source = list_head(list)->source;
        list = list->kind == TERM_COMPOSE ? list->inner : list;
    }
    const Normal *run = symbolic_start(symbolic, source);
    while (symbolic->pending.count > base) {
        const Term *atom = POP(&symbolic->pending);
        run = run_atom(symbolic, atom, run, NULL);
    }
    return run;
}

const Normal *symbolic_outcome(Symbolic *symbolic, const Term *list, Strength strength) {
    const Normal *run = symbolic_run(symbolic, list);
    return strength == STRONG ? run : run->first;
}

bool symbolic_holds(Symbolic *symbolic, Equation equation) {
    const Normal *left = symbolic_outcome(symbolic, equation.left, equation.strength);
    return left == symbolic_outcome(symbolic, equation.right, equation.strength);
}

const Normal *symbolic_start(Symbolic *symbolic, const Type *source) {
    const Normal *input =
        intern(symbolic, (Normal){.kind = NORMAL_INPUT, .label = source->id, .type = source});
    return node_pair(symbolic, expand(symbolic, input), symbolic->start_state);
}

bool symbolic_has_rest(const Symbolic *symbolic) {
    return symbolic->places.count > 0 && LAST(&symbolic->places)->kind == NAME_OTHER;
}

Symbolic *symbolic_new(Solver *solver, NameVector places, const Model *model) {
    Symbolic *symbolic = ARENA_NEW(solver->arena, Symbolic);
    *symbolic = (Symbolic){.solver = solver, .model = model, .places = places};
    symbolic->place_index = solver_table(solver);
    symbolic->interned = solver_table(solver);
    symbolic->runs = solver_table(solver);
    for (size_t i = 0; i < places.count; i++)
        table_put_index(solver->context, symbolic->place_index, (uintptr_t)places.items[i], i);
    symbolic->unit = intern(symbolic, (Normal){.kind = NORMAL_UNIT});
    symbolic->start_state = call_state(symbolic, intern(symbolic, (Normal){.kind = NORMAL_START}));
    return symbolic;
}
