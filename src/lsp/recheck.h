// Checking a buffer's theory without proving again what has not changed.
#ifndef DUALIZE_LSP_RECHECK_H
#define DUALIZE_LSP_RECHECK_H

#include "lsp/analysis.h"

// Reads the buffer, or a preview of it. Leaves its diagnostics in the analysis' context, and gives
// the buffer's next state. With BUFFER_CHANGED the check broke off, and must be run again. A buffer
// that is waiting gets as long as it takes for one slow theorem, unless a message arrives.
BufferState recheck_all(Analysis *analysis);

// Checks only the statements, or also the proofs, of the theorems that stand within a span. Their
// reports have links and outlines, and their diagnostics are left in the context. It is brief.
void recheck_span(Analysis *analysis, Span span, Treatment treatment);

#endif
