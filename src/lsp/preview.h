// Reading a large buffer takes longer than checking the one theorem that was edited. A preview is
// the buffer's text without the theorems that the edits since its last full check cannot affect.
#ifndef DUALIZE_LSP_PREVIEW_H
#define DUALIZE_LSP_PREVIEW_H

#include "base/arena.h"
#include "base/table.h"
#include "check/check.h"
#include "lsp/lines.h"

typedef struct KnownTheorem KnownTheorem;

// What a full check found. Ready for use once `arena.context` is set and the rest is zero.
typedef struct {
    Arena arena;
    uint64_t surroundings;  // a hash of the text around the theorems
    KnownTheorem *theorems; // in dependency order
    size_t count;
    Table by_text; // their places, by hash
    Table by_name;
} Baseline;

// Keeps nothing unless the buffer is large, and each theorem begins a line of its own.
void baseline_record(Baseline *baseline, Context *scratch, const Lines *lines,
                     const Checked *checked);
void baseline_release(Baseline *baseline);

// Each line keeps its number. The bytes are NULL if little could be left out.
Bytes preview_text(const Baseline *baseline, Context *scratch, const Lines *lines);

#endif
