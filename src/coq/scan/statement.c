// A statement is taken apart at `forall`, `->`, `/\` and `<->` into conclusions, each with the
// hypotheses above it.
#include "coq/scan/statement.h"

#include "coq/scan/sequent.h"

#include "base/text.h"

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
} Gathering;

Builder builder_new(Solver *solver) {
    Builder builder = {.solver = solver,
                       .theory = NEW(solver->context, Theory),
                       .listing = NEW(solver->context, CoqListing)};
    builder.theory->listing = builder.listing;
    return builder;
}

bool is_proposition(Solver *solver, Gallina *type) {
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

static const Hypothesis *supposing(Solver *solver, const Symbol *label, Gallina *proposition,
                                   const Hypothesis *outer) {
    spend(solver, 4);
    Hypothesis *hypothesis = NEW(solver->context, Hypothesis);
    *hypothesis = (Hypothesis){label, proposition, outer};
    return hypothesis;
}

// A variable of a type that the reader does not know is a hypothesis unless it is used.
static bool is_hypothesis(Solver *solver, const Gallina *forall) {
    const Gallina *variable = forall->parts[0];
    const Gallina *type = reduced(solver, variable->type);
    const bool is_unknown =
        (type->form == FORM_OPAQUE || type->form == FORM_CALL) && type->count > 0;
    if (is_unknown || !variable->symbol)
        return !occurs_in(solver, variable, forall->parts[1]);
    return is_proposition(solver, variable->type);
}

static void split(Solver *solver, Conjunct whole, ConjunctVector *conjuncts) {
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

static const char *why_no_equation(Builder *builder, Gallina *conclusion) {
    switch (conclusion->primitive) {
    case PRIMITIVE_IS:
        return "it is about levels alone";
    case PRIMITIVE_EQUAL:
        return "it concludes Coq's own `=`, and not `==` or `~`";
    case PRIMITIVE_NOT:
    case PRIMITIVE_FALSE:
        return "it concludes a negation";
    case PRIMITIVE_OR:
        return "it concludes a disjunction";
    default:
        return string_printf(builder->solver->context, "it cannot be read as an equation: %s",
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
    Gathering *gathering = argument;
    Sequent *sequent = &gathering->sequent;
    sequent->claim = gathering->conjunct->conclusion;
    if (sequent->claim->primitive != PRIMITIVE_STRONG &&
        sequent->claim->primitive != PRIMITIVE_WEAK)
        not_understood(sequent->builder->solver, "%s",
                       why_no_equation(sequent->builder, sequent->claim));
    assume_all(sequent, gathering->conjunct->hypotheses);
    sequent_assume_relevant(sequent, gathering->suppositions);
}

static CoqStatement entry_of(const Builder *builder, const Stated *stated) {
    return (CoqStatement){.name = stated->name,
                          .position = stated->position,
                          .is_axiom = stated->is_axiom,
                          .reason = stated->reason,
                          .has_doubt = stated->has_doubt,
                          .first_theorem = builder->theory->theorems.count};
}

static CoqStatement import_conjunct(Builder *builder, const Stated *stated,
                                    const Conjunct *conjunct,
                                    const SuppositionVector *suppositions) {
    CoqStatement entry = entry_of(builder, stated);
    Gathering gathering = {{.builder = builder}, conjunct, suppositions};
    entry.reason = attempt(builder->solver, gather, &gathering);
    if (!entry.reason)
        entry.reason = sequent_import(&gathering.sequent, stated);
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

// The entries of the conjuncts become one, unless only some of them are outside the logic.
static void merge_entries(CoqListing *listing, size_t first, const char *name) {
    CoqStatement *entries = listing->statements.items;
    CoqStatement merged = entries[first];
    for (size_t i = first + 1; i < listing->statements.count; i++) {
        if (!entries[i].reason != !merged.reason)
            return;
        merged.theorem_count += entries[i].theorem_count;
        merged.note = merged.note ? merged.note : entries[i].note;
    }
    merged.name = name;
    entries[first] = merged;
    listing->statements.count = first + 1;
}

void import_statement(Builder *builder, const Stated *stated,
                      const SuppositionVector *suppositions) {
    Context *context = builder->solver->context;
    CoqListing *listing = builder->listing;
    if (stated->reason) {
        PUSH(context, &listing->statements, entry_of(builder, stated));
        return;
    }
    focus_on(context, stated->position);
    ConjunctVector conjuncts = {0};
    split(builder->solver, (Conjunct){.conclusion = stated->proposition}, &conjuncts);
    const size_t first = listing->statements.count;
    for (size_t i = 0; i < conjuncts.count; i++) {
        const Conjunct *conjunct = &conjuncts.items[i];
        Stated part = *stated;
        if (conjuncts.count == 2 && conjunct->direction)
            part.name = string_printf(context, "%s_%s", stated->name, conjunct->direction);
        else if (conjuncts.count > 1)
            part.name = string_printf(context, "%s_%zu", stated->name, i + 1);
        const CoqStatement entry = import_conjunct(builder, &part, conjunct, suppositions);
        PUSH(context, &listing->statements, entry);
    }
    merge_entries(listing, first, stated->name);
    RELEASE(context, &conjuncts);
}
