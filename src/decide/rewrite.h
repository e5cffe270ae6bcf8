// Ordered rewriting. An identity is an equation between first-order terms, which holds for all
// values of its variables. It rewrites an instance of either side to the other side, but only where
// that makes the term smaller in the order. So rewriting ends, even with a commutative law.
#ifndef DUALIZE_DECIDE_REWRITE_H
#define DUALIZE_DECIDE_REWRITE_H

#include "decide/derivation.h"
#include "decide/first_order.h"

typedef struct Identity Identity;

// One step of a proof: an identity, with a value for each variable of its sides.
typedef struct {
    const Identity *identity;
    FoTerm **values;
} IdentityUse;

typedef VECTOR(IdentityUse) IdentityUseVector;

// An identity, turned one way.
typedef struct RewriteRule RewriteRule;
struct RewriteRule {
    Identity *identity;
    FoTerm *from;
    FoTerm *to;
    FoTerm *odd_from; // the same with odd variables, to be unified with another rule
    FoTerm *odd_to;
    FoTermVector subterms; // of `from`, each once, apart from variables
    RewriteRule *next;     // in its place in the index
};

struct Identity {
    FoTerm *left;
    FoTerm *right;
    FoTermVector variables; // those of the sides, and then those that only its proof has
    size_t variable_count;  // of the sides; variable i has the number 2i
    // It holds because of `fact`, or else it follows from `uses` by congruence.
    Derivation *fact;
    IdentityUseVector uses;
    uint64_t sorts_needed; // a bit for each sort that its proof needs a value of, by id modulo 64
    bool is_local;         // it, or its proof, mentions a part of the goal
    bool is_oriented;      // `left` is greater than `right` in every instance
    bool is_retired;
    RewriteRule rules[2];
    size_t rule_count;
};

typedef struct IndexNode IndexNode;

typedef struct {
    TermBank bank;
    size_t deadline; // in the bank's steps; from then on nothing is rewritten
    Table *least;    // by the id of a sort: the smallest term without variables that is known
    Table *large_normal_forms; // by the hash of a term, and the stamp of MEMO_NORMAL
    IndexNode *index;
    IdentityUseVector *record; // where each rewrite step is noted; may be NULL
    size_t depth;
} Rewriter;

Rewriter rewriter_new(Solver *solver);
void rewriter_add(Rewriter *rewriter, RewriteRule *rule);

FoTerm *rewriter_normalize(Rewriter *rewriter, FoTerm *term);
// What the rule turns the term itself into; NULL if it does not apply there.
FoTerm *rewriter_apply(Rewriter *rewriter, const RewriteRule *rule, FoTerm *term);
// Whether the terms differ in one place, and there by an instance of some rule.
bool rewriter_subsumes(Rewriter *rewriter, FoTerm *left, FoTerm *right);

// Notes a use of the identity, whose variables have the values that `value_of` gives them.
void rewriter_note(Rewriter *rewriter, const Identity *identity, uint32_t first_number,
                   FoTerm *(*value_of)(TermBank *bank, FoTerm *variable));

#endif
