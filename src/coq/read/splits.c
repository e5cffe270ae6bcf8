// Case splits on names compute away. In each case of a lemma it is known which names are equal, so
// a `match` on `Loc_dec i k` has a value. The premise of `observe` is a function of a name: it is
// followed for `other`, and then for each name that `other` was compared with on the way.
#include "coq/read/follower.h"

CicValue *decide_by_names(CicOracle *oracle, CicValue *subject) {
    const Follower *follower = (const Follower *)oracle;
    CicMachine *machine = follower->machine;
    Judge *judge = &follower->task->sequent->judge;
    subject = cic_settle(machine, subject);
    if (cic_head_global(subject, GLOBAL_CONSTRUCTOR))
        return subject;
    CicValue *type = cic_type_of(machine, subject);
    CicGlobal *inductive = type ? cic_head_global(type, GLOBAL_INDUCTIVE) : NULL;
    if (!inductive || global_inductive(&machine->globals, inductive)->parameter_count == 0)
        return NULL;
    if (inductive->constructors.count == 1)
        return coq_truth_of(machine, type, judge) == COQ_TRUE ? subject : NULL;
    for (size_t i = 0; inductive->constructors.count == 2 && i < 2; i++) {
        CicValue *chosen = cic_global(machine, inductive->constructors.items[i]);
        for (size_t k = 0; k < inductive->parameter_count; k++)
            chosen = cic_call(machine, chosen, cic_argument(type, k));
        const CicValue *arrow = cic_type_of(machine, chosen);
        CicValue *field = cic_is(arrow, CIC_FORALL) ? cic_domain(machine, arrow) : NULL;
        if (field && cic_is_proposition(machine, field) &&
            coq_truth_of(machine, field, judge) == COQ_TRUE)
            return cic_call(machine, chosen, cic_variable(machine, NULL, field));
    }
    return NULL;
}

// The premise at a name, or at `other` if that is NULL. False unless it is about reading the name.
static bool observe_at(Follower *follower, GivenArgument premise, Assertion goal, Atom **name,
                       SheetLine **line) {
    CicMachine *machine = follower->machine;
    MorphismReader *reader = follower->reader;
    CicValueVector variables = {0};
    CicValue *equation = cic_open(machine, premise.proposition, &variables);
    CicValue *proof = premise.evidence;
    CicValue *variable = variables.count > 0 ? LAST(&variables) : NULL;
    for (size_t i = 0; i < variables.count; i++)
        proof = cic_call(machine, proof, variables.items[i]);
    if (*name && variables.count == 2) // a name's type may have its value type for an index
        cic_solve(machine, variables.items[0], (*name)->value_type);
    const bool fits = variable && variables.count <= 2 &&
                      family_of_relation(&reader->development->families, equation);
    RELEASE(machine->context, &variables);
    if (!fits)
        return false;
    if (*name)
        cic_solve(machine, variable, (*name)->value);
    else
        reader->other = cic_key(machine, variable).id;
    Established observed = {0};
    if (!read_assertion(reader, equation, &observed.says) ||
        !(*name = find_atom(reader, ATOM_NAME, variable)))
        return false;
    const Morphism *both[] = {
        morphism_new(reader, EXPR_LOOKUP, morphism_of_atom(reader, *name), NULL), goal.left};
    const bool is_state = reader->effect == EFFECT_STATE;
    const Morphism *expected = morphism_new(reader, EXPR_COMPOSE, both[!is_state], both[is_state]);
    if (!same_morphism(expected, observed.says.left) &&
        !same_morphism(expected, observed.says.right))
        return false;
    observed.rewrites = follow_proof(follower, proof, observed.says);
    const char *word = (*name)->is_other ? "other" : cic_nickname(machine, (*name)->value);
    *line = sheet_line(follower->sheet, observed,
                       string_printf(machine->context, "at_%s", word ? word : "name"));
    return true;
}

const Rewrites *follow_observation(Follower *follower, const RuleUse *use, Assertion goal) {
    Atom *other = NULL;
    SheetLine *last = NULL;
    if (use->premises.count > 0 || use->conditions.count == 0 ||
        !observe_at(follower, LAST(&use->conditions), goal, &other, &last))
        return NULL;
    const size_t count = other->apart.count;
    SheetLine **lines = ARENA_ARRAY(&follower->machine->globals.scratch, SheetLine *, count + 1);
    for (size_t i = 0; i < count; i++)
        if (!observe_at(follower, LAST(&use->conditions), goal, &(Atom *){other->apart.items[i]},
                        &lines[i]))
            return NULL;
    lines[count] = last;
    return rewrite_by(
        follower->sheet, goal,
        (Warrant){
            .kind = BY_RULE, .rule = RULE_OBSERVE, .premise_count = count + 1, .premises = lines});
}
