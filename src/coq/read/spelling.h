// Morphisms and objects as the written terms and types of one theorem or definition.
#ifndef DUALIZE_COQ_READ_SPELLING_H
#define DUALIZE_COQ_READ_SPELLING_H

#include "coq/read/terms.h"

// Ready for use once the first two fields are set. The piece learns which declarations it uses.
typedef struct {
    MorphismReader *reader;
    Piece *piece;
    Spellings spellings;
    Table symbols;        // by atom
    AtomVector variables; // the atoms that have been spelt, and are not declared
    size_t nesting;
} TermSpeller;

const Symbol *spell_atom(TermSpeller *speller, Atom *atom);
bool is_spelt(const TermSpeller *speller, const Atom *atom);
const TypeExpr *spell_object(TermSpeller *speller, const Object *object);
const Expr *spell_morphism(TermSpeller *speller, const Morphism *term, bool keeps_identities);
// Those of a theorem, for all that has been spelt so far: types, then names, then terms.
void spell_theorem_variables(TermSpeller *speller, Theorem *theorem);
void term_speller_release(TermSpeller *speller);

// The caller gives it its header.
Piece *definition_piece(MorphismReader *reader, Atom *const *parameters, size_t count,
                        const Morphism *body);

#endif
