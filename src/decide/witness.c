// Every call remembers its site, so every leaf has a term. Where no site gives all that is wanted
// at once, the leaves' terms are paired up, and the locations are set one by one. A wrong witness
// only wastes an instance: what an instance says is always worked out afresh.
#include "decide/witness.h"

#include "base/limits.h"
#include "decide/reduce.h"

// Whether the variables of `pattern` that have values have those in `value`.
static bool agrees(const Bindings *bindings, const Node *pattern, const Node *value) {
    solver_spend(bindings->symbolic->solver, 1);
    if (pattern->kind == NODE_PAIR)
        return agrees(bindings, pattern->first, value->first) &&
               agrees(bindings, pattern->second, value->second);
    const Node *bound = bindings->values[pattern->id];
    return !bound || closure_equal(bindings->closure, bound, value);
}

static bool gives(const Bindings *bindings, const Term *site, const Node *pattern,
                  const Type *target) {
    return site && site->target == target && !site->mentions.other &&
           agrees(bindings, pattern, symbolic_run(bindings->symbolic, site));
}

// The list that ends with this call, or for the start does nothing; NULL if it has no site.
static const Term *term_up_to(const Bindings *bindings, const Node *origin) {
    Signature *signature = bindings->symbolic->solver->signature;
    if (origin->kind != NODE_CALL)
        return term_id(signature, bindings->source);
    return origin->site ? list_cons(signature, origin->atom, origin->site) : NULL;
}

// A list whose result is this node, which is a leaf or opaque; NULL if there is none.
static const Term *term_of(const Bindings *bindings, const Node *node) {
    Solver *solver = bindings->symbolic->solver;
    Signature *signature = solver->signature;
    if (!node->first || node->kind == NODE_CALL)
        return term_up_to(bindings, node);
    const Term *whole = term_of(bindings, node->first);
    if (!whole || node->kind == NODE_RESULT)
        return whole;
    if (node->kind == NODE_READ)
        return list_cons(signature,
                         term_lookup(signature, bindings->symbolic->places.items[node->label]),
                         effect_of(solver, whole));
    const Term *projection = node->kind == NODE_FIRST ? term_pi1(signature, whole->target)
                                                      : term_pi2(signature, whole->target);
    return list_cons(signature, projection, whole);
}

// The oldest of the leaves that equal this one and have a term.
static const Node *simplest(const Bindings *bindings, const Node *leaf) {
    const Node *best = NULL;
    const Node *member = leaf;
    do {
        const Node *origin = leaf_origin(member);
        if ((origin->kind != NODE_CALL || origin->site) && (!best || member->id < best->id))
            best = member;
        member = closure_next(bindings->closure, member);
        solver_spend(bindings->symbolic->solver, 1);
    } while (member != leaf);
    return best;
}

static const Node *any_leaf(const Bindings *bindings, const Type *type) {
    const NodeVector *nodes = &bindings->symbolic->nodes;
    for (size_t i = 0; i < nodes->count; i++, solver_spend(bindings->symbolic->solver, 1))
        if (nodes->items[i]->type == type && !nodes->items[i]->is_pattern &&
            simplest(bindings, nodes->items[i]))
            return nodes->items[i];
    return NULL;
}

static const Term *without_writes(Signature *signature, const Term *list) {
    return list && list->level == LEVEL_MODIFIER ? term_peek(signature, list) : list;
}

// A list whose result is `pattern` with its values. A variable that has none takes its part of
// `otherwise`, or, if that is NULL, anything.
static const Term *value_term(const Bindings *bindings, const Node *pattern,
                              const Node *otherwise) {
    Solver *solver = bindings->symbolic->solver;
    if (pattern->kind == NODE_UNIT)
        return effect_of(solver, term_id(solver->signature, bindings->source));
    if (pattern->kind == NODE_PAIR) {
        const Term *first =
            value_term(bindings, pattern->first, otherwise ? otherwise->first : NULL);
        const Term *second =
            value_term(bindings, pattern->second, otherwise ? otherwise->second : NULL);
        const bool fits = first && second && first->nesting < LIMIT_NESTING / 2 &&
                          second->nesting < LIMIT_NESTING / 2;
        return fits ? term_pair(solver->signature, without_writes(solver->signature, first), second)
                    : NULL;
    }
    const Node *leaf = bindings->values[pattern->id] ? bindings->values[pattern->id] : otherwise;
    leaf = leaf ? leaf : any_leaf(bindings, pattern->type);
    leaf = leaf ? simplest(bindings, leaf) : NULL;
    return leaf ? term_of(bindings, leaf) : NULL;
}

// The result of one list and the effect of another, both run from the start.
static const Term *with_effect(Solver *solver, const Term *value, const Term *effect) {
    Signature *signature = solver->signature;
    if (!value || value->nesting >= LIMIT_NESTING / 2 || effect->nesting >= LIMIT_NESTING / 2)
        return NULL;
    value = without_writes(signature, value);
    if (effect->level != LEVEL_MODIFIER && !signature_is_erased(signature))
        return value;
    if (value->target->kind == TYPE_UNIT)
        return effect;
    const Term *both = term_pair(signature, value, effect);
    return list_cons(signature, term_pi1(signature, both->target), both);
}

// Writes this name and no other.
static const Term *writer_of(Signature *signature, const Name *name) {
    const Clause clause = {name, term_id(signature, name->value)};
    return name->children->count == 0 ? term_update(signature, name)
                                      : term_tuple(signature, &clause, 1);
}

// A list into 1 that leaves the rest of the state as `pattern` wants it.
static const Term *base_effect(const Bindings *bindings, const Node *pattern) {
    const Symbolic *symbolic = bindings->symbolic;
    const Node *rest = NULL;
    if (symbolic_has_rest(symbolic))
        rest = bindings->values[symbolic_read(symbolic, pattern, symbolic->places.count - 1)->id];
    rest = rest ? simplest(bindings, rest) : NULL;
    return effect_of(symbolic->solver, term_up_to(bindings, rest ? rest->first : symbolic->unit));
}

// A list into 1 that leaves the state `pattern`, with its values.
static const Term *state_term(const Bindings *bindings, const Node *pattern) {
    Symbolic *symbolic = bindings->symbolic;
    Solver *solver = symbolic->solver;
    const Term *effect = base_effect(bindings, pattern);
    const Node *base = symbolic_run(symbolic, effect)->second;
    for (size_t place = 0; effect && place < symbolic->places.count; place++) {
        const Name *name = symbolic->places.items[place];
        const Node *wanted = symbolic_read(symbolic, pattern, place);
        const Node *held = symbolic_read(symbolic, base, place);
        if (name->kind == NAME_OTHER || agrees(bindings, wanted, held))
            continue;
        effect = list_cons(solver->signature, writer_of(solver->signature, name),
                           with_effect(solver, value_term(bindings, wanted, held), effect));
    }
    return effect;
}

const Term *witness_of(const Bindings *bindings, const Node *pattern, const Type *target) {
    Solver *solver = bindings->symbolic->solver;
    const Term *start = term_id(solver->signature, bindings->source);
    if (gives(bindings, start, pattern, target))
        return start;
    for (size_t i = bindings->calls.count; i-- > 0;)
        if (gives(bindings, bindings->calls.items[i]->site, pattern, target))
            return bindings->calls.items[i]->site;
    const Term *value = value_term(bindings, pattern->first, NULL);
    if (!value || gives(bindings, value, pattern, target))
        return value;
    const Term *effect = state_term(bindings, pattern->second);
    return effect ? with_effect(solver, value, effect) : NULL;
}
