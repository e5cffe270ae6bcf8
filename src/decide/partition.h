// Numbers in classes: union-find. `leaders` starts with each number at its own place.
#ifndef DUALIZE_DECIDE_PARTITION_H
#define DUALIZE_DECIDE_PARTITION_H

#include "base/arena.h"

static inline size_t *partition_new(Arena *arena, size_t count) {
    size_t *leaders = ARENA_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++)
        leaders[i] = i;
    return leaders;
}

// To join two classes, set `leaders` at the leader of one to that of the other.
static inline size_t partition_leader(size_t *leaders, size_t member) {
    for (; leaders[member] != member; member = leaders[member])
        leaders[member] = leaders[leaders[member]];
    return member;
}

#endif
