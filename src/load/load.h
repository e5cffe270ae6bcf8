// Loading a theory of any format, and the theories that it imports.
#ifndef DUALIZE_LOAD_LOAD_H
#define DUALIZE_LOAD_LOAD_H

#include "check/certificate.h"
#include "coq/listing.h"
#include "coq/read/setup.h"
#include "io/source.h"
#include "load/import_path.h"
#include "syntax/theory.h"

enum { LIMIT_IMPORT_DEPTH = 200 };

// What an OpenMath file holds: one of the two, or neither if it is a certificate that was refused.
typedef struct {
    Theory *theory;                 // its imports are not resolved
    const Certificate *certificate; // verified, with its steps
} OpenMathFile;

// Reads the file's raw bytes, in any encoding. Escapes when it is malformed.
OpenMathFile openmath_read(Context *context, SourceId source, Input *input);

// Reads a theory in the format that its content shows, and leaves its imports unresolved. `path`
// names it in diagnostics. The bytes must last as long as the context, with a NUL after them.
Theory *theory_read(Context *context, const char *path, Bytes bytes);

// The same, with the listing of a Coq file beside the theory. coqc is run only if `coq`, which may
// be NULL, asks for it.
ListedTheory theory_read_listed(Context *context, const char *path, Bytes bytes,
                                const CoqSetup *coq);

// Loads the imports: from the folder of `path`, which need not name a file, and failing that from
// the standard theories. Those of the other effect are dualized. Escapes on any fault.
void theory_resolve_imports(Context *context, Theory *theory, const char *path);

// The same, from more sources than the file system. Each may be NULL.
typedef struct {
    Overlay *overlay;
    const CoqSetup *coq;
} ImportSources;

void theory_resolve_imports_with(Context *context, Theory *theory, const char *path,
                                 ImportSources sources);

// The theory as it must be written to `output_path` for its resolved imports to be found from
// there. Only the imports that would otherwise be lost are respelt.
const Theory *theory_rebased(Context *context, const Theory *theory, const char *output_path);

#endif
