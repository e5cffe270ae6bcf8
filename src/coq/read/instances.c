// An instance of a quantified hypothesis becomes an assumption of the theorem. This is the one step
// of a translation that the kernel cannot check, so the instance's own premises must be seen to
// hold: they might rest on a false lemma that was admitted.
#include "coq/read/follower.h"

static bool is_seen_to_hold(Follower *follower, GivenArgument condition) {
    CicMachine *machine = follower->machine;
    MorphismReader *reader = follower->reader;
    CicValue *evidence = cic_force(machine, condition.evidence);
    if (!cic_is_proposition(machine, condition.proposition) ||
        cic_root(machine, evidence)->kind == VALUE_VARIABLE ||
        coq_truth_of(machine, condition.proposition, &follower->task->sequent->judge) == COQ_TRUE)
        return true;
    LevelBound bound;
    if (!level_premise(&reader->development->families, reader->family, condition.proposition,
                       &(CicValueVector){0}, false, &bound))
        return false;
    CicValue *holder = cic_call(machine, cic_variable(machine, NULL, NULL), bound.subject);
    return bound.is_exact &&
           morphism_level(read_morphism(reader, holder, 0)) <= bound.at_most.of[reader->effect];
}

// A hypothesis that is stated as it is used is an assumption already.
const Rewrites *follow_instance(Follower *follower, RuleUse *use, CicValue *proof, Assertion goal) {
    CicMachine *machine = follower->machine;
    ProofTask *task = follower->task;
    const bool is_axiom = use->root->kind == VALUE_GLOBAL;
    const char *name = cic_nickname(machine, use->root);
    for (size_t i = 0; i < task->sequent->stated_assumptions; i++) {
        SheetLine *stated = follower->sheet->assumptions.items[i];
        if (stated->is_observation && stated->named == use->root)
            return rewrite_by(follower->sheet, goal, (Warrant){.kind = BY_FACT, .line = stated});
    }
    Assertion says;
    bool holds = use->type && read_assertion(follower->reader, use->type, &says);
    for (size_t i = 0; holds && i < use->conditions.count; i++)
        holds = is_seen_to_hold(follower, use->conditions.items[i]);
    if (!holds)
        return leave_to_auto(
            follower, goal,
            string_printf(machine->context,
                          "its proof uses `%s` under a condition that is not understood",
                          name ? name : "a hypothesis"));
    for (size_t i = 0; i < use->conditions.count; i++)
        task->has_conditional |= cic_is_proposition(machine, use->conditions.items[i].proposition);
    follow_premises(follower, use);
    for (size_t i = 0; i < use->premises.count; i++)
        sheet_line(follower->sheet, use->premises.items[i], NULL)->is_required =
            task->has_conditional = true;
    SheetLine *line = sheet_find(follower->sheet, says);
    if (!line) {
        line = sheet_assume(follower->sheet, says);
        line->label = name;
        if (is_axiom)
            PUSH(machine->context, &task->instantiated, symbol_of(machine->context, name));
    } else if (line->named && !line->named->name)
        line->named->name = proof->name;
    return rewrite_by_line(follower->sheet, line);
}
