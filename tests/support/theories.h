// Theories from strings, in the running test's context. Imports resolve from the top of the tree.
#ifndef DUALIZE_TESTS_SUPPORT_THEORIES_H
#define DUALIZE_TESTS_SUPPORT_THEORIES_H

#include "check/check.h"
#include "support/suite.h"

// NULL when it is malformed; `diagnostics_text` then tells why.
Theory *try_load_text(const char *text);
// These fail the test when the theory is malformed, and the last also unless all is proved.
Theory *load_text(const char *text) __attribute__((returns_nonnull));
const Checked *check_text(const char *text, CheckOptions options) __attribute__((returns_nonnull));
const Checked *prove_text(const char *text, CheckOptions options) __attribute__((returns_nonnull));

// Fails the test when there is no such axiom or theorem.
const TheoremReport *report_named(const Checked *checked, const char *name)
    __attribute__((returns_nonnull));

#endif
