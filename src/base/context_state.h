// The members of a context (see context.h). Only the files of base/ may look at them.
#ifndef DUALIZE_BASE_CONTEXT_STATE_H
#define DUALIZE_BASE_CONTEXT_STATE_H

#include "base/arena.h"
#include "base/diagnostic.h"
#include "base/set.h"
#include "base/vector.h"

typedef struct Allocation Allocation;
typedef struct Cleanup Cleanup;
typedef struct Handler Handler;

typedef struct {
    Source source;
    bool has_ignored_content;
} SourceRecord;

struct Context {
    Arena arena;
    Allocation *blocks;
    Cleanup *cleanups;
    Handler *handler;
    bool aborting;
    bool exhausted;
    bool has_large_input;
    Set symbols;
    VECTOR(SourceRecord) sources;
    VECTOR(Diagnostic) diagnostics;
    Position focus;
};

#endif
