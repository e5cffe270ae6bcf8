// Makes the nodes of normal forms. A value of a product type is expanded into its leaves at once.
#include "decide/nbe.h"

static const Type *resolve(const Nbe *nbe, const Type *type) {
    return type && nbe->model ? model_resolve(nbe->model, type) : type;
}

const NbeNode *node_intern(Nbe *nbe, NbeNode shape) {
    Solver *solver = nbe->solver;
    const uint64_t key = node_key(shape.kind, shape.first ? shape.first->id : 0,
                                  shape.second ? shape.second->id : shape.label);
    const NbeNode *found = table_get(nbe->interned, key);
    if (found)
        return found;
    solver_spend(solver, COST_OF_NODE);
    NbeNode *node = ARENA_NEW(solver->arena, NbeNode);
    *node = shape;
    node->id = (uint32_t)nbe->nodes.count;
    node->type = resolve(nbe, shape.type);
    node->is_leaf = node->type && type_is_leaf(node->type);
    SOLVER_PUSH(solver, &nbe->nodes, node);
    table_put(solver->context, nbe->interned, key, node);
    return node;
}

const NbeNode *node_pair(Nbe *nbe, const NbeNode *first, const NbeNode *second) {
    return node_intern(nbe, (NbeNode){.kind = NBE_PAIR, .first = first, .second = second});
}

const NbeNode *node_element(Nbe *nbe, uint32_t number) {
    return node_intern(nbe, (NbeNode){.kind = NBE_ELEMENT, .label = number});
}

const NbeNode *node_with_part(Nbe *nbe, const NbeNode *node, const NbeNode *first) {
    NbeNode shape = *node;
    shape.first = first;
    return node_intern(nbe, shape);
}

void node_leaves(Solver *solver, const NbeNode *node, NbeNodeVector *leaves) {
    solver_spend(solver, 1);
    if (node->kind == NBE_PAIR) {
        node_leaves(solver, node->first, leaves);
        node_leaves(solver, node->second, leaves);
    } else if (node->kind != NBE_UNIT) {
        SOLVER_PUSH(solver, leaves, node);
    }
}

NbeNodeVector nodes_within(const Nbe *nbe, NbeNodeVector wholes) {
    const NbeNodeVector *nodes = &nbe->nodes;
    bool *is_within = ARENA_ARRAY(nbe->solver->arena, bool, nodes->count);
    NbeNodeVector within = {0};
    for (size_t i = 0; i < wholes.count; i++)
        is_within[wholes.items[i]->id] = true;
    for (size_t i = nodes->count; i-- > 0;) {
        const NbeNode *node = nodes->items[i];
        if (is_within[i] && node->first)
            is_within[node->first->id] = true;
        if (is_within[i] && node->second)
            is_within[node->second->id] = true;
    }
    for (size_t i = 0; i < nodes->count; i++)
        if (is_within[i])
            SOLVER_PUSH(nbe->solver, &within, nodes->items[i]);
    return within;
}

const NbeNode *node_with_leaves(Nbe *nbe, const NbeNode *shape, const NbeNode *const **next) {
    if (shape->kind != NBE_PAIR)
        return shape->kind == NBE_UNIT ? nbe->unit : *(*next)++;
    const NbeNode *first = node_with_leaves(nbe, shape->first, next);
    return node_pair(nbe, first, node_with_leaves(nbe, shape->second, next));
}

static const NbeNode *part_of(Nbe *nbe, NbeKind kind, const NbeNode *whole, const Type *type) {
    return node_intern(nbe, (NbeNode){.kind = kind, .first = whole, .type = type});
}

// The value that an opaque node of any type stands for.
static const NbeNode *expand(Nbe *nbe, const NbeNode *opaque) {
    const Type *type = opaque->type;
    if (type->kind != TYPE_PRODUCT)
        return type->kind == TYPE_UNIT ? nbe->unit : opaque;
    solver_spend(nbe->solver, 1);
    const NbeNode *first = expand(nbe, part_of(nbe, NBE_FIRST, opaque, type->left));
    const NbeNode *second = expand(nbe, part_of(nbe, NBE_SECOND, opaque, type->right));
    return node_pair(nbe, first, second);
}

// The places from `low` up to `high` of an opaque state.
static const NbeNode *expand_state(Nbe *nbe, const NbeNode *opaque, size_t low, size_t high) {
    if (high == low)
        return nbe->unit;
    if (high == low + 1)
        return expand(nbe, node_intern(nbe, (NbeNode){.kind = NBE_READ,
                                                      .label = (uint32_t)low,
                                                      .first = opaque,
                                                      .type = nbe->places.items[low]->value}));
    const size_t middle = (low + high) / 2;
    const NbeNode *first = expand_state(nbe, opaque, low, middle);
    return node_pair(nbe, first, expand_state(nbe, opaque, middle, high));
}

const NbeNode *call_state(Nbe *nbe, const NbeNode *call) {
    solver_spend(nbe->solver, nbe->places.count);
    return expand_state(nbe, call, 0, nbe->places.count);
}

const NbeNode *call_value(Nbe *nbe, const NbeNode *call) {
    return expand(nbe, call->type ? call : part_of(nbe, NBE_RESULT, call, call->atom->target));
}

const NbeNode *leaf_origin(const NbeNode *leaf) {
    while (leaf->first && leaf->kind != NBE_CALL)
        leaf = leaf->first;
    return leaf;
}

const NbeNode *nbe_read(const Nbe *nbe, const NbeNode *state, size_t place) {
    for (size_t low = 0, high = nbe->places.count; high > low + 1;) {
        const size_t middle = (low + high) / 2;
        state = place < middle ? state->first : state->second;
        *(place < middle ? &high : &low) = middle;
    }
    return state;
}

const NbeNode *nbe_start(Nbe *nbe, const Type *source) {
    const NbeNode *input =
        node_intern(nbe, (NbeNode){.kind = NBE_INPUT, .label = source->id, .type = source});
    return node_pair(nbe, expand(nbe, input), nbe->start_state);
}

bool nbe_has_rest(const Nbe *nbe) {
    return nbe->places.count > 0 && LAST(&nbe->places)->kind == NAME_OTHER;
}

Nbe *nbe_new(Solver *solver, NameVector places, const Model *model) {
    Nbe *nbe = ARENA_NEW(solver->arena, Nbe);
    *nbe = (Nbe){.solver = solver, .model = model, .places = places};
    nbe->place_index = solver_table(solver);
    nbe->interned = solver_table(solver);
    nbe->runs = solver_table(solver);
    for (size_t i = 0; i < places.count; i++)
        table_put_index(solver->context, nbe->place_index, (uintptr_t)places.items[i], i);
    nbe->unit = node_intern(nbe, (NbeNode){.kind = NBE_UNIT});
    nbe->start_state = call_state(nbe, node_intern(nbe, (NbeNode){.kind = NBE_START}));
    return nbe;
}
