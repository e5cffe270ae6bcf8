// `prove` on a Coq file: each admitted lemma that is proved gets its proof, and nothing else
// changes.
#ifndef DUALIZE_COQ_FILL_FILL_H
#define DUALIZE_COQ_FILL_FILL_H

#include "check/check.h"
#include "coq/read/read.h"
#include "io/source.h"

typedef struct {
    Bytes bytes; // of the new file, which Coq has accepted
    size_t filled;
    size_t left; // admitted statements that are, or may be, equations of the logic
} FilledFile;

// `checked` is the theory of `read`, and `original` the bytes that
// `source` was decoded from. Says why of each admitted lemma that stays so.
FilledFile fill_admitted(Context *context, const CoqSetup *setup, SourceId source, Bytes original,
                         const AdmittedLemmas *read, const Checked *checked);

// tactics.c. Appends the lines between `Proof.` and `Qed.`; gives NULL, or why there are none.
const char *append_lemma_script(Text *text, const AdmittedLemmas *read, const AdmittedLemma *lemma,
                                size_t indent);

#endif
