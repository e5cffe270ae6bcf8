// A context's diagnostics as users see them. Nothing here needs memory.
#ifndef DUALIZE_RENDER_REPORT_DIAGNOSTICS_H
#define DUALIZE_RENDER_REPORT_DIAGNOSTICS_H

#include "base/diagnostic.h"
#include "render/report/terminal.h"

#define OUT_OF_MEMORY "out of memory"

// The context's own, and then one more if it ran out of memory.
size_t shown_diagnostic_count(const Context *context);
Diagnostic shown_diagnostic(const Context *context, size_t index);

const char *severity_name(Severity severity);
const char *position_path(const Context *context, Position position); // NULL for nowhere

// `FILE:LINE:COLUMN: error: …`, each with its source line and a caret.
void print_diagnostics(const Context *context, Terminal terminal);

#endif
