// Docs and messages are plain text, in which a pair of backquotes on one line marks code.
#ifndef DUALIZE_RENDER_VIEW_PROSE_H
#define DUALIZE_RENDER_VIEW_PROSE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *text;
    size_t length;
    bool is_code; // without its backquotes
} ProseSpan;

// Takes the next passage off the front of `*prose`; false at its end.
bool prose_next(const char **prose, ProseSpan *passage);

#endif
