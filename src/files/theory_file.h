// Reads and writes theories as YAML and as JSON. The two formats have the same keys and structure,
// which docs/language.md describes.
#ifndef DUALIZE_FILES_THEORY_FILE_H
#define DUALIZE_FILES_THEORY_FILE_H

#include "base/stream.h"
#include "syntax/theory.h"

// Reads JSON too. Reports every malformed declaration, and then escapes. Imports stay unresolved.
Theory *theory_read_yaml(Context *context, SourceId source);
// The same for a file that is being typed: it gives the declarations that are well-formed.
Theory *theory_read_yaml_partly(Context *context, SourceId source);

void theory_write_yaml(Context *context, const Theory *theory, Output *output);
// Warns if the theory has comments.
void theory_write_json(Context *context, const Theory *theory, Output *output);

#endif
