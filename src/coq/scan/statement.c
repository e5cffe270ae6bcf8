// A statement is taken apart at `forall`, `->`, `/\` and `<->` into conclusions, each with the
// hypotheses above it.
#include "coq/scan/statement.h"

#include "coq/scan/sequent.h"

#include "base/text.h"

#include <string.h>

typedef struct Hypothesis Hypothesis;
struct Hypothesis {
    const Symbol *label;
    Gallina *proposition;
    const Hypothesis *outer;
};

typedef struct {
    const Hypothesis *hypotheses;
    Gallina *conclusion;
    const char *direction; // of an equivalence; may be NULL
} Conjunct;

typedef VECTOR(Conjunct) ConjunctVector;

typedef struct {
    Sequent sequent;
    const Conjunct *conjunct;
    const SuppositionVector *suppositions;
} SequentGathering;

bool is_proposition(HoleSolver *solver, Gallina *type) {
    for (type = reduced(solver, type); type->form == FORM_FORALL;)
        type = reduced(solver, type->parts[1]);
    if (type->form != FORM_OPAQUE && type->form != FORM_CALL)
        return type->primitive >= PRIMITIVE_STRONG;
    // What the reader cannot look into is a proposition if it speaks of a term or name.
    for (uint32_t i = 0; i < type->count; i++) {
        const Gallina *part = resolved(type->parts[i]);
        const Primitive sort =
            part->form == FORM_VARIABLE ? reduced(solver, part->type)->primitive : PRIMITIVE_NONE;
        if (sort == PRIMITIVE_TERM || sort == PRIMITIVE_NAME)
            return true;
    }
    return false;
}

static const Hypothesis *supposing(HoleSolver *solver, const Symbol *label, Gallina *proposition,
                                   const Hypothesis *outer) {
    spend(solver, 4);
    Hypothesis *hypothesis = NEW(solver->context, Hypothesis);
    *hypothesis = (Hypothesis){label, proposition, outer};
    return hypothesis;
}

// A variable of a type that the reader does not know is a hypothesis unless it is used.
static bool is_hypothesis(HoleSolver *solver, const Gallina *forall) {
    const Gallina *variable = forall->parts[0];
    const Gallina *type = reduced(solver, variable->type);
    const bool is_unknown =
        (type->form == FORM_OPAQUE || type->form == FORM_CALL) && type->count > 0;
    if (is_unknown || !variable->symbol)
        return !occurs_in(solver, variable, forall->parts[1]);
    return is_proposition(solver, variable->type);
}

static void split(HoleSolver *solver, Conjunct whole, ConjunctVector *conjuncts) {
    descend(solver);
    Gallina *goal = reduced(solver, whole.conclusion);
    for (; goal->form == FORM_FORALL; goal = reduced(solver, goal->parts[1]))
        if (is_hypothesis(solver, goal))
            whole.hypotheses =
                supposing(solver, goal->parts[0]->symbol, goal->parts[0]->type, whole.hypotheses);
    if (goal->primitive != PRIMITIVE_AND && goal->primitive != PRIMITIVE_IFF) {
        spend(solver, 64);
        PUSH(solver->context, conjuncts, (Conjunct){whole.hypotheses, goal, whole.direction});
    }
    for (size_t i = 0; i < 2 && goal->primitive == PRIMITIVE_AND; i++)
        split(solver, (Conjunct){whole.hypotheses, goal->parts[i], NULL}, conjuncts);
    for (size_t i = 0; i < 2 && goal->primitive == PRIMITIVE_IFF; i++)
        split(solver,
              (Conjunct){supposing(solver, NULL, goal->parts[i], whole.hypotheses),
                         goal->parts[1 - i], i == 0 ? "forward" : "backward"},
              conjuncts);
    ascend(solver);
}

// Whether a conclusion that the reader cannot look into is surely no equation between terms: it
// begins with `exists`, or all that it mentions of the file is variables that are data.
static bool is_no_equation(HoleSolver *solver, const Gallina *conclusion) {
    if (conclusion->form != FORM_OPAQUE)
        return false;
    if (strncmp(conclusion->symbol->text, "exists ", strlen("exists ")) == 0)
        return true;
    for (uint32_t i = 0; i < conclusion->count; i++) {
        const Gallina *part = resolved(conclusion->parts[i]);
        if (part->form != FORM_VARIABLE ||
            reduced(solver, part->type)->primitive == PRIMITIVE_TERM ||
            reduced(solver, part->type)->primitive == PRIMITIVE_NAME)
            return false;
    }
    return true;
}

_Noreturn static void refuse_conclusion(Builder *builder, Gallina *conclusion) {
    HoleSolver *solver = builder->solver;
    switch (conclusion->primitive) {
    case PRIMITIVE_IS:
        outside_the_logic(solver, "it is about levels alone");
    case PRIMITIVE_EQUAL:
        outside_the_logic(solver, "it concludes Coq's own `=`, and not `==` or `~`");
    case PRIMITIVE_NOT:
    case PRIMITIVE_FALSE:
        outside_the_logic(solver, "it concludes a negation");
    case PRIMITIVE_OR:
        outside_the_logic(solver, "it concludes a disjunction");
    default:
        solver->is_outside = is_no_equation(solver, conclusion);
        not_understood(solver, "it cannot be read as an equation: %s",
                       why_opaque(builder, conclusion));
    }
}

static void assume_all(Sequent *sequent, const Hypothesis *hypothesis) {
    if (!hypothesis)
        return;
    descend(sequent->builder->solver);
    assume_all(sequent, hypothesis->outer);
    ascend(sequent->builder->solver);
    sequent_assume(sequent, hypothesis->label, hypothesis->proposition);
}

static void gather(void *argument) {
    SequentGathering *gathering = argument;
    Sequent *sequent = &gathering->sequent;
    sequent->claim = gathering->conjunct->conclusion;
    if (sequent->claim->primitive != PRIMITIVE_STRONG &&
        sequent->claim->primitive != PRIMITIVE_WEAK)
        refuse_conclusion(sequent->builder, sequent->claim);
    assume_all(sequent, gathering->conjunct->hypotheses);
    sequent_assume_relevant(sequent, gathering->suppositions);
}

static CoqStatement entry_of(const Builder *builder, const Stated *stated) {
    return (CoqStatement){.name = stated->name,
                          .position = stated->position,
                          .is_axiom = stated->is_axiom,
                          .reason = stated->reason,
                          .is_unread = stated->reason && stated->is_unread,
                          .first_theorem = builder->theory->theorems.count};
}

static CoqStatement import_conjunct(Builder *builder, const Stated *stated,
                                    const Conjunct *conjunct,
                                    const SuppositionVector *suppositions) {
    CoqStatement entry = entry_of(builder, stated);
    SequentGathering gathering = {{.builder = builder}, conjunct, suppositions};
    entry.reason = attempt(builder->solver, gather, &gathering);
    if (!entry.reason)
        entry.reason = sequent_import(&gathering.sequent, stated);
    entry.is_unread = entry.reason && !builder->solver->is_outside;
    if (stated->axiom)
        sequent_note(&gathering.sequent,
                     string_printf(builder->solver->context,
                                   "its script uses the axiom `%s`, which is not taken on trust",
                                   stated->axiom->text));
    if (!entry.reason && gathering.sequent.note.length > 0)
        entry.note = text_finish(&gathering.sequent.note);
    entry.theorem_count = builder->theory->theorems.count - entry.first_theorem;
    sequent_release(&gathering.sequent);
    return entry;
}

static void list_entry(const Builder *builder, CoqStatement entry) {
    Context *context = builder->solver->context;
    if (entry.is_unread)
        entry.reason = string_printf(context, "%s; pass `-R` to have Coq read it", entry.reason);
    PUSH(context, &builder->listing->statements, entry);
}

void import_statement(Builder *builder, const Stated *stated,
                      const SuppositionVector *suppositions) {
    Context *context = builder->solver->context;
    CoqListing *listing = builder->listing;
    if (stated->reason) {
        list_entry(builder, entry_of(builder, stated));
        return;
    }
    focus_on(context, stated->position);
    ConjunctVector conjuncts = {0};
    split(builder->solver, (Conjunct){.conclusion = stated->proposition}, &conjuncts);
    const size_t first = listing->statements.count;
    for (size_t i = 0; i < conjuncts.count; i++) {
        const Conjunct *conjunct = &conjuncts.items[i];
        Stated part = *stated;
        part.name = conjunct_name(context, stated->name, i, conjuncts.count, conjunct->direction);
        list_entry(builder, import_conjunct(builder, &part, conjunct, suppositions));
    }
    listing_merge(context, listing, first, stated->name);
    RELEASE(context, &conjuncts);
}
