// The levels of a library's terms, and the premises that bound them.
#ifndef DUALIZE_COQ_READ_LEVELS_H
#define DUALIZE_COQ_READ_LEVELS_H

#include "coq/read/family.h"
#include "coq/read/truth.h"

#define LOWEST_LEVELS ((LevelPair){{LEVEL_PURE, LEVEL_PURE}})

static inline LevelPair highest_levels(const Family *family) {
    return (LevelPair){{family->has[0] ? LEVEL_MODIFIER : LEVEL_PURE,
                        family->has[1] ? LEVEL_MODIFIER : LEVEL_PURE}};
}

static inline LevelPair levels_higher(LevelPair one, LevelPair another) {
    return (LevelPair){
        {level_higher(one.of[0], another.of[0]), level_higher(one.of[1], another.of[1])}};
}

static inline LevelPair levels_lower(LevelPair one, LevelPair another) {
    for (size_t i = 0; i < 2; i++)
        one.of[i] = one.of[i] < another.of[i] ? one.of[i] : another.of[i];
    return one;
}

static inline bool levels_within(LevelPair level, LevelPair bound) {
    return level.of[0] <= bound.of[0] && level.of[1] <= bound.of[1];
}

static inline bool joins_levels(const Former *former) {
    return former->kind == EXPR_COMPOSE || former->kind == EXPR_PAIR;
}

// False for the formers whose level only the library can tell.
static inline bool has_own_level(const Former *former, LevelPair *level) {
    *level = LOWEST_LEVELS;
    level->of[former->effect] = CONSTRUCTOR_TABLE[former->kind].level;
    return former->kind == EXPR_LOOKUP || former->kind == EXPR_UPDATE || former->kind == EXPR_FORK;
}

// What a premise says of a term's level.
typedef struct {
    CicValue *subject;
    LevelPair at_most;
    bool is_exact; // and it says no more than that
} LevelBound;

// False unless the premise bounds a level. A predicate that is computed, and not inductive,
// must be about one of `variables`. With `defines_levels`, it is one that a rule of the logic asks
// for, and so it tells the levels of the formers too.
bool level_premise(Families *families, Family *family, CicValue *premise,
                   const CicValueVector *variables, bool defines_levels, LevelBound *bound);
// The level that the axioms about a Parameter give it.
LevelPair level_of_parameter(Families *families, Family *family, CicGlobal *parameter);

// predicates.c: the same as `level_premise`, for a forced inductive predicate.
bool inductive_bound(Families *families, Family *family, CicValue *premise, bool defines_levels,
                     LevelBound *bound);
// Whether a statement with these variables speaks of all applications of the term's head, and asks
// for nothing but so many conditions that hold. The first few arguments, the parameters, may be
// fixed.
bool is_unconditional(CicMachine *machine, const CicValueVector *variables, size_t conditions,
                      CicValue *term, size_t parameters);

// samples.c: the same as `level_premise`, for a computed predicate and one variable.
bool sampled_bound(Family *family, CicMachine *machine, CicValue *premise, CicValue *variable,
                   bool defines_levels, LevelBound *bound);

#endif
