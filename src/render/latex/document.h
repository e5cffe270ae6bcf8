// Writes a checked theory and its proofs as LaTeX: a whole document, or a fragment for a paper.
#ifndef DUALIZE_RENDER_LATEX_DOCUMENT_H
#define DUALIZE_RENDER_LATEX_DOCUMENT_H

#include "base/stream.h"
#include "check/check.h"

typedef enum {
    LATEX_DOCUMENT, // compiles on its own
    LATEX_FRAGMENT, // for \input
} LatexForm;

// The theory must be well-formed, and checked with `keep_proofs` and `keep_outlines`; theorems that
// are not proved show their failure. This adds no diagnostic unless it escapes.
void latex_write(Context *context, const Checked *checked, LatexForm form, Output *output);

#endif
