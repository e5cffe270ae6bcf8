// Reading a Coq development without Coq, for a file that is written against the STATES or
// EXCEPTIONS library. Statements become theorems with `proof: auto`; tactic scripts are skipped.
#ifndef DUALIZE_COQ_SCAN_READ_H
#define DUALIZE_COQ_SCAN_READ_H

#include "coq/listing.h"

enum { LIMIT_COQ_REQUIRE_DEPTH = 200 }; // files that require one another

// The theory has no imports. `Require` is followed to files in the folder of the source's path.
// Escapes when the file cannot be split into sentences, or is past a limit.
ListedTheory coq_scan(Context *context, SourceId source);

#endif
