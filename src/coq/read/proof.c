// Follows a proof term. It is evaluated until a rule, a lemma or a hypothesis is at its head, so
// the plumbing of `rewrite`, or of any other tactic, need not be understood: it computes away. The
// arguments that prove equations are then followed in their turn.
#include "coq/read/follower.h"

#include <string.h>

static void add_argument(Follower *follower, RuleUse *use, CicValue *evidence, CicValue *type) {
    CicMachine *machine = follower->machine;
    CicValue *forced = cic_force(machine, type);
    CicGlobal *conjunction = cic_conjunction(machine, forced);
    Established premise = {0};
    for (size_t i = 0; conjunction && i < 2; i++)
        add_argument(follower, use, cic_field(machine, evidence, conjunction, i),
                     cic_argument(forced, i));
    if (conjunction)
        return;
    if (read_assertion(follower->reader, forced, &premise.says)) {
        PUSH(machine->context, &use->premises, premise);
        PUSH(machine->context, &use->proofs, evidence);
    } else
        PUSH(machine->context, &use->conditions, (GivenArgument){evidence, type});
}

static void gather(Follower *follower, RuleUse *use, CicValue *value) {
    CicMachine *machine = follower->machine;
    if (value->kind == VALUE_CALL) {
        gather(follower, use, value->left);
        if (!use->type || !cic_is(use->type, CIC_FORALL))
            cic_give_up(machine, "a type in its proof is not known");
        PUSH(machine->context, &use->arguments, value->right);
        add_argument(follower, use, value->right, cic_domain(machine, use->type));
        use->type = cic_force(machine, cic_enter(machine, use->type, value->right));
        return;
    }
    if (value->kind == VALUE_FIELD)
        gather(follower, use, cic_force(machine, value->left));
    use->turns = value->kind == VALUE_FIELD ? 2 * use->turns + value->count : 1;
    use->type = cic_type_of(machine, value);
}

void follow_premises(Follower *follower, RuleUse *use) {
    for (size_t i = 0; i < use->proofs.count; i++)
        use->premises.items[i].rewrites =
            follow_proof(follower, use->proofs.items[i], use->premises.items[i].says);
    use->proofs.count = 0;
}

static const Rewrites *with_premises(Follower *follower, RuleUse *use, Assertion goal,
                                     Warrant warrant) {
    follow_premises(follower, use);
    warrant.premise_count = use->premises.count;
    warrant.premises =
        ARENA_ARRAY(&follower->machine->globals.scratch, SheetLine *, warrant.premise_count);
    for (size_t i = 0; i < warrant.premise_count; i++) {
        const Established premise = use->premises.items[i];
        const bool is_effect = warrant.kind == BY_RULE && warrant.rule == RULE_EFFECT;
        warrant.premises[i] = sheet_line(follower->sheet, premise,
                                         !is_effect                      ? NULL
                                         : premise.says.strength == WEAK ? "results"
                                                                         : "effects");
    }
    return rewrite_by(follower->sheet, goal, warrant);
}

const Rewrites *leave_to_auto(Follower *follower, Assertion goal, const char *note) {
    ProofTask *task = follower->task;
    task->has_gap = true;
    task->note = task->note ? task->note : note;
    return rewrite_by(follower->sheet, goal,
                      (Warrant){.kind = BY_AUTO, .facts = follower->reader->development->axioms});
}

static Atom *name_at(const Follower *follower, const RuleUse *use, NamePlace place) {
    CicValue *name = place.argument < use->arguments.count ? use->arguments.items[place.argument]
                     : place.global ? cic_global(follower->machine, place.global)
                                    : NULL;
    return name ? find_atom(follower->reader, ATOM_NAME, name) : NULL;
}

// The case of the lemma that has its names identified as they are here; or NULL.
static LemmaCase *case_for(const Follower *follower, const RuleUse *use, bool *has_other) {
    const CoqLemma *lemma = coq_lemma_of(follower->reader->development, use->root->global);
    for (size_t i = 0; i < lemma->parts.count; i++) {
        const LemmaPart *part = &lemma->parts.items[i];
        for (size_t k = 0; part->turns == use->turns && k < part->cases.count; k++) {
            const size_t *same_as = part->cases.items[k].same_as;
            bool fits = true;
            for (size_t n = 0; n < part->name_count; n++) {
                const Atom *name = name_at(follower, use, part->names[n]);
                *has_other |= name && name->is_other;
                for (size_t m = 0; m < n && part->cases.count > 1; m++)
                    fits &= name && (name == name_at(follower, use, part->names[m])) ==
                                        (same_as[n] == same_as[m]);
            }
            if (fits)
                return &part->cases.items[k];
        }
    }
    return NULL;
}

// The rule about tuples has a list in its statement, so it is known only by its instances.
static bool reads_tuple(const Morphism *side, Effect effect) {
    side = without_definitions(side);
    return side->kind == EXPR_COMPOSE &&
           without_definitions(side->parts[effect != EFFECT_STATE])->kind == EXPR_LOOKUP &&
           without_definitions(side->parts[effect == EFFECT_STATE])->kind == EXPR_TUPLE;
}

// False if the lemma is better unfolded.
static bool apply(Follower *follower, RuleUse *use, CicValue *proof, Assertion goal,
                  const Rewrites **rewrites) {
    Development *development = follower->reader->development;
    const CicGlobal *global = use->root->global;
    const bool is_rule =
        global->kind == GLOBAL_CONSTRUCTOR || is_trusted_axiom(&development->families, global);
    if (is_rule && goal.strength == STRONG && (*rewrites = follow_observation(follower, use, goal)))
        return true;
    if (global->kind == GLOBAL_CONSTRUCTOR && use->premises.count == 0 && goal.strength == WEAK &&
        reads_tuple(goal.left, follower->reader->effect)) {
        *rewrites = rewrite_by(follower->sheet, goal,
                               (Warrant){.kind = BY_RULE, .rule = RULE_LOOKUP_TUPLE});
        return true;
    }
    bool has_other = false;
    LemmaCase *one = case_for(follower, use, &has_other);
    const LemmaUse kind = one ? lemma_use(development, one) : USE_NONE;
    if (kind == USE_RULE) {
        *rewrites =
            with_premises(follower, use, goal, (Warrant){.kind = BY_RULE, .rule = one->rule});
    } else if (kind == USE_CITED && !has_other) { // `other` never replaces a lemma's name
        piece_note_use(development->context, &follower->task->cited, one->piece);
        *rewrites =
            with_premises(follower, use, goal, (Warrant){.kind = BY_FACT, .fact = one->piece});
    } else if (is_rule) {
        follow_premises(follower, use);
        if ((kind == USE_STRUCTURE || !one) &&
            rewrite_by_structure(follower->sheet, goal, use->premises.items, use->premises.count,
                                 rewrites))
            return true;
        *rewrites = kind == USE_CITED ? leave_to_auto(follower, goal, NULL)
                                      : follow_instance(follower, use, proof, goal);
    } else if (global->kind == GLOBAL_AXIOM)
        *rewrites = leave_to_auto(follower, goal,
                                  kind == USE_CITED
                                      ? NULL
                                      : string_printf(development->context,
                                                      "its proof uses `%s`, which is not proved",
                                                      global->name));
    else
        return false;
    return true;
}

// The instances that `rewrite` uses are lemmas too, but no author cites them.
static bool is_plumbing(CicMachine *machine, CicGlobal *global) {
    const CicExpr *type = global_type(&machine->globals, global);
    while (type && (type->form == CIC_FORALL || type->form == CIC_APPLY))
        type = type->form == CIC_FORALL ? type->right : type->left;
    const CicGlobal *head =
        type && type->form == CIC_NAME ? global_named(&machine->globals, type->symbol) : NULL;
    return global->is_standard || (head && head->is_standard && strcmp(head->name, "and") != 0 &&
                                   strcmp(head->name, "iff") != 0);
}

// False if the settled proof must be unfolded.
static bool follow_head(Follower *follower, CicValue *proof, Assertion goal,
                        const Rewrites **rewrites) {
    CicMachine *machine = follower->machine;
    RuleUse use = {.root = cic_root(machine, proof)};
    const CicValue *head = cic_head(proof);
    while (head->kind == VALUE_FIELD)
        head = cic_head(cic_force(machine, head->left));
    const bool has_body = head->kind == VALUE_GLOBAL && (head->global->kind == GLOBAL_OPAQUE ||
                                                         head->global->kind == GLOBAL_TRANSPARENT);
    if ((head->kind != VALUE_GLOBAL && head->kind != VALUE_VARIABLE) ||
        (has_body && (follower->task->unfolds_lemmas || is_plumbing(machine, head->global))))
        return false;
    gather(follower, &use, proof);
    bool is_done = true;
    if (head->kind == VALUE_VARIABLE)
        *rewrites = follow_instance(follower, &use, proof, goal);
    else
        is_done = apply(follower, &use, proof, goal, rewrites);
    RELEASE(machine->context, &use.arguments);
    RELEASE(machine->context, &use.conditions);
    RELEASE(machine->context, &use.premises);
    RELEASE(machine->context, &use.proofs);
    return is_done;
}

static const char *why_stuck(CicMachine *machine, CicValue *proof) {
    const CicValue *root = cic_root(machine, proof);
    if (root->kind == VALUE_GLOBAL && root->global->kind == GLOBAL_AXIOM)
        return string_printf(machine->context,
                             "its proof rests on `%s`, which is no equation of the logic",
                             root->global->name);
    return "its proof goes by induction, or by cases that the logic does not have";
}

static const Rewrites *follow_unlabelled(Follower *follower, CicValue *proof, Assertion goal) {
    CicMachine *machine = follower->machine;
    for (const Rewrites *rewrites = NULL;;) {
        CicValue *next = cic_step(machine, proof);
        if (!next && follow_head(follower, proof, goal, &rewrites))
            return rewrites;
        next = next ? next : cic_unfold(machine, proof);
        if (!next)
            return leave_to_auto(follower, goal, why_stuck(machine, proof));
        if (next->is_step)
            return follow_proof(follower, next, goal);
        proof = next;
        cic_descend(machine); // which counts the work
        cic_ascend(machine);
    }
}

// A proof that the author has labelled becomes a step, and is followed only once.
const Rewrites *follow_proof(Follower *follower, CicValue *proof, Assertion goal) {
    if (same_morphism(goal.left, goal.right))
        return NULL;
    SheetLine *line = proof->is_step ? sheet_find(follower->sheet, goal) : NULL;
    if (!line || line->is_assumption) {
        cic_descend(follower->machine);
        const Rewrites *rewrites = follow_unlabelled(follower, proof, goal);
        cic_ascend(follower->machine);
        if (!proof->is_step)
            return rewrites;
        line = sheet_line(follower->sheet, (Established){goal, rewrites}, NULL);
    }
    if (!line->named && !line->is_assumption)
        line->named = proof;
    const Assertion says = {goal.left, goal.right, line->says.strength, goal.source};
    return rewrite_by(follower->sheet, says, (Warrant){.kind = BY_FACT, .line = line});
}

static void follow_whole(void *argument) {
    Follower *follower = argument;
    CicMachine *machine = follower->machine;
    cic_set_oracle(machine, &follower->oracle);
    CicValue *body = cic_unfold(machine, follower->task->proof);
    if (!body)
        cic_give_up(machine, "what Coq prints of its proof is too deep, or is not understood");
    sheet_conclude(follower->sheet, follow_proof(follower, body, follower->sheet->claim.says));
    cic_set_oracle(machine, NULL);
}

const char *translate_proof(ProofTask *task) {
    CoqSequent *sequent = task->sequent;
    Follower follower = {
        {decide_by_names}, task, machine_of(&sequent->reader), &sequent->reader, &sequent->sheet};
    const size_t work = follower.machine->work;
    sequent->takes_leaves = true;
    const char *reason = cic_try(follower.machine, follow_whole, &follower);
    follower.machine->work = work;
    return reason;
}
