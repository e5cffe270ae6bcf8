// The inside of a signature, and the tables that make equal types and terms one: for core/ alone.
#ifndef DUALIZE_CORE_STORE_H
#define DUALIZE_CORE_STORE_H

#include "base/arena.h"
#include "base/set.h"
#include "base/table.h"
#include "core/signature.h"

typedef struct {
    Arena arena;
    Set terms;
} TermPool;

struct Signature {
    Context *context;
    SignatureOptions options;
    Declarations declarations;
    const Type *unit;
    const Name *other;
    bool sealed;
    Flaw flaw;
    uint32_t name_count;
    uint32_t operation_count;
    Set types;
    TermPool lasting;
    TermPool scratch;
    bool in_scratch;
    Table order; // pairs of names -> whether the first is below the second
};

// One condition of well-formedness, in a function that has `signature` and returns a pointer.
#define REQUIRE(condition, reason)                                                                 \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            signature->flaw = (reason);                                                            \
            return NULL;                                                                           \
        }                                                                                          \
    } while (0)

// The one type or term that is equal to `shape`, whose `id` does not matter.
const Type *intern_type(Signature *signature, const Type *shape);
const Term *intern_term(Signature *signature, const Term *shape);

static inline Mentions mentions_union(Mentions first, Mentions second) {
    return (Mentions){first.other || second.other, first.declared_name || second.declared_name,
                      first.generic || second.generic};
}

// Whether the variables of two things can meet: those of two theorems cannot.
static inline bool scopes_agree(const Scope *first, const Scope *second) {
    return !first || !second || first == second;
}

#endif
