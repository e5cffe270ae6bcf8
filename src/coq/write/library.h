// The parts of the Coq library that a certificate needs.
#ifndef DUALIZE_COQ_WRITE_LIBRARY_H
#define DUALIZE_COQ_WRITE_LIBRARY_H

#include "base/text.h"

// Appends the library's modules of these names, and those that they require, inside a module
// `Dualize`. It has the effect of `From Dualize Require`.
void coq_append_library(Text *text, const char *const *modules, size_t count);

#endif
