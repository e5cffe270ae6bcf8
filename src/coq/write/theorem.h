// Writing one fact of a certificate with its proof, and the parts of a file around the facts.
#ifndef DUALIZE_COQ_WRITE_THEOREM_H
#define DUALIZE_COQ_WRITE_THEOREM_H

#include "coq/write/exporter.h"

// What every theorem for our library begins with.
#define COQ_CALCULUS " {Mem : memory} {Ops : operations Mem} {Ax : axioms Ops}"

// The binders of a statement's own variables and assumptions, and their names, each after a space.
typedef struct {
    Text binders;
    Text names;
} BoundVariables;

// theorem.c

void coq_append_fact(Exporter *exporter, Text *text, ExportedFact *fact);

// entering.c

// The theory with each `auto` that succeeded written out as `prove` writes it, and checked again.
// It has the same declarations and facts, with the same ids. Gives `checked` if it has no `auto`.
const Checked *coq_written_out(Context *context, const Checked *checked);
// Makes a fact the one at hand, and gives its statement: that of the kernel's theorem, or
// `as_written` that in the exporter's checked theory, where the fact has a written form.
const Statement *coq_enter_fact(Exporter *exporter, const ExportedFact *fact, bool as_written);

// replay.c

// Appends the tactic that gives the proof; and to `before`, what must stand before the theorem.
void coq_append_replay(Exporter *exporter, Text *before, Text *text, BoundVariables *variables,
                       Expression *proof);

// obstacles.c

typedef struct {
    Table depths; // of the terms that can be written
    Table by_fact;
} Obstacles;

// Why the published library cannot express the fact or its proof; NULL if it can. The facts that it
// uses must be asked about first.
const char *coq_obstacle_to(Exporter *exporter, Obstacles *obstacles, const Fact *fact);

// whole_lemma.c

// The facts by the symbols of their names; NULL for a theorem of the theory that is not written.
typedef Table FactsByName;

// If the fact is named like the first case of a lemma that was split, the lemma's name; else NULL.
const char *coq_stem_of_cases(Context *context, const ExportedFact *fact);
// Appends that lemma, if all its cases have been written.
void coq_append_whole_lemma(Exporter *exporter, Text *text, const FactsByName *facts,
                            const ExportedFact *distinct);

// frame.c: what stands before the facts, which is known only once they are written, and after them.

void coq_append_opening(Exporter *exporter, Text *text, const Certificate *certificate,
                        const char *body);
void coq_append_closing(const Exporter *exporter, Text *text, const Certificate *certificate);

#endif
