// The bound of a level predicate that is computed, such as `has_no_update f` or
// `at_most (level_of f) level1 = true`. It is run on each former, and on composites and pairs of a
// pure term, a reader and a writer. Evaluation ignores types, so the samples need not fit.
#include "coq/read/levels.h"

typedef struct {
    CicValue *term;
    LevelPair level;
    bool holds;
} LevelSample;

typedef struct {
    CicMachine *machine;
    CicValue *premise;
    CicValue *variable;
    VECTOR(LevelSample) samples;
} Sampler;

// `parts` are its two terms, or NULL.
static CicValue *built(CicMachine *machine, const Former *former, const LevelSample *parts) {
    CicValue *term = cic_global(machine, former->global);
    for (size_t i = 0; i < former->arity; i++)
        term = cic_call(machine, term,
                        parts && i == former->operands[0]   ? parts[0].term
                        : parts && i == former->operands[1] ? parts[1].term
                                                            : cic_variable(machine, NULL, NULL));
    return term;
}

static CoqTruth truth_at(const Sampler *sampler, CicValue *term) {
    cic_solve(sampler->machine, sampler->variable, term);
    const CoqTruth truth = coq_truth_of(sampler->machine, sampler->premise, NULL);
    cic_solve(sampler->machine, sampler->variable, NULL);
    return truth;
}

static bool add_sample(Sampler *sampler, CicValue *term, LevelPair level) {
    const CoqTruth truth = truth_at(sampler, term);
    PUSH(sampler->machine->context, &sampler->samples,
         (LevelSample){term, level, truth == COQ_TRUE});
    return truth != COQ_UNDECIDED;
}

// False as soon as the predicate does not compute.
static bool take_samples(Sampler *sampler, const Family *family) {
    const Former *pure = NULL;
    for (size_t i = 0; i < family->formers.count; i++)
        if (family->formers.items[i]->is_embedding ||
            (!pure && family->formers.items[i]->kind == EXPR_ID))
            pure = family->formers.items[i];
    for (size_t i = 0; i < family->formers.count; i++) {
        const Former *former = family->formers.items[i];
        LevelPair level = LOWEST_LEVELS;
        if ((former == pure || (former->kind != EXPR_FORK && has_own_level(former, &level))) &&
            !add_sample(sampler, built(sampler->machine, former, NULL), level))
            return false;
    }
    const size_t atoms = sampler->samples.count;
    for (size_t i = 0; i < family->formers.count; i++) {
        const Former *former = family->formers.items[i];
        for (size_t k = 0; joins_levels(former) && k < atoms * atoms; k++) {
            const LevelSample parts[] = {sampler->samples.items[k / atoms],
                                         sampler->samples.items[k % atoms]};
            const bool is_meaningless =
                former->kind == EXPR_PAIR &&
                parts[former->is_mirrored].level.of[former->effect] == LEVEL_MODIFIER;
            if (!is_meaningless && !add_sample(sampler, built(sampler->machine, former, parts),
                                               levels_higher(parts[0].level, parts[1].level)))
                return false;
        }
    }
    return pure != NULL;
}

bool sampled_bound(Family *family, CicMachine *machine, CicValue *premise, CicValue *variable,
                   bool defines_levels, LevelBound *bound) {
    Sampler sampler = {.machine = machine, .premise = premise, .variable = variable};
    bool is_level =
        coq_truth_of(machine, premise, NULL) == COQ_UNDECIDED && take_samples(&sampler, family);
    *bound = (LevelBound){variable, LOWEST_LEVELS, true};
    for (size_t i = 0; i < sampler.samples.count; i++)
        if (sampler.samples.items[i].holds)
            bound->at_most = levels_higher(bound->at_most, sampler.samples.items[i].level);
    for (size_t i = 0; i < sampler.samples.count; i++)
        is_level &= sampler.samples.items[i].holds ==
                    levels_within(sampler.samples.items[i].level, bound->at_most);
    RELEASE(machine->context, &sampler.samples);
    for (size_t i = 0; is_level && i < family->formers.count; i++) {
        Former *former = family->formers.items[i];
        LevelPair level;
        if (joins_levels(former) || truth_at(&sampler, built(machine, former, NULL)) != COQ_TRUE)
            continue;
        if (!has_own_level(former, &level) && defines_levels)
            former->level = levels_lower(former->level, bound->at_most);
        if (!has_own_level(former, &level))
            level = levels_lower(former->level, highest_levels(family));
        bound->is_exact &= levels_within(level, bound->at_most);
        bound->at_most = levels_higher(bound->at_most, level);
    }
    return is_level;
}
