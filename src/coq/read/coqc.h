// A conversation with coqc while it compiles a copy of the user's file.
//
// At chosen places, the pauses, the copy loads a named pipe. There coqc runs whatever commands are
// written to the pipe, and its replies show the file's declarations as they stand at that place:
// inside a functor, say. The file is compiled once, and only what is needed is ever printed.
#ifndef DUALIZE_COQ_READ_COQC_H
#define DUALIZE_COQ_READ_COQC_H

#include "base/diagnostic.h"
#include "coq/read/setup.h"

enum { LIMIT_COQ_REPLY_BYTES = 256 * 1024 * 1024 };

typedef struct Coqc Coqc;

// A file to compile. The pauses are offsets in its text, in rising order, each between two
// sentences, outside any proof.
typedef struct {
    SourceId source;
    const size_t *pauses;
    size_t pause_count;
} CoqcJob;

// Calls `visit` at each pause. Aborts with Coq's own message, at its place in the source, when coqc
// cannot be run or refuses the file. Nothing is left running, or on disk.
typedef void CoqcVisitor(void *data, Coqc *coqc, size_t pause);
void coqc_compile(Context *context, const CoqSetup *setup, CoqcJob job, CoqcVisitor *visit,
                  void *data);

// The name of the module that the file is compiled as.
const char *coqc_module_name(Context *context, SourceId source);

// During a visit, runs `COMMAND NAME.` with all printing explicit. The reply is valid until the
// next question, and is empty if Coq refuses this one.
const char *coqc_ask(Coqc *coqc, const char *command, const char *name);

#endif
