// What the identifiers of a written term stand for, as far as showing it needs: which parts are
// names, and the level of each subterm.
//
// A subterm's level is the highest of its own and of its passing parts'. A definition is summed up
// once in those terms, so nothing is unfolded.
#ifndef DUALIZE_RENDER_VIEW_LEXICON_H
#define DUALIZE_RENDER_VIEW_LEXICON_H

#include "base/table.h"
#include "syntax/theory.h"

// A level, or the lack of one. They are ordered so that the mark of a whole is the highest.
typedef enum {
    MARK_PURE,
    MARK_ACCESSOR,
    MARK_NONE, // no term, or one whose level depends on a definition's parameter
    MARK_MODIFIER,
} Mark;

typedef enum {
    ROLE_SEALED,  // a term whose level does not bear on that of the whole
    ROLE_PASSING, // a term whose level does
    ROLE_NAME,
} PartRole;

typedef struct {
    Context *context;
    Effect effect;
    Table declared; // by symbol: the operations and definitions
    Table local;    // by symbol: the term variables, or the parameters
} Lexicon;

// The theory must be well-formed.
Lexicon lexicon_of(Context *context, const Theory *theory);

// These replace the local identifiers.
void lexicon_enter_theorem(Lexicon *lexicon, const Theorem *theorem);
void lexicon_enter_definition(Lexicon *lexicon, const Definition *definition);
void lexicon_leave(Lexicon *lexicon);

bool lexicon_is_local(const Lexicon *lexicon, const Symbol *symbol);
const Definition *lexicon_definition(const Lexicon *lexicon, const Symbol *symbol); // or NULL
Mark lexicon_own_mark(const Lexicon *lexicon, const Expr *expr);
PartRole lexicon_role(const Lexicon *lexicon, const Expr *expr, size_t part);

Mark mark_of_level(Level level);
char mark_digit(Mark mark); // '0', '1' or '2'; not for MARK_NONE

#endif
