// A pass over a chain folds up to MOST_FOLDED links at a time into one, wherever that saves much.
// Passes go on while they do, so n links that work their way along a term take about n log n
// symbols.
#include "explain/chains.h"

#include "base/diagnostic.h"

#include <string.h>

enum { MOST_FOLDED = 8, LEAST_SAVING = 64 };

Chains chains_new(Solver *solver) {
    return (Chains){.solver = solver, .lemmas = {solver_table(solver), solver_table(solver)}};
}

void count_symbols(Solver *solver, size_t *count, size_t more) {
    *count += more;
    if (*count > BUDGET_PROOF_SYMBOLS)
        fail_fatally(solver->context,
                     "writing this proof out takes more than the limit of %d symbols",
                     BUDGET_PROOF_SYMBOLS);
}

static Margins narrower(Margins one, Margins another) {
    Margins both = one.head_length < another.head_length ? one : another;
    both.tail = list_size(one.tail) < list_size(another.tail) ? one.tail : another.tail;
    return both;
}

static const Term *without_margins(Signature *signature, const Term *list, Margins margins) {
    list = list_drop(signature, list, margins.head_length);
    if (list_is_empty(margins.tail))
        return list;
    size_t length = 0;
    for (const Term *rest = list; rest != margins.tail; rest = rest->inner)
        length++;
    return list_take(signature, list, length);
}

static const Term *last_term(Stretch stretch) {
    return stretch.links[stretch.count - 1].link.term;
}

static Strength strength_of(Stretch stretch) {
    for (size_t i = 0; i < stretch.count; i++)
        if (stretch.links[i].link.strength == WEAK)
            return WEAK;
    return STRONG;
}

static Margins margins_of(Stretch stretch) {
    Margins margins = stretch.links[0].margins;
    for (size_t i = 1; i < stretch.count; i++)
        margins = narrower(margins, stretch.links[i].margins);
    return margins;
}

// Once a chain has brought in `other`, it may not drop it again.
static bool can_stand_alone(Signature *signature, Stretch stretch, Margins margins) {
    if (without_margins(signature, stretch.first, margins)->mentions.other)
        return true;
    bool has_other = false;
    for (size_t i = 0; i < stretch.count; i++) {
        const Term *term = stretch.links[i].link.term;
        const bool had_other = has_other;
        has_other =
            term->mentions.other && without_margins(signature, term, margins)->mentions.other;
        if (had_other && !has_other)
            return false;
    }
    return true;
}

// How many links from the start of the stretch are best folded; 1 when none are. A lemma saves its
// margins in the terms between its ends, and costs these ends once more.
static size_t best_fold(Signature *signature, Stretch stretch) {
    size_t best = 1;
    size_t most_saved = LEAST_SAVING;
    Margins margins = stretch.links[0].margins;
    for (size_t count = 2; count <= MOST_FOLDED && count <= stretch.count; count++) {
        margins = narrower(margins, stretch.links[count - 1].margins);
        const Stretch front = {stretch.first, stretch.links, count};
        const size_t saved = (count + 1) * (margins.head_size + list_size(margins.tail));
        const size_t cost = (size_t)front.first->size + last_term(front)->size;
        if (saved > cost + most_saved && can_stand_alone(signature, front, margins)) {
            best = count;
            most_saved = saved - cost;
        }
    }
    return best;
}

static Stretch fold_once(Chains *chains, Stretch stretch) {
    Stretch folded = {stretch.first, stretch.links, 0};
    while (stretch.count > 0) {
        const size_t count = best_fold(chains->solver->signature, stretch);
        const Stretch front = {stretch.first, stretch.links, count};
        PlacedLink link = stretch.links[0];
        if (count > 1) {
            link.link = (OutlineLink){
                .strength = strength_of(front), .term = last_term(front), .rule = RULE_LEMMA};
            link.link.cited = chains_add_lemma(chains, front, &link.margins);
        }
        stretch = (Stretch){link.link.term, stretch.links + count, stretch.count - count};
        folded.links[folded.count++] = link;
    }
    return folded;
}

Reference chains_add(Chains *chains, const char *role, Stretch stretch) {
    Solver *solver = chains->solver;
    for (size_t before = 0; before != stretch.count;) {
        before = stretch.count;
        stretch = fold_once(chains, stretch);
    }
    OutlineLink *links = NEW_ARRAY(solver->context, OutlineLink, stretch.count);
    for (size_t i = 0; i < stretch.count; i++) {
        links[i] = stretch.links[i].link;
        count_symbols(solver, &chains->symbols, links[i].term->size);
    }
    const Name *name = strcmp(role, "at") == 0 ? list_head(stretch.first)->name : NULL;
    SOLVER_PUSH(solver, &chains->all,
                (OutlineChain){role, name, stretch.first, links, stretch.count});
    return (Reference){.chain = chains->all.count - 1};
}

static Stretch cut_off(Signature *signature, Stretch stretch, Margins margins) {
    stretch.first = without_margins(signature, stretch.first, margins);
    for (PlacedLink *at = stretch.links; at < stretch.links + stretch.count; at++) {
        at->link.term = without_margins(signature, at->link.term, margins);
        at->margins = (Margins){
            at->margins.head_length - margins.head_length,
            at->margins.head_size - margins.head_size,
            without_margins(signature, at->margins.tail, (Margins){.tail = margins.tail})};
    }
    return stretch;
}

Reference chains_add_lemma(Chains *chains, Stretch stretch, Margins *margins) {
    Signature *signature = chains->solver->signature;
    *margins = margins_of(stretch);
    if (!can_stand_alone(signature, stretch, *margins))
        *margins = (Margins){.tail = term_id(signature, stretch.first->source)};
    stretch = cut_off(signature, stretch, *margins);
    const Term *last = last_term(stretch);
    // Two proofs of one equation may assume different things of `other`.
    if (stretch.first->mentions.other || last->mentions.other)
        return chains_add(chains, "lemma", stretch);
    Table *lemmas = chains->lemmas[strength_of(stretch) == WEAK];
    const uint64_t key = key_of_pair(stretch.first->id, last->id);
    Reference reference = {0};
    if (!table_get_index(lemmas, key, &reference.chain)) {
        reference = chains_add(chains, "lemma", stretch);
        table_put_index(chains->solver->context, lemmas, key, reference.chain);
    }
    return reference;
}
