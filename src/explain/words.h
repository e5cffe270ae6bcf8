// A counterexample in words.
#ifndef DUALIZE_EXPLAIN_WORDS_H
#define DUALIZE_EXPLAIN_WORDS_H

#include "countermodel/refute.h"

// Tells of the two runs as the evaluator made them. The text lasts as long as the context.
const char *counterexample_words(const Refutation *refutation);

#endif
