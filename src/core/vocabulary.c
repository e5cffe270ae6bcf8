// Each word of state beside its dual for exceptions, and finding words and rules by their spelling.
#include "core/vocabulary.h"

#include "core/rules.h"

#include <string.h>

static const char *const WORDS[WORD_COUNT][2] = {
    [WORD_PURE] = {"pure", "pure"},
    [WORD_ACCESSOR] = {"accessor", "propagator"},
    [WORD_MODIFIER] = {"modifier", "catcher"},
    [WORD_ID] = {"id", "id"},
    [WORD_FORGET] = {"forget", "empty"},
    [WORD_PI1] = {"pi1", "in1"},
    [WORD_PI2] = {"pi2", "in2"},
    [WORD_LOOKUP] = {"lookup", "tag"},
    [WORD_UPDATE] = {"update", "untag"},
    [WORD_PAIR] = {"pair", "copair"},
    [WORD_FORK] = {"fork", "case"},
    [WORD_PEEK] = {"peek", "downcast"},
    [WORD_TUPLE] = {"tuple", "cotuple"},
    [WORD_VIEW] = {"view", "cast"},
    [WORD_GET] = {"get", "throw"},
    [WORD_DO] = {"do", "try"},
    [WORD_WITH] = {"with", "catch"},
    [WORD_COMPOSE] = {"o", "o"},
    [WORD_VAL] = {"val", "val"},
    [WORD_OTHER] = {"other", "other"},
    [WORD_BY] = {"by", "by"},
    [WORD_AUTO] = {"auto", "auto"},
    [WORD_UNIT] = {"1", "0"},
    [WORD_TIMES] = {"*", "+"},
    [WORD_EFFECT] = {"state", "exceptions"},
    [WORD_LOCATION] = {"location", "exception"},
    [WORD_LOCATIONS] = {"locations", "exceptions"},
    [WORD_KEEP] = {"keep", "rethrow"},
};

const char *word_text(Effect effect, Word word) {
    return WORDS[word][effect];
}

const char *rule_name(Effect effect, Rule rule) {
    return RULE_TABLE[rule].names[effect];
}

Word level_word(Level level) {
    static const Word LEVELS[] = {WORD_PURE, WORD_ACCESSOR, WORD_MODIFIER};
    return LEVELS[level];
}

const char *level_name(Effect effect, Level level) {
    return word_text(effect, level_word(level));
}

const char *level_with_article(Effect effect, Level level) {
    static const char *const PHRASES[][2] = {
        {"pure", "pure"}, {"an accessor", "a propagator"}, {"a modifier", "a catcher"}};
    return PHRASES[level][effect];
}

const char *strength_sign(Strength strength) {
    return strength == STRONG ? "==" : "~";
}

static bool spells(const char *spelling, const char *text, size_t length) {
    return length > 0 && spelling[0] == text[0] && strlen(spelling) == length &&
           memcmp(spelling, text, length) == 0;
}

bool word_find(Effect effect, const char *text, size_t length, Word *word) {
    for (Word row = 0; row < WORD_COUNT; row++)
        if (spells(word_text(effect, row), text, length)) {
            *word = row;
            return true;
        }
    return false;
}

bool rule_find(Effect effect, const char *text, size_t length, Rule *rule) {
    for (Rule row = 0; row < (Rule)NAMED_RULE_COUNT; row++)
        if (spells(rule_name(effect, row), text, length)) {
            *rule = row;
            return true;
        }
    return false;
}

static bool is_reserved_in(Effect effect, const char *text, size_t length) {
    Word word = WORD_COUNT;
    Rule rule = RULE_COUNT;
    return (word_find(effect, text, length, &word) && word < WORD_UNIT) ||
           rule_find(effect, text, length, &rule);
}

bool is_reserved(const char *text, size_t length) {
    return is_reserved_in(EFFECT_STATE, text, length) ||
           is_reserved_in(EFFECT_EXCEPTIONS, text, length);
}
