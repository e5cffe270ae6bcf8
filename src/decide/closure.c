// Union by size with a table of signatures, and a forest of reasons beside it, after Nieuwenhuis
// and Oliveras, "Proof-producing congruence closure" (2005).
#include "decide/closure.h"

typedef struct Use Use;
struct Use {
    const NbeNode *user;
    Use *next;
};

typedef struct {
    const NbeNode *root;
    const NbeNode *next;   // in a ring of the class
    const NbeNode *oldest; // of the class, at its root
    size_t size;           // of the class, at its root
    Use *uses;             // the nodes that have a part in the class, at its root
    const NbeNode *parent; // in the forest of reasons
    Derivation *reason;    // from this node to its parent; NULL for congruence
} Member;

typedef struct {
    const NbeNode *left;
    const NbeNode *right;
    Derivation *reason;
} Join;

struct Closure {
    Solver *solver;
    Nbe *nbe;
    VECTOR(Member) members; // by the node's id
    VECTOR(Join) pending;
    Table *signatures;
    Table *notes;
};

Closure *closure_new(Nbe *nbe) {
    Closure *closure = ARENA_NEW(nbe->solver->arena, Closure);
    closure->solver = nbe->solver;
    closure->nbe = nbe;
    closure->signatures = solver_table(nbe->solver);
    closure->notes = solver_table(nbe->solver);
    return closure;
}

static Member *member(const Closure *closure, const NbeNode *node) {
    return &closure->members.items[node->id];
}

const NbeNode *closure_class(const Closure *closure, const NbeNode *node) {
    return node->id < closure->members.count ? member(closure, node)->root : node;
}

const NbeNode *closure_oldest(const Closure *closure, const NbeNode *node) {
    return member(closure, closure_class(closure, node))->oldest;
}

static uint64_t signature_of(const Closure *closure, const NbeNode *node) {
    const uint32_t rest = node->second ? closure_class(closure, node->second)->id : node->label;
    return node_key(node->kind, closure_class(closure, node->first)->id, rest);
}

// Files a node under its head and the classes of its parts, or finds one that is congruent to it.
static void file_node(Closure *closure, const NbeNode *node) {
    const uint64_t key = signature_of(closure, node);
    const NbeNode *twin = table_get(closure->signatures, key);
    solver_spend(closure->solver, 1);
    if (twin)
        SOLVER_PUSH(closure->solver, &closure->pending, (Join){node, twin, NULL});
    else
        table_put(closure->solver->context, closure->signatures, key, node);
}

// Makes the node the root of its tree of reasons.
static void turn_towards(Closure *closure, const NbeNode *node) {
    const NbeNode *parent = NULL;
    Derivation *reason = NULL;
    while (node) {
        const Member old = *member(closure, node);
        member(closure, node)->parent = parent;
        member(closure, node)->reason = reason;
        reason = old.reason ? derivation_sym(closure->solver, old.reason) : NULL;
        parent = node;
        node = old.parent;
    }
}

// Moves the class of `from` into the class of `into`.
static void absorb(Closure *closure, const NbeNode *from, const NbeNode *into) {
    Member *small = member(closure, from);
    Member *large = member(closure, into);
    solver_spend(closure->solver, small->size);
    for (const NbeNode *node = from; member(closure, node)->root != into;
         node = member(closure, node)->next)
        member(closure, node)->root = into;
    const NbeNode *after = large->next;
    large->next = small->next;
    small->next = after;
    large->size += small->size;
    large->oldest = small->oldest->id < large->oldest->id ? small->oldest : large->oldest;
    while (small->uses) {
        Use *use = small->uses;
        small->uses = use->next;
        use->next = large->uses;
        large->uses = use;
        file_node(closure, use->user);
    }
}

static void settle(Closure *closure) {
    for (size_t i = 0; i < closure->pending.count; i++) {
        Join join = closure->pending.items[i];
        if (closure_equal(closure, join.left, join.right))
            continue;
        if (member(closure, closure_class(closure, join.left))->size >
            member(closure, closure_class(closure, join.right))->size)
            join = (Join){join.right, join.left,
                          join.reason ? derivation_sym(closure->solver, join.reason) : NULL};
        turn_towards(closure, join.left);
        member(closure, join.left)->parent = join.right;
        member(closure, join.left)->reason = join.reason;
        absorb(closure, closure_class(closure, join.left), closure_class(closure, join.right));
    }
    closure->pending.count = 0;
}

static void add_use(Closure *closure, const NbeNode *part, const NbeNode *user) {
    Member *root = member(closure, closure_class(closure, part));
    Use *use = ARENA_NEW(closure->solver->arena, Use);
    *use = (Use){user, root->uses};
    root->uses = use;
}

void closure_update(Closure *closure) {
    const NbeNodeVector *nodes = &closure->nbe->nodes;
    while (closure->members.count < nodes->count) {
        const NbeNode *node = nodes->items[closure->members.count];
        SOLVER_PUSH(closure->solver, &closure->members,
                    (Member){.root = node, .next = node, .oldest = node, .size = 1});
        if (!node->first)
            continue;
        add_use(closure, node->first, node);
        if (node->second)
            add_use(closure, node->second, node);
        file_node(closure, node);
    }
    settle(closure);
}

void closure_join(Closure *closure, const NbeNode *left, const NbeNode *right, Derivation *reason) {
    SOLVER_PUSH(closure->solver, &closure->pending, (Join){left, right, reason});
    settle(closure);
}

static uint64_t note_key(const NbeNode *left, const NbeNode *right, Strength strength) {
    return key_of_pair(2 * left->id + (strength == WEAK), right->id);
}

void closure_note(Closure *closure, const NbeNode *left, const NbeNode *right, Strength strength,
                  Derivation *reason) {
    const uint64_t key = note_key(left, right, strength);
    if (!table_has(closure->notes, key))
        table_put(closure->solver->context, closure->notes, key, reason);
}

static Derivation *noted_reason(Closure *closure, const NbeNode *from, const NbeNode *to,
                                Strength strength) {
    Derivation *forth = (Derivation *)table_get(closure->notes, note_key(from, to, strength));
    Derivation *back = (Derivation *)table_get(closure->notes, note_key(to, from, strength));
    return forth || !back ? forth : derivation_sym(closure->solver, back);
}

static size_t depth_of(Closure *closure, const NbeNode *node) {
    size_t depth = 0;
    for (; member(closure, node)->parent; node = member(closure, node)->parent)
        depth++;
    solver_spend(closure->solver, depth);
    return depth;
}

DerivationVector closure_explain(Closure *closure, const NbeNode *from, const NbeNode *to,
                                 Strength strength) {
    Solver *solver = closure->solver;
    DerivationVector forth = {0};
    DerivationVector back = {0};
    Derivation *noted = noted_reason(closure, from, to, strength);
    if (noted)
        SOLVER_PUSH(solver, &forth, noted);
    if (noted || from == to || !from->is_leaf || !closure_equal(closure, from, to))
        return forth;
    size_t depths[] = {depth_of(closure, from), depth_of(closure, to)};
    const NbeNode *ends[] = {from, to};
    while (ends[0] != ends[1]) {
        const size_t side = depths[0] < depths[1];
        const Member *deeper = member(closure, ends[side]);
        DerivationVector *reasons = side == 0 ? &forth : &back;
        if (deeper->reason)
            SOLVER_PUSH(solver, reasons, deeper->reason);
        ends[side] = deeper->parent;
        depths[side]--;
    }
    while (back.count > 0) {
        Derivation *turned = derivation_sym(solver, POP(&back));
        SOLVER_PUSH(solver, &forth, turned);
    }
    return forth;
}
