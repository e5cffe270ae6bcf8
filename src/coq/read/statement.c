// Takes a statement apart at `forall`, `->`, `/\` and `<->`, and tells whether what it concludes is
// an equation of the logic, something else, or something that is not understood.
#include "coq/read/statement.h"

#include "base/text.h"
#include "coq/read/rules.h"

#include <string.h>

enum { DEEPEST_CONJUNCT = 62 };

static bool is_standard_named(CicValue *value, const char *name) {
    const CicValue *head = cic_head(value);
    return head->kind == VALUE_GLOBAL && head->global->is_standard &&
           strcmp(head->global->name, name) == 0;
}

static void split(CicMachine *machine, CicValue *type, ConjunctPath whole,
                  ConjunctPathVector *found) {
    bool is_equivalence = false;
    for (bool is_open = true; is_open;) {
        is_equivalence = is_standard_named(cic_settle(machine, type), "iff");
        type = cic_force(machine, type);
        is_open = cic_is(type, CIC_FORALL);
        if (is_open)
            type = cic_enter(machine, type, cic_variable(machine, NULL, cic_domain(machine, type)));
    }
    if (!cic_conjunction(machine, type)) {
        PUSH(machine->context, found, whole);
        return;
    }
    if (whole.turns >> DEEPEST_CONJUNCT)
        cic_give_up(machine, "its conjunctions are nested deeper than the limit of %d",
                    DEEPEST_CONJUNCT);
    for (size_t i = 0; i < 2; i++)
        split(machine, cic_argument(type, i),
              (ConjunctPath){2 * whole.turns + i, !is_equivalence ? NULL
                                                  : i == 0        ? "forward"
                                                                  : "backward"},
              found);
}

void find_conclusions(CicMachine *machine, CicGlobal *lemma, ConjunctPathVector *conclusions) {
    split(machine, cic_delay(machine, global_type(&machine->globals, lemma), NULL),
          (ConjunctPath){1, NULL}, conclusions);
}

static CicValue *open_towards(OpenStatement *statement, CicValue *type, uint64_t turns) {
    CicMachine *machine = &statement->development->machine;
    if (turns > 1) {
        type = open_towards(statement, type, turns / 2);
        statement->proof =
            cic_field(machine, statement->proof, cic_conjunction(machine, type), turns % 2);
        type = cic_argument(type, turns % 2);
    }
    size_t applied = statement->binders.count;
    type = cic_open(machine, type, &statement->binders);
    PUSH(machine->context, &statement->binder_counts, statement->binders.count);
    for (; applied < statement->binders.count; applied++)
        statement->proof = cic_call(machine, statement->proof, statement->binders.items[applied]);
    return type;
}

_Noreturn static void refuse(OpenStatement *statement, const char *reason) {
    statement->is_outside = true;
    cic_give_up(&statement->development->machine, "%s", reason);
}

static bool is_about_terms(OpenStatement *statement, CicValue *call) {
    CicMachine *machine = &statement->development->machine;
    for (size_t i = 0; i < cic_argument_count(call); i++)
        if (family_of_type(&statement->development->families, cic_argument_type(machine, call, i)))
            return true;
    return false;
}

// Whether the conclusion bounds the level of one of the statement's terms.
static bool is_about_levels(OpenStatement *statement) {
    Development *development = statement->development;
    CicMachine *machine = &development->machine;
    CicValue *conclusion = statement->conclusion;
    if (!cic_head_global(conclusion, GLOBAL_INDUCTIVE))
        return false;
    size_t terms = 0;
    for (size_t i = 0; i < cic_argument_count(conclusion); i++)
        terms += family_of_type(&development->families,
                                cic_argument_type(machine, conclusion, i)) != NULL;
    return terms == 1;
}

_Noreturn static void refuse_conclusion(OpenStatement *statement) {
    CicMachine *machine = &statement->development->machine;
    CicValue *conclusion = statement->conclusion;
    const CicValue *head = cic_head(conclusion);
    if (is_standard_named(conclusion, "eq"))
        refuse(statement, "it concludes Coq's own `=`, and not `==` or `~`");
    if (cic_is_empty(machine, conclusion))
        refuse(statement, "it concludes a negation");
    if (is_standard_named(conclusion, "or"))
        refuse(statement, "it concludes a disjunction");
    if (is_standard_named(conclusion, "ex"))
        refuse(statement, "it concludes that something exists");
    if (head->kind == VALUE_GLOBAL && !head->global->is_standard && is_about_levels(statement))
        refuse(statement, "it is about levels alone");
    // A relation on terms that is computed, or hidden in a module, might be an equation.
    CicValue *folded = conclusion;
    const bool is_known =
        head->kind == VALUE_VARIABLE || (head->kind == VALUE_GLOBAL && head->global->is_standard);
    statement->is_outside =
        is_known || (cic_head(folded)->kind != VALUE_MATCH && !is_about_terms(statement, folded));
    cic_give_up(machine, "it concludes `%s`, which %s", cic_text(machine, folded, false),
                statement->is_outside ? "is no equation between terms"
                                      : "cannot be read as an equation");
}

// A premise `x = e` defines the variable, if `e` comes before it.
static void substitute_equals(CicMachine *machine, CicValue *premise) {
    premise = cic_force(machine, premise);
    for (size_t i = 0; i < 2 && cic_conjunction(machine, premise); i++)
        substitute_equals(machine, cic_argument(premise, i));
    for (size_t i = 0; i < 2 && is_standard_named(premise, "eq"); i++) {
        CicValue *variable = cic_force(machine, cic_last_argument(premise, i));
        CicValue *other = cic_last_argument(premise, 1 - i);
        if (variable->kind == VALUE_VARIABLE && cic_key(machine, other).newest < variable->id)
            cic_solve(machine, variable, other);
    }
}

static const char *effect_word(Effect effect) {
    return word_text(effect, WORD_EFFECT);
}

_Noreturn static void refuse_effect(OpenStatement *statement) {
    const Effect effect = statement->development->theory->effect;
    statement->is_of_other_effect = true;
    cic_give_up(&statement->development->machine,
                "it is about %s, and a theory has one effect, which here is %s; pass `--coq-effect "
                "%s` to read the statements of that one",
                effect_word(effect_dual(effect)), effect_word(effect),
                effect_word(effect_dual(effect)));
}

void open_statement_of(OpenStatement *statement, CicGlobal *lemma, ConjunctPath conclusion) {
    Development *development = statement->development;
    CicMachine *machine = &development->machine;
    statement->proof = cic_global(machine, lemma);
    statement->conclusion =
        open_towards(statement, cic_type_of(machine, statement->proof), conclusion.turns);
    Family *family = statement->family =
        family_of_relation(&development->families, statement->conclusion);
    if (!family)
        refuse_conclusion(statement);
    if (!family->has[EFFECT_STATE] && !family->has[EFFECT_EXCEPTIONS])
        refuse(statement, string_printf(machine->context,
                                        "it is about another term language: `%s` has nothing like "
                                        "`lookup` and `update`, or `tag` and `untag`",
                                        family->term->name));
    survey_rules(development, family, statement->conclusion);
    if (!is_equation_of(development, family, statement->conclusion, EFFECT_STATE,
                        &(Strength){STRONG}))
        cic_give_up(machine,
                    "the library's rules do not show `%s` to be its strong or its weak equation",
                    cic_head(statement->conclusion)->global->name);
    if (!family->has[development->theory->effect])
        refuse_effect(statement);
    for (size_t i = 0; i < statement->binders.count; i++)
        substitute_equals(machine, statement->binders.items[i]->left);
}

// With both effects in one library, a variable may have either. The theorems about exceptions hold
// whatever else their terms do, as long as the equations compare all of it; those about state do
// not.
static void require_pure_variables(const CoqSequent *sequent, OpenStatement *statement) {
    Development *development = statement->development;
    CicMachine *machine = &development->machine;
    const bool has_only_sums = sequent->reader.uses[EFFECT_EXCEPTIONS] == USES_PAIRS;
    bool is_harmless = sequent->reader.effect == EFFECT_EXCEPTIONS && !has_only_sums;
    for (size_t i = 0; i <= sequent->stated_assumptions; i++) {
        CicValue *equation =
            i < sequent->stated_assumptions
                ? cic_open(machine,
                           cic_type_of(machine, sequent->sheet.assumptions.items[i]->named), NULL)
                : statement->conclusion;
        Strength strength = STRONG;
        is_equation_of(development, statement->family, equation, EFFECT_STATE, &strength);
        is_harmless &= strength == STRONG;
    }
    for (size_t i = 0; !is_harmless && i < sequent->reader.atoms.count; i++) {
        const Atom *atom = sequent->reader.atoms.items[i];
        if (atom->role == ATOM_TERM && atom->foreign_level > LEVEL_PURE)
            refuse(
                statement,
                string_printf(machine->context, "it %s, since `%s` may %s, so it has no dual",
                              has_only_sums ? "has sums with state" : "mixes state and exceptions",
                              cic_text(machine, atom->value, false),
                              has_only_sums ? "use the state" : "have both"));
    }
}

void require_one_effect(const CoqSequent *sequent, OpenStatement *statement) {
    const unsigned *uses = sequent->reader.uses;
    const Effect other = effect_dual(sequent->reader.effect);
    if (uses[other] && !uses[sequent->reader.effect] && statement->family->has[other])
        refuse_effect(statement);
    if (uses[EFFECT_STATE] & uses[EFFECT_EXCEPTIONS] & USES_NAMES)
        refuse(statement, "it mixes state and exceptions, so it has no dual");
    const bool is_of_state =
        uses[EFFECT_STATE] & USES_NAMES ||
        (!(uses[EFFECT_EXCEPTIONS] & USES_NAMES) && other == EFFECT_EXCEPTIONS);
    if (uses[other])
        refuse(statement, is_of_state ? "it has sums with state, so it has no dual"
                                      : "it has products with exceptions, so it has no dual");
    require_pure_variables(sequent, statement);
}
