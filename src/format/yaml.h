// Theory files in YAML.
#ifndef DUALIZE_FORMAT_YAML_H
#define DUALIZE_FORMAT_YAML_H

#include "base/stream.h"
#include "theory/theory.h"

// Reads JSON too. Reports every malformed declaration, and then escapes. Imports stay unresolved.
Theory *theory_read_yaml(Context *context, SourceId source);

void theory_write_yaml(Context *context, const Theory *theory, Output *output);

#endif
