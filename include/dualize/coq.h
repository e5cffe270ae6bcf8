// Having Coq read a Coq file, so that its proofs are translated and any library of the family is
// understood.
//
// Call any of the first three functions before the theory is read. `dualize_read`,
// `dualize_read_text` and `dualize_verify` then run `coqc`, from the folder COQBIN or else the
// path, on each Coq file that they meet. Compiling a file runs it, so do this only for files that
// you would give to coqc. coqc works in a temporary folder, and does not outlive the call, or the
// calling process.
#ifndef DUALIZE_COQ_H
#define DUALIZE_COQ_H

#include "dualize.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    DUALIZE_COQ_R, // as `coqc -R`: a file may be required by the last part of its name
    DUALIZE_COQ_Q, // as `coqc -Q`: only by its whole name, or with `From`
} DualizeCoqMapping;

// The compiled files in `folder` have the logical name `name`, which may be "".
DUALIZE_API DualizeStatus dualize_coq_load_path(DualizeTheory *theory, DualizeCoqMapping mapping,
                                                const char *folder, const char *name);
// Takes the -R, -Q, -I and -arg options of a _CoqProject file.
DUALIZE_API DualizeStatus dualize_coq_project(DualizeTheory *theory, const char *path);
// One more word for coqc's command line.
DUALIZE_API DualizeStatus dualize_coq_argument(DualizeTheory *theory, const char *argument);

// Of a file that has statements about both effects, which to read: "state" or "exceptions".
// Otherwise the first statement decides.
DUALIZE_API DualizeStatus dualize_coq_effect(DualizeTheory *theory, const char *effect);

// Fills a new theory with the admitted lemmas of a Coq file, and writes that file with a proof for
// each that is proved. No byte outside those proofs changes, and Coq checks the result first.
// DUALIZE_UNPROVED tells that some equation stays admitted; if all do, nothing is written.
DUALIZE_API DualizeStatus dualize_fill_admitted(DualizeTheory *theory, DualizeFile input,
                                                DualizeFile output);

#ifdef __cplusplus
}
#endif

#endif
