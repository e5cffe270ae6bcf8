// A counterexample in words.
#ifndef DUALIZE_AUTO_WORDS_H
#define DUALIZE_AUTO_WORDS_H

#include "auto/record.h"
#include "auto/stage.h"

// Tells of the two runs as the evaluator made them. The text lasts as long as the context.
const char *counterexample_words(const Stage *stage, Datum argument, const Record *left,
                                 const Record *right);

#endif
