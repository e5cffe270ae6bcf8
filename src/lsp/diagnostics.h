// The diagnostics of a buffer, as the protocol has them.
#ifndef DUALIZE_LSP_DIAGNOSTICS_H
#define DUALIZE_LSP_DIAGNOSTICS_H

#include "io/emitter.h"
#include "lsp/analysis.h"

// Writes the parameters of `publishDiagnostics`, with all that the analysis' context has collected.
void put_diagnostics(Emitter *emitter, const Analysis *analysis);

#endif
