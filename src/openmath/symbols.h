// The OpenMath symbols that Dualize reads and writes. theories/openmath/ defines those that are
// ours.
#ifndef DUALIZE_OPENMATH_SYMBOLS_H
#define DUALIZE_OPENMATH_SYMBOLS_H

#include "core/term.h"

#define OM_NAMESPACE "http://www.openmath.org/OpenMath"
#define OM_STANDARD_BASE "http://www.openmath.org/cd"
#define OM_OUR_BASE "urn:dualize"

// Like the vocabulary, each stands for a symbol of state and for its dual.
typedef enum {
    OMS_NONE,
    // Files and declarations.
    OMS_CERTIFICATE,
    OMS_THEORY,
    OMS_HEADING,
    OMS_EFFECT,
    OMS_OPEN,
    OMS_CLOSED,
    OMS_IMPORT,
    OMS_BELOW,
    OMS_DECLARE_TYPE, // the four declarations of variables, together
    OMS_DECLARE_NAME,
    OMS_DECLARE_OPERATION,
    OMS_DEFINE,
    OMS_LAMBDA,
    OMS_AXIOM,
    OMS_THEOREM,
    OMS_SHARE,
    OMS_LIST,
    // Keys of attributions.
    OMS_HAS_TYPE,
    OMS_LABEL,
    OMS_DOC,
    OMS_DUAL,
    OMS_COMMENTS,
    OMS_STYLE,
    // Their values.
    OMS_TYPE,
    OMS_NAME,
    OMS_PURE, // the three levels, in order
    OMS_ACCESSOR,
    OMS_MODIFIER,
    OMS_ARROW,
    OMS_ABOVE,
    OMS_BESIDE,
    // Types and terms.
    OMS_UNIT,
    OMS_PRODUCT,
    OMS_VAL,
    OMS_GENERIC,
    OMS_OTHER,
    OMS_ID,
    OMS_COMPOSE,
    OMS_COMPOSITE,
    OMS_FORGET,
    OMS_PI1,
    OMS_PI2,
    OMS_LOOKUP,
    OMS_UPDATE,
    OMS_PAIR,
    OMS_FORK,
    OMS_PEEK,
    OMS_TUPLE,
    OMS_VIEW,
    OMS_GET,
    OMS_DO,
    // Statements and proofs.
    OMS_STRONG,
    OMS_WEAK,
    OMS_FORALL,
    OMS_IMPLIES,
    OMS_AND,
    OMS_DERIVED,
    OMS_JUSTIFIED,
    OMS_STEPS,
    OMS_CHAIN,
    OMS_LINK,
    OMS_BY,
    OMS_AUTO,
    OMS_RULE, // and after it one for each Rule
    OMS_COUNT = OMS_RULE + RULE_COUNT,
} Meaning;

typedef struct {
    const char *cd;
    const char *name;
    bool is_standard;
} OmSpelling;

OmSpelling om_spelling(Effect effect, Meaning meaning);
Meaning meaning_of_term(TermKind kind); // OMS_NONE for an operation

static inline Meaning meaning_of_rule(Rule rule) {
    return (Meaning)(OMS_RULE + (int)rule);
}

static inline Meaning meaning_of_level(Level level) {
    return (Meaning)(OMS_PURE + (int)level);
}

static inline Meaning meaning_of_strength(Strength strength) {
    return strength == STRONG ? OMS_STRONG : OMS_WEAK;
}

#endif
