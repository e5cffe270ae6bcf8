// Theories as OpenMath objects, with nothing lost: not even comments.
#ifndef DUALIZE_FORMAT_OPENMATH_THEORY_H
#define DUALIZE_FORMAT_OPENMATH_THEORY_H

#include "base/stream.h"
#include "format/certificate.h"
#include "theory/theory.h"

// Aborts when the output fails.
void openmath_write_theory(Context *context, const Theory *theory, Output *output);

// What an OpenMath file holds: one of the two, or neither if it is a certificate that was refused.
typedef struct {
    Theory *theory;                 // its imports are not resolved
    const Certificate *certificate; // verified, with its steps
} OpenMathFile;

// Reads the file's raw bytes, in any encoding. Escapes when it is malformed.
OpenMathFile openmath_read(Context *context, SourceId source, Input *input);

// The same, with a certificate turned into a theory. Escapes on a refused proof too.
Theory *openmath_read_theory(Context *context, SourceId source, Input *input);

#endif
