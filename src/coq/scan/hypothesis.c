// Hypotheses: equations become assumptions, levels go to the variables that they bound, and what
// is said of names decides the cases.
#include "coq/scan/sequent.h"

#include <string.h>

typedef struct {
    Sequent *sequent;
    const Gallina *hypothesis;
} Assuming;

static Level least_level(Primitive primitive) {
    if (primitive == PRIMITIVE_UPDATE)
        return LEVEL_MODIFIER;
    return primitive == PRIMITIVE_LOOKUP || primitive == PRIMITIVE_PEEK ? LEVEL_ACCESSOR
                                                                        : LEVEL_PURE;
}

// A term has a level exactly when its parts have, so a hypothesis about it is about its variables.
static void bound_level(Sequent *sequent, Gallina *term, Level level) {
    HoleSolver *solver = sequent->builder->solver;
    if (level == LEVEL_MODIFIER)
        return;
    term = reduced(solver, term);
    descend(solver);
    size_t known;
    if (term->form == FORM_VARIABLE) {
        if (!table_get_index(&sequent->levels, term->id, &known) || level < known)
            table_put_index(solver->context, &sequent->levels, term->id, level);
    } else if (term->form == FORM_CHAIN || term->primitive == PRIMITIVE_COMPOSE ||
               term->primitive == PRIMITIVE_PAIR) {
        for (size_t i = term->form == FORM_CHAIN ? 0 : term->count - 2; i < term->count; i++)
            bound_level(sequent, term->parts[i], level);
    } else if (term->form != FORM_GLOBAL) {
        not_understood(solver, "%s", why_opaque(sequent->builder, term));
    } else if (least_level(term->primitive) > level) {
        outside_the_logic(solver, "a hypothesis about a level can never hold");
    }
    ascend(solver);
}

// A variable kind is at most the highest.
static Level level_of_kind(Sequent *sequent, Gallina *kind) {
    kind = reduced(sequent->builder->solver, kind);
    if (kind->primitive == PRIMITIVE_LEVEL_0)
        return LEVEL_PURE;
    if (kind->primitive == PRIMITIVE_LEVEL_1)
        return LEVEL_ACCESSOR;
    if (kind->primitive != PRIMITIVE_LEVEL_2 && kind->form != FORM_VARIABLE)
        not_understood(sequent->builder->solver, "%s", why_opaque(sequent->builder, kind));
    return LEVEL_MODIFIER;
}

static void relate_names(Sequent *sequent, GallinaVector *pairs, Gallina *equality) {
    HoleSolver *solver = sequent->builder->solver;
    equality = reduced(solver, equality);
    if (equality->primitive != PRIMITIVE_EQUAL)
        not_understood(solver, "a hypothesis is a negation");
    if (reduced(solver, equality->parts[0])->primitive != PRIMITIVE_NAME)
        not_understood(solver, "a hypothesis has Coq's own `=` between things other than %s",
                       word_text(sequent->builder->theory->effect, WORD_LOCATIONS));
    Gallina *left = name_variable(sequent->builder, equality->parts[1]);
    Gallina *right = name_variable(sequent->builder, equality->parts[2]);
    PUSH(solver->context, pairs, left);
    PUSH(solver->context, pairs, right);
}

void sequent_assume(Sequent *sequent, const Symbol *label, Gallina *proposition) {
    HoleSolver *solver = sequent->builder->solver;
    proposition = reduced(solver, proposition);
    Gallina **parts = proposition->parts;
    descend(solver);
    switch (proposition->primitive) {
    case PRIMITIVE_STRONG:
    case PRIMITIVE_WEAK:
        PUSH(solver->context, &sequent->premises, (Premise){label, proposition});
        break;
    case PRIMITIVE_IS:
        bound_level(sequent, parts[3], level_of_kind(sequent, parts[0]));
        break;
    case PRIMITIVE_AND:
        sequent_assume(sequent, label, parts[0]);
        sequent_assume(sequent, label, parts[1]);
        break;
    case PRIMITIVE_EQUAL:
        relate_names(sequent, &sequent->equal, proposition);
        break;
    case PRIMITIVE_NOT:
        relate_names(sequent, &sequent->apart, parts[0]);
        break;
    case PRIMITIVE_OR:
        not_understood(solver, "a hypothesis is a disjunction");
    default:
        if (proposition->form != FORM_FORALL && proposition->primitive != PRIMITIVE_IFF)
            not_understood(solver, "%s", why_opaque(sequent->builder, proposition));
        if (reduced(solver, parts[1])->primitive != PRIMITIVE_FALSE ||
            proposition->form != FORM_FORALL)
            not_understood(solver, "a hypothesis has a `forall` or a premise of its own");
        relate_names(sequent, &sequent->apart, parts[0]->type);
    }
    ascend(solver);
}

static void assume_hypothesis(void *argument) {
    const Assuming *assuming = argument;
    sequent_assume(assuming->sequent, assuming->hypothesis->symbol, assuming->hypothesis->type);
}

// Why no theorem can assume the hypothesis, or NULL.
static const char *fault_of(Builder *builder, const Gallina *hypothesis) {
    Sequent trial = {.builder = builder};
    const char *fault =
        attempt(builder->solver, assume_hypothesis, &(Assuming){&trial, hypothesis});
    sequent_release(&trial);
    return fault;
}

void list_if_not_assumed(Builder *builder, const Stated *hypothesis) {
    Context *context = builder->solver->context;
    const char *fault = hypothesis->reason;
    if (!fault)
        fault = fault_of(builder, new_variable(builder->solver, NULL, hypothesis->proposition));
    if (fault)
        PUSH(
            context, &builder->listing->statements,
            (CoqStatement){.name = hypothesis->name,
                           .position = hypothesis->position,
                           .reason = string_printf(context, "it is not assumed, since %s", fault)});
}

void suppose(HoleSolver *solver, SuppositionVector *suppositions, Gallina *hypothesis) {
    Supposition supposition = {.hypothesis = hypothesis};
    Table seen = {0};
    GallinaVector variables = {0};
    free_variables(solver, hypothesis->type, &seen, &variables);
    for (size_t i = 0; i < variables.count; i++)
        if (reduced(solver, variables.items[i]->type)->primitive != PRIMITIVE_SORT)
            PUSH(solver->context, &supposition.subjects, variables.items[i]);
    table_release(solver->context, &seen);
    RELEASE(solver->context, &variables);
    PUSH(solver->context, suppositions, supposition);
}

void remember_axiom(Builder *builder, Gallina *axiom) {
    SuppositionVector only = {0};
    suppose(builder->solver, &only, axiom);
    const GallinaVector *subjects = &only.items[0].subjects;
    for (size_t i = 0; i < subjects->count; i++)
        table_put(builder->solver->context, &builder->axioms, subjects->items[i]->id,
                  axiom->symbol);
    RELEASE(builder->solver->context, &only);
}

static bool bears_on(const Supposition *supposition, const Table *seen) {
    for (size_t i = 0; i < supposition->subjects.count; i++)
        if (table_has(seen, supposition->subjects.items[i]->id))
            return true;
    return supposition->subjects.count == 0;
}

// Adds to `seen` the hypotheses that share a variable with the sequent, or with one that does.
static void find_relevant(Sequent *sequent, const SuppositionVector *suppositions, Table *seen) {
    HoleSolver *solver = sequent->builder->solver;
    GallinaVector variables = {0};
    free_variables(solver, sequent->claim, seen, &variables);
    for (size_t i = 0; i < sequent->premises.count; i++)
        free_variables(solver, sequent->premises.items[i].equation, seen, &variables);
    for (size_t before = SIZE_MAX; before != seen->count;) {
        before = seen->count;
        spend(solver, suppositions->count / 8);
        for (size_t i = 0; i < suppositions->count; i++) {
            const Supposition *supposition = &suppositions->items[i];
            if (bears_on(supposition, seen))
                free_variables(solver, supposition->hypothesis, seen, &variables);
        }
    }
    RELEASE(solver->context, &variables);
}

void sequent_assume_relevant(Sequent *sequent, const SuppositionVector *suppositions) {
    Context *context = sequent->builder->solver->context;
    Table seen = {0};
    if (suppositions->count > 0)
        find_relevant(sequent, suppositions, &seen);
    for (size_t i = 0; i < suppositions->count; i++) {
        const Gallina *hypothesis = suppositions->items[i].hypothesis;
        if (!table_has(&seen, hypothesis->id))
            continue;
        if (!fault_of(sequent->builder, hypothesis))
            sequent_assume(sequent, hypothesis->symbol, hypothesis->type);
        else if (hypothesis->symbol)
            sequent_note(sequent, string_printf(context, "the hypothesis %s is not assumed",
                                                quoted(context, hypothesis->symbol->text)));
    }
    table_release(context, &seen);
}

void sequent_note(Sequent *sequent, const char *remark) {
    enum { LONGEST_NOTE = 400 };
    sequent->note.context = sequent->builder->solver->context;
    if (sequent->note.length < LONGEST_NOTE && !strstr(text_string(&sequent->note), remark))
        text_printf(&sequent->note, "%s%s", sequent->note.length ? "; " : "", remark);
}

void sequent_release(Sequent *sequent) {
    Context *context = sequent->builder->solver->context;
    RELEASE(context, &sequent->premises);
    RELEASE(context, &sequent->equal);
    RELEASE(context, &sequent->apart);
    table_release(context, &sequent->levels);
}
