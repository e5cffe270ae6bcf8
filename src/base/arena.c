// Chunks double in size up to a cap, so that small theories touch little memory.
#include "base/arena.h"

#include <string.h>

enum { ALIGNMENT = 8, FIRST_CHUNK = 8 * 1024, LARGEST_CHUNK = 32 * 1024 * 1024 };

struct ArenaChunk {
    ArenaChunk *older;
    size_t size;
    char bytes[];
};

static void add_chunk(Arena *arena, size_t needed) {
    size_t size = arena->chunks ? 2 * arena->chunks->size : FIRST_CHUNK;
    if (size > LARGEST_CHUNK)
        size = LARGEST_CHUNK;
    if (size < needed)
        size = needed;
    ArenaChunk *chunk = context_resize(arena->context, NULL, 1, sizeof(ArenaChunk) + size);
    chunk->older = arena->chunks;
    chunk->size = size;
    arena->chunks = chunk;
    arena->next = chunk->bytes;
    arena->available = size;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2)
        context_out_of_memory(arena->context);
    const size_t padded = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (padded > arena->available || !arena->chunks)
        add_chunk(arena, padded);
    char *memory = arena->next;
    arena->next += padded;
    arena->available -= padded;
    return memset(memory, 0, bytes);
}

void arena_reset(Arena *arena) {
    ArenaChunk *kept = arena->chunks;
    if (!kept)
        return;
    while (kept->older) {
        ArenaChunk *older = kept->older;
        kept->older = older->older;
        context_release(arena->context, older);
    }
    arena->next = kept->bytes;
    arena->available = kept->size;
}

void arena_release(Arena *arena) {
    arena_reset(arena);
    context_release(arena->context, arena->chunks);
    *arena = (Arena){.context = arena->context};
}
