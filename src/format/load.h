// Loading a theory of any format, and the theories that it imports.
#ifndef DUALIZE_FORMAT_LOAD_H
#define DUALIZE_FORMAT_LOAD_H

#include "format/source.h"
#include "theory/theory.h"

enum { LIMIT_IMPORT_DEPTH = 200 };

// Reads a theory in the format that its content shows, and leaves its imports unresolved. `path`
// names it in diagnostics. The bytes must last as long as the context, with a NUL after them.
Theory *theory_read(Context *context, const char *path, Bytes bytes);

// Loads the imports: from the folder of `path`, which need not name a file, and failing that from
// the standard theories. Those of the other effect are dualized. Escapes on any fault.
void theory_resolve_imports(Context *context, Theory *theory, const char *path);

// The theory as it must be written to `output_path` for its resolved imports to be found from
// there. Only the imports that would otherwise be lost are respelt.
const Theory *theory_rebased(Context *context, const Theory *theory, const char *output_path);

#endif
