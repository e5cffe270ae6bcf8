// The kernel steps of one theorem, packed into two attributes that kernel.js unfolds on demand.
//
// Each is a list separated by spaces, of entries whose fields are separated by commas:
//
//     terms   KIND,LEVEL,PART…                     KIND is a place in the page's list of words
//     steps   RULE,STRENGTH,LEFT,RIGHT,PREMISE…    RULE is a place in its list of rules
//
// A number is the place of an earlier entry. An identifier is `:NAME`, or `:NAME/DUAL` when the
// dual theory renames it. Terms are packed as stored, so one entry serves both sides of the page.
#ifndef DUALIZE_RENDER_HTML_UNFOLDING_H
#define DUALIZE_RENDER_HTML_UNFOLDING_H

#include "base/text.h"
#include "render/view/view.h"

enum { LIMIT_UNFOLDED_STEPS = 100000 }; // a theorem with more kernel steps does not unfold

// The steps that a link adds to those of the links before it; at least its conclusion.
typedef struct {
    size_t first;
    size_t count;
} StepRange;

typedef struct {
    const TheoryView *view;
    const TheoryView *dual;
    Table dual_facts; // by fact: the names in the dual theory
    Text terms;
    Text steps;
    Table term_places;
    Table step_places;
    VECTOR(StepRange) ranges; // for each link, in written order; empty where there is no step
} Unfolding;

Unfolding unfolding_new(const TheoryView *view, const TheoryView *dual);
// Packs the theorem that both views have in hand, in place of the last.
void unfolding_pack(Unfolding *unfolding);

// The lists that KIND and RULE refer to, each item as `WORD/DUAL`.
const char *unfolding_words(Context *context, Effect effect);
const char *unfolding_rules(Context *context, Effect effect);

#endif
