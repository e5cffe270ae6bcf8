// Coq's statements as sequents of the logic.
#ifndef DUALIZE_COQ_READ_STATEMENT_H
#define DUALIZE_COQ_READ_STATEMENT_H

#include "coq/read/levels.h"
#include "coq/read/steps.h"

// The way to one conclusion of a statement: after a leading 1, a bit for each `/\` on the way.
typedef struct {
    uint64_t turns;
    const char *direction; // of an equivalence; may be NULL
} ConjunctPath;
typedef VECTOR(ConjunctPath) ConjunctPathVector;

void find_conclusions(CicMachine *machine, CicGlobal *lemma, ConjunctPathVector *conclusions);

// One conclusion, with a variable for each `forall` and premise above it.
typedef struct {
    Development *development;
    CicValueVector binders;
    VECTOR(size_t) binder_counts; // before each conjunction on the way, and in all
    CicValue *proof;              // the lemma, applied to them
    CicValue *conclusion;         // forced
    Family *family;
    bool is_outside;         // why it was given up: it is no equation of the logic
    bool is_of_other_effect; // or else: it is one, but not of the theory's effect
} OpenStatement;

// Gives up unless the conclusion is an equation of a library that is understood.
void open_statement_of(OpenStatement *statement, CicGlobal *lemma, ConjunctPath conclusion);

// The names of a statement, and a way to identify them.
typedef struct {
    Atom *const *names;
    size_t count;
    const size_t *same_as; // the first name that each one equals
} Identification;

// A statement in one of its cases.
typedef struct {
    Judge judge; // of what is said about its names
    MorphismReader reader;
    ProofSheet sheet;
    size_t stated_assumptions;
    CicValueVector solved;
    AtomVector leaves;  // the names that are said to have nothing below them
    bool takes_leaves;  // all names are taken to be such
    bool is_impossible; // the premises exclude this case
    bool is_exact;      // it says what Coq's statement says, and no more
    const char *note;   // where it says more; may be NULL
} CoqSequent;

// Names that the identification does not have are all different.
void read_sequent(CoqSequent *sequent, OpenStatement *statement, Identification identification);
void release_sequent(CoqSequent *sequent);
// Whether it might fail for names that have others below them, of which a theorem says nothing.
bool needs_leaves(const CoqSequent *sequent);
// Gives up unless all of it, its variables too, is of the theory's effect.
void require_one_effect(const CoqSequent *sequent, OpenStatement *statement);

// ---- names.c ----

// False if a premise says outright that the two names differ, or they are different constants.
bool may_be_equal(const OpenStatement *statement, const Atom *one, const Atom *another);
Atom *leaf_of(MorphismReader *reader,
              CicValue *premise); // the name that has none below it; or NULL
// `forall k, lookup k o f ~ lookup k o g` says just what `f == g` says.
bool read_observation(MorphismReader *reader, CicValue *premise, Assertion *says);

#endif
