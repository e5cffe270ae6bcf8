// A counterexample for exceptions: one path through each side's decision tree.
//
// Up to their first difference both sides make the same calls, and each call is told to end in the
// way that leads on. From there each side goes its own way, returning wherever it can. Given enough
// elements, no operation gets the same value twice, so no two rows conflict, and the sides end with
// different values.
#include "countermodel/builder.h"

typedef struct {
    ModelBuilder *builder;
    Nbe *nbe;
    DomainSize size;
    Table *used; // by consumer: the number that it is given next
} Walker;

static bool is_called(const NbeNode *leaf) {
    return leaf_origin(leaf)->kind == NBE_CALL;
}

// What a leaf's value goes to, and must be new to.
static uint64_t consumer_of(const Walker *walker, const NbeNode *leaf) {
    const NbeNode *origin = leaf_origin(leaf);
    if (walker->size == FRESH_ELEMENTS)
        return (uintptr_t)leaf->type;
    if (origin->kind != NBE_CALL)
        return key_of_pair(1, leaf->id);
    return origin->atom->kind == TERM_VIEW ? 0 : key_of_pair(2, origin->label);
}

// A value for two leaves at one position; they may be the same.
static const Value *new_payload(Walker *walker, Difference at) {
    const uint64_t consumers[] = {consumer_of(walker, at.left), consumer_of(walker, at.right)};
    size_t number = walker->size == FRESH_ELEMENTS ? 1 : 0;
    for (size_t i = 0; i < 2; i++) {
        size_t used = 0;
        if (table_get_index(walker->used, consumers[i], &used) && used > number)
            number = used;
    }
    const bool is_final = !is_called(at.left) && !is_called(at.right);
    number %= is_final && walker->size == 1 ? 2 : walker->size;
    for (size_t i = 0; i < 2; i++)
        table_put_index(walker->builder->solver->context, walker->used, consumers[i], number + 1);
    return builder_element(walker->builder, at.left->type, (uint32_t)number);
}

// The payload, injected at the position where two trees have these leaves; NULL if there is none.
static const Value *inject(const Walker *walker, const NbeNode *left, const NbeNode *right,
                           Difference at, const Value *payload) {
    Arena *arena = &walker->builder->model->arena;
    solver_spend(walker->builder->solver, 1);
    if (left->kind != NBE_PAIR)
        return left == at.left && right == at.right ? payload : NULL;
    const Value *value = inject(walker, left->first, right->first, at, payload);
    if (value)
        return value_in1(arena, value);
    value = inject(walker, left->second, right->second, at, payload);
    return value ? value_in2(arena, value) : NULL;
}

// The outcome that two operands, which are runs unless `are_values`, answer with these leaves.
static Datum outcome_for(const Walker *walker, const NbeNode *left, const NbeNode *right,
                         bool are_values, Difference at, const Value *payload) {
    const Nbe *nbe = walker->nbe;
    Datum outcome = {.value = inject(walker, are_values ? left : left->first,
                                     are_values ? right : right->first, at, payload)};
    for (size_t place = 0; !outcome.value && place < nbe->places.count; place++)
        outcome = (Datum){.value = inject(walker, nbe_read(nbe, left->second, place),
                                          nbe_read(nbe, right->second, place), at, payload),
                          .raised = nbe->places.items[place]};
    return outcome;
}

// What the leaf's call is given.
static Datum argument_for(const Walker *walker, const NbeNode *leaf, const Value *payload) {
    Arena *arena = &walker->builder->model->arena;
    Datum argument = {.value = payload};
    for (; leaf->kind != NBE_CALL; leaf = leaf->first)
        if (leaf->kind == NBE_FIRST)
            argument.value = value_in1(arena, argument.value);
        else if (leaf->kind == NBE_SECOND)
            argument.value = value_in2(arena, argument.value);
        else if (leaf->kind == NBE_READ)
            argument.raised = walker->nbe->places.items[leaf->label];
    return argument;
}

// Has the call that both leaves `from` make lead to the leaves `to`; returns the new payload.
static const Value *lead_on(Walker *walker, Difference from, const Value *payload, Difference to) {
    const NbeNode *call = leaf_origin(from.left);
    const Value *next = new_payload(walker, to);
    const Datum outcome = outcome_for(walker, call->first, leaf_origin(from.right)->first,
                                      call_is_pure(call), to, next);
    builder_add_row(walker->builder, call->atom, argument_for(walker, from.left, payload), outcome);
    return next;
}

// A position in a tree, from the inside out.
typedef struct Path Path;
struct Path {
    NbeKind kind; // FIRST or SECOND
    const Path *outer;
};

// Whether the leaf is the one that `position` leads to, in a call of a cast that goes on from
// `cast`.
static bool casts_on(const NbeNode *cast, const NbeNode *leaf, const Path *position) {
    for (; position; position = position->outer, leaf = leaf->first)
        if (leaf->kind != position->kind)
            return false;
    return leaf->kind == NBE_CALL && leaf->atom->kind == TERM_VIEW &&
           leaf->atom->name == cast->atom->above;
}

// The first outcome of a call that can be. A cast avoids one that is only cast further, since the
// other side may cast all the way at once, and must then give the same.
static const NbeNode *first_outcome(const Walker *walker, const NbeNode *cast, const NbeNode *tree,
                                    const Path *position) {
    if (tree->kind != NBE_PAIR) {
        const bool can_be = tree->is_leaf && model_is_inhabited(walker->builder->model, tree->type);
        return can_be && !(cast && casts_on(cast, tree, position)) ? tree : NULL;
    }
    const NbeNode *first = first_outcome(walker, cast, tree->first, &(Path){NBE_FIRST, position});
    return first ? first : first_outcome(walker, cast, tree->second, &(Path){NBE_SECOND, position});
}

static bool go_to_the_end(Walker *walker, const NbeNode *leaf, const Value *payload) {
    while (leaf && is_called(leaf)) {
        const NbeNode *call = leaf_origin(leaf);
        const NbeNode *next =
            call->atom->kind == TERM_VIEW ? first_outcome(walker, call, call->first, NULL) : NULL;
        next = next ? next : first_outcome(walker, NULL, call->first, NULL);
        if (next)
            payload = lead_on(walker, (Difference){leaf, leaf, NULL}, payload,
                              (Difference){next, next, NULL});
        leaf = next;
    }
    return leaf != NULL;
}

Datum separate_exceptions(ModelBuilder *builder, Nbe *nbe, DifferenceVector way, DomainSize size) {
    Walker walker = {builder, nbe, size, solver_table(builder->solver)};
    const Value *payload = new_payload(&walker, way.items[0]);
    const Datum argument =
        outcome_for(&walker, nbe_run(nbe, builder->goal.left), nbe_run(nbe, builder->goal.right),
                    false, way.items[0], payload);
    for (size_t i = 1; i < way.count; i++)
        payload = lead_on(&walker, way.items[i - 1], payload, way.items[i]);
    const bool ends = go_to_the_end(&walker, LAST(&way).left, payload) &&
                      go_to_the_end(&walker, LAST(&way).right, payload);
    return ends ? argument : (Datum){0};
}
