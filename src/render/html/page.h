// One self-contained page that shows a theory beside its dual, step facing step.
#ifndef DUALIZE_RENDER_HTML_PAGE_H
#define DUALIZE_RENDER_HTML_PAGE_H

#include "base/stream.h"
#include "check/check.h"

// The theory must be well-formed, and checked with `keep_proofs` and `keep_outlines`; theorems that
// are not proved show their failure. This dualizes the theory and checks the dual, and adds no
// diagnostic unless it escapes.
void html_write_page(Context *context, const Checked *checked, Output *output);

#endif
