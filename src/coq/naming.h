// Giving names spellings that are legal and all different: in a theory, or in a Coq file.
#ifndef DUALIZE_COQ_NAMING_H
#define DUALIZE_COQ_NAMING_H

#include "base/symbol.h"
#include "base/table.h"

// One namespace. All zero is an empty one of a theory.
typedef struct {
    const Symbol *(*stem)(Context *context,
                          const char *text); // a legal spelling, if not a theory's
    Table global;
    Table ever_local;
    Table next_number;
} Spellings;

// An identifier like the text: what none may hold becomes `_`.
const Symbol *spelling_of(Context *context, const char *text);

// A reserved word gets `_`, and a taken one a number.
const Symbol *spell_globally(Context *context, Spellings *spellings, const char *text);
// The same for a variable or label, which only `local` and the global names may clash with.
const Symbol *spell_locally(Context *context, Spellings *spellings, Spellings *local,
                            const char *text);
void spellings_release(Context *context, Spellings *spellings);

#endif
