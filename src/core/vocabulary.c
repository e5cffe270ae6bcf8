// Each word and rule of state, beside its dual for exceptions.
#include "core/vocabulary.h"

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
};

static const char *const RULES[RULE_COUNT][2] = {
    [RULE_REFL] = {"refl", "refl"},
    [RULE_SYM] = {"sym", "sym"},
    [RULE_TRANS] = {"trans", "trans"},
    [RULE_ASSOC] = {"assoc", "assoc"},
    [RULE_ID_LEFT] = {"id-left", "id-right"},
    [RULE_ID_RIGHT] = {"id-right", "id-left"},
    [RULE_SUBST] = {"subst", "repl"},
    [RULE_REPL] = {"repl", "subst"},
    [RULE_WEAKEN] = {"weaken", "weaken"},
    [RULE_STRENGTHEN] = {"strengthen", "strengthen"},
    [RULE_FORGET_UNIQUE] = {"forget-unique", "empty-unique"},
    [RULE_FORK_VALUE] = {"fork-value", "case-value"},
    [RULE_FORK_EFFECT] = {"fork-effect", "case-effect"},
    [RULE_EFFECT] = {"effect", "effect"},
    [RULE_PEEK] = {"peek", "downcast"},
    [RULE_LOOKUP_TUPLE] = {"lookup-tuple", "cotuple-tag"},
    [RULE_LOOKUP_UPDATE] = {"lookup-update", "untag-tag"},
    [RULE_LOOKUP_OTHER] = {"lookup-other", "untag-other"},
    [RULE_OBSERVE] = {"observe", "observe"},
    [RULE_PAIR_LEFT] = {"pair-left", "copair-left"},
    [RULE_PAIR_RIGHT] = {"pair-right", "copair-right"},
    [RULE_PAIR_UNIQUE] = {"pair-unique", "copair-unique"},
    [RULE_VIEW_ID] = {"view-id", "cast-id"},
    [RULE_VIEW_COMPOSE] = {"view-compose", "cast-compose"},
    [RULE_ASSUMPTION] = {"assumption", "assumption"},
    [RULE_LEMMA] = {"lemma", "lemma"},
};

const char *word_text(Effect effect, Word word) {
    return WORDS[word][effect];
}

const char *rule_name(Effect effect, Rule rule) {
    return RULES[rule][effect];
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

// The row of a table that spells `text` for an effect; `count` if there is none.
static size_t find_row(const char *const table[][2], size_t count, Effect effect, const char *text,
                       size_t length) {
    for (size_t row = 0; length > 0 && row < count; row++) {
        const char *spelling = table[row][effect];
        if (spelling[0] == text[0] && strlen(spelling) == length &&
            memcmp(spelling, text, length) == 0)
            return row;
    }
    return count;
}

bool word_find(Effect effect, const char *text, size_t length, Word *word) {
    const size_t row = find_row(WORDS, WORD_COUNT, effect, text, length);
    if (row < WORD_COUNT)
        *word = (Word)row;
    return row < WORD_COUNT;
}

bool rule_find(Effect effect, const char *text, size_t length, Rule *rule) {
    const size_t row = find_row(RULES, NAMED_RULE_COUNT, effect, text, length);
    if (row < NAMED_RULE_COUNT)
        *rule = (Rule)row;
    return row < NAMED_RULE_COUNT;
}

static bool is_reserved_in(Effect effect, const char *text, size_t length) {
    return find_row(WORDS, WORD_UNIT, effect, text, length) < WORD_UNIT ||
           find_row(RULES, NAMED_RULE_COUNT, effect, text, length) < NAMED_RULE_COUNT;
}

bool is_reserved(const char *text, size_t length) {
    return is_reserved_in(EFFECT_STATE, text, length) ||
           is_reserved_in(EFFECT_EXCEPTIONS, text, length);
}
