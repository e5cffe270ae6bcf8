// What the files that write a theory as LaTeX share: the text so far, and the setting of a proof.
#ifndef DUALIZE_RENDER_LATEX_WRITER_H
#define DUALIZE_RENDER_LATEX_WRITER_H

#include "base/stream.h"
#include "render/latex/document.h"
#include "render/latex/formula.h"

typedef struct {
    TheoryView *view;
    Output *output;
    Text out; // not yet written
    LatexForm form;
    Width line; // what to plan for; TeX makes the result fit the line that it has
} LatexWriter;

// One step of the theorem in hand as aligned equations, with the failures of its links.
void latex_put_chain(LatexWriter *writer, const WrittenStep *step);
// All its steps: trees where they fit, and chains for the rest.
void latex_put_steps(LatexWriter *writer);
void latex_put_failure(LatexWriter *writer, const char *failure); // nothing for NULL

#endif
