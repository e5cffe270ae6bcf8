// Formulas, labels and justifications as LaTeX, and how wide they come out.
#ifndef DUALIZE_RENDER_LATEX_FORMULA_H
#define DUALIZE_RENDER_LATEX_FORMULA_H

#include "render/latex/text.h"
#include "render/view/view.h"

// For math mode. A line can break at every sign.
void latex_formula(Text *out, const Formula *formula);
// For a paragraph: with its `$` signs, and in several paragraphs if TeX could not hold it as one.
void latex_running_formula(Text *out, const Formula *formula);
Width latex_formula_width(const Formula *formula);

// For text mode. A label is in brackets, and nothing when it is NULL.
void latex_label(Text *out, const Symbol *label);
void latex_citation(Text *out, const Symbol *label, Cited cited);
// The rule, the fact or `auto`, without the premises.
void latex_reason_head(Text *out, const TheoryView *view, const Justification *justification);
void latex_reason(Text *out, const TheoryView *view, const Justification *justification);
Width latex_reason_head_width(const TheoryView *view, const Justification *justification);
Width latex_reason_width(const TheoryView *view, const Justification *justification);

#endif
