// The words and rule names of both effects.
//
// Every enumerator stands for a word of state and for its dual, and is named after the first.
#ifndef DUALIZE_CORE_VOCABULARY_H
#define DUALIZE_CORE_VOCABULARY_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { EFFECT_STATE, EFFECT_EXCEPTIONS } Effect;
typedef enum __attribute__((packed)) { LEVEL_PURE, LEVEL_ACCESSOR, LEVEL_MODIFIER } Level;
typedef enum { STRONG, WEAK } Strength;

typedef enum {
    // Reserved.
    WORD_PURE,
    WORD_ACCESSOR,
    WORD_MODIFIER,
    WORD_ID,
    WORD_FORGET,
    WORD_PI1,
    WORD_PI2,
    WORD_LOOKUP,
    WORD_UPDATE,
    WORD_PAIR,
    WORD_FORK,
    WORD_PEEK,
    WORD_TUPLE,
    WORD_VIEW,
    WORD_GET,
    WORD_DO,
    WORD_WITH,
    WORD_COMPOSE,
    WORD_VAL,
    WORD_OTHER,
    WORD_BY,
    WORD_AUTO,
    // Not reserved: they are no identifiers, or stand where no identifier can.
    WORD_UNIT,
    WORD_TIMES,
    WORD_EFFECT,
    WORD_LOCATION,
    WORD_LOCATIONS,
    WORD_KEEP, // a declaration of this name wins
    WORD_COUNT,
} Word;

typedef enum {
    RULE_REFL,
    RULE_SYM,
    RULE_TRANS,
    RULE_ASSOC,
    RULE_ID_LEFT,
    RULE_ID_RIGHT,
    RULE_SUBST,
    RULE_REPL,
    RULE_WEAKEN,
    RULE_STRENGTHEN,
    RULE_FORGET_UNIQUE,
    RULE_FORK_VALUE,
    RULE_FORK_EFFECT,
    RULE_EFFECT,
    RULE_PEEK,
    RULE_LOOKUP_TUPLE,
    RULE_LOOKUP_UPDATE,
    RULE_LOOKUP_OTHER,
    RULE_OBSERVE,
    RULE_PAIR_LEFT,
    RULE_PAIR_RIGHT,
    RULE_PAIR_UNIQUE,
    RULE_VIEW_ID,
    RULE_VIEW_COMPOSE,
    // A proof uses these by citing a label, never by name.
    RULE_ASSUMPTION,
    RULE_LEMMA,
    RULE_COUNT,
} Rule;

enum { NAMED_RULE_COUNT = RULE_ASSUMPTION };

static inline Effect effect_dual(Effect effect) {
    return effect == EFFECT_STATE ? EFFECT_EXCEPTIONS : EFFECT_STATE;
}

static inline Level level_higher(Level first, Level second) {
    return first > second ? first : second;
}

Word level_word(Level level);
const char *word_text(Effect effect, Word word);
const char *rule_name(Effect effect, Rule rule);
const char *level_name(Effect effect, Level level);
const char *level_with_article(Effect effect, Level level); // "pure", "an accessor", "a catcher"
const char *strength_sign(Strength strength);

bool word_find(Effect effect, const char *text, size_t length, Word *word);
bool rule_find(Effect effect, const char *text, size_t length, Rule *rule); // named rules only
// Whether the text is a reserved word or a rule name, of either effect.
bool is_reserved(const char *text, size_t length);

#endif
