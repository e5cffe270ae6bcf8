// The format version of a theory file. A file is written with the lowest that can hold it, so that
// older releases go on reading all that they can.
#ifndef DUALIZE_SYNTAX_VERSION_H
#define DUALIZE_SYNTAX_VERSION_H

#include "syntax/theory.h"

enum { LATEST_THEORY_FORMAT = 2 };

uint32_t theory_format(Context *context, const Theory *theory);

#endif
