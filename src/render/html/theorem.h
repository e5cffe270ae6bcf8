// One axiom or theorem on the page, facing its dual.
#ifndef DUALIZE_RENDER_HTML_THEOREM_H
#define DUALIZE_RENDER_HTML_THEOREM_H

#include "render/html/markup.h"
#include "render/html/unfolding.h"

enum { SIDE_COUNT = 2 };

// The page is made of rows, each with one cell for the theory and one for its dual.
typedef struct {
    Context *context;
    Markup *markup;
    TheoryView *sides[SIDE_COUNT];
    Unfolding unfolding;
    Text attribute; // for passing use
} Page;

// An imported theorem is shown without its proof.
void page_put_theorem(Page *page, size_t position);
// A link to a theorem, with its name on the given side.
void page_put_link(Page *page, const TheoryView *side, size_t position);
const char *report_status(const TheoremReport *report); // a status, or "axiom"

#endif
