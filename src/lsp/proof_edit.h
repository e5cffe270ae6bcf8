// Putting a new proof into the text of a buffer, and changing as little else as possible.
#ifndef DUALIZE_LSP_PROOF_EDIT_H
#define DUALIZE_LSP_PROOF_EDIT_H

#include "lsp/analysis.h"

typedef struct {
    Span span;
    const char *text;
} TextEdit;

// `changed` is the buffer's theory with another proof for the theorem at `index`.
TextEdit proof_edit(const Analysis *analysis, const Theory *changed, size_t index);

// A theory in the buffer's format, YAML or JSON.
const char *text_like_buffer(const Analysis *analysis, const Theory *theory);

#endif
