// A cache in two generations. New results go into the young one, and a result that is found in the
// old one is copied there. When the young one is full it becomes the old one, whose memory is given
// back. So memory is bounded however long the user types, and undoing an edit finds its result.
#include "lsp/memo.h"

const Remembered *memo_put(ProofMemo *memo, uint64_t key, Remembered result) {
    Arena *arena = &memo->young.arena;
    arena->context = memo->context;
    Diagnostic *diagnostics = ARENA_ARRAY(arena, Diagnostic, result.diagnostic_count);
    for (size_t i = 0; i < result.diagnostic_count; i++) {
        const size_t size = strlen(result.diagnostics[i].message) + 1;
        diagnostics[i] = result.diagnostics[i];
        diagnostics[i].message =
            memcpy(ARENA_ARRAY(arena, char, size), result.diagnostics[i].message, size);
    }
    Remembered *copy = ARENA_NEW(arena, Remembered);
    *copy = result;
    copy->diagnostics = diagnostics;
    table_put(memo->context, &memo->young.by_key, key, copy);
    memo->young.count++;
    return copy;
}

const Remembered *memo_get(ProofMemo *memo, uint64_t key) {
    const Remembered *young = table_get(&memo->young.by_key, key);
    const Remembered *old = young ? NULL : table_get(&memo->old.by_key, key);
    return old ? memo_put(memo, key, *old) : young;
}

static void age(ProofMemo *memo) {
    memo->old.arena.context = memo->context;
    arena_release(&memo->old.arena);
    table_release(memo->context, &memo->old.by_key);
    memo->old = memo->young;
    memo->young = (MemoGeneration){0};
}

void memo_trim(ProofMemo *memo, size_t theorem_count) {
    enum { SPARE = 100 };
    if (memo->young.count > 2 * theorem_count + SPARE)
        age(memo);
}

void memo_release(ProofMemo *memo) {
    age(memo);
    age(memo);
}
