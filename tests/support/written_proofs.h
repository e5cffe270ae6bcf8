// What `prove` writes, for tests.
#ifndef DUALIZE_TESTS_SUPPORT_WRITTEN_PROOFS_H
#define DUALIZE_TESTS_SUPPORT_WRITTEN_PROOFS_H

#include "support/theories.h"

#define KEEPING_OUTLINES ((CheckOptions){.keep_proofs = true, .keep_outlines = true})

// The YAML of a theory checked with KEEPING_OUTLINES, with its proofs written out. Fails the test
// unless every theorem that was proved is proved again from that text, and without `auto`.
const char *written_proofs_text(const Checked *checked);

#endif
