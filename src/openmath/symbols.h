// The OpenMath symbols that Dualize reads and writes. theories/openmath/ defines those that are
// ours.
#ifndef DUALIZE_OPENMATH_SYMBOLS_H
#define DUALIZE_OPENMATH_SYMBOLS_H

#include "syntax/constructor.h"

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
    OMS_NAME_OF,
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
    OMS_COMPOSE,
    OMS_COMPOSITE,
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
    OMS_CONSTRUCTOR, // and after it one for each ExprKind that has a word
    OMS_RULE = OMS_CONSTRUCTOR + EXPR_KIND_COUNT - EXPR_ID, // and one for each Rule
    OMS_COUNT = OMS_RULE + RULE_COUNT,
} OmMeaning;

typedef struct {
    const char *cd;
    const char *name;
    bool is_standard;
} OmSpelling;

OmSpelling om_spelling(Effect effect, OmMeaning meaning);

static inline OmMeaning meaning_of_constructor(ExprKind kind) {
    return (OmMeaning)(OMS_CONSTRUCTOR + kind - EXPR_ID);
}

// EXPR_NAMED unless it is the symbol of a constructor with a word.
static inline ExprKind constructor_of_meaning(OmMeaning meaning) {
    const bool is_one = meaning >= OMS_CONSTRUCTOR && meaning < OMS_RULE;
    return is_one ? (ExprKind)(meaning - OMS_CONSTRUCTOR + EXPR_ID) : EXPR_NAMED;
}

static inline OmMeaning meaning_of_rule(Rule rule) {
    return (OmMeaning)(OMS_RULE + (int)rule);
}

static inline OmMeaning meaning_of_level(Level level) {
    return (OmMeaning)(OMS_PURE + (int)level);
}

static inline OmMeaning meaning_of_strength(Strength strength) {
    return strength == STRONG ? OMS_STRONG : OMS_WEAK;
}

#endif
