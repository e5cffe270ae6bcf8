// A theory as the text of a file, in the running test's context.
#ifndef DUALIZE_TESTS_SUPPORT_THEORY_TEXT_H
#define DUALIZE_TESTS_SUPPORT_THEORY_TEXT_H

#include "syntax/theory.h"

#define STATE_HEAD "theory: t\neffect: state\n"
#define EXCEPTIONS_HEAD "theory: t\neffect: exceptions\n"

// Two texts of a table of cases: an input, and what must come of it.
typedef struct {
    const char *given;
    const char *expected;
} TextCase;

const char *yaml_text(const Theory *theory);
const char *json_text(const Theory *theory);

#endif
