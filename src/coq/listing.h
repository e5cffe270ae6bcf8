// What both readers of Coq files give: a theory, and beside it a listing that tells what became of
// each statement of the file. One statement may become several theorems, or none.
#ifndef DUALIZE_COQ_LISTING_H
#define DUALIZE_COQ_LISTING_H

#include "syntax/theory.h"

enum { LIMIT_COQ_CASES = 1000 }; // ways to identify the names of one statement

// One Lemma, Theorem, Axiom, … of the file.
typedef struct {
    const char *name; // as Coq knows it
    Position position;
    bool is_axiom;
    bool is_assumed;    // it is an axiom that is taken on trust, and so has no theorems
    bool is_translated; // its theorems have the file's own proof, without `auto`
    const char *reason; // why it is no part of the theory; otherwise NULL
    bool is_unread;     // with a reason: it may be an equation of the logic all the same
    const char *note;   // what was generalized or not assumed, which may be why it fails; or NULL
    // The axioms that the theory cannot state, of which its theorems assume instances.
    VECTOR(const Symbol *) instantiated;
    // Its place among the theory's theorems. It counts as proved only when all of them are.
    size_t first_theorem;
    size_t theorem_count;
} CoqStatement;

typedef struct CoqListing CoqListing;
struct CoqListing {
    VECTOR(CoqStatement) statements; // in the file's order
    bool is_by_coq;                  // coqc did the reading
};

typedef struct {
    Theory *theory;
    const CoqListing *listing; // NULL for a file that is not Coq's
} ListedTheory;

// An empty theory that is named after the file.
Theory *theory_for_coq_file(Context *context, SourceId source);
// The name of the file, without its folder and `.v`; NULL if it does not end so.
const char *coq_file_stem(Context *context, const char *path);

// `L_1` and `L_2` for a conjunction, `L_forward` and `L_backward` for an equivalence. `direction`
// is one of those two words, or NULL.
const char *conjunct_name(Context *context, const char *name, size_t index, size_t count,
                          const char *direction);
void statement_note_instance(Context *context, CoqStatement *statement, const Symbol *axiom);
// Makes one entry of those from `first` on, which are the conjuncts of the statement `name`. They
// stay apart if only some of them have theorems.
void listing_merge(Context *context, CoqListing *listing, size_t first, const char *name);

// How the names of a statement are identified in one of its cases.
typedef struct {
    const char *suffix; // for the theorem's name: `_distinct`, or `_i_eq_j` and so on
    const char *doc;    // NULL where all names differ
} CaseTitle;

// `same_as[k]` is the first of the names that the k-th one equals, which may be k itself.
CaseTitle case_title(Context *context, const Symbol *const *names, const size_t *same_as,
                     size_t count);

// Fixes the types of an equation with one `id[…]`, where inference would give others than Coq's.
void pin_source(Context *context, Effect effect, WrittenEquation *equation, const TypeExpr *type);

// Whether the file may state an equation that the theory lacks. False for NULL.
bool listing_has_unread(const CoqListing *listing);
const CoqStatement *listing_find(const CoqListing *listing, const char *name); // may give NULL

#endif
