// What the writer knows of STATES and EXCEPTIONS, the published libraries of Dumas, Duval, Ekici
// and Pous: how they call things, and what a file for them must define for itself.
#ifndef DUALIZE_COQ_WRITE_PUBLISHED_H
#define DUALIZE_COQ_WRITE_PUBLISHED_H

#include "core/vocabulary.h"

// The lemmas that a proof may need and that the libraries lack.
typedef enum {
    HELPER_PAIR_STRONG, // equal parts make equal pairs
    HELPER_PAIR_WEAK,
    HELPER_PEEK,
    HELPER_FORK_EFFECT,
    HELPER_LOOKUP_OTHER, // where only the type of the name that is written is known
    HELPER_PURE_CONTEXT, // lets `rewrite` use a weak equation after a pure term
    HELPER_ONE_CASE,     // one case of `observe`, for kernel steps
    HELPER_COUNT,
} Helper;

typedef struct {
    const char *name;
    const char *statement;
    const char *proof;
} HelperLemma;

// A rule of the library, restated for names whose value type is known.
typedef struct {
    const char *name;
    const char *text; // the lemma with its proof
} KnownRule;

enum { KNOWN_RULE_COUNT = 3 };

// The constants that hide a composite or a pair from `rewrite`. One comes before those it uses.
typedef enum {
    FOLDED_RPROD,
    FOLDED_LPROD,
    FOLDED_RPAIR,
    FOLDED_PERMUT,
    FOLDED_INV_PI1,
    FOLDED_FORK,
    FOLDED_CAST, // no constant, but it is in the way too
    FOLDED_COUNT,
} Folded;

typedef unsigned FoldedSet; // a bit for each

typedef struct {
    const char *name;
    const char *first_file; // has the module type
    const char *last_file;  // has all the rest
    const char *name_type;
    const char *decide; // the equality of two names
    const char *unit;
    const char *product;
    const char *levels[2]; // the classes
    const char *kinds[2];  // the same levels, as `is` takes them
    const char *decorate;  // the tactic for levels
    const char *rules[RULE_COUNT];
    const char *folded[FOLDED_COUNT];
    const char *known_types; // definitions for the names whose value type is known
    const char *known_level; // the lemma `level_as`, about them
    KnownRule known_rules[KNOWN_RULE_COUNT];
    const char *fork; // its definition
    HelperLemma helpers[HELPER_COUNT];
} Published;

const Published *published_library(Effect effect);
// The identifiers that a file for either library needs, separated by spaces.
extern const char PUBLISHED_WORDS[];

// Finds the library's definition of this shape, and gives the set of it and of those that it uses;
// 0 if there is none. A shape is a stored term in prefix form: `o` for a composite, `p` for a pair,
// `1` and `2` for the projections, `i` for id, `!` for forget, and `A` and `B` for the parameters.
FoldedSet published_definition(const Published *library, const char *shape, const char **name);

#endif
