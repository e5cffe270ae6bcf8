// Theory files in JSON, which have the structure of those in YAML, and the same reader.
#ifndef DUALIZE_FORMAT_JSON_H
#define DUALIZE_FORMAT_JSON_H

#include "base/stream.h"
#include "theory/theory.h"

// Warns if the theory has comments.
void theory_write_json(Context *context, const Theory *theory, Output *output);

#endif
