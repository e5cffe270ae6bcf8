// First-order terms, with matching, unification and a reduction order: what completion works
// on. A term is a variable, or a functor applied to arguments.
//
// Terms share their parts, so a term may be exponentially larger than its memory. Every walk
// therefore remembers its result at each term. Terms with equal hashes count as equal. A collision
// could only make `auto` miss a proof, since the kernel checks whatever is found.
#ifndef DUALIZE_DECIDE_FIRST_ORDER_H
#define DUALIZE_DECIDE_FIRST_ORDER_H

#include "base/limits.h"
#include "decide/nbe.h"

typedef struct {
    const NbeNode *prototype; // a normal form with this head
    uint32_t precedence;      // distinct for distinct functors
    bool is_local; // it is a constant that stands for its prototype, which is part of the goal
    bool commutes;
    bool associates;
} Functor;

typedef enum {
    MEMO_BINDING, // what matching or unification has made of a term
    MEMO_IMAGE,   // the result of the walk in progress
    MEMO_NORMAL,  // its normal form
    MEMO_COUNT,
} TermMemo;

typedef struct FoTerm FoTerm;
struct FoTerm {
    Functor *functor; // NULL for a variable
    const Type *sort; // NULL for a call with several results, which only a projection can take
    uint64_t hash;
    uint64_t variables; // a bit for each that occurs, by its number modulo 64
    uint32_t size;      // in symbols; it stops at UINT32_MAX
    uint32_t depth;
    uint32_t arity;
    uint32_t number; // of a variable
    int32_t balance; // of a variable, while two terms are compared
    bool is_local;   // some functor in it is
    uint32_t stamps[MEMO_COUNT];
    FoTerm *memos[MEMO_COUNT];
    FoTerm *arguments[];
};

typedef VECTOR(FoTerm *) FoTermVector;

// Walks recur, so no identity is deeper than this. Only the goal may be.
static inline bool fo_is_too_deep(const FoTerm *term) {
    return term->depth > 2 * LIMIT_NESTING;
}

// Where terms live. They are made in the solver's scratch memory, and `fo_keep` makes them last.
typedef struct {
    Solver *solver;
    Table *kept; // by hash
    uint32_t stamps[MEMO_COUNT];
    bool orders_by_paths; // see order.c
    size_t steps;         // terms that were made or visited
} TermBank;

TermBank term_bank_new(Solver *solver);
// Ends the life of all terms that were not kept.
void term_bank_sweep(TermBank *bank);

static inline void memo_clear(TermBank *bank, TermMemo memo) {
    bank->stamps[memo]++;
}

static inline FoTerm *memo_get(const TermBank *bank, TermMemo memo, const FoTerm *term) {
    return term->stamps[memo] == bank->stamps[memo] ? term->memos[memo] : NULL;
}

static inline FoTerm *memo_put(const TermBank *bank, TermMemo memo, FoTerm *term, FoTerm *value) {
    term->stamps[memo] = bank->stamps[memo];
    return term->memos[memo] = value;
}

static inline bool fo_equal(const FoTerm *one, const FoTerm *another) {
    return one->hash == another->hash;
}

// These two last.
FoTerm *fo_variable(TermBank *bank, uint32_t number, const Type *sort);
FoTerm *fo_apply(TermBank *bank, Functor *functor, FoTermVector arguments);

// The term with `map` applied to each of its arguments.
typedef FoTerm *FoMapper(void *data, FoTerm *term);
FoTerm *fo_map(TermBank *bank, FoTerm *term, FoMapper *map, void *data);

// A copy that lasts, with its variables numbered `first`, `first + 2` and so on as they are met.
// So two terms can be given different variables: one the even numbers, and one the odd.
typedef struct {
    TermBank *bank;
    uint32_t first;
    FoTermVector variables; // the new ones so far
} Renumbering;

Renumbering renumbering_new(TermBank *bank, uint32_t first); // it uses MEMO_IMAGE
FoTerm *fo_keep(Renumbering *renumbering, FoTerm *term);

// These two extend MEMO_BINDING.
bool fo_match(TermBank *bank, FoTerm *pattern, FoTerm *subject);
bool fo_unify(TermBank *bank, FoTerm *one, FoTerm *another);
// A term with the bindings of a match, and with those of a unifier. The second uses MEMO_IMAGE.
FoTerm *fo_matched(TermBank *bank, FoTerm *pattern);
FoTerm *fo_unified(TermBank *bank, FoTerm *term);

// Whether every instance of one term is greater than the same instance of another.
bool fo_greater(TermBank *bank, FoTerm *one, FoTerm *another);

#endif
