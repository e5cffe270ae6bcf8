// What is written at a place in a theory.
#ifndef DUALIZE_LSP_OCCURRENCE_H
#define DUALIZE_LSP_OCCURRENCE_H

#include "lsp/lines.h"
#include "syntax/theory.h"

// All that does not apply is zero.
typedef struct {
    Span word;
    Position position;
    const Symbol *symbol;

    // What it stands in.
    const Theorem *theorem;
    const Definition *definition;
    const Import *import;
    const Expr *const *terms; // those that are typed together: an equation's sides, or a chain
    size_t term_count;
    const Expr *side; // the one of those that it stands in

    // What it is.
    const Expr *term; // the one that begins with the word, or the composite that it joins
    const Justification *justification;
    bool is_premise;
    bool has_space;
    Space space;
} Occurrence;

Occurrence occurrence_at(Context *context, const Theory *theory, const Lines *lines, size_t offset);

// Where the last thing begins that a theorem or step has, other than a doc.
Position last_position_in(const Theorem *theorem);
Position last_position_in_step(const WrittenStep *step);
Span span_of_justification(const Lines *lines, const Justification *justification);

#endif
