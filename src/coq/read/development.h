// The theory that is being made of a Coq file.
#ifndef DUALIZE_COQ_READ_DEVELOPMENT_H
#define DUALIZE_COQ_READ_DEVELOPMENT_H

#include "check/check.h"
#include "coq/listing.h"
#include "coq/naming.h"
#include "coq/read/contents.h"
#include "coq/read/family.h"

typedef enum {
    PIECE_TYPE,
    PIECE_OPERATION,
    PIECE_DEFINITION,
    PIECE_AXIOM,
    PIECE_THEOREM
} PieceKind;

// A declaration that has been written. It joins the theory only when something there needs it.
typedef struct Piece Piece;
typedef VECTOR(Piece *) PieceVector;
struct Piece {
    PieceKind kind;
    union {
        Header type;
        OperationDeclaration operation;
        Definition definition;
        Theorem theorem;
    };
    PieceVector uses;  // types, operations and definitions
    PieceVector cites; // axioms and theorems
    bool is_in_theory;
    bool has_added_identity; // when filling: the claim's left side has an `id` that Coq's lacks
    size_t visit;
};

typedef struct Development {
    Context *context;
    CicMachine machine;
    Families families;
    Theory *theory;
    bool has_effect;   // that of the theory is settled
    Position position; // of the statement at hand
    Spellings terms;   // and types and names, since a theorem's variables share one mapping
    Spellings facts;
    // By key or by path.
    Table declared;
    Table parameter_levels;
    Table abbreviations;
    Table lemmas;
    Table items;
    Table reserved;     // by path: the name that is kept for a statement of the file
    PieceVector axioms; // those of the file
    size_t visits;
    // For `prove`: terms keep Coq's brackets, and their origins are recorded.
    bool is_for_filling;
    Table origins;
} Development;

Piece *piece_new(Development *development, PieceKind kind);
const Symbol *piece_name(const Piece *piece);
void piece_note_use(Context *context, PieceVector *uses, Piece *used);

// The Coq text that a symbol of the theory stands for. `theorem` is the one whose variable or
// assumption it is, and NULL for a declaration.
void note_origin(Development *development, const Piece *theorem, Space space, const Symbol *symbol,
                 const char *code);
const char *origin_of(const Development *development, const Piece *theorem, Space space,
                      const Symbol *symbol); // may give NULL

// Adds a piece to the theory, after all that it needs; or only the latter.
void development_add(Development *development, Piece *piece);
void development_add_needs(Development *development, Piece *piece);

// A theory of one theorem and of what it needs, in which the facts that it cites are axioms.
const Theory *development_excerpt(Development *development, const Piece *theorem);

// Has the checker try one theorem, with the facts that it cites taken for granted. It leaves no
// diagnostic. The report has a `failure` unless the theorem is proved, or only stated.
const TheoremReport *development_try(Development *development, const Piece *theorem,
                                     bool only_states);

#endif
