// Learns from the statements of a library's rules what its relations and formers are.
//
// - A relation is weak if `lookup i o update i` is related to `id` by it, and that rule also tells
//   which formers are those three. A relation is strong if a rule includes it in the weak one.
// - A pair, a fork or a peek must have its defining rules.
// - What the rules for strengthening and for weak replacement ask of a term is a level. That gives
//   the levels of all other formers, and what looks like `id` or `forget` must be pure.
#include "coq/read/rules.h"

#include "coq/read/levels.h"

enum { MOST_ATOMS = 3 };

typedef struct {
    bool is_known;
    bool is_weak[2];
} RelationRole;

typedef struct {
    CicValueVector variables;
    CicValue *conclusion;
    RelationRole *role;
    CicValue *premise; // its only equation, or NULL
    RelationRole *premise_role;
    size_t premise_count;
    bool keeps_sides; // the premise has the sides of the conclusion
    bool asks_more;   // of them
} LibraryRule;

typedef struct {
    Development *development;
    Family *family;
    CicGlobalVector relations;
    VECTOR(LibraryRule) rules;
    const LibraryRule *rule; // at hand
    Effect effect;
    Table found; // by former: which of its defining rules there are
} RuleSurvey;

enum { HAS_FIRST = 1, HAS_SECOND = 2, FIRST_IS_STRONG = 4, SECOND_IS_STRONG = 8 };

// A relation may have an index that tells its strength, as `derivable weak` does.
static uint64_t relation_key(Development *development, const Family *family, CicValue *equation) {
    CicMachine *machine = &development->machine;
    uint64_t key = hash_of_global(cic_head(equation)->global);
    for (size_t i = 0; i + 2 < cic_argument_count(equation); i++) {
        CicValue *index = cic_force(machine, cic_argument(equation, i));
        if (index->kind == VALUE_GLOBAL && index->global->kind == GLOBAL_CONSTRUCTOR &&
            !is_index_type(&development->families, family, cic_type_of(machine, index)))
            key = hash_mix(key, index->global->path->id);
    }
    return key;
}

static RelationRole *role_of(RuleSurvey *survey, CicValue *equation) {
    Context *context = survey->development->context;
    CicGlobal *head = cic_head(equation)->global;
    const uint64_t key = relation_key(survey->development, survey->family, equation);
    if (!table_has(&survey->family->relations, key))
        table_put(context, &survey->family->relations, key, NEW(context, RelationRole));
    size_t place = 0;
    while (place < survey->relations.count && survey->relations.items[place] != head)
        place++;
    if (place == survey->relations.count)
        PUSH(context, &survey->relations, head);
    return (RelationRole *)table_get(&survey->family->relations, key);
}

static void add_rule(RuleSurvey *survey, CicGlobal *global) {
    CicMachine *machine = &survey->development->machine;
    Families *families = &survey->development->families;
    LibraryRule rule = {0};
    if (!global_type(&machine->globals, global))
        return;
    rule.conclusion =
        cic_open(machine, cic_type_of(machine, cic_global(machine, global)), &rule.variables);
    if (family_of_relation(families, rule.conclusion) != survey->family)
        return;
    rule.role = role_of(survey, rule.conclusion);
    for (size_t i = 0; i < rule.variables.count; i++) {
        CicValue *type = cic_type_of(machine, rule.variables.items[i]);
        if (family_of_relation(families, type) == survey->family) {
            rule.premise_role = role_of(survey, type);
            rule.premise = rule.premise_count++ == 0 ? type : NULL;
        } else
            rule.asks_more |= cic_is_proposition(machine, type);
    }
    rule.keeps_sides = rule.premise != NULL;
    for (size_t i = 0; rule.keeps_sides && i < 2; i++)
        rule.keeps_sides = cic_force(machine, cic_last_argument(rule.premise, i)) ==
                           cic_force(machine, cic_last_argument(rule.conclusion, i));
    PUSH(machine->context, &survey->rules, rule);
}

// A relation that is a Parameter has axioms for its rules.
static void gather_rules(RuleSurvey *survey) {
    CicGlobals *globals = &survey->development->machine.globals;
    Table seen = {0};
    for (size_t i = 0; i < survey->relations.count; i++) {
        CicGlobal *relation = survey->relations.items[i];
        CicGlobalVector rules = {0};
        if (relation->kind == GLOBAL_AXIOM)
            axioms_about(globals, relation, &rules);
        const CicGlobalVector *block = &global_inductive(globals, relation)->block;
        for (size_t k = 0; k < block->count; k++) {
            const CicGlobal *member = global_inductive(globals, block->items[k]);
            for (size_t n = 0; n < member->constructors.count; n++)
                PUSH(globals->context, &rules, member->constructors.items[n]);
        }
        for (size_t k = 0; k < rules.count; k++)
            if (table_add(globals->context, &seen, rules.items[k]->path->id) &&
                (rules.items[k]->kind == GLOBAL_CONSTRUCTOR ||
                 is_trusted_axiom(&survey->development->families, rules.items[k])))
                add_rule(survey, rules.items[k]);
        RELEASE(globals->context, &rules);
    }
    table_release(globals->context, &seen);
}

static bool is_inclusion(const LibraryRule *rule) {
    return rule->keeps_sides && !rule->asks_more && rule->premise_role != rule->role;
}

// ---- The shapes of the defining rules ----

// The first few atoms of a side, in the order of state.
typedef struct {
    size_t count;
    const Morphism *atoms[MOST_ATOMS];
} ShortSide;

static void flatten(ShortSide *side, const Morphism *term, Effect effect) {
    for (size_t i = 0; term->kind == EXPR_COMPOSE && i < 2; i++)
        flatten(side, term->parts[effect == EFFECT_STATE ? i : 1 - i], effect);
    if (term->kind != EXPR_COMPOSE && term->kind != EXPR_ID && side->count < MOST_ATOMS)
        side->atoms[side->count++] = term;
}

static void note_found(RuleSurvey *survey, const Former *former, size_t bits) {
    size_t before = 0;
    table_get_index(&survey->found, former->global->path->id, &before);
    table_put_index(survey->development->context, &survey->found, former->global->path->id,
                    before | bits);
}

static void match_lookup_update(RuleSurvey *survey, const Morphism *left, const Morphism *right) {
    ShortSide side = {0};
    flatten(&side, left, survey->effect);
    bool is_included_in = false;
    for (size_t i = 0; i < survey->rules.count; i++)
        is_included_in |= is_inclusion(&survey->rules.items[i]) &&
                          survey->rules.items[i].role == survey->rule->role;
    if (!is_included_in || side.count != 2 || side.atoms[0]->kind != EXPR_LOOKUP ||
        side.atoms[1]->kind != EXPR_UPDATE || right->kind != EXPR_ID ||
        side.atoms[0]->parts[0]->atom != side.atoms[1]->parts[0]->atom)
        return;
    const Former *formers[] = {left->former, side.atoms[0]->former, side.atoms[1]->former};
    for (size_t i = 0; i < COUNT_OF(formers); i++)
        note_found(survey, formers[i], HAS_FIRST);
    survey->rule->role->is_known = survey->rule->role->is_weak[survey->effect] = true;
}

static void match_value_rule(RuleSurvey *survey, const Morphism *left, const Morphism *right) {
    ShortSide side = {0};
    flatten(&side, left, survey->effect);
    const Morphism *built = side.count == 1 || side.count == 2 ? side.atoms[side.count - 1] : NULL;
    const ExprKind first = built ? side.atoms[0]->kind : EXPR_NAMED;
    const bool is_second = first == EXPR_PI2;
    const bool is_strong = !survey->rule->role->is_weak[survey->effect];
    if (!built || !built->former || !survey->rule->role->is_known || !right->atom ||
        !right->atom->is_variable || built->part_count <= is_second ||
        built->parts[is_second]->atom != right->atom)
        return;
    if (side.count == 1 && (first == EXPR_PEEK || first == EXPR_FORK))
        note_found(survey, built->former, HAS_FIRST);
    else if (built->kind == EXPR_PAIR && (first == EXPR_PI1 || is_second))
        note_found(survey, built->former,
                   (size_t)(HAS_FIRST | (is_strong ? FIRST_IS_STRONG : 0)) << is_second);
}

typedef void RuleMatcher(RuleSurvey *survey, const Morphism *left, const Morphism *right);

static void match_rules(RuleSurvey *survey, RuleMatcher *match) {
    for (size_t i = 0; i < 2 * survey->rules.count; i++) {
        survey->rule = &survey->rules.items[i / 2];
        survey->effect = (Effect)(i % 2);
        if (survey->rule->premise_count > 0 || !survey->family->has[survey->effect])
            continue;
        MorphismReader reader = {.development = survey->development,
                                 .family = survey->family,
                                 .effect = survey->effect,
                                 .is_surveying = true};
        CicValue *conclusion = survey->rule->conclusion;
        const Morphism *left = read_morphism(&reader, conclusion, conclusion->count - 2);
        const Morphism *right = read_morphism(&reader, conclusion, conclusion->count - 1);
        match(survey, left, right);
        match(survey, right, left);
        term_reader_release(&reader);
    }
}

// With both effects, a relation may be weak for one and strong for the other.
static void follow_inclusions(RuleSurvey *survey) {
    const bool has_both = survey->family->has[0] && survey->family->has[1];
    for (size_t round = 0; round < (has_both ? survey->relations.count : 1); round++)
        for (size_t i = 0; i < survey->rules.count; i++) {
            const LibraryRule *rule = &survey->rules.items[i];
            if (!is_inclusion(rule))
                continue;
            rule->premise_role->is_known |= rule->role->is_weak[0] || rule->role->is_weak[1];
            for (size_t effect = 0; has_both && effect < 2; effect++)
                if (rule->premise_role->is_weak[effect])
                    rule->role->is_known = rule->role->is_weak[effect] = true;
        }
}

static void learn_levels_from(RuleSurvey *survey, const LibraryRule *rule, CicValue *premise) {
    CicMachine *machine = &survey->development->machine;
    CicValue *forced = cic_force(machine, premise);
    for (size_t i = 0; i < 2 && cic_conjunction(machine, forced); i++)
        learn_levels_from(survey, rule, cic_argument(forced, i));
    if (forced != rule->premise && cic_is_proposition(machine, premise))
        level_premise(&survey->development->families, survey->family, premise, &rule->variables,
                      true, &(LevelBound){0});
}

static void learn_levels(RuleSurvey *survey) {
    for (size_t i = 0; i < survey->rules.count; i++) {
        const LibraryRule *rule = &survey->rules.items[i];
        if (!rule->premise || !(rule->premise_role->is_weak[0] || rule->premise_role->is_weak[1]) ||
            rule->keeps_sides == (rule->role == rule->premise_role))
            continue;
        for (size_t k = 0; k < rule->variables.count; k++)
            learn_levels_from(survey, rule, rule->variables.items[k]->left);
    }
}

// Makes opaque the formers that their rules do not bear out; after that, those that their levels do
// not.
static void confirm_formers(RuleSurvey *survey, bool by_level) {
    Family *family = survey->family;
    for (size_t i = 0; i < family->formers.count; i++) {
        Former *former = family->formers.items[i];
        size_t found = 0;
        table_get_index(&survey->found, former->global->path->id, &found);
        const bool has_rules =
            former->kind != EXPR_NAMED && CONSTRUCTOR_TABLE[former->kind].count > 0;
        bool holds = !has_rules || found || !family->has[former->effect];
        if (former->kind == EXPR_TUPLE) // only Dualize's own library has them
            holds = family->view != NULL;
        if (former->kind == EXPR_COMPOSE)
            holds = found;
        if (former->kind == EXPR_PAIR && family->has[former->effect]) {
            holds = (found & HAS_FIRST) && (found & HAS_SECOND) && found > (HAS_FIRST | HAS_SECOND);
            former->is_mirrored = holds && !(found & SECOND_IS_STRONG);
        }
        if (by_level && former->kind == EXPR_PEEK)
            holds &= former->level.of[former->effect] <= LEVEL_ACCESSOR;
        else if (by_level && !has_rules)
            holds =
                levels_within(levels_lower(former->level, highest_levels(family)), LOWEST_LEVELS);
        if (!holds) {
            former->kind = EXPR_NAMED;
            former->is_embedding = false;
        }
    }
}

void survey_rules(Development *development, Family *family, CicValue *proposition) {
    if (family->is_surveyed)
        return;
    RuleSurvey survey = {.development = development, .family = family};
    role_of(&survey, proposition);
    gather_rules(&survey);
    match_rules(&survey, match_lookup_update);
    family->is_surveyed = survey.found.count > 0;
    if (family->is_surveyed) {
        follow_inclusions(&survey);
        match_rules(&survey, match_value_rule);
        confirm_formers(&survey, false);
        learn_levels(&survey);
        confirm_formers(&survey, true);
    }
    for (size_t effect = 0; family->is_surveyed && effect < 2; effect++) {
        family->has[effect] = false;
        for (size_t i = 0; i < family->formers.count; i++)
            family->has[effect] |= family->formers.items[i]->kind == EXPR_UPDATE &&
                                   family->formers.items[i]->effect == effect;
    }
    for (size_t i = 0; i < survey.rules.count; i++)
        RELEASE(development->context, &survey.rules.items[i].variables);
    RELEASE(development->context, &survey.rules);
    table_release(development->context, &survey.found);
}

bool is_equation_of(Development *development, const Family *family, CicValue *proposition,
                    Effect effect, Strength *strength) {
    if (family_of_relation(&development->families, proposition) != family)
        return false;
    const RelationRole *role =
        table_get(&family->relations, relation_key(development, family, proposition));
    *strength = role && role->is_weak[effect] ? WEAK : STRONG;
    return role && role->is_known;
}

bool read_assertion(MorphismReader *reader, CicValue *proposition, Assertion *assertion) {
    if (!is_equation_of(reader->development, reader->family, proposition, reader->effect,
                        &assertion->strength))
        return false;
    const size_t count = cic_argument_count(proposition);
    assertion->left = read_morphism(reader, proposition, count - 2);
    assertion->right = read_morphism(reader, proposition, count - 1);
    CicValue *type = cic_argument_type(machine_of(reader), proposition, count - 1);
    assertion->source = read_object(reader, stored_source(reader->family, reader->effect, type));
    return true;
}
