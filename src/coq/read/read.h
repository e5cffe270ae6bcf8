// Reading a Coq development through Coq. coqc elaborates the file; Dualize evaluates the fully
// explicit terms that it prints, and makes theorems of the statements and written steps of the
// proofs.
//
//   setup, process, coqc          running coqc, and asking it questions
//   contents                      which names to ask about
//   printed, globals              Coq's answers as terms of its core language
//   value, types, identity, truth evaluating those
//   family, rules, levels, samples  recognising the library
//   atoms, morphism, data, terms  its terms as terms of the logic
//   statement, sequent, lemmas    its statements as theorems
//   proof, steps, justify         its proofs as steps
//   spelling, theorem, development  writing the theory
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
