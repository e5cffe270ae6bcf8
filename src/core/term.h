// Types, names and terms. They are hash-consed: within a signature, equal means the same pointer.
//
// One representation serves both effects. It is named and oriented as for state, and a term of
// exceptions is stored as its mirror image:
//
//     stored                        state                  exceptions
//     source X, target Y            X -> Y                 Y -> X
//     TERM_COMPOSE, outer, inner    outer o inner          inner o outer
//
// So the kernel, the elaborator and `auto` are written once. Only code that shows or runs a term
// looks at the effect, through the `written_` functions at the end of this file.
//
// A term may be arbitrarily deep along `inner`, so a traversal must loop there. Everywhere else it
// may recur: the constructors keep `nesting` within LIMIT_NESTING.
#ifndef DUALIZE_CORE_TERM_H
#define DUALIZE_CORE_TERM_H

#include "base/symbol.h"
#include "base/vector.h"
#include "core/vocabulary.h"

typedef struct Signature Signature;
typedef struct Scope Scope;
typedef struct Type Type;
typedef struct Name Name;
typedef struct Term Term;

// What occurs somewhere in a term or in its types.
typedef struct {
    bool other;
    bool declared_name;
    bool generic;
} Mentions;

typedef enum {
    TYPE_UNIT,     // 1, or 0
    TYPE_PRODUCT,  // left * right, or left + right
    TYPE_BASE,     // declared
    TYPE_VARIABLE, // of a theorem
    TYPE_VALUE,    // val(name), for `other` or a name variable that was given no type
    TYPE_GENERIC,  // left open by a step; never part of a statement
} TypeKind;

struct Type {
    TypeKind kind;
    uint32_t id; // dense, from 0; parts come before the whole
    uint32_t size;
    uint32_t nesting;
    uint32_t index; // BASE: in the signature; VARIABLE: in its scope; GENERIC: its number
    Mentions mentions;
    const Scope *scope; // whose variables occur; NULL when none do
    const Type *left;
    const Type *right;
    const Symbol *symbol; // BASE, VARIABLE
    const Name *name;     // VALUE
};

typedef enum { NAME_DECLARED, NAME_VARIABLE, NAME_OTHER } NameKind;
typedef VECTOR(const Name *) NameVector;

struct Name {
    NameKind kind;
    uint32_t id;    // dense, from 0
    uint32_t index; // DECLARED: in the signature; VARIABLE: in its scope
    const Symbol *symbol;
    const Type *value;
    const Scope *scope;
    const NameVector *parents; // as declared, not closed under transitivity
    const NameVector *children;
};

// False for `other`, and for a name variable that ranges over names of any value type.
static inline bool name_has_given_type(const Name *name) {
    return name->value->kind != TYPE_VALUE || name->value->name != name;
}

// A declared operation, or a term variable of a theorem.
typedef struct {
    uint32_t id;    // dense, from 0
    uint32_t index; // in the signature, or in its scope
    Level level;
    const Symbol *symbol;
    const Type *source;
    const Type *target;
    const Scope *scope; // NULL for a declared operation
} Operation;

typedef enum __attribute__((packed)) {
    TERM_ID,
    TERM_COMPOSE,
    TERM_FORGET,
    TERM_PI1,
    TERM_PI2,
    TERM_LOOKUP,
    TERM_UPDATE,
    TERM_PAIR,
    TERM_FORK,
    TERM_PEEK,
    TERM_TUPLE,
    TERM_VIEW,
    TERM_OPERATION,
} TermKind;

typedef struct {
    const Name *name;
    const Term *term;
} Clause;

struct Term {
    TermKind kind;
    Level level;
    uint16_t nesting;
    uint32_t id;    // dense, from 0; parts come before the whole
    uint32_t size;  // symbols when written out; it stops at UINT32_MAX
    bool is_normal; // no composite in it has `id` for a part, or a composite for `outer`
    Mentions mentions;
    const Scope *scope; // whose variables occur; NULL when none do
    const Type *source;
    const Type *target;
    union {
        struct { // COMPOSE
            const Term *outer;
            const Term *inner;
        };
        struct { // PAIR, FORK; PEEK has only `first`
            const Term *first;
            const Term *second;
        };
        struct { // LOOKUP and UPDATE have only `name`; VIEW is view(name, above)
            const Name *name;
            const Name *above;
        };
        struct { // TUPLE; store.c keeps an index behind the clauses
            const Clause *clauses;
            size_t clause_count;
        };
        const Operation *operation;
    };
};

typedef VECTOR(const Type *) TypeVector;
typedef VECTOR(const Term *) TermVector;
typedef VECTOR(const Operation *) OperationVector;

typedef struct {
    const Term *left;
    const Term *right;
    Strength strength;
} Equation;

static inline bool mentions_other(Equation equation) {
    return equation.left->mentions.other || equation.right->mentions.other;
}

static inline bool mentions_generic(Equation equation) {
    return equation.left->mentions.generic || equation.right->mentions.generic;
}

// Every constructor returns NULL when an argument is NULL, and when the result would be ill-formed;
// `signature_flaw` then tells why. Past a limit it aborts.

const Type *type_unit(Signature *signature);
const Type *type_product(Signature *signature, const Type *left, const Type *right);
const Type *type_generic(Signature *signature, uint32_t number);

const Term *term_id(Signature *signature, const Type *type);
const Term *term_compose(Signature *signature, const Term *outer, const Term *inner);
const Term *term_forget(Signature *signature, const Type *source);
const Term *term_pi1(Signature *signature, const Type *product);
const Term *term_pi2(Signature *signature, const Type *product);
const Term *term_lookup(Signature *signature, const Name *name);
const Term *term_update(Signature *signature, const Name *name);
const Term *term_pair(Signature *signature, const Term *first, const Term *second);
const Term *term_fork(Signature *signature, const Term *value, const Term *effect);
const Term *term_peek(Signature *signature, const Term *body);
const Term *term_tuple(Signature *signature, const Clause *clauses, size_t count);
const Term *term_view(Signature *signature, const Name *name, const Name *above);
const Term *term_operation(Signature *signature, const Operation *operation);

// The terms that a term is made of: outer and inner, first and second, or those of its clauses.
size_t term_part_count(const Term *term);
const Term *term_part(const Term *term, size_t index);
// The same constructor over other parts.
const Term *term_with_parts(Signature *signature, const Term *term, const Term *const *parts);
// The clause of a tuple for a name, or NULL.
const Clause *tuple_clause(const Term *tuple, const Name *name);

// A term as its own effect reads it: `written_source -> written_target`, and for a composite
// `written_left o written_right`, where the right runs first.
static inline const Type *written_source(Effect effect, const Term *term) {
    return effect == EFFECT_STATE ? term->source : term->target;
}

static inline const Type *written_target(Effect effect, const Term *term) {
    return effect == EFFECT_STATE ? term->target : term->source;
}

static inline const Term *written_left(Effect effect, const Term *composite) {
    return effect == EFFECT_STATE ? composite->outer : composite->inner;
}

static inline const Term *written_right(Effect effect, const Term *composite) {
    return effect == EFFECT_STATE ? composite->inner : composite->outer;
}

#endif
