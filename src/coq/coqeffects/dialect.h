// How the STATES and EXCEPTIONS libraries call things, and what a file must add to them.
#ifndef DUALIZE_COQ_COQEFFECTS_DIALECT_H
#define DUALIZE_COQ_COQEFFECTS_DIALECT_H

#include "base/symbol.h"
#include "core/vocabulary.h"

// What a written file defines for itself, if it needs it.
typedef enum { HELPER_DECLARED_NAMES, HELPER_LEVELS, HELPER_FORK, HELPER_COUNT } Helper;

typedef struct {
    const char *library;
    const char *first_file; // has the module type
    const char *last_file;  // has all the rest
    const char *name_type;
    const char *decide;
    const char *unit;
    const char *levels[2];
    const char *fork;
    const char *fork_effect;
    const char *effect;
    const char *observe;
    const char *pair_left;
    const char *pair_right;
    const char *pair_unique;
    const char *lookup_update;
    const char *lookup_other;
    const char *helpers[HELPER_COUNT]; // for levels, the steps of a tactic
} Dialect;

const Dialect *dialect_of(Effect effect);

// The library's name for a definition of this outline, or NULL. An outline is a stored term in
// prefix form: `o` for a composite, `p` for a pair, `1` and `2`, `i` for id, `!` for forget, and
// `A` and `B` for the parameters.
const char *library_definition(Effect effect, const char *outline);

// The text as a Coq identifier that neither the library nor a written proof needs.
const Symbol *stem_in_coq(Context *context, const char *text);

#endif
