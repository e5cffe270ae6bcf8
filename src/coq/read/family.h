// Libraries of the decorated family. Each has an inductive type of terms, and relations on it for
// strong and weak equations. Dualize knows a library by the types of its term constructors, here
// called formers, and by the statements of its rules; what they are called plays no part.
#ifndef DUALIZE_COQ_READ_FAMILY_H
#define DUALIZE_COQ_READ_FAMILY_H

#include "coq/read/identity.h"
#include "syntax/constructor.h"

// A level for each effect, since one library may have both.
typedef struct {
    Level of[2];
} LevelPair;

// A former's type suggests what it is. It counts as that only once a rule has confirmed it.
typedef struct {
    CicGlobal *global;
    ExprKind kind;     // EXPR_NAMED if the logic has nothing like it
    bool is_embedding; // it makes a pure term of a Coq function, as `tpure` does
    bool is_pairing;   // it has the type of a pair, whatever its rules
    bool is_mirrored;  // a pair whose effect is that of its first part
    Effect effect;     // unless it is a composite, an identity or an embedding
    size_t arity;
    size_t operands[2]; // the places of its terms, or of its name or function
    LevelPair level;    // the lowest that the library's rules give it, whatever its operands
} Former;

typedef struct {
    CicGlobal *term;
    bool source_is_last; // of the two indices of `term`
    VECTOR(Former *) formers;
    // By effect.
    bool has[2];
    const CicGlobal *unit[2];
    const CicGlobal *product[2];
    bool has_value_family[2]; // the value type of a name is a function of it, as `Val i` is
    const Former *view;       // NULL unless its names have a hierarchy
    bool is_surveyed;         // its rules have been read
    Table relations;          // see rules.c
    Table bounds;             // see levels.c
} Family;

// Ready for use once the machine is.
typedef struct {
    CicMachine *machine;
    Table families; // by the path of the term type, or of a relation on it
    Table formers;
    Table admitted; // the last names of the lemmas that the file admits, which are no axioms
} Families;

Family *family_of_type(Families *families, CicValue *type); // of a forced type; may give NULL
// Of the type of a term: where it comes from and goes to, as if the effect were state.
CicValue *stored_source(const Family *family, Effect effect, CicValue *type);
CicValue *stored_target(const Family *family, Effect effect, CicValue *type);
// Whether the values of a forced type are the library's types.
bool is_index_type(Families *families, const Family *family, CicValue *type);
const Former *former_of(Families *families, CicValue *value); // of a forced value; may give NULL
const CicGlobal *head_of_type(CicMachine *machine, CicValue *type); // may give NULL

// The family on whose terms a forced proposition is a binary relation; or NULL.
Family *family_of_relation(Families *families, CicValue *proposition);
bool is_trusted_axiom(const Families *families, const CicGlobal *global);

// Whether a forced proposition says that one name is below another; they become the sides.
bool is_ordering(Families *families, const Family *family, CicValue *proposition,
                 CicValue *sides[2]);

#endif
