// The one printer of terms in Coq's notation, and the abbreviations that stand for definitions.
#ifndef DUALIZE_COQ_WRITE_NOTATION_H
#define DUALIZE_COQ_WRITE_NOTATION_H

#include "coq/write/exporter.h"
#include "typing/environment.h"

// A definition of the theory, as Coq has it. Its arguments are first the globals that its body
// mentions, since those are variables of each theorem, and then the parameters that it uses.
typedef struct {
    const char *name;     // NULL if it cannot be written, and is unfolded
    const char *sentence; // that declares it; NULL if its name is that constant
    const char *constant; // of a published library, if it has one for the same term
    const Macro *macro;
    GlobalVector globals;
    FoldedSet folded;
    bool is_used;
} Abbreviation;

// Where a written term stands: in a theorem, or with `definition` in the body of one, whose
// parameters then have these identifiers.
typedef struct {
    const Definition *definition;
    const char *const *parameters;
} Surroundings;

// notation.c. With a `pin`, the term shows that this is its stored source.

Expression *coq_shown_term(Exporter *exporter, const Term *term, const Type *pin);
Expression *coq_shown_expr(Exporter *exporter, Surroundings around, const Expr *expr,
                           const Type *pin);
// The same, with the factors nested to the left.
Expression *coq_shown_regrouped(Exporter *exporter, const Expr *expr, const Type *pin);
// Whether Coq's notation for the term, with the abbreviations, has exactly its meaning.
bool coq_can_show(Exporter *exporter, Surroundings around, const Expr *expr);
// The abbreviation that the term is an instance of; NULL if it calls no definition.
Abbreviation *coq_abbreviation_called(Exporter *exporter, Surroundings around, const Expr *expr);

// abbreviations.c

void coq_declare_abbreviations(Exporter *exporter);
// Appends those of the theory itself, and the imported ones that were used.
void coq_append_abbreviations(Exporter *exporter, Text *text);

#endif
