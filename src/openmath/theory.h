// Theories as OpenMath objects, with nothing lost: not even comments.
#ifndef DUALIZE_OPENMATH_THEORY_H
#define DUALIZE_OPENMATH_THEORY_H

#include "base/stream.h"
#include "openmath/reader.h"
#include "syntax/theory.h"

// Aborts when the output fails.
void openmath_write_theory(Context *context, const Theory *theory, Output *output);

// The theory as one of the formats that `om_read` takes.
OmFormat *theory_reader_new(Context *context);
// Once the file is read: the theory, with its imports unresolved, or NULL if the file held none.
Theory *theory_reader_finish(OmFormat *reader);

#endif
