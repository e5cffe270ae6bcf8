// An arena hands out memory from large chunks. Chunks double in size up to a cap, so that small
// theories touch little memory. For a large input, an arena that outgrows its first few goes
// straight to huge pages.
#include "base/arena.h"

#include "base/context_state.h"
#include "base/pages.h"

enum { FIRST_CHUNK = 8 * 1024, LARGEST_CHUNK = 32 * 1024 * 1024 };

struct ArenaChunk {
    ArenaChunk *older;
    size_t size;
    char bytes[];
};

void arena_grow(Arena *arena, size_t count, size_t size) {
    size_t needed = 0;
    if (__builtin_mul_overflow(count, size, &needed) || needed > PTRDIFF_MAX / 2)
        context_out_of_memory(arena->context);
    size_t bytes = arena->chunks ? 2 * arena->chunks->size : FIRST_CHUNK;
    if (arena->context->has_large_input && bytes >= HUGE_PAGE / 8 && bytes < HUGE_PAGE)
        bytes = HUGE_PAGE;
    if (bytes > LARGEST_CHUNK)
        bytes = LARGEST_CHUNK;
    if (bytes < needed)
        bytes = needed + ARENA_ALIGNMENT - needed % ARENA_ALIGNMENT;
    ArenaChunk *chunk = context_resize(arena->context, NULL, 1, sizeof(ArenaChunk) + bytes);
    chunk->older = arena->chunks;
    chunk->size = bytes;
    arena->chunks = chunk;
    arena->next = chunk->bytes;
    arena->available = bytes;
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

void *context_alloc(Context *context, size_t count, size_t size) {
    return arena_alloc(&context->arena, count, size);
}
