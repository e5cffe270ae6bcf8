// A proof on its way from Coq's term to written steps.
#ifndef DUALIZE_COQ_READ_STEPS_H
#define DUALIZE_COQ_READ_STEPS_H

#include "coq/read/terms.h"

typedef struct {
    const Morphism *left;
    const Morphism *right;
    Strength strength;
    const Object *source; // as stored
} Assertion;

typedef struct SheetLine SheetLine;
typedef VECTOR(SheetLine *) SheetLineVector;

// A justification. With BY_FACT it cites `fact`, or else `line`.
typedef struct {
    JustificationKind kind;
    Rule rule;
    Piece *fact;
    SheetLine *line;
    size_t premise_count;
    SheetLine **premises;
    PieceVector facts; // for `auto`
} Warrant;

typedef struct {
    const Morphism *term;
    Strength strength;
    const Warrant *by;
} Hop;

// An assumption, or else a step or the claim, with the chain that proves it.
struct SheetLine {
    Assertion says;
    const char *label; // the one that it would like; may be NULL
    CicValue *named;   // an assumption's evidence, or the value that the author labelled; or NULL
    bool is_assumption;
    bool is_observation; // in Coq it is the premise of `observe`, which says the same
    bool is_required;    // it is kept though nothing cites it
    bool needs_pin;
    size_t hop_count;
    Hop *hops;
};

typedef struct {
    const Symbol *letter;
    CicValue *type;
} OpenType;

// Ready for use once `reader` is set.
typedef struct {
    MorphismReader *reader;
    SheetLineVector assumptions;
    SheetLineVector steps;
    Table by_assertion;
    SheetLine claim;
    // The types that the claim leaves open: the checker's name for each, and which it is in Coq.
    VECTOR(OpenType) open_types;
} ProofSheet;

// A sequence of rewrites, put together in constant time. NULL is the empty one.
typedef struct Rewrites Rewrites;

// An equation, with the rewrites that lead from its left side to its right.
typedef struct {
    Assertion says;
    const Rewrites *rewrites;
} Established;

// One rewrite. The warrant is copied.
const Rewrites *rewrite_by(ProofSheet *sheet, Assertion says, Warrant warrant);
const Rewrites *rewrite_by_line(ProofSheet *sheet, SheetLine *line);

// Whether the goal follows from the premises by symmetry, transitivity and congruence, and perhaps
// by strengthening. If so, `*rewrites` does that.
bool rewrite_by_structure(ProofSheet *sheet, Assertion goal, const Established *premises,
                          size_t count, const Rewrites **rewrites);

SheetLine *sheet_find(const ProofSheet *sheet, Assertion says); // may give NULL
SheetLine *sheet_assume(ProofSheet *sheet, Assertion says);
// A line that states the equation: a new step, unless there is one.
SheetLine *sheet_line(ProofSheet *sheet, Established equation, const char *label);
void sheet_conclude(ProofSheet *sheet, const Rewrites *rewrites);

// Forgets the proof, and all assumptions but the first few.
void sheet_restart(ProofSheet *sheet, size_t assumption_count);
void sheet_release(ProofSheet *sheet);

#endif
