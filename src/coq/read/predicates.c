// The bound of a level predicate that is inductive, such as `is ro f`. It is a least fixed point:
// the highest level that any of the predicate's constructors can reach, given the bounds of that
// constructor's own premises.
#include "coq/read/levels.h"

#include <string.h>

enum { MOST_QUERIES = 200 };

// A predicate with its other arguments, in which all but constructors are wildcards.
typedef struct {
    CicValue *proposition;
    size_t subject;
    uint64_t key;
    LevelPair bound;
} LevelQuery;

typedef struct {
    Families *families;
    Family *family;
    bool defines_levels;
    VECTOR(LevelQuery) queries;
    VECTOR(LevelBound) premises; // of the constructor at hand
} LevelSolver;

// The place of the only argument that is a term; SIZE_MAX unless there is just one.
static size_t subject_of(const LevelSolver *solver, CicValue *proposition) {
    CicMachine *machine = solver->families->machine;
    const CicGlobal *head = cic_head_global(proposition, GLOBAL_INDUCTIVE);
    size_t subject = SIZE_MAX;
    for (size_t i = 0; head && !head->is_standard && i < cic_argument_count(proposition); i++) {
        CicValue *type = cic_argument_type(machine, proposition, i);
        if (!type || head_of_type(machine, type) != solver->family->term)
            continue;
        if (subject != SIZE_MAX)
            return SIZE_MAX;
        subject = i;
    }
    return subject;
}

static bool is_decoration(const LevelSolver *solver, const LevelQuery *query, size_t index) {
    return index != query->subject &&
           !is_index_type(solver->families, solver->family,
                          cic_argument_type(solver->families->machine, query->proposition, index));
}

static uint64_t pattern_hash(CicMachine *machine, CicValue *value) {
    value = cic_force(machine, value);
    const CicGlobal *constructor = cic_head_global(value, GLOBAL_CONSTRUCTOR);
    uint64_t hash = constructor ? hash_of_global(constructor) : 0;
    cic_descend(machine);
    for (; constructor && value->kind == VALUE_CALL; value = value->left)
        hash = hash_mix(hash, pattern_hash(machine, value->right));
    cic_ascend(machine);
    return hash;
}

// The bound so far. What the family's own rules ask for is remembered under the query's key.
static LevelPair ask(LevelSolver *solver, CicValue *proposition, size_t subject) {
    CicMachine *machine = solver->families->machine;
    LevelQuery query = {proposition, subject, hash_of_global(cic_head(proposition)->global),
                        LOWEST_LEVELS};
    for (size_t i = 0; i < cic_argument_count(proposition); i++)
        if (is_decoration(solver, &query, i))
            query.key = hash_mix(query.key, pattern_hash(machine, cic_argument(proposition, i)));
    const LevelPair *known = table_get(&solver->family->bounds, query.key);
    if (known)
        return *known;
    for (size_t i = 0; i < solver->queries.count; i++)
        if (solver->queries.items[i].key == query.key)
            return solver->queries.items[i].bound;
    if (solver->queries.count == MOST_QUERIES)
        return highest_levels(solver->family);
    PUSH(machine->context, &solver->queries, query);
    return LOWEST_LEVELS;
}

static LevelPair level_of(const LevelSolver *solver, CicValue *term) {
    CicMachine *machine = solver->families->machine;
    term = cic_force(machine, term);
    const Former *former = former_of(solver->families, term);
    LevelPair level = highest_levels(solver->family);
    if (former && joins_levels(former)) {
        cic_descend(machine);
        level = levels_higher(level_of(solver, cic_argument(term, former->operands[0])),
                              level_of(solver, cic_argument(term, former->operands[1])));
        cic_ascend(machine);
    } else if (former && !has_own_level(former, &level))
        level = solver->defines_levels
                    ? LOWEST_LEVELS
                    : levels_lower(former->level, highest_levels(solver->family));
    for (size_t i = 0; i < solver->premises.count; i++)
        if (cic_force(machine, solver->premises.items[i].subject) == term)
            level = levels_lower(level, solver->premises.items[i].at_most);
    return level;
}

bool is_unconditional(CicMachine *machine, const CicValueVector *variables, size_t conditions,
                      CicValue *term, size_t parameters) {
    size_t open = 0;
    for (size_t i = 0; i < variables->count; i++)
        open += variables->items[i]->right == NULL;
    size_t used = conditions;
    for (CicValue *call = term; call->kind == VALUE_CALL; call = call->left) {
        const CicValue *argument = cic_force(machine, call->right);
        for (CicValue *other = call->left; other->kind == VALUE_CALL; other = other->left)
            if (cic_force(machine, other->right) == argument)
                return false;
        if (argument->kind != VALUE_VARIABLE && call->count > parameters)
            return false;
        used += argument->kind == VALUE_VARIABLE;
    }
    return open == used;
}

// A constructor of a predicate, as far as it has been matched with a query.
typedef struct {
    LevelQuery query;
    bool claims; // its former gets the query's bound
    uint32_t first_id;
    CicValueVector variables;
    CicValue *conclusion;
} LevelRule;

static bool concludes_query(const LevelSolver *solver, const LevelRule *rule) {
    bool matches = true;
    for (size_t i = 0; matches && i < cic_argument_count(rule->conclusion); i++)
        matches = !is_decoration(solver, &rule->query, i) ||
                  may_match(solver->families->machine, cic_argument(rule->conclusion, i),
                            cic_argument(rule->query.proposition, i), rule->first_id);
    return matches;
}

static LevelPair reach_of(LevelSolver *solver, const LevelRule *rule) {
    CicMachine *machine = solver->families->machine;
    size_t conditions = 0;
    for (size_t i = 0; i < rule->variables.count; i++) {
        const CoqTruth truth = coq_truth_of(machine, rule->variables.items[i]->left, NULL);
        if (truth == COQ_FALSE)
            return LOWEST_LEVELS;
        conditions += truth == COQ_TRUE;
    }
    solver->premises.count = 0;
    for (size_t i = 0; i < rule->variables.count; i++) {
        CicValue *premise = cic_type_of(machine, rule->variables.items[i]);
        const size_t subject = subject_of(solver, premise);
        if (subject == SIZE_MAX)
            continue;
        const LevelPair bound = ask(solver, premise, subject);
        PUSH(machine->context, &solver->premises,
             (LevelBound){cic_argument(premise, subject), bound, false});
    }
    CicValue *term = cic_force(machine, cic_argument(rule->conclusion, rule->query.subject));
    Former *former = (Former *)former_of(solver->families, term);
    if (rule->claims && former &&
        is_unconditional(machine, &rule->variables, conditions, term,
                         solver->family->term->parameter_count))
        former->level = levels_lower(former->level, rule->query.bound);
    return level_of(solver, term);
}

// The value number `index` of the variable's type, if that is the type of levels: a constant, or a
// numeral up to 3. Otherwise NULL.
static CicValue *level_number(const LevelSolver *solver, const LevelQuery *query,
                              CicValue *variable, size_t index) {
    enum { NUMERALS = 4 };
    CicMachine *machine = solver->families->machine;
    CicValue *type = cic_type_of(machine, variable);
    bool is_level = false;
    for (size_t i = 0; i < cic_argument_count(query->proposition); i++)
        is_level |= is_decoration(solver, query, i) &&
                    cic_same(machine, type, cic_argument_type(machine, query->proposition, i));
    if (!is_level || type->kind != VALUE_GLOBAL)
        return NULL;
    const CicGlobalVector *constructors =
        &global_inductive(&machine->globals, type->global)->constructors;
    if (type->global->is_standard && strcmp(type->global->name, "nat") == 0) {
        CicValue *numeral = cic_global(machine, constructors->items[0]);
        for (size_t i = 0; i < index; i++)
            numeral = cic_call(machine, cic_global(machine, constructors->items[1]), numeral);
        return index < NUMERALS ? numeral : NULL;
    }
    for (size_t i = 0; i < constructors->count; i++)
        if (cic_is(cic_type_of(machine, cic_global(machine, constructors->items[i])), CIC_FORALL))
            return NULL;
    return index < constructors->count ? cic_global(machine, constructors->items[index]) : NULL;
}

// The highest level that the rule reaches, for all levels in the place of its open variables from
// number `next` on: as in `is k f -> is l g -> is (max k l) (f o g)`.
static LevelPair highest_reach(LevelSolver *solver, const LevelRule *rule, size_t next) {
    CicMachine *machine = solver->families->machine;
    if (next == rule->variables.count)
        return concludes_query(solver, rule) ? reach_of(solver, rule) : LOWEST_LEVELS;
    CicValue *variable = rule->variables.items[next];
    CicValue *value = variable->right ? NULL : level_number(solver, &rule->query, variable, 0);
    LevelPair reach = value ? LOWEST_LEVELS : highest_reach(solver, rule, next + 1);
    for (size_t i = 1; value; value = level_number(solver, &rule->query, variable, i++)) {
        cic_solve(machine, variable, value);
        reach = levels_higher(reach, highest_reach(solver, rule, next + 1));
        cic_solve(machine, variable, NULL);
    }
    return reach;
}

static LevelPair reach_of_constructor(LevelSolver *solver, LevelQuery query, CicGlobal *constructor,
                                      bool claims) {
    CicMachine *machine = solver->families->machine;
    LevelRule rule = {query, claims, machine->last_id, {0}, NULL};
    rule.conclusion =
        cic_open(machine, cic_type_of(machine, cic_global(machine, constructor)), &rule.variables);
    const LevelPair reach =
        concludes_query(solver, &rule) ? highest_reach(solver, &rule, 0) : LOWEST_LEVELS;
    RELEASE(machine->context, &rule.variables);
    return reach;
}

// True if a bound rose, or a query was added.
static bool raise_bounds(LevelSolver *solver, bool claims) {
    CicMachine *machine = solver->families->machine;
    const size_t count = solver->queries.count;
    bool has_risen = false;
    for (size_t i = 0; i < count; i++) {
        const LevelQuery query = solver->queries.items[i];
        const CicGlobal *predicate =
            global_inductive(&machine->globals, cic_head(query.proposition)->global);
        LevelPair bound = predicate->block.count ? query.bound : highest_levels(solver->family);
        for (size_t k = 0; k < predicate->constructors.count; k++)
            bound = levels_higher(
                bound,
                reach_of_constructor(solver, query, predicate->constructors.items[k], claims));
        has_risen |= !levels_within(bound, query.bound);
        solver->queries.items[i].bound = bound;
    }
    return has_risen || solver->queries.count > count;
}

static LevelBound solve_bound(LevelSolver *solver, CicValue *premise, size_t subject) {
    Context *context = solver->families->machine->context;
    LevelBound bound = {.subject = cic_argument(premise, subject)};
    bound.at_most = ask(solver, premise, subject);
    while (raise_bounds(solver, false))
        continue;
    if (solver->queries.count > 0)
        bound.at_most = solver->queries.items[0].bound;
    const uint64_t predicate = cic_head(premise)->global->path->id;
    if (solver->defines_levels) {
        raise_bounds(solver, true);
        table_add(context, &solver->family->bounds, ~predicate);
    }
    for (size_t i = 0; solver->defines_levels && i < solver->queries.count; i++) {
        LevelPair *kept = NEW(context, LevelPair);
        *kept = solver->queries.items[i].bound;
        table_put(context, &solver->family->bounds, solver->queries.items[i].key, kept);
    }
    bound.is_exact = table_has(&solver->family->bounds, ~predicate);
    RELEASE(context, &solver->queries);
    RELEASE(context, &solver->premises);
    return bound;
}

bool inductive_bound(Families *families, Family *family, CicValue *premise, bool defines_levels,
                     LevelBound *bound) {
    LevelSolver solver = {.families = families, .family = family, .defines_levels = defines_levels};
    const size_t subject = subject_of(&solver, premise);
    if (subject != SIZE_MAX)
        *bound = solve_bound(&solver, premise, subject);
    return subject != SIZE_MAX;
}
