// Giving Coq's names spellings that a theory may have, all different.
#ifndef DUALIZE_FORMAT_COQEFFECTS_NAMING_H
#define DUALIZE_FORMAT_COQEFFECTS_NAMING_H

#include "base/symbol.h"
#include "base/table.h"

// One namespace of a theory. All zero is an empty one.
typedef struct {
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
