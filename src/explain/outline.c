// A derivation gets a chain of its own if it is a premise, if it has several links and is used more
// than once, or if it is a subgoal inside a larger term and does more than cite. Everything else is
// written in place, and chains.c then folds what is long.
#include "explain/outline.h"

#include "explain/chains.h"

typedef struct {
    const Derivation *derivation;
    size_t uses;
    size_t link_count; // when written in place
    bool has_rule;     // some of those links do more than cite
    const char *role;  // NULL unless it must have a chain
    bool is_subgoal;   // somewhere in a context
    bool is_visited;
    bool has_chain;
    Reference reference;
    Margins margins; // what its chain leaves out; `tail` is NULL when nothing
} Entry;

// What stands around a derivation: a context or a congruence, and what stands around that.
typedef struct OuterContext OuterContext;
struct OuterContext {
    const Derivation *around;
    const OuterContext *outside;
};

typedef struct {
    const Derivation *derivation;
    const OuterContext *frame;
    bool is_reversed;
} PendingPart;

typedef struct {
    Solver *solver;
    Table *entries;
    VECTOR(Entry *) order; // parts first
    Chains chains;
    VECTOR(PlacedLink) links; // of the chain that is being written
    VECTOR(PendingPart) tasks;
    Table *positions; // of the terms in that chain
    size_t symbols;   // in the terms that were put together
} Outliner;

// A premise may be stated either way round.
static const Derivation *unturned(const Derivation *derivation) {
    derivation = derivation_essence(derivation);
    while (derivation->kind == DERIVATION_SYM)
        derivation = derivation_essence(derivation->parts[0]);
    return derivation;
}

static Entry *entry_of(Outliner *outliner, const Derivation *derivation) {
    derivation = unturned(derivation);
    Entry *entry = (Entry *)table_get(outliner->entries, (uintptr_t)derivation);
    if (!entry) {
        entry = ARENA_NEW(outliner->solver->arena, Entry);
        entry->derivation = derivation;
        table_put(outliner->solver->context, outliner->entries, (uintptr_t)derivation, entry);
    }
    return entry;
}

static bool has_premises(const Derivation *derivation) {
    return derivation->kind == DERIVATION_RULE || derivation->kind == DERIVATION_CITATION;
}

static const char *premise_role(const Derivation *conclusion, size_t index) {
    if (conclusion->kind == DERIVATION_CITATION)
        return "premise";
    switch (conclusion->rule) {
    case RULE_EFFECT:
        return index == 0 ? "results" : "effects";
    case RULE_PAIR_UNIQUE:
        return index == 0 ? "first" : "second";
    case RULE_OBSERVE:
        return "at";
    default:
        return unturned(conclusion->parts[0])->rule == RULE_FORGET_UNIQUE ? "trivial" : "weakly";
    }
}

static Entry *note_use(Outliner *outliner, const Derivation *whole, size_t index) {
    const Derivation *part = whole->parts[index];
    Entry *entry = entry_of(outliner, part);
    entry->uses++;
    if (has_premises(whole) && !entry->role)
        entry->role = premise_role(whole, index);
    if (part->kind == DERIVATION_SYM)
        part = part->parts[0];
    entry->is_subgoal |= whole->kind != DERIVATION_TRANS && part->kind == DERIVATION_GOAL;
    return entry;
}

typedef struct {
    Entry *entry;
    size_t next_part;
} EntryVisit;

static void order_entries(Outliner *outliner, Entry *root) {
    VECTOR(EntryVisit) path = {0};
    SOLVER_PUSH(outliner->solver, &path, (EntryVisit){root, 0});
    while (path.count > 0) {
        EntryVisit *visit = &LAST(&path);
        if (visit->next_part == visit->entry->derivation->part_count) {
            SOLVER_PUSH(outliner->solver, &outliner->order, POP(&path).entry);
            continue;
        }
        Entry *part = note_use(outliner, visit->entry->derivation, visit->next_part++);
        if (!part->is_visited)
            SOLVER_PUSH(outliner->solver, &path, (EntryVisit){part, 0});
        part->is_visited = true;
    }
}

static PlacedLink put_in_place(Outliner *outliner, PlacedLink placed, const OuterContext *frame) {
    Signature *signature = outliner->solver->signature;
    const Term *term = placed.link.term;
    Margins margins = placed.margins;
    for (; frame; frame = frame->outside) {
        const Derivation *around = frame->around;
        if (around->kind == DERIVATION_CONGRUENCE) {
            term = atom_with_part(outliner->solver, around->equation.left, around->index, term);
            margins = (Margins){.tail = term_id(signature, term->source)};
            continue;
        }
        term = list_append(signature, around->outer, list_append(signature, term, around->inner));
        margins = (Margins){margins.head_length + list_length(around->outer),
                            margins.head_size + list_size(around->outer),
                            list_append(signature, margins.tail, around->inner)};
    }
    placed.link.term = term;
    return (PlacedLink){placed.link, margins};
}

// How many atoms at the head of its left side an inference rewrites; 0 when it is about them all.
static size_t redex_length(const Derivation *derivation) {
    if (derivation->kind != DERIVATION_RULE)
        return 0;
    switch (derivation->rule) {
    case RULE_PEEK:
    case RULE_FORK_VALUE:
    case RULE_VIEW_ID:
        return 1;
    case RULE_FORK_EFFECT:
    case RULE_PAIR_LEFT:
    case RULE_PAIR_RIGHT:
    case RULE_VIEW_COMPOSE:
    case RULE_LOOKUP_UPDATE:
    case RULE_LOOKUP_OTHER:
    case RULE_LOOKUP_TUPLE:
        return 2;
    default:
        return 0;
    }
}

// What the link for an entry leaves alone, within the entry's own sides.
static Margins own_margins(Signature *signature, const Entry *entry) {
    const Term *left = entry->derivation->equation.left;
    const size_t length = entry->has_chain ? 0 : redex_length(entry->derivation);
    if (entry->margins.tail)
        return entry->margins;
    return (Margins){.tail = length > 0 ? list_drop(signature, left, length)
                                        : term_id(signature, left->source)};
}

static OutlineLink justification_of(Outliner *outliner, const Derivation *derivation) {
    Reference *premises = NEW_ARRAY(outliner->solver->context, Reference, derivation->part_count);
    for (size_t i = 0; i < derivation->part_count; i++)
        premises[i] = entry_of(outliner, derivation->parts[i])->reference;
    OutlineLink link = {
        .rule = derivation->rule, .premises = premises, .premise_count = derivation->part_count};
    if (derivation->kind == DERIVATION_CITATION) {
        link.rule = RULE_LEMMA;
        link.cited.label = derivation->cited->label;
    }
    return link;
}

// A chain that comes back to a term drops what lies between.
static void add_link(Outliner *outliner, const PendingPart *task, OutlineLink link) {
    Solver *solver = outliner->solver;
    const Equation equation = step_equation(task->derivation->step);
    link.strength = equation.strength;
    link.term = task->is_reversed ? equation.left : equation.right;
    const Margins margins = own_margins(solver->signature, entry_of(outliner, task->derivation));
    const PlacedLink placed = put_in_place(outliner, (PlacedLink){link, margins}, task->frame);
    const Term *term = placed.link.term;
    count_symbols(solver, &outliner->symbols, term->size - list_size(placed.margins.tail));
    size_t position = 0;
    if (table_get_index(outliner->positions, term->id, &position) &&
        position <= outliner->links.count &&
        (position == 0 || outliner->links.items[position - 1].link.term == term)) {
        outliner->links.count = position;
        return;
    }
    SOLVER_PUSH(solver, &outliner->links, placed);
    table_put_index(solver->context, outliner->positions, term->id, outliner->links.count);
}

static void add_task(Outliner *outliner, const Derivation *derivation, const OuterContext *frame,
                     bool is_reversed) {
    derivation = derivation_essence(derivation);
    for (; derivation->kind == DERIVATION_SYM; is_reversed = !is_reversed)
        derivation = derivation_essence(derivation->parts[0]);
    SOLVER_PUSH(outliner->solver, &outliner->tasks, (PendingPart){derivation, frame, is_reversed});
}

static void do_task(Outliner *outliner, PendingPart task) {
    const Derivation *derivation = task.derivation;
    const Entry *entry = entry_of(outliner, derivation);
    if (entry->has_chain) {
        add_link(outliner, &task, (OutlineLink){.rule = RULE_LEMMA, .cited = entry->reference});
    } else if (has_premises(derivation)) {
        add_link(outliner, &task, justification_of(outliner, derivation));
    } else if (derivation->kind == DERIVATION_TRANS) {
        add_task(outliner, derivation->parts[!task.is_reversed], task.frame, task.is_reversed);
        add_task(outliner, derivation->parts[task.is_reversed], task.frame, task.is_reversed);
    } else if (derivation->kind != DERIVATION_REFL) {
        OuterContext *frame = ARENA_NEW(outliner->solver->arena, OuterContext);
        *frame = (OuterContext){derivation, task.frame};
        add_task(outliner, derivation->parts[0], frame, task.is_reversed);
    }
}

// Valid until the next call.
static ChainSegment links_of(Outliner *outliner, const Derivation *derivation) {
    Solver *solver = outliner->solver;
    const Term *first = derivation->equation.left;
    outliner->links.count = 0;
    table_clear(solver->context, outliner->positions);
    table_put_index(solver->context, outliner->positions, first->id, 0);
    add_task(outliner, derivation, NULL, false);
    while (outliner->tasks.count > 0)
        do_task(outliner, POP(&outliner->tasks));
    const PlacedLink idle = {{.term = first, .rule = RULE_REFL},
                             {.tail = term_id(solver->signature, first->source)}};
    if (outliner->links.count == 0)
        SOLVER_PUSH(solver, &outliner->links, idle);
    return (ChainSegment){first, outliner->links.items, outliner->links.count};
}

static void count_links(Outliner *outliner, Entry *entry) {
    const Derivation *derivation = entry->derivation;
    entry->link_count = has_premises(derivation) ? 1 : 0;
    entry->has_rule = derivation->kind == DERIVATION_RULE && derivation->rule != RULE_STRENGTHEN;
    for (size_t i = 0; !has_premises(derivation) && i < derivation->part_count; i++) {
        const Entry *part = entry_of(outliner, derivation->parts[i]);
        entry->link_count += part->has_chain ? 1 : part->link_count;
        entry->has_rule |= part->has_rule && !part->has_chain;
    }
}

// Whether the derivation is just what a label of the user's states.
static bool is_stated_already(const Derivation *derivation) {
    if (derivation->kind != DERIVATION_CITATION || !derivation->cited->step)
        return false;
    const Equation stated = step_equation(derivation->cited->step);
    return stated.left == derivation->equation.left && stated.right == derivation->equation.right;
}

static void settle(Outliner *outliner, Entry *entry) {
    const Derivation *derivation = entry->derivation;
    count_links(outliner, entry);
    const bool joins = entry->has_rule && has_premises(derivation) && derivation->part_count > 0;
    const bool stands_out = entry->uses > 1 || (entry->is_subgoal && entry->has_rule);
    Margins margins = {0};
    if (is_stated_already(derivation))
        entry->reference.label = derivation->cited->label;
    else if (entry->role)
        entry->reference =
            chains_add(&outliner->chains, entry->role, links_of(outliner, derivation));
    else if (stands_out && (joins || entry->link_count > 1))
        entry->reference =
            chains_add_lemma(&outliner->chains, links_of(outliner, derivation), &margins);
    else
        return;
    entry->margins = margins;
    entry->has_chain = true;
}

const Outline *outline_of(Solver *solver, const Derivation *root) {
    Outliner outliner = {.solver = solver,
                         .entries = solver_table(solver),
                         .chains = chains_new(solver),
                         .positions = solver_table(solver)};
    order_entries(&outliner, entry_of(&outliner, root));
    for (size_t i = 0; i + 1 < outliner.order.count; i++)
        settle(&outliner, outliner.order.items[i]);
    chains_add(&outliner.chains, "done", links_of(&outliner, root));
    OutlineChain *chains = NEW_ARRAY(solver->context, OutlineChain, outliner.chains.all.count);
    for (size_t i = 0; i < outliner.chains.all.count; i++)
        chains[i] = outliner.chains.all.items[i];
    Outline *outline = NEW(solver->context, Outline);
    *outline = (Outline){chains, outliner.chains.all.count, outliner.chains.symbols};
    return outline;
}
