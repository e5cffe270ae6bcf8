// Identifiers that differ but look the same, such as a Latin `p` and a Cyrillic one. A theory may
// have both, but a list of verified claims could then seem to say what it does not.
#ifndef DUALIZE_OPENMATH_LOOKALIKE_H
#define DUALIZE_OPENMATH_LOOKALIKE_H

#include "base/diagnostic.h"
#include "base/symbol.h"
#include "base/table.h"

// Warns if the identifier looks like a reserved word, or like another of those in `seen`, and adds
// it to them.
void warn_of_lookalike(Context *context, Table *seen, const Symbol *identifier, Position position);

#endif
