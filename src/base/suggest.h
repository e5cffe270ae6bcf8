// "Did you mean": the closest of several candidates to a misspelt word.
#ifndef DUALIZE_BASE_SUGGEST_H
#define DUALIZE_BASE_SUGGEST_H

#include "base/context.h"

// Ready for use once `word` is set and the rest is zero.
typedef struct {
    const char *word;
    const char *best;
    size_t distance;
} Suggestion;

void suggestion_consider(Suggestion *suggestion, const char *candidate);
// Whether to look through a theory's many identifiers for one: not once there are more errors than
// anyone reads, or a file full of them would take quadratic time.
bool suggestion_is_worthwhile(const Context *context);
// "; did you mean `x`?", or "" when no candidate was close.
const char *suggestion_text(Context *context, const Suggestion *suggestion);

#endif
