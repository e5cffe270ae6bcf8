// The smallest memory of which a theorem speaks, with ordinary Coq types for its values.
//
// It has a cell for each name that the theorem takes, and perhaps one for all other names together.
// A state is then a tuple, and an exception a sum, with one part for each cell. PlainMemory.v
// builds the same memory in Coq.
#ifndef DUALIZE_COQ_SEMANTICS_LAYOUT_H
#define DUALIZE_COQ_SEMANTICS_LAYOUT_H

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
} CellLayout;

static inline size_t layout_cell_count(const CellLayout *layout) {
    return layout->names.count + (layout->rest_type != NULL);
}

size_t layout_cell_of(const CellLayout *layout, const Name *name);

// Binds an identifier in the corollary, or gives the one that is bound already.
const char *layout_bind(CellLayout *layout, KeyKind kind, uint32_t id, const char *wish);
const char *layout_identifier(const CellLayout *layout, KeyKind kind, uint32_t id);
// The word itself, or `module.word` if the theory has taken it.
const char *layout_word(const CellLayout *layout, const char *module, const char *word);

// A type as an ordinary Coq type, and as a type of the calculus. Both are fit to be operands.
const char *layout_type(const CellLayout *layout, const Type *type);
const char *layout_type_code(const CellLayout *layout, const Type *type);
// The value with `inl` and `inr` before it, as the summand of this cell; fit to be an argument.
const char *layout_summand(const CellLayout *layout, size_t cell, const char *value);

// Finds the links between the names. False if there are too many.
bool layout_link(CellLayout *layout);
// The view from `upper` to `lower`, or the cast from `lower` to `upper`, applied to a value.
Expression *layout_convert(const CellLayout *layout, const Name *lower, const Name *upper,
                           Expression *value);
// The binder that defines `state` or `raised`.
void layout_append_whole(const CellLayout *layout, Text *text);
// The binders of the views or casts, and of their laws.
void layout_append_conversions(CellLayout *layout, Text *text);
// The tactics that name this layout `cells`, and its model `Model`.
void layout_append_model(CellLayout *layout, Text *text, const char *library, const char *cells);

// The expression as text, for which it clears the graph.
const char *layout_text_of(const CellLayout *layout, Expression *expression);

#endif
