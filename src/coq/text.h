// Users' names and text, made safe in a Coq file.
#ifndef DUALIZE_COQ_TEXT_H
#define DUALIZE_COQ_TEXT_H

#include "base/context.h"

// An identifier that is no keyword. Different texts may give the same one.
const char *coq_identifier(Context *context, const char *text);
// Text that may stand between `(* ` and ` *)`.
const char *coq_comment_text(Context *context, const char *text);
// Whether `word` is in a list of words that spaces separate.
bool coq_is_listed(const char *list, const char *word);

#endif
