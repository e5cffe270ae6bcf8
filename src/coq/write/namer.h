// Gives each thing in a certificate an identifier of its own.
#ifndef DUALIZE_COQ_WRITE_NAMER_H
#define DUALIZE_COQ_WRITE_NAMER_H

#include "base/table.h"

typedef enum {
    EXTENT_FILE,
    EXTENT_STATEMENT, // until the next `coq_namer_next_statement`
} Extent;

// Ready for use once the first two fields are set and the rest is zero.
typedef struct {
    Context *context;
    bool is_for_published; // which library's words are reserved
    Table owners;   // by symbol: the number of the statement that has it, or SIZE_MAX for the file
    Table counters; // by statement and stem: the last number tried
    uint32_t statement;
} Namer;

void coq_namer_next_statement(Namer *namer);

// The wish itself if Coq takes it and it is free, and otherwise something close to it.
const char *coq_name(Namer *namer, Extent extent, const char *wish);
// The stem followed by a number.
const char *coq_numbered_name(Namer *namer, Extent extent, const char *stem);

#endif
