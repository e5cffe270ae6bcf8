// Reading a Coq development written against the STATES or EXCEPTIONS library.
//
// Statements become theorems with `proof: auto`; tactic scripts are skipped.
#ifndef DUALIZE_COQ_SCAN_READ_H
#define DUALIZE_COQ_SCAN_READ_H

#include "syntax/theory.h"

enum {
    LIMIT_COQ_CASES = 1000,       // ways to identify the names of one statement
    LIMIT_COQ_REQUIRE_DEPTH = 200 // files that require one another
};

// What became of one Lemma, Theorem, Axiom, … of the file.
typedef struct {
    const char *name; // as Coq knows it
    Position position;
    bool is_axiom;      // it is to be proved like a lemma all the same
    const char *reason; // why it is outside the logic, or unread; NULL when it has theorems
    bool has_doubt;     // the reason may be only that the reader is not sure what it says
    const char *note;   // what was generalized or not assumed, which may be why it fails; or NULL
    // Its place among the theory's theorems. It counts as proved only when all of them are.
    size_t first_theorem;
    size_t theorem_count;
} CoqStatement;

// Such a statement may be a false one of the logic, and so counts as not proved.
static inline bool is_unread_for_doubt(const CoqStatement *statement) {
    return statement->reason && statement->has_doubt;
}

typedef struct CoqListing CoqListing;
struct CoqListing {
    VECTOR(CoqStatement) statements; // in the file's order
};

// The theory has a `listing`, and no imports. `Require` is followed to files in the folder of the
// source's path. Escapes when the file cannot be split into sentences, or is past a limit.
Theory *coqeffects_read(Context *context, SourceId source);

#endif
