// What became of each statement of a Coq file, for people and as JSON.
#ifndef DUALIZE_RENDER_REPORT_STATEMENTS_H
#define DUALIZE_RENDER_REPORT_STATEMENTS_H

#include "check/check.h"
#include "coq/listing.h"
#include "io/emitter.h"
#include "render/report/terminal.h"

// A Coq file as it was read. Without a listing there is nothing to report.
typedef struct {
    const CoqListing *listing;
    const Theory *theory;
    const Checked *checked; // NULL when no proof was tried
} CoqResults;

void print_statements(Terminal terminal, const char *path, CoqResults results);
// The key `statements` and its list, in a mapping that is open.
void emit_statements(Emitter *emitter, CoqResults results);

#endif
