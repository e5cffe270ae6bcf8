// Reads the premises and the claim of a statement, with its names identified in a given way.
//
// An equation becomes an assumption, and a level bounds the variables of its term. What is said
// about names is true or false in each case. Any other premise is dropped: the theorem then says
// more than Coq's statement, which is safe for a lemma, but not for an axiom. So the sequent tells
// if it is exact.
#include "coq/read/statement.h"

#include "base/text.h"
#include "coq/read/rules.h"

static bool has_atom(const AtomVector *atoms, const Atom *atom) {
    for (size_t i = 0; i < atoms->count; i++)
        if (atoms->items[i] == atom)
            return true;
    return false;
}

// Two names of a sequent are equal only if they are one atom.
static CoqTruth judge_names(Judge *judge, CicValue *proposition) {
    CoqSequent *sequent = (CoqSequent *)judge;
    MorphismReader *reader = &sequent->reader;
    CicValue *sides[2];
    const bool is_order =
        is_ordering(&reader->development->families, reader->family, proposition, sides);
    if (!is_order && !cic_is_equality(machine_of(reader), proposition, sides))
        return COQ_UNDECIDED;
    Atom *names[] = {find_atom(reader, ATOM_NAME, sides[0]),
                     find_atom(reader, ATOM_NAME, sides[1])};
    if (!names[0] || !names[1])
        return COQ_UNDECIDED;
    if (names[0] == names[1])
        return COQ_TRUE;
    if (is_order && !sequent->takes_leaves && !has_atom(&sequent->leaves, names[1]))
        return COQ_UNDECIDED;
    for (size_t i = 0; i < 2; i++)
        if (names[i]->is_other && !has_atom(&names[i]->apart, names[1 - i]))
            PUSH(reader->development->context, &names[i]->apart, names[1 - i]);
    return COQ_FALSE;
}

// Only the first is kept.
static void lose_exactness(CoqSequent *sequent, const char *before, CicValue *value,
                           const char *after) {
    CicMachine *machine = machine_of(&sequent->reader);
    sequent->is_exact = false;
    if (!sequent->note)
        sequent->note = string_printf(machine->context, "%s`%s`%s", before,
                                      cic_text(machine, value, false), after);
}

// False if the term cannot have so low a level.
static bool bound_level(CoqSequent *sequent, const Morphism *term, LevelPair bound) {
    const Effect effect = sequent->reader.effect;
    term = without_definitions(term);
    Atom *atom = term->atom;
    if (atom && atom->role == ATOM_TERM) {
        const LevelPair own = {{effect ? atom->foreign_level : atom->level,
                                effect ? atom->level : atom->foreign_level}};
        const LevelPair lowered = levels_lower(own, bound);
        atom->is_local |= !levels_within(own, bound);
        atom->level = lowered.of[effect];
        atom->foreign_level = lowered.of[effect_dual(effect)];
    }
    bool holds = CONSTRUCTOR_TABLE[term->kind].level <= bound.of[effect];
    for (size_t i = 0; CONSTRUCTOR_TABLE[term->kind].rises_with_parts && i < term->part_count; i++)
        holds &= bound_level(sequent, term->parts[i], bound);
    return holds;
}

typedef void PremiseReader(CoqSequent *sequent, OpenStatement *statement, CicValue *evidence,
                           CicValue *premise);

static void read_equation(CoqSequent *sequent, OpenStatement *statement, CicValue *evidence,
                          CicValue *premise) {
    Assertion says;
    if (read_assertion(&sequent->reader, cic_force(&statement->development->machine, premise),
                       &says))
        sheet_assume(&sequent->sheet, says)->named = evidence;
    else if (evidence->kind == VALUE_VARIABLE &&
             read_observation(&sequent->reader, premise, &says)) {
        SheetLine *line = sheet_assume(&sequent->sheet, says);
        line->named = evidence;
        line->is_observation = true;
    }
}

static void read_leaf(CoqSequent *sequent, OpenStatement *statement, CicValue *evidence,
                      CicValue *premise) {
    (void)evidence;
    Atom *leaf = leaf_of(&sequent->reader, premise);
    if (leaf)
        PUSH(statement->development->context, &sequent->leaves, leaf);
}

static void read_condition(CoqSequent *sequent, OpenStatement *statement, CicValue *evidence,
                           CicValue *premise) {
    for (size_t i = 0; i < sequent->sheet.assumptions.count; i++)
        if (sequent->sheet.assumptions.items[i]->named == evidence)
            return;
    Development *development = statement->development;
    CicMachine *machine = &development->machine;
    CicValue *forced = cic_force(machine, premise);
    if (is_equation_of(development, statement->family, forced, EFFECT_STATE, &(Strength){STRONG}) ||
        leaf_of(&sequent->reader, premise))
        return;
    const CoqTruth truth = coq_truth_of(machine, premise, &sequent->judge);
    sequent->is_impossible |= truth == COQ_FALSE;
    LevelBound bound;
    if (truth != COQ_UNDECIDED)
        return;
    if (level_premise(&development->families, statement->family, premise, &statement->binders,
                      false, &bound)) {
        CicValue *holder = cic_call(machine, cic_variable(machine, NULL, NULL), bound.subject);
        sequent->is_exact &=
            bound_level(sequent, read_morphism(&sequent->reader, holder, 0), bound.at_most) &&
            bound.is_exact;
    } else if (family_of_relation(&development->families, cic_open(machine, premise, NULL)) &&
               cic_is(forced, CIC_FORALL)) {
        sequent->is_exact = false;
        sequent->note = "a premise has a `forall` or a premise of its own, and only a proof can "
                        "tell which instances of it are needed";
    } else
        lose_exactness(sequent, "the premise ", premise, " is not used");
}

static void read_parts(CoqSequent *sequent, OpenStatement *statement, CicValue *evidence,
                       CicValue *premise, PremiseReader *read) {
    CicMachine *machine = &statement->development->machine;
    CicValue *forced = cic_force(machine, premise);
    CicGlobal *conjunction = cic_conjunction(machine, forced);
    for (size_t i = 0; conjunction && i < 2; i++) {
        CicValue *part = cic_field(machine, evidence, conjunction, i);
        if (statement->development->is_for_filling && evidence->name)
            part->name = symbol_of(machine->context, string_printf(machine->context, "%s_%zu",
                                                                   evidence->name->text, i + 1));
        read_parts(sequent, statement, part, cic_argument(forced, i), read);
    }
    if (!conjunction)
        read(sequent, statement, evidence, premise);
}

static bool is_premise(CicMachine *machine, CicValue *binder) {
    return cic_is_proposition(machine, binder->left) ||
           cic_is_proposition(machine, cic_force(machine, binder->left));
}

static void read_premises(CoqSequent *sequent, OpenStatement *statement, PremiseReader *read) {
    for (size_t i = 0; i < statement->binders.count; i++) {
        CicValue *binder = statement->binders.items[i];
        if (is_premise(&statement->development->machine, binder))
            read_parts(sequent, statement, binder, binder->left, read);
    }
}

// A variable that is not used still says that its type has a value.
static void check_atoms(CoqSequent *sequent, const OpenStatement *statement) {
    MorphismReader *reader = &sequent->reader;
    CicMachine *machine = machine_of(reader);
    for (size_t i = 0; i < statement->binders.count; i++) {
        CicValue *binder = statement->binders.items[i];
        size_t roles = 0;
        for (AtomRole role = ATOM_NAME; role <= ATOM_FUNCTION; role++)
            roles += find_atom(reader, role, binder) != NULL;
        sequent->is_exact &= roles == 1 || binder->right || is_premise(machine, binder) ||
                             is_index_type(&statement->development->families, reader->family,
                                           cic_type_of(machine, binder));
    }
    for (size_t i = 0; i < reader->atoms.count; i++) {
        const Atom *atom = reader->atoms.items[i];
        if (atom->is_variable || atom->name)
            continue;
        if (!atom_is_declared(atom) && atom->role >= ATOM_TERM)
            lose_exactness(sequent, "", atom->value, " is taken to be any term of its type");
        else if (!atom_is_declared(atom))
            sequent->is_exact = false;
        else if (atom->role > ATOM_TERM && !sequent->note &&
                 !cic_head_global(atom->value, GLOBAL_AXIOM))
            sequent->note = string_printf(machine->context, "`%s` is taken to be any %s",
                                          cic_text(machine, atom->value, false),
                                          atom->role == ATOM_VALUE ? "value" : "function");
    }
}

// A variable is replaced by the name that it equals, so that Coq's own `=` holds of the two.
static void identify(CoqSequent *sequent, Identification identification) {
    MorphismReader *reader = &sequent->reader;
    CicMachine *machine = machine_of(reader);
    for (size_t i = 0; i < identification.count; i++) {
        const Atom *name = identification.names[i];
        const Atom *first = identification.names[identification.same_as[i]];
        if (name != first && name->is_variable && name->value->kind == VALUE_VARIABLE) {
            cic_solve(machine, name->value, first->value);
            PUSH(machine->context, &sequent->solved, name->value);
        }
    }
    for (size_t i = 0; i < identification.count; i++) {
        const Atom *name = identification.names[i];
        const Atom *first = identification.names[identification.same_as[i]];
        Atom *atom = read_name_atom(reader, first->value, first->value_type);
        sequent->is_impossible |= !identify_names(reader, atom, name->value, name->value_type);
    }
}

void read_sequent(CoqSequent *sequent, OpenStatement *statement, Identification identification) {
    Development *development = statement->development;
    *sequent = (CoqSequent){.judge = {judge_names},
                            .reader = {.development = development,
                                       .family = statement->family,
                                       .effect = development->theory->effect},
                            .is_exact = true};
    sequent->sheet.reader = &sequent->reader;
    identify(sequent, identification);
    if (sequent->is_impossible)
        return;
    read_premises(sequent, statement, read_equation);
    sequent->stated_assumptions = sequent->sheet.assumptions.count;
    read_assertion(&sequent->reader, statement->conclusion, &sequent->sheet.claim.says);
    read_premises(sequent, statement, read_leaf);
    read_premises(sequent, statement, read_condition);
    check_atoms(sequent, statement);
    sequent->reader.is_sealed = true;
}

bool needs_leaves(const CoqSequent *sequent) {
    const MorphismReader *reader = &sequent->reader;
    for (size_t i = 0; reader->family->view && i < reader->atoms.count; i++) {
        const Atom *atom = reader->atoms.items[i];
        if (atom->role == ATOM_NAME && !atom->is_other && !has_atom(&sequent->leaves, atom))
            return reader->uses[reader->effect] & USES_UPDATE;
    }
    return false;
}

void release_sequent(CoqSequent *sequent) {
    if (!sequent->reader.development)
        return;
    CicMachine *machine = machine_of(&sequent->reader);
    while (sequent->solved.count > 0)
        cic_solve(machine, POP(&sequent->solved), NULL);
    RELEASE(machine->context, &sequent->solved);
    RELEASE(machine->context, &sequent->leaves);
    sheet_release(&sequent->sheet);
    term_reader_release(&sequent->reader);
    *sequent = (CoqSequent){0};
}
