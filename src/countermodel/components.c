// A forest spans the hierarchy. Each ordering that it leaves out closes a cycle, which is drawn
// together by climbing from both ends. A component's leader is its name nearest to the root.
#include "countermodel/components.h"

#include "decide/partition.h"

typedef struct {
    size_t depth;  // from 1; 0 until it is reached
    size_t parent; // the index of the name that it was reached from
} TreeNode;

typedef struct {
    TreeNode *nodes;
    size_t *leaders;
    const Name **next;
    const Name **queue;
    size_t queued;
} Forest;

static void reach_all(Forest *forest, const Name *from, const NameVector *neighbours) {
    for (size_t i = 0; i < neighbours->count; i++) {
        const Name *name = neighbours->items[i];
        if (forest->nodes[name->index].depth > 0)
            continue;
        forest->nodes[name->index] = (TreeNode){forest->nodes[from->index].depth + 1, from->index};
        forest->queue[forest->queued++] = name;
    }
}

static void grow_tree(Forest *forest, const Name *root) {
    forest->nodes[root->index] = (TreeNode){1, root->index};
    forest->queue[0] = root;
    forest->queued = 1;
    for (size_t i = 0; i < forest->queued; i++) {
        reach_all(forest, forest->queue[i], forest->queue[i]->parents);
        reach_all(forest, forest->queue[i], forest->queue[i]->children);
    }
}

static void close_cycle(Forest *forest, size_t one, size_t another) {
    const TreeNode *nodes = forest->nodes;
    if (nodes[one].parent == another || nodes[another].parent == one)
        return;
    size_t ends[] = {partition_leader(forest->leaders, one),
                     partition_leader(forest->leaders, another)};
    while (ends[0] != ends[1]) {
        size_t *deeper = &ends[nodes[ends[0]].depth < nodes[ends[1]].depth];
        const size_t above = partition_leader(forest->leaders, nodes[*deeper].parent);
        const Name *after = forest->next[above];
        forest->next[above] = forest->next[*deeper];
        forest->next[*deeper] = after;
        forest->leaders[*deeper] = above;
        *deeper = above;
    }
}

const Name *const *find_components(Signature *signature, Arena *arena) {
    const NameVector *names = &signature_declarations(signature)->names;
    Arena scratch = {.context = signature_context(signature)};
    Forest forest = {.nodes = ARENA_ARRAY(&scratch, TreeNode, names->count),
                     .leaders = partition_new(&scratch, names->count),
                     .next = ARENA_ARRAY(arena, const Name *, names->count),
                     .queue = ARENA_ARRAY(&scratch, const Name *, names->count)};
    for (size_t i = 0; i < names->count; i++) {
        forest.next[i] = names->items[i];
        if (forest.nodes[i].depth == 0)
            grow_tree(&forest, names->items[i]);
    }
    for (size_t i = 0; i < names->count; i++)
        for (size_t j = 0; j < names->items[i]->parents->count; j++)
            close_cycle(&forest, i, names->items[i]->parents->items[j]->index);
    arena_release(&scratch);
    return forest.next;
}
