// Works out which level a premise such as `RO f` allows, from what the predicate is and not from
// its name. An inductive predicate goes to predicates.c, and a computed one to samples.c.
#include "coq/read/levels.h"

#include <string.h>

bool level_premise(Families *families, Family *family, CicValue *premise,
                   const CicValueVector *variables, bool defines_levels, LevelBound *bound) {
    CicMachine *machine = families->machine;
    CicValue *forced = cic_force(machine, premise);
    if (inductive_bound(families, family, forced, defines_levels, bound))
        return true;
    const CicGlobal *connective = cic_head_global(forced, GLOBAL_INDUCTIVE);
    LevelBound second;
    if (connective && connective->is_standard && strcmp(connective->name, "or") == 0 &&
        level_premise(families, family, cic_argument(forced, 0), variables, defines_levels,
                      bound) &&
        level_premise(families, family, cic_argument(forced, 1), variables, defines_levels,
                      &second) &&
        cic_same(machine, bound->subject, second.subject)) {
        *bound = (LevelBound){bound->subject, levels_higher(bound->at_most, second.at_most),
                              bound->is_exact && second.is_exact};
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
        is_bound && cic_head(term) == variable && is_unconditional(machine, &variables, 0, term, 0);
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
