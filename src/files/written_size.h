// How much room a term or type takes when it is written out, in symbols. A long identifier counts
// as several. This is for limits on what is made from shared terms, which can be vast as text.
#ifndef DUALIZE_FILES_WRITTEN_SIZE_H
#define DUALIZE_FILES_WRITTEN_SIZE_H

#include "syntax/expr.h"

size_t written_type_size(const TypeExpr *type);
size_t written_term_size(const Expr *term);

#endif
