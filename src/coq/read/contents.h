// The table of contents of a Coq file: which names it declares, where, and how each proof ends.
// What they mean is left to Coq.
#ifndef DUALIZE_COQ_READ_CONTENTS_H
#define DUALIZE_COQ_READ_CONTENTS_H

#include "base/diagnostic.h"
#include "base/vector.h"

typedef enum {
    ITEM_LEMMA,      // always listed
    ITEM_AXIOM,      // or Parameter; listed if it is a proposition
    ITEM_DEFINITION, // or Instance, Fixpoint, …; listed if it proves an equation
} CoqItemKind;

typedef enum { ENDS_PROVED, ENDS_ADMITTED, ENDS_ABORTED } CoqEnding;

typedef struct {
    CoqItemKind kind;
    CoqEnding ending;
    const char *name; // in the listing
    const char *path; // for Coq
    const char *doc;
    Position position;
    size_t pause; // the first at which Coq can be asked about it; SIZE_MAX if there is none
    // The words of its binders and of the variables of its sections, separated by spaces.
    const char *context_words;
    bool is_in_section;
    // Offsets in the source.
    size_t statement_start;
    size_t script_start;  // after `Proof.`, or else after the statement
    size_t closing_start; // of the last sentence
    size_t closing_end;
    bool has_proof_keyword;
    bool has_bare_proof; // that sentence is just `Proof.`
    bool has_attempt;    // there are tactics before the last sentence
} CoqItem;

typedef struct {
    VECTOR(CoqItem) items;
    VECTOR(size_t) pauses; // before the `End` of a module, and at the end of the file
    const char *doc;
} CoqContents;

// Escapes when the file cannot be split into sentences.
CoqContents coq_contents(Context *context, SourceId source, const char *module_name);

#endif
