// Reading a Coq development through Coq. coqc elaborates the file; Dualize evaluates the fully
// explicit terms that it prints, and makes theorems of the statements and written steps of the
// proofs.
//
// The files, from the bottom up:
// - setup, process and coqc run coqc and ask it questions; contents tells what to ask about;
// - printed and globals hold the answers; value, types, identity and truth evaluate them;
// - family, rules, levels, predicates and samples recognise the library;
// - atoms, morphism, data and terms read its terms;
// - statement, sequent, names and lemmas read its statements;
// - proof, splits, instances, steps and justify read its proofs;
// - spelling, theorem and development write the theory.
#ifndef DUALIZE_COQ_READ_READ_H
#define DUALIZE_COQ_READ_READ_H

#include "coq/listing.h"
#include "coq/read/contents.h"
#include "coq/read/setup.h"

// The theory has no imports. Escapes when coqc cannot be run, or refuses the file.
ListedTheory coq_read(Context *context, SourceId source, const CoqSetup *setup);

typedef struct {
    const CoqItem *item;
    const struct CoqLemma *lemma;
    size_t first_entry; // in the listing
    size_t entry_count;
} AdmittedLemma;

typedef struct {
    ListedTheory read;
    struct Development *development;
    VECTOR(AdmittedLemma) lemmas;
} AdmittedLemmas;

// The same for writing proofs into the file. Only its axioms and its admitted lemmas are read.
const AdmittedLemmas *coq_read_admitted(Context *context, SourceId source, const CoqSetup *setup);

#endif
