// Readers take their bytes from an Input and writers give theirs to an Output, so neither knows of
// files. An implementation embeds one of these as its first member.
#ifndef DUALIZE_BASE_STREAM_H
#define DUALIZE_BASE_STREAM_H

#include "base/text.h"

typedef struct Input Input;
struct Input {
    // The number of bytes read: 0 at the end, -1 on an error. It never escapes.
    ptrdiff_t (*read)(Input *input, char *buffer, size_t capacity);
    size_t expected_length; // a hint; 0 if there is none
};

typedef struct Output Output;
struct Output {
    bool (*write)(Output *output, const char *bytes, size_t length); // it never escapes
};

typedef struct {
    Input input;
    const char *next;
    size_t remaining;
} MemoryInput;

typedef struct {
    Output output;
    Text text;
} MemoryOutput;

MemoryInput memory_input(const char *bytes, size_t length);
MemoryOutput memory_output(Context *context);

// Writes the text and empties it. Aborts when the output fails.
void output_flush(Output *output, Text *text);

#endif
