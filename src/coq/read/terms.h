// Coq's values as types and terms of the logic. A type is here called an object, and a term a
// morphism, to tell them from Coq's. Both last only as long as the values do.
#ifndef DUALIZE_COQ_READ_TERMS_H
#define DUALIZE_COQ_READ_TERMS_H

#include "coq/read/development.h"

typedef enum {
    ATOM_TYPE,
    ATOM_NAME,
    ATOM_TERM,
    ATOM_VALUE,    // the `c` of `constant c`
    ATOM_FUNCTION, // the `f` of `tpure f`
} AtomRole;

typedef struct Atom Atom;
typedef struct Object Object;
typedef VECTOR(Atom *) AtomVector;

struct Object {
    TypeExprKind kind; // never TYPE_EXPR_VALUE: that is an atom with a `name`
    uint64_t hash;
    const Object *left;
    const Object *right;
    Atom *atom;
};

// What the logic cannot look into: a variable of Coq's, a Parameter, or a computation that is
// stuck. It becomes a declaration if it is closed, and otherwise a variable.
struct Atom {
    AtomRole role;
    CicValue *value;
    CicKey key;
    uint64_t hash;
    bool is_variable;     // it is one of Coq's, and nothing more
    bool is_local;        // it is closed, but a premise says something of it
    bool is_other;        // a name that stands for every one that is not treated separately
    const Object *source; // as written; of a name, its value type
    const Object *target;
    CicValue *value_type; // of a name
    Level level;
    Level foreign_level; // for the other effect
    Atom *name;          // of a type: the name whose value type it is
    const Object *equal; // of a type: what it is in the case at hand
    AtomVector apart;    // of `other`: the names that the proof has told it from
};

// A definition of Coq's that stays one in the theory.
typedef struct {
    Piece *piece; // NULL if it must be unfolded
    size_t parameter_count;
    size_t *places; // of its parameters among Coq's arguments
    AtomRole *roles;
} FoldedDefinition;

typedef struct Morphism Morphism;
struct Morphism {
    ExprKind kind;
    const Former *former; // that it was read from; may be NULL
    Atom *atom;           // EXPR_NAMED: a term or a name, unless it has an abbreviation
    const FoldedDefinition *abbreviation;
    const Morphism *unfolded; // with an abbreviation
    size_t part_count;
    const Morphism **parts; // a composite has two
    // Equal for terms that differ only in brackets, identities and definitions.
    uint64_t hash;
    uint64_t scale;
    size_t size;
    size_t nesting;
};

enum { USES_NAMES = 1, USES_PAIRS = 2, USES_UPDATE = 4 };

// Reads the terms of one theorem or definition. Ready for use once the first three fields are set.
typedef struct {
    Development *development;
    Family *family;
    Effect effect;
    bool is_surveying; // the formers are not yet confirmed, and definitions are unfolded
    bool is_sealed;    // a new name is refused, unless it is `other`
    uint32_t other;    // the key of the name that is to be `other`
    unsigned uses[2];  // by effect: which of its formers have occurred
    AtomVector atoms;
    Table by_key;
    Table by_value;
} MorphismReader;

static inline CicMachine *machine_of(const MorphismReader *reader) {
    return &reader->development->machine;
}

static inline const Object *resolved_object(const Object *object) {
    while (object->atom && object->atom->equal)
        object = object->atom->equal;
    return object;
}

static inline bool same_morphism(const Morphism *one, const Morphism *another) {
    return one->hash == another->hash && one->scale == another->scale;
}

static inline const Morphism *without_definitions(const Morphism *term) {
    while (term->abbreviation)
        term = term->unfolded;
    return term;
}

// ---- atoms.c ----

const Object *read_object(MorphismReader *reader, CicValue *type);
Atom *find_atom(const MorphismReader *reader, AtomRole role, CicValue *value); // may give NULL
Atom *read_name_atom(MorphismReader *reader, CicValue *name, CicValue *value_type);
// `source` is NULL for a value.
Atom *read_opaque(MorphismReader *reader, AtomRole role, CicValue *value, CicValue *source,
                  CicValue *target);
// From now on the second name is the first. False if their value types cannot be the same.
bool identify_names(MorphismReader *reader, Atom *first, CicValue *second, CicValue *value_type);
bool atom_is_declared(const Atom *atom);
int compare_atoms(const void *left, const void *right); // for qsort: in the order of Coq's binders
void term_reader_release(MorphismReader *reader);

// ---- morphism.c ----

const Morphism *morphism_of_atom(MorphismReader *reader, Atom *atom);
// With so many parts as the kind has; the rest are NULL.
const Morphism *morphism_new(MorphismReader *reader, ExprKind kind, const Morphism *first,
                             const Morphism *second);
const Morphism *morphism_with_parts(MorphismReader *reader, ExprKind kind, const Morphism **parts,
                                    size_t count);
Level morphism_level(const Morphism *term);
bool is_well_decorated(const Morphism *term);

// ---- data.c ----

// A Coq function as a pure term; with no source, a value as a constant.
const Morphism *read_data(MorphismReader *reader, CicValue *data, CicValue *source,
                          CicValue *target);

// ---- terms.c ----

// The term that is the argument of `call` at `index`.
const Morphism *read_morphism(MorphismReader *reader, CicValue *call, size_t index);

#endif
