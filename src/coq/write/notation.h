// The one printer of terms in Coq's notation, and the abbreviations that stand for definitions.
#ifndef DUALIZE_COQ_WRITE_NOTATION_H
#define DUALIZE_COQ_WRITE_NOTATION_H

#include "coq/write/exporter.h"
#include "typing/environment.h"

// A definition of the theory, as Coq has it. Its arguments are first the globals that its body
// mentions, since those are variables of each theorem, and then the parameters that it shows.
struct Abbreviation {
    const char *name;     // NULL if it cannot be written, and is unfolded
    const char *sentence; // that declares it; NULL if its name is that of `constant`
    const char *constant; // of a published library, if it has one for the same term
    const Macro *macro;
    const char **parameters;
    bool *shows; // by parameter
    GlobalVector globals;
    VECTOR(Abbreviation *) called;
    bool modules[MODULE_COUNT]; // that it needs
    FoldedSet folded;
    bool is_used;
    // The published libraries need a second one for names of known types, with `lookup_as`.
    Abbreviation *at_known_types;
    bool is_at_known_types;
};

// notation.c. With a `pin`, a term shows that this is its stored source.

typedef struct {
    const char *text;
    bool has_known_type; // then the text is the proof of `Val x = T`
} ShownName;

// A term, or else a name.
typedef struct {
    Expression *term;
    ShownName name;
} ShownOperand;

static inline Expression *coq_shown_word(Exporter *exporter, const char *text) {
    return coq_atom(&exporter->graph, text);
}

ShownName coq_shown_name(Exporter *exporter, const Name *name);
Expression *coq_shown_application(Exporter *exporter, ExpressionVector *parts); // releases them
Expression *coq_shown_with_cast(Exporter *exporter, Expression *term, const Type *pin);
Expression *coq_shown_composite(Exporter *exporter, Expression *outer, Expression *inner);
Expression *coq_shown_constructor(Exporter *exporter, ExprKind kind, const ShownOperand *operands,
                                  size_t count, const Type *pin);
Expression *coq_shown_term(Exporter *exporter, const Term *term, const Type *pin);

// written_terms.c. A term stands `within` the body of a definition, or with NULL in a theorem.

Expression *coq_shown_expr(Exporter *exporter, Abbreviation *within, const Expr *expr,
                           const Type *pin);
// A side of a theorem, with its factors nested to the left.
Expression *coq_shown_regrouped(Exporter *exporter, const Expr *expr, const Type *pin);
// Whether Coq's notation for the term, with the abbreviations, has exactly its meaning.
bool coq_can_show(const Exporter *exporter, const Abbreviation *within, const Expr *expr);
// The abbreviation that the term is an instance of; NULL if it calls no definition.
Abbreviation *coq_abbreviation_called(const Exporter *exporter, const Abbreviation *within,
                                      const Expr *expr);

// abbreviations.c

void coq_declare_abbreviations(Exporter *exporter);
// Once the facts are written: marks what the abbreviations in use need in their turn.
void coq_settle_abbreviations(Exporter *exporter);
// Appends those of the theory itself, and the imported ones that are used.
void coq_append_abbreviations(const Exporter *exporter, Text *text);

#endif
