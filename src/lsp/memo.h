// What became of the theorems of one buffer when they were last checked, by their fingerprints.
#ifndef DUALIZE_LSP_MEMO_H
#define DUALIZE_LSP_MEMO_H

#include "base/arena.h"
#include "base/diagnostic.h"
#include "base/table.h"

typedef struct {
    bool is_slow;
    bool is_proved;
    bool has_failed; // neither, if it was stopped
    // A failure's positions and its suggestions hold while these two hashes are the same.
    uint64_t layout;
    uint64_t earlier_facts;
    const Diagnostic *diagnostics; // their lines count from the theorem's name
    size_t diagnostic_count;
} Remembered;

typedef struct {
    Arena arena;
    Table by_key;
    size_t count;
} MemoGeneration;

// Ready for use once `context` is set and the rest is zero.
typedef struct {
    Context *context;
    MemoGeneration young;
    MemoGeneration old;
} ProofMemo;

const Remembered *memo_get(ProofMemo *memo, uint64_t key); // NULL if there is none
const Remembered *memo_put(ProofMemo *memo, uint64_t key, Remembered result); // it copies all
// Forgets what has long not been asked for, once there is much more than so many theorems need.
void memo_trim(ProofMemo *memo, size_t theorem_count);
void memo_release(ProofMemo *memo);

#endif
