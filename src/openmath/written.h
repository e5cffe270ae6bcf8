// The tables that the writer and the reader of theories share.
#ifndef DUALIZE_OPENMATH_WRITTEN_H
#define DUALIZE_OPENMATH_WRITTEN_H

#include "openmath/symbols.h"
#include "syntax/theory.h"

enum { EXPR_KIND_COUNT = EXPR_DO + 1, FIELD_COUNT = FIELD_END + 1 };

// In the heading's `style`, beside the signs: the file had the key `format`; it wrapped long
// phrases.
#define OM_STYLE_FORMAT "format"
#define OM_STYLE_WRAPPED "wrapped"

static inline Meaning meaning_of_expr(ExprKind kind) {
    static const Meaning MEANINGS[EXPR_KIND_COUNT] = {
        [EXPR_NAMED] = OMS_NONE,    [EXPR_COMPOSE] = OMS_COMPOSITE, [EXPR_ID] = OMS_ID,
        [EXPR_FORGET] = OMS_FORGET, [EXPR_PI1] = OMS_PI1,           [EXPR_PI2] = OMS_PI2,
        [EXPR_LOOKUP] = OMS_LOOKUP, [EXPR_UPDATE] = OMS_UPDATE,     [EXPR_GET] = OMS_GET,
        [EXPR_VIEW] = OMS_VIEW,     [EXPR_PAIR] = OMS_PAIR,         [EXPR_FORK] = OMS_FORK,
        [EXPR_PEEK] = OMS_PEEK,     [EXPR_TUPLE] = OMS_TUPLE,       [EXPR_DO] = OMS_DO};
    return MEANINGS[kind];
}

// Where a comment stands.
static inline const char *om_field_name(Field field) {
    if (field == FIELD_ITEM || field == FIELD_END)
        return field == FIELD_ITEM ? "item" : "end";
    return field == FIELD_NAMES ? "names" : field_key(EFFECT_STATE, field);
}

// A sign that YAML is to be written with in Unicode.
static inline const char *om_sign_name(Sign sign) {
    static const char *const NAMES[SIGN_COUNT] = {
        [SIGN_COMPOSE] = "∘", [SIGN_STRONG] = "≡", [SIGN_WEAK] = "∼", [SIGN_TIMES] = "×",
        [SIGN_ARROW] = "→",   [SIGN_CLAUSE] = "⇒", [SIGN_BELOW] = "≤"};
    return NAMES[sign];
}

#endif
