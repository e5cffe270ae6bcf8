// A counterexample for state: the normal forms themselves, with a number for each leaf.
//
// A leaf with its operand made concrete is a *cell* of some table, and leaves in one cell must get
// one number. Giving every cell a number of its own always tells the sides apart. With few numbers,
// they are dealt out in turn, or else at random, while keeping apart what has to differ.
#include "countermodel/builder.h"

typedef struct {
    ModelBuilder *builder;
    Nbe *nbe;
    DomainSize size;
    NbeNodeVector needed;     // by the leaves that are to differ; parts first
    const NbeNode **partners; // by id: an older leaf that this one should differ from
    const NbeNode **concrete; // by id: the node with elements for its leaves
    Table *cells;             // their numbers
    Table *used;              // by type: how many numbers have been dealt
    bool is_random;
    Chooser chooser;
} Numberer;

static size_t choose_number(Numberer *numberer, const NbeNode *leaf) {
    size_t dealt = 0;
    table_get_index(numberer->used, (uintptr_t)leaf->type, &dealt);
    table_put_index(numberer->builder->solver->context, numberer->used, (uintptr_t)leaf->type,
                    dealt + 1);
    if (numberer->size == FRESH_ELEMENTS)
        return dealt + 1;
    const size_t number =
        numberer->is_random ? choose(&numberer->chooser, numberer->size) : dealt % numberer->size;
    const NbeNode *partner = numberer->partners[leaf->id];
    if (partner && numberer->concrete[partner->id]->label == number)
        return number == 0 ? 1 : number - 1;
    return number;
}

static const NbeNode *cell_of(const Numberer *numberer, const NbeNode *node) {
    if (!node->first)
        return node;
    return node_with_part(numberer->nbe, node, numberer->concrete[node->first->id]);
}

static const NbeNode *make_concrete(Numberer *numberer, const NbeNode *node) {
    if (node->kind == NBE_PAIR)
        return node_pair(numberer->nbe, numberer->concrete[node->first->id],
                         numberer->concrete[node->second->id]);
    const NbeNode *cell = cell_of(numberer, node);
    if (!node->is_leaf)
        return cell;
    size_t number = 0;
    if (!table_get_index(numberer->cells, cell->id, &number)) {
        number = choose_number(numberer, node);
        table_put_index(numberer->builder->solver->context, numberer->cells, cell->id, number);
    }
    return node_element(numberer->nbe, (uint32_t)number);
}

// Whether this numbering tells the two leaves apart.
static bool try_numbering(Numberer *numberer, Difference top) {
    Solver *solver = numberer->builder->solver;
    solver_spend(solver, numberer->needed.count);
    table_clear(solver->context, numberer->cells);
    table_clear(solver->context, numberer->used);
    for (size_t i = 0; i < numberer->needed.count; i++)
        numberer->concrete[numberer->needed.items[i]->id] =
            make_concrete(numberer, numberer->needed.items[i]);
    return numberer->concrete[top.left->id] != numberer->concrete[top.right->id];
}

static bool find_numbering(Numberer *numberer, Difference top) {
    for (size_t i = 0; i <= (numberer->size > 1 ? BUDGET_NUMBERINGS : 0); i++) {
        numberer->is_random = i > 0;
        if (try_numbering(numberer, top))
            return true;
    }
    return false;
}

// For a tree of elements and cells. `*is_given` is set if some cell has a number.
static const Value *value_of(const Numberer *numberer, const NbeNode *node, const Type *type,
                             bool *is_given) {
    ModelBuilder *builder = numberer->builder;
    type = model_resolve(builder->model, type);
    if (node->kind == NBE_UNIT)
        return value_unit();
    if (node->kind == NBE_PAIR) {
        const Value *first = value_of(numberer, node->first, type->left, is_given);
        return value_pair(&builder->model->arena, first,
                          value_of(numberer, node->second, type->right, is_given));
    }
    size_t number = node->kind == NBE_ELEMENT ? node->label : 0;
    *is_given |= node->kind == NBE_ELEMENT || table_get_index(numberer->cells, node->id, &number);
    return builder_element(builder, type, (uint32_t)number);
}

// The places whose values are given, and differ from those `before`, which may be NULL.
static const Value **state_of(const Numberer *numberer, const NbeNode *tree, State before) {
    Model *model = numberer->builder->model;
    const NameVector *places = &numberer->nbe->places;
    const Value **state = state_new(&model->arena, NULL, model_name_count(model));
    solver_spend(numberer->builder->solver, places->count + model_name_count(model) / 8);
    for (size_t i = 0; i < places->count; i++) {
        const size_t place = place_of(&model->meaning, places->items[i]);
        bool is_given = false;
        const Value *value = value_of(numberer, nbe_read(numberer->nbe, tree, i),
                                      places->items[i]->value, &is_given);
        if (!before || (is_given && !value_equal(value, before[place])))
            state[place] = value;
    }
    return state;
}

static void add_call(const Numberer *numberer, const NbeNode *call) {
    const Term *atom = call->atom;
    const bool is_pure = call_is_pure(call);
    bool is_given = false;
    Datum argument = {.value = value_of(numberer, is_pure ? call->first : call->first->first,
                                        atom->source, &is_given)};
    Datum result = {
        .value = value_of(numberer, call_value(numberer->nbe, call), atom->target, &is_given)};
    if (!is_pure)
        argument.state = state_of(numberer, call->first->second, NULL);
    if (!is_pure && atom->operation->level == LEVEL_MODIFIER)
        result.state = state_of(numberer, call_state(numberer->nbe, call), argument.state);
    builder_add_row(numberer->builder, atom, argument, result);
}

static Datum argument_of(const Numberer *numberer) {
    Model *model = numberer->builder->model;
    const Type *source = numberer->builder->goal.left->source;
    const NbeNode *start = nbe_start(numberer->nbe, source);
    const Value **state = state_of(numberer, start->second, NULL);
    model_fill_state(model, &model->arena, state);
    bool is_given = false;
    return (Datum){.value = value_of(numberer, start->first, source, &is_given), .state = state};
}

Datum separate_states(ModelBuilder *builder, Nbe *nbe, DifferenceVector way, DomainSize size) {
    Solver *solver = builder->solver;
    Numberer numberer = {.builder = builder,
                         .nbe = nbe,
                         .size = size,
                         .partners = ARENA_ARRAY(solver->arena, const NbeNode *, nbe->nodes.count),
                         .concrete = ARENA_ARRAY(solver->arena, const NbeNode *, nbe->nodes.count),
                         .cells = solver_table(solver),
                         .used = solver_table(solver),
                         .chooser = chooser_random(size)};
    for (size_t i = 0; i < way.count; i++) {
        const NbeNode *left = way.items[i].left;
        const NbeNode *right = way.items[i].right;
        numberer.partners[left->id > right->id ? left->id : right->id] =
            left->id > right->id ? right : left;
    }
    const NbeNode *top[] = {way.items[0].left, way.items[0].right};
    numberer.needed = nodes_within(nbe, (NbeNodeVector){top, 2, 2});
    if (!find_numbering(&numberer, way.items[0]))
        return (Datum){0};
    for (size_t i = 0; i < numberer.needed.count; i++)
        if (numberer.needed.items[i]->kind == NBE_CALL)
            add_call(&numberer, cell_of(&numberer, numberer.needed.items[i]));
    return argument_of(&numberer);
}
