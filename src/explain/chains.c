// A pass over a chain folds up to TUNE_FOLDED_LINKS links at a time into one, wherever that saves
// much. Passes go on while they do, so n links that work their way along a term take about n log n
// symbols.
#include "explain/chains.h"

#include "base/diagnostic.h"

#include <string.h>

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

static const Term *last_term(ChainSegment segment) {
    return segment.links[segment.count - 1].link.term;
}

static Strength strength_of(ChainSegment segment) {
    for (size_t i = 0; i < segment.count; i++)
        if (segment.links[i].link.strength == WEAK)
            return WEAK;
    return STRONG;
}

static Margins margins_of(ChainSegment segment) {
    Margins margins = segment.links[0].margins;
    for (size_t i = 1; i < segment.count; i++)
        margins = narrower(margins, segment.links[i].margins);
    return margins;
}

// Once a chain has brought in `other`, it may not drop it again.
static bool can_stand_alone(Signature *signature, ChainSegment segment, Margins margins) {
    if (without_margins(signature, segment.first, margins)->mentions.other)
        return true;
    bool has_other = false;
    for (size_t i = 0; i < segment.count; i++) {
        const Term *term = segment.links[i].link.term;
        const bool had_other = has_other;
        has_other =
            term->mentions.other && without_margins(signature, term, margins)->mentions.other;
        if (had_other && !has_other)
            return false;
    }
    return true;
}

// How many links from the start of the segment are best folded; 1 when none are. A lemma saves its
// margins in the terms between its ends, and costs these ends once more.
static size_t best_fold(Signature *signature, ChainSegment segment) {
    size_t best = 1;
    size_t most_saved = TUNE_LEAST_SAVING;
    Margins margins = segment.links[0].margins;
    for (size_t count = 2; count <= TUNE_FOLDED_LINKS && count <= segment.count; count++) {
        margins = narrower(margins, segment.links[count - 1].margins);
        const ChainSegment prefix = {segment.first, segment.links, count};
        const size_t saved = (count + 1) * (margins.head_size + list_size(margins.tail));
        const size_t cost = (size_t)prefix.first->size + last_term(prefix)->size;
        if (saved > cost + most_saved && can_stand_alone(signature, prefix, margins)) {
            best = count;
            most_saved = saved - cost;
        }
    }
    return best;
}

static ChainSegment fold_once(Chains *chains, ChainSegment segment) {
    ChainSegment folded = {segment.first, segment.links, 0};
    while (segment.count > 0) {
        const size_t count = best_fold(chains->solver->signature, segment);
        const ChainSegment prefix = {segment.first, segment.links, count};
        PlacedLink link = segment.links[0];
        if (count > 1) {
            link.link = (OutlineLink){
                .strength = strength_of(prefix), .term = last_term(prefix), .rule = RULE_LEMMA};
            link.link.cited = chains_add_lemma(chains, prefix, &link.margins);
        }
        segment = (ChainSegment){link.link.term, segment.links + count, segment.count - count};
        folded.links[folded.count++] = link;
    }
    return folded;
}

Reference chains_add(Chains *chains, const char *role, ChainSegment segment) {
    Solver *solver = chains->solver;
    for (size_t before = 0; before != segment.count;) {
        before = segment.count;
        segment = fold_once(chains, segment);
    }
    OutlineLink *links = NEW_ARRAY(solver->context, OutlineLink, segment.count);
    for (size_t i = 0; i < segment.count; i++) {
        links[i] = segment.links[i].link;
        count_symbols(solver, &chains->symbols, links[i].term->size);
    }
    chains->symbols += segment.first->source->size;
    const Name *name = strcmp(role, "at") == 0 ? list_head(segment.first)->name : NULL;
    SOLVER_PUSH(solver, &chains->all,
                (OutlineChain){role, name, segment.first, links, segment.count});
    return (Reference){.chain = chains->all.count - 1};
}

static ChainSegment cut_off(Signature *signature, ChainSegment segment, Margins margins) {
    segment.first = without_margins(signature, segment.first, margins);
    for (PlacedLink *at = segment.links; at < segment.links + segment.count; at++) {
        at->link.term = without_margins(signature, at->link.term, margins);
        at->margins = (Margins){
            at->margins.head_length - margins.head_length,
            at->margins.head_size - margins.head_size,
            without_margins(signature, at->margins.tail, (Margins){.tail = margins.tail})};
    }
    return segment;
}

Reference chains_add_lemma(Chains *chains, ChainSegment segment, Margins *margins) {
    Signature *signature = chains->solver->signature;
    *margins = margins_of(segment);
    if (!can_stand_alone(signature, segment, *margins))
        *margins = (Margins){.tail = term_id(signature, segment.first->source)};
    segment = cut_off(signature, segment, *margins);
    const Term *last = last_term(segment);
    // Two proofs of one equation may assume different things of `other`.
    if (segment.first->mentions.other || last->mentions.other)
        return chains_add(chains, "lemma", segment);
    Table *lemmas = chains->lemmas[strength_of(segment) == WEAK];
    const uint64_t key = key_of_pair(segment.first->id, last->id);
    Reference reference = {0};
    if (!table_get_index(lemmas, key, &reference.chain)) {
        reference = chains_add(chains, "lemma", segment);
        table_put_index(chains->solver->context, lemmas, key, reference.chain);
    }
    return reference;
}
