// An arena holds many small objects that die together. Allocating one only moves a pointer, and all
// of them are given back at once.
#ifndef DUALIZE_BASE_ARENA_H
#define DUALIZE_BASE_ARENA_H

#include "base/context.h"

#include <string.h>

typedef struct ArenaChunk ArenaChunk;

// Ready for use once `context` is set and the rest is zero. The context frees it in the end.
typedef struct {
    Context *context;
    ArenaChunk *chunks;
    char *next;
    size_t available; // a multiple of the alignment
} Arena;

enum { ARENA_ALIGNMENT = 8 };

// For `arena_alloc`: goes on to a new chunk, with room for so many items.
void arena_grow(Arena *arena, size_t count, size_t size);

// Zeroed memory.
static inline void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes >= arena->available)
        arena_grow(arena, count, size);
    const size_t padded = (bytes + ARENA_ALIGNMENT - 1) / ARENA_ALIGNMENT * ARENA_ALIGNMENT;
    char *memory = arena->next;
    arena->next += padded;
    arena->available -= padded;
    return memset(memory, 0, bytes);
}

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, count, sizeof(Type)))

// Ends the life of all that was allocated; the arena can be used again.
void arena_reset(Arena *arena);
// The same, and keeps no memory for what comes next.
void arena_release(Arena *arena);

#endif
