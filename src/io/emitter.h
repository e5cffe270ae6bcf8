// An emitter writes YAML or JSON from one series of calls: begin a mapping or a list, write a text,
// end. In a mapping, keys and values take turns.
#ifndef DUALIZE_IO_EMITTER_H
#define DUALIZE_IO_EMITTER_H

#include "base/stream.h"

typedef enum {
    LAYOUT_BLOCK, // an item on each line
    LAYOUT_FLOW,  // all on one line
} Layout;

typedef struct Emitter Emitter;

Emitter *emitter_for_yaml(Context *context, Output *output);
Emitter *emitter_for_json(Context *context, Output *output);

void emit_mapping(Emitter *emitter, Layout layout);
void emit_sequence(Emitter *emitter, Layout layout);
void emit_end(Emitter *emitter); // of the innermost collection

// Text that every reader takes for text. Bytes that are not UTF-8 become U+FFFD.
void emit_text(Emitter *emitter, const char *text);
void emit_lines(Emitter *emitter, const char *text);   // the same, and YAML shows it line by line
void emit_prose(Emitter *emitter, const char *text);   // the same, but long lines may be folded
void emit_literal(Emitter *emitter, const char *text); // a number, true, false or null
void emit_number(Emitter *emitter, uint64_t number);

// Comments, as in theory.h's Comments, for the line of the next scalar; if none follows, for the
// end of the file. Either may be NULL. Not inside LAYOUT_FLOW. JSON drops them.
void emit_comments(Emitter *emitter, const char *above, const char *beside);

// Writes what is left. Like all of the above, it aborts when the output fails.
void emitter_finish(Emitter *emitter);

#endif
