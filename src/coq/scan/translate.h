// From Coq's values to the terms and types of a theory.
#ifndef DUALIZE_COQ_SCAN_TRANSLATE_H
#define DUALIZE_COQ_SCAN_TRANSLATE_H

#include "coq/naming.h"
#include "coq/scan/read.h"
#include "coq/scan/value.h"

typedef enum {
    ROLE_TYPE,
    ROLE_NAME,
    ROLE_TERM,
    ROLE_VALUE,    // the `c` of `constant c`
    ROLE_FUNCTION, // the `f` of `tpure f`
} Role;

// What becomes a variable, a parameter or a declared type: a variable of Coq's, or else an
// expression that the logic cannot look into. A theorem about all its values covers this one.
typedef struct Unknown Unknown;
struct Unknown {
    Gallina *value;
    Role role;
    Gallina *source; // as written; NULL for a type or name
    Gallina *target;
    const char *text; // as Coq has it; NULL for a variable
    const Symbol *symbol;
    bool is_written; // a declared type that the theory has already
    Unknown *similar;
};

typedef struct {
    VECTOR(Unknown *) all;
    Table by_head;
} Unknowns;

// The theory that is being made.
typedef struct {
    HoleSolver *solver;
    Theory *theory;
    CoqListing *listing;
    Spellings terms; // and types and names, since a theorem's variables share one mapping
    Spellings facts;
    Unknowns types;    // the closed ones, which are declared
    Table definitions; // by symbol
    Table axioms;      // by variable: the symbol of one that speaks of it
} Builder;

// One theorem or definition. Ready for use once the first two fields are set.
typedef struct {
    Builder *builder;
    Position position;
    const ScannedGlobal *definition; // whose body this is; NULL in a theorem
    Unknowns unknowns;
    Unknown *const *sorted; // a theorem's unknowns, in the order of its variables
    Spellings spellings;
    VECTOR(Folding *) calls;
    VECTOR(Unknown *) declared_types;
    size_t nesting;
} TermTranslation;

// These escape through `not_understood`.
const Expr *translate_term(TermTranslation *translation, Gallina *term);
const TypeExpr *translate_type(TermTranslation *translation, Gallina *type);
// The variable that the value is, where a name is expected.
Gallina *name_variable(Builder *builder, Gallina *name);
// Why this is neither a term nor a proposition of the logic.
const char *why_opaque(Builder *builder, Gallina *value);

Unknown *find_unknown(HoleSolver *solver, const Unknowns *unknowns, const Unknown *like);
// The unknown of the translation, which is new unless it has the same already.
const Unknown *unknown_for(TermTranslation *translation, Unknown like);

// Adds to the theory the definitions and types that the translation uses.
void translation_commit(TermTranslation *translation);
void translation_release(TermTranslation *translation);

#endif
