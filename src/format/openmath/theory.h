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

// A theory that checks, with a written step for each kernel step that a person would have to write.
// Every theorem must have kept its steps.
Theory *theory_of_certificate(Context *context, const Certificate *certificate);

// Both of the above: a theory, from either kind of file. Escapes on a refused proof too.
Theory *openmath_read_theory(Context *context, SourceId source, Input *input);

#endif
