// Seeded random signatures, variables, types and terms. Types and terms are as stored, so one seed
// gives a theory of state or its dual, according to the effect alone.
#ifndef DUALIZE_TESTS_SUPPORT_RANDOM_TERMS_H
#define DUALIZE_TESTS_SUPPORT_RANDOM_TERMS_H

#include "model/choose.h"

typedef struct {
    Effect effect;
    bool own_types; // each name in a hierarchy has a base type of its own
    // No pure operation is from 1 or into 1, so no type is forced to be empty with exceptions.
    bool no_constants;
    bool odd_hierarchy; // six names, well connected, many of which have type 1 or a product
} SignatureWishes;

// Open or closed, with up to four names in no order, a random order or a diamond. It is not sealed.
Signature *random_signature(Context *context, Chooser *chooser, SignatureWishes wishes);

typedef struct {
    Chooser *chooser;
    Signature *signature;
    Scope *scope;     // whose variables may occur; may be NULL
    bool gives_types; // to some name variables
} Generator;

static inline bool one_in(Chooser *chooser, uint64_t count) {
    return choose(chooser, count) == 0;
}

// Gives the generator a new scope with some type, name and term variables, or with none.
void random_scope(Generator *generator);
// Declares one more term variable in its scope.
const Operation *random_variable(Generator *generator, Level level, const Type *source,
                                 const Type *target);

// A name variable if the scope has any, else a declared name; NULL if there is none.
const Name *random_name(Generator *generator);
const Type *random_type(Generator *generator);
Level random_level(Generator *generator);

// A term of at most that level, made of about `size` random choices. The first is never NULL; the
// second is when it finds no way to the target.
const Term *random_term_from(Generator *generator, const Type *source, Level level, size_t size);
const Term *random_term(Generator *generator, const Type *source, const Type *target, Level level,
                        size_t size);
// An update or a tuple after something, or failing that `forget`: a term into 1.
const Term *random_write(Generator *generator, const Type *source, size_t size);
// An accessor that is mostly views, up to `depth` in a row, for a signature that has names. NULL
// when it finds no way.
const Term *random_views(Generator *generator, const Type *source, const Type *target,
                         size_t depth);

#endif
