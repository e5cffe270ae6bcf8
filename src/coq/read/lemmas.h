// What the lemmas, axioms and rules that Coq knows become in the theory.
#ifndef DUALIZE_COQ_READ_LEMMAS_H
#define DUALIZE_COQ_READ_LEMMAS_H

#include "coq/read/intros.h"

// How a proof that uses one is translated.
typedef enum {
    USE_NONE,      // it is not proved
    USE_UNTRIED,   // its `auto` has not been run yet
    USE_CITED,     // a theorem or an axiom of the theory
    USE_RULE,      // it says what one of the logic's rules says
    USE_STRUCTURE, // it only regroups, or is symmetry, transitivity or a congruence
    USE_UNFOLDED,  // its theorem assumes instances that suit only its own proof
    USE_INSTANCES, // an axiom that the theory cannot state
} LemmaUse;

typedef struct {
    const size_t *same_as; // for each name of the statement, the first that it equals
    LemmaUse use;
    Rule rule;
    Piece *piece; // NULL with USE_INSTANCES
} LemmaCase;

// Where an application of the lemma has one of its names.
typedef struct {
    size_t argument;   // SIZE_MAX if it is none of them
    CicGlobal *global; // or else the name is this one; may be NULL
    const char *code;  // its Coq text, when a proof is to be written
} NamePlace;

// One conclusion of a lemma.
typedef struct {
    uint64_t turns;
    CoqStatement entry; // as it would be listed, but for its place in the theory
    size_t name_count;
    NamePlace *names;
    VECTOR(LemmaCase) cases;
    const Family *family;
    CoqIntros intros; // when a proof is to be written
} LemmaPart;

typedef struct CoqLemma CoqLemma;
struct CoqLemma {
    VECTOR(LemmaPart) parts;
};

// Reads and proves it when it is first asked for.
CoqLemma *coq_lemma_of(Development *development, CicGlobal *global);
LemmaUse lemma_use(Development *development, LemmaCase *one); // never USE_UNTRIED

// ---- justify.c ----

// Gives the case its piece, without a name, and its use. It may give up.
void justify_case(CoqSequent *sequent, const OpenStatement *statement, CicGlobal *global,
                  LemmaCase *one, CoqStatement *entry);

// ---- proof.c ----

typedef struct {
    CoqSequent *sequent;
    CicValue *proof;
    bool unfolds_lemmas; // where it can, instead of citing them
    // What is found on the way.
    bool has_gap;         // some link is left to `auto`
    bool has_conditional; // it assumes an instance that has premises of its own
    const char *note;     // on the first gap
    PieceVector cited;
    VECTOR(const Symbol *) instantiated; // axioms
} ProofTask;

// Fills the sequent's sheet. Gives NULL, or the reason for which it gave up.
const char *translate_proof(ProofTask *task);

#endif
