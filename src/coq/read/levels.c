// Works out which level a premise such as `RO f` allows, from what the predicate is and not from
// its name.
//
// For an inductive predicate the bound is a least fixed point: the highest level that any of its
// constructors can reach, given the bounds of that constructor's own premises. A computed predicate
// is left to samples.c.
#include "coq/read/levels.h"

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

// Solves the variables from `first_id` on; false if the two surely differ.
static bool may_match(CicMachine *machine, CicValue *pattern, CicValue *given, uint32_t first_id) {
    pattern = cic_force(machine, pattern);
    given = cic_force(machine, given);
    const CicGlobal *constructor = cic_head_global(given, GLOBAL_CONSTRUCTOR);
    if (constructor && pattern->kind == VALUE_VARIABLE && pattern->id >= first_id)
        cic_solve(machine, pattern, given);
    if (!constructor || !cic_head_global(pattern, GLOBAL_CONSTRUCTOR))
        return true;
    bool matches = truth_of_equality(machine, pattern, given) != COQ_FALSE;
    cic_descend(machine);
    for (; matches && given->kind == VALUE_CALL; pattern = pattern->left, given = given->left)
        matches = may_match(machine, pattern->right, given->right, first_id);
    cic_ascend(machine);
    return matches;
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

// Whether a statement with these variables speaks of all applications of the term's head, and asks
// for nothing.
static bool is_unconditional(CicMachine *machine, const CicValueVector *variables, CicValue *term) {
    size_t open = 0;
    for (size_t i = 0; i < variables->count; i++)
        open += variables->items[i]->right == NULL;
    for (CicValue *call = term; call->kind == VALUE_CALL; call = call->left) {
        const CicValue *argument = cic_force(machine, call->right);
        for (CicValue *other = call->left; other->kind == VALUE_CALL; other = other->left)
            if (cic_force(machine, other->right) == argument)
                return false;
        if (argument->kind != VALUE_VARIABLE)
            return false;
    }
    return open == cic_argument_count(term);
}

// The level that a constructor reaches. With `claims`, its former gets the query's bound.
static LevelPair reach_of(LevelSolver *solver, LevelQuery query, CicGlobal *constructor,
                          bool claims) {
    CicMachine *machine = solver->families->machine;
    const uint32_t first_id = machine->last_id;
    CicValueVector variables = {0};
    CicValue *conclusion =
        cic_open(machine, cic_type_of(machine, cic_global(machine, constructor)), &variables);
    bool applies = true;
    for (size_t i = 0; applies && i < cic_argument_count(conclusion); i++)
        applies = !is_decoration(solver, &query, i) ||
                  may_match(machine, cic_argument(conclusion, i),
                            cic_argument(query.proposition, i), first_id);
    solver->premises.count = 0;
    for (size_t i = 0; applies && i < variables.count; i++) {
        CicValue *premise = cic_type_of(machine, variables.items[i]);
        const size_t subject = subject_of(solver, premise);
        if (subject == SIZE_MAX)
            continue;
        const LevelPair bound = ask(solver, premise, subject);
        PUSH(machine->context, &solver->premises,
             (LevelBound){cic_argument(premise, subject), bound, false});
    }
    CicValue *term = cic_force(machine, cic_argument(conclusion, query.subject));
    Former *former = (Former *)former_of(solver->families, term);
    if (claims && applies && former && is_unconditional(machine, &variables, term))
        former->level = levels_lower(former->level, query.bound);
    RELEASE(machine->context, &variables);
    return applies ? level_of(solver, term) : LOWEST_LEVELS;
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
                bound, reach_of(solver, query, predicate->constructors.items[k], claims));
        has_risen |= !levels_within(bound, query.bound);
        solver->queries.items[i].bound = bound;
    }
    return has_risen || solver->queries.count > count;
}

static LevelBound inductive_bound(LevelSolver *solver, CicValue *premise, size_t subject) {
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

bool level_premise(Families *families, Family *family, CicValue *premise,
                   const CicValueVector *variables, bool defines_levels, LevelBound *bound) {
    CicMachine *machine = families->machine;
    LevelSolver solver = {.families = families, .family = family, .defines_levels = defines_levels};
    CicValue *forced = cic_force(machine, premise);
    const size_t subject = subject_of(&solver, forced);
    if (subject != SIZE_MAX) {
        *bound = inductive_bound(&solver, forced, subject);
        return true;
    }
    for (size_t i = variables->count; i-- > 0;) {
        CicValue *variable = variables->items[i];
        if (!variable->right && head_of_type(machine, variable->left) == family->term &&
            sampled_bound(family, machine, premise, variable, defines_levels, bound))
            return true;
    }
    return false;
}

// A computed predicate can be run only on a variable, which for a while takes the Parameter's
// place.
static LevelPair level_by_axiom(Families *families, Family *family, CicGlobal *parameter,
                                CicGlobal *axiom) {
    CicMachine *machine = families->machine;
    CicValue *variable =
        cic_variable(machine, NULL, cic_type_of(machine, cic_global(machine, parameter)));
    CicValueVector variables = {0};
    CicValue *conclusion =
        cic_open(machine, cic_type_of(machine, cic_global(machine, axiom)), &variables);
    machine->replaced = parameter;
    machine->replacement = variable;
    machine->generation++;
    LevelBound bound = {0};
    bool is_bound = level_premise(families, family, conclusion, &(CicValueVector){&variable, 1, 1},
                                  false, &bound);
    CicValue *term = is_bound ? cic_force(machine, bound.subject) : NULL;
    is_bound =
        is_bound && cic_head(term) == variable && is_unconditional(machine, &variables, term);
    machine->replaced = NULL;
    machine->generation++;
    RELEASE(machine->context, &variables);
    return is_bound ? bound.at_most : highest_levels(family);
}

LevelPair level_of_parameter(Families *families, Family *family, CicGlobal *parameter) {
    LevelPair level = highest_levels(family);
    CicGlobalVector axioms = {0};
    axioms_about(&families->machine->globals, parameter, &axioms);
    for (size_t i = 0; i < axioms.count; i++)
        if (is_trusted_axiom(families, axioms.items[i]))
            level =
                levels_lower(level, level_by_axiom(families, family, parameter, axioms.items[i]));
    RELEASE(families->machine->context, &axioms);
    return level;
}
