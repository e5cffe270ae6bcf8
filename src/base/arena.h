// Bump allocation of memory that is given back all at once.
#ifndef DUALIZE_BASE_ARENA_H
#define DUALIZE_BASE_ARENA_H

#include "base/context.h"

typedef struct ArenaChunk ArenaChunk;

// Ready for use once `context` is set and the rest is zero. The context frees it in the end.
typedef struct {
    Context *context;
    ArenaChunk *chunks;
    char *next;
    size_t available;
} Arena;

void *arena_alloc(Arena *arena, size_t count, size_t size)
    __attribute__((returns_nonnull)); // zeroed
#define ARENA_NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, count, sizeof(Type)))

// Ends the life of all that was allocated; the arena can be used again.
void arena_reset(Arena *arena);
// The same, and keeps no memory for what comes next.
void arena_release(Arena *arena);

#endif
