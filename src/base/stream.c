// An Input that reads from memory and an Output that writes to it, and the way in which a writer
// hands its text to any Output.
#include "base/stream.h"

#include "base/diagnostic.h"

#include <string.h>

static ptrdiff_t read_memory(Input *input, char *buffer, size_t capacity) {
    MemoryInput *memory = (MemoryInput *)input;
    const size_t length = memory->remaining < capacity ? memory->remaining : capacity;
    if (length == 0)
        return 0;
    memcpy(buffer, memory->next, length);
    memory->next += length;
    memory->remaining -= length;
    return (ptrdiff_t)length;
}

MemoryInput memory_input(const char *bytes, size_t length) {
    return (MemoryInput){{read_memory, length}, bytes, length};
}

typedef struct {
    Text *text;
    const char *bytes;
    size_t length;
} Appending;

static void append(void *argument) {
    const Appending *appending = argument;
    text_append_bytes(appending->text, appending->bytes, appending->length);
}

static bool write_memory(Output *output, const char *bytes, size_t length) {
    Appending appending = {&((MemoryOutput *)output)->text, bytes, length};
    return context_shield(appending.text->context, append, &appending);
}

MemoryOutput memory_output(Context *context) {
    return (MemoryOutput){{write_memory}, {.context = context}};
}

void output_flush(Output *output, Text *text) {
    if (text->length > 0 && !output->write(output, text->bytes, text->length))
        fail_fatally(text->context, "the output could not be written");
    text->length = 0;
}
