// One row for each rule of the logic. The parser, the printers, the OpenMath symbols, `dualize
// rules` and rewriting all learn of a rule from here.
#ifndef DUALIZE_CORE_RULES_H
#define DUALIZE_CORE_RULES_H

#include "core/term.h"

enum { ANY_PREMISES = 255 };

// The constructors that the left side of a reduction rule begins with, as stored. TERM_ID stands
// where it has no such place.
typedef struct {
    TermKind first;
    TermKind second;
} Redex;

typedef struct {
    const char *names[2];      // by Effect
    const char *statements[2]; // for people, by Effect; the second is NULL if they are the same
    uint8_t term_count;        // the terms that a kernel step is given
    uint8_t premise_count;     // or ANY_PREMISES
    Redex redex;
} RuleRow;

extern const RuleRow RULE_TABLE[RULE_COUNT];

static inline const char *rule_statement(Effect effect, Rule rule) {
    const char *const *statements = RULE_TABLE[rule].statements;
    return statements[effect] ? statements[effect] : statements[EFFECT_STATE];
}

#endif
