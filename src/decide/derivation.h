// The proof that `auto` plans: a graph of inferences between normal forms. It is lowered to kernel
// steps, and outline.h writes the same graph as chains.
#ifndef DUALIZE_DECIDE_DERIVATION_H
#define DUALIZE_DECIDE_DERIVATION_H

#include "decide/solver.h"
#include "tactic/justify.h"

typedef enum {
    DERIVATION_REFL,
    DERIVATION_SYM,
    DERIVATION_TRANS,
    DERIVATION_GOAL,       // its part, once it has been planned
    DERIVATION_CONTEXT,    // `outer` o its part o `inner`
    DERIVATION_CONGRUENCE, // its part, as part `index` of the atom on the left
    DERIVATION_RULE,       // `rule`, from its parts; without any, at the head of the left side
    DERIVATION_CITATION,   // an instance of `cited`, from its parts
} DerivationKind;

typedef struct Derivation Derivation;
struct Derivation {
    DerivationKind kind;
    Rule rule;
    Equation equation; // the step may turn out strong where this is weak
    uint32_t part_count;
    Derivation **parts;
    union {
        struct {
            const Term *outer;
            const Term *inner;
        };
        size_t index;
        const Citation *cited;
    };
    const Step *step; // once it is lowered
    bool is_being_lowered;
};

typedef VECTOR(Derivation *) DerivationVector;

// With room for the parts, which the caller fills in.
Derivation *derivation_new(Solver *solver, DerivationKind kind, Equation equation,
                           size_t part_count);
Derivation *derivation_rule(Solver *solver, Rule rule, Equation equation, size_t part_count);

// These leave out what is needless.
Derivation *derivation_refl(Solver *solver, const Term *term);
Derivation *derivation_sym(Solver *solver, Derivation *part);
Derivation *derivation_trans(Solver *solver, Derivation *first, Derivation *second);
Derivation *derivation_strengthen(Solver *solver, Derivation *part);
// Either of `outer` and `inner` may be NULL.
Derivation *derivation_in_context(Solver *solver, const Term *outer, Derivation *part,
                                  const Term *inner);
// No rule speaks of the effect of such an atom, since `observe` cannot.
static inline bool is_tuple_with_other(const Term *atom) {
    return atom->kind == TERM_TUPLE && atom->mentions.other;
}

// For a strong part. NULL when the atom would be ill-formed with the right side in that place, and
// for a tuple with `other`.
Derivation *derivation_congruence(Solver *solver, const Term *atom, size_t index, Derivation *part);
// The atom with one part replaced; NULL when that is ill-formed.
const Term *atom_with_part(Solver *solver, const Term *atom, size_t index, const Term *part);

// The kernel's step for the equation, or for its strong form. Gives up if the kernel refuses.
const Step *derivation_lower(Solver *solver, Derivation *root);
// Lowers a citation, if `justify` finds its instance. Gives up if it fails in a part.
bool citation_lower(Solver *solver, Derivation *citation);
// For a lowered derivation: itself, or the part that has the very same step.
const Derivation *derivation_essence(const Derivation *derivation);

#endif
