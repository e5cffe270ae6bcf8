// The smallest memory of which a theorem speaks, with ordinary Coq types for its values.
//
// It has a cell for each name that the theorem takes, and perhaps one for all other names together.
// A state is then a tuple, and an exception a sum, with one part for each cell. PlainMemory.v
// builds the same memory in Coq.
#ifndef DUALIZE_COQ_SEMANTICS_CELLS_H
#define DUALIZE_COQ_SEMANTICS_CELLS_H

#include "coq/write/exporter.h"

// Coq's work grows with the square of each of these.
enum { MOST_CELLS = 64, MOST_LINKS = 64 };

// One name strictly below another.
typedef struct {
    const Name *lower;
    const Name *upper;
    const Name *between;  // the view or cast goes through this name; NULL if it is a parameter
    const char *function; // that parameter
} CellLink;

typedef struct {
    Exporter *exporter;
    NameVector names;      // those of the cells, in order
    const char *rest_type; // of the last cell, which stands for all other names; NULL without one
    const char *rest;      // its content
    VECTOR(CellLink) links;
    const Scope *axiom_scope; // of the axiom that is being written, or NULL
    const char *monad;
    bool mentions_whole; // the corollary speaks of the type `state` or `raised`
    Table identifiers;   // those that the corollary binds, by KeyKind and id
    Table *words;        // by symbol: how a word of Coq's or of the library is written in this file
} Cells;

static inline size_t cells_count(const Cells *cells) {
    return cells->names.count + (cells->rest_type != NULL);
}

size_t cells_index(const Cells *cells, const Name *name);

// An identifier that is new to the corollary.
const char *cells_fresh(const Cells *cells, const char *wish);
// The same, the first time that it is asked for with this key.
const char *cells_bind(Cells *cells, KeyKind kind, uint32_t id, const char *wish);
void cells_bind_variables(Cells *cells, const Declarations *variables);
// What is bound with this key, or else the identifier of the global.
const char *cells_identifier(const Cells *cells, KeyKind kind, uint32_t id);
// The word itself, or `module.word` if the theory has taken it.
const char *cells_word(const Cells *cells, const char *module, const char *word);

// A type as an ordinary Coq type, and as a type of the calculus. Both are fit to be operands.
const char *cells_type(const Cells *cells, const Type *type);
const char *cells_type_code(const Cells *cells, const Type *type);
// The value with `inl` and `inr` before it, as the summand of this cell; fit to be an argument.
const char *cells_summand(const Cells *cells, size_t cell, const char *value);

// Finds the links between the names. False if there are too many.
bool cells_link(Cells *cells);
// The view from `upper` to `lower`, or the cast from `lower` to `upper`, applied to a value.
Expression *cells_convert(const Cells *cells, const Name *lower, const Name *upper,
                          Expression *value);
// The binder that defines `state` or `raised`.
void cells_append_whole(const Cells *cells, Text *text);
// The binders of the views or casts, and of their laws.
void cells_append_conversions(Cells *cells, Text *text);
// The tactics that name these cells `identifier`, and their model `Model`.
void cells_append_model(Cells *cells, Text *text, const char *library, const char *identifier);

// The expression as text, for which it clears the graph.
const char *cells_text_of(const Cells *cells, Expression *expression);

#endif
