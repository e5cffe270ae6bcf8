// Finds the proof of one theorem, and asks the kernel whether it will do.
//
// A lemma gets its own proof, translated. If the kernel refuses that, the types of its steps are
// pinned, and then the lemmas that it cites are unfolded; only after that does `auto` take over.
// A rule or an axiom is known by its statement: it is one of the logic's rules if that rule proves
// it, and an axiom of the theory if nothing does.
#include "coq/read/lemmas.h"

#include "base/text.h"
#include "coq/read/theorem.h"
#include "core/rules.h"

static const Rule PRIMITIVE_RULES[] = {
    RULE_FORGET_UNIQUE, RULE_LOOKUP_UPDATE, RULE_LOOKUP_OTHER, RULE_PAIR_LEFT,   RULE_PAIR_RIGHT,
    RULE_PEEK,          RULE_FORK_VALUE,    RULE_FORK_EFFECT,  RULE_PAIR_UNIQUE, RULE_EFFECT};

static bool passes(ProofSheet *sheet, LemmaCase *one, bool pins_all) {
    one->piece = theorem_of_sheet(sheet, pins_all);
    return !development_try(sheet->reader->development, one->piece, false)->failure;
}

static void claim_by(CoqSequent *sequent, Warrant warrant) {
    ProofSheet *sheet = &sequent->sheet;
    sheet_restart(sheet, sequent->stated_assumptions);
    sheet_conclude(sheet, rewrite_by(sheet, sheet->claim.says, warrant));
}

static bool is_structural(CoqSequent *sequent, LemmaCase *one) {
    ProofSheet *sheet = &sequent->sheet;
    const size_t count = sequent->stated_assumptions;
    sheet_restart(sheet, count);
    Established *premises =
        ARENA_ARRAY(&machine_of(sheet->reader)->globals.scratch, Established, count);
    for (size_t i = 0; i < count; i++)
        premises[i] = (Established){sheet->assumptions.items[i]->says,
                                    rewrite_by_line(sheet, sheet->assumptions.items[i])};
    const Rewrites *rewrites = NULL;
    if (!rewrite_by_structure(sheet, sheet->claim.says, premises, count, &rewrites))
        return false;
    sheet_conclude(sheet, rewrites);
    return passes(sheet, one, false);
}

static LemmaUse justify_rule(CoqSequent *sequent, LemmaCase *one) {
    ProofSheet *sheet = &sequent->sheet;
    const size_t count = sequent->stated_assumptions;
    if (is_structural(sequent, one))
        return USE_STRUCTURE;
    for (size_t i = 0; i < COUNT_OF(PRIMITIVE_RULES); i++) {
        one->rule = PRIMITIVE_RULES[i];
        if (RULE_TABLE[one->rule].premise_count != count)
            continue;
        claim_by(sequent, (Warrant){.kind = BY_RULE,
                                    .rule = one->rule,
                                    .premise_count = count,
                                    .premises = sheet->assumptions.items});
        if (passes(sheet, one, false))
            return USE_RULE;
    }
    claim_by(sequent, (Warrant){.kind = BY_AUTO});
    if (passes(sheet, one, false) && !needs_leaves(sequent))
        return USE_CITED;
    sheet_restart(sheet, count);
    one->piece = sequent->is_exact ? theorem_of_sheet(sheet, false) : NULL;
    if (one->piece)
        one->piece->kind = PIECE_AXIOM;
    return one->piece ? USE_CITED : USE_INSTANCES;
}

static bool is_translation_accepted(ProofTask *task, LemmaCase *one) {
    CoqSequent *sequent = task->sequent;
    ProofSheet *sheet = &sequent->sheet;
    sheet_restart(sheet, sequent->stated_assumptions);
    task->has_gap = task->has_conditional = false;
    task->instantiated.count = 0;
    const char *reason = translate_proof(task);
    task->note = task->note ? task->note : reason;
    // `auto` may use every assumption, so it must not prove the premises of one.
    if (reason || (task->has_gap && (task->has_conditional || needs_leaves(sequent))) ||
        (sheet->claim.hop_count == 1 && sheet->claim.hops[0].by->kind == BY_AUTO))
        return false;
    if (sheet->assumptions.count > sequent->stated_assumptions && pin_statement(sheet))
        return false;
    return passes(sheet, one, false) || passes(sheet, one, true);
}

static bool has_operations(const Piece *piece) {
    for (size_t i = 0; i < piece->uses.count; i++)
        if (piece->uses.items[i]->kind == PIECE_OPERATION || has_operations(piece->uses.items[i]))
            return true;
    return false;
}

// `auto` gets the axioms only if it needs them; or, when it fails, if they bear on its
// counterexample.
static LemmaUse justify_by_auto(CoqSequent *sequent, LemmaCase *one, PieceVector *facts) {
    Development *development = sequent->reader.development;
    for (size_t i = 0; i < development->axioms.count; i++)
        piece_note_use(development->context, facts, development->axioms.items[i]);
    claim_by(sequent, (Warrant){.kind = BY_AUTO});
    one->piece = theorem_of_sheet(&sequent->sheet, false);
    if (facts->count == 0)
        return USE_UNTRIED;
    if (!development_try(development, one->piece, false)->failure)
        return USE_CITED;
    Piece *plain = one->piece;
    claim_by(sequent, (Warrant){.kind = BY_AUTO, .facts = *facts});
    if (passes(&sequent->sheet, one, false))
        return USE_CITED;
    one->piece = has_operations(plain) ? one->piece : plain;
    return USE_NONE;
}

static void justify_lemma(CoqSequent *sequent, const OpenStatement *statement, bool has_proof,
                          LemmaCase *one, CoqStatement *entry) {
    Development *development = statement->development;
    Context *context = development->context;
    ProofTask task = {.sequent = sequent, .proof = statement->proof};
    bool is_translated = has_proof && is_translation_accepted(&task, one);
    if (has_proof && !is_translated && task.cited.count > 0) {
        task.unfolds_lemmas = true;
        is_translated = is_translation_accepted(&task, one);
    }
    entry->is_translated &= is_translated && !task.has_gap;
    if (is_translated) {
        one->use = sequent->sheet.assumptions.count > sequent->stated_assumptions ? USE_UNFOLDED
                                                                                  : USE_CITED;
        for (size_t i = 0; i < task.instantiated.count; i++)
            statement_note_instance(context, entry, task.instantiated.items[i]);
    } else {
        if (needs_leaves(sequent) && !development->is_for_filling)
            cic_give_up(&development->machine,
                        "a name in it may have others below it, and `auto` decides only for names "
                        "that have none; say so with `leaf`");
        one->use = justify_by_auto(sequent, one, &task.cited);
        const char *notes[] = {task.note, sequent->note};
        if (!entry->note)
            entry->note = notes[0] && notes[1]
                              ? string_printf(context, "%s; %s", notes[0], notes[1])
                              : notes[notes[0] == NULL];
    }
    RELEASE(context, &task.cited);
    RELEASE(context, &task.instantiated);
}

void justify_case(CoqSequent *sequent, const OpenStatement *statement, CicGlobal *global,
                  LemmaCase *one, CoqStatement *entry) {
    Development *development = statement->development;
    const char *refusal = pin_statement(&sequent->sheet);
    if (refusal)
        cic_give_up(&development->machine, "as it is read, it is malformed: %s", refusal);
    if (global->kind != GLOBAL_CONSTRUCTOR && !is_trusted_axiom(&development->families, global)) {
        justify_lemma(sequent, statement, global->kind != GLOBAL_AXIOM, one, entry);
        return;
    }
    one->use = justify_rule(sequent, one);
    entry->is_translated = false;
    entry->is_assumed |= !one->piece || one->piece->kind == PIECE_AXIOM;
}
