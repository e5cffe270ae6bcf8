// The loop is that of the DISCOUNT and Waldmeister provers. Passive equations wait in a queue. The
// smallest is taken, and rewritten with the active ones. If something is left of it, it becomes
// active, retires the rules that it can rewrite, and is overlapped with the others.
#include "decide/completion.h"

enum { SMALLEST_REGROUPING = 7 }; // the size of a sum of four terms

Completion completion_new(Solver *solver, uint32_t larger_side_weight) {
    return (Completion){.rewriter = rewriter_new(solver), .larger_side_weight = larger_side_weight};
}

static void enqueue(Completion *self, PassiveEquation equation, uint32_t score) {
    Solver *solver = self->rewriter.bank.solver;
    const uint64_t entry = key_of_pair(score, (uint32_t)self->passive.count);
    SOLVER_PUSH(solver, &self->passive, equation);
    SOLVER_PUSH(solver, &self->queue, entry);
    uint64_t *heap = self->queue.items;
    size_t at = self->queue.count - 1;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = entry;
}

static size_t dequeue(Completion *self) {
    uint64_t *heap = self->queue.items;
    const uint32_t index = (uint32_t)heap[0];
    const uint64_t last = POP(&self->queue);
    size_t at = 0;
    for (size_t child = 1; child < self->queue.count; at = child, child = 2 * child + 1) {
        child += child + 1 < self->queue.count && heap[child + 1] < heap[child];
        if (heap[child] >= last)
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return index;
}

void completion_add(Completion *completion, const Identity *identity) {
    enqueue(completion, (PassiveEquation){.given = identity}, 0);
}

// A hash that is the same for terms that differ only in the order and the grouping of sums. `sum`
// is the functor of the term around this one.
static uint64_t hash_of_sums(const FoTerm *term, const Functor *sum) {
    const bool is_sum = term->functor && term->functor->commutes && term->functor->associates;
    uint64_t hash = !term->functor ? term->hash : is_sum ? 0 : term->functor->precedence;
    for (size_t i = 0; i < term->arity; i++)
        hash = (is_sum ? hash : hash_mix(hash, 1)) +
               hash_of_sums(term->arguments[i], is_sum ? term->functor : NULL);
    if (is_sum && term->functor == sum)
        return hash;
    return hash_mix(hash_mix(hash, is_sum ? term->functor->precedence : 0), 1);
}

// Once a functor is commutative and associative, the laws for three terms sort every sum without
// variables. All longer rearrangements are needless, and there are very many.
static bool only_rearranges(TermBank *bank, const FoTerm *left, const FoTerm *right) {
    if (left->size != right->size || left->size < SMALLEST_REGROUPING ||
        left->size > TUNE_LARGE_TERM)
        return false;
    bank->steps += left->size;
    return hash_of_sums(left, NULL) == hash_of_sums(right, NULL);
}

static void note_sum_laws(const Identity *identity) {
    const FoTerm *sides[] = {identity->left, identity->right};
    Functor *sum = sides[0]->functor;
    const size_t count = identity->variable_count;
    const FoTerm *outermost[2];
    for (size_t i = 0; i < 2; i++) {
        if (sides[i]->functor != sum || sides[i]->arity != 2 || sides[i]->size != 2 * count - 1 ||
            (size_t)__builtin_popcountll(sides[i]->variables) != count)
            return;
        const size_t nested = sides[i]->arguments[1]->functor != NULL;
        if (count == 3 && sides[i]->arguments[nested]->functor != sum)
            return;
        outermost[i] = sides[i]->arguments[1 - nested];
    }
    sum->commutes |= count == 2;
    sum->associates |= count == 3 && outermost[0] != outermost[1];
}

// Rewrites both sides. False if nothing new is left.
static bool simplify(Rewriter *rewriter, FoTerm *sides[static 2]) {
    sides[0] = rewriter_normalize(rewriter, sides[0]);
    sides[1] = rewriter_normalize(rewriter, sides[1]);
    return !fo_equal(sides[0], sides[1]) && !only_rearranges(&rewriter->bank, sides[0], sides[1]);
}

static bool goes_up(TermBank *bank, const RewriteRule *rule, FoTerm *from, FoTerm *to) {
    return !rule->identity->is_oriented &&
           fo_greater(bank, fo_unified(bank, to), fo_unified(bank, from));
}

// False if there is no such overlap, or if it is needless: because one of its two steps goes up in
// the order, or because a third rule applies further inside.
static bool critical_pair(Rewriter *rewriter, PassiveEquation recipe, FoTerm *sides[static 2]) {
    TermBank *bank = &rewriter->bank;
    const RewriteRule *outer = recipe.outer;
    const RewriteRule *inner = recipe.inner;
    FoTerm *subterm = outer->subterms.items[recipe.subterm];
    memo_clear(bank, MEMO_BINDING);
    if (!fo_unify(bank, inner->odd_from, subterm))
        return false;
    memo_clear(bank, MEMO_IMAGE);
    if (goes_up(bank, inner, inner->odd_from, inner->odd_to) ||
        goes_up(bank, outer, outer->from, outer->to))
        return false;
    rewriter_note(rewriter, outer->identity, 0, fo_unified);
    rewriter_note(rewriter, inner->identity, 1, fo_unified);
    const FoTerm *redex = fo_unified(bank, subterm);
    FoTerm *replacement = fo_unified(bank, inner->odd_to);
    sides[1] = fo_unified(bank, outer->to);
    memo_clear(bank, MEMO_IMAGE);
    memo_put(bank, MEMO_IMAGE, subterm, replacement);
    sides[0] = fo_unified(bank, outer->from);
    for (size_t i = 0; !rewriter->record && i < redex->arity; i++)
        if (!fo_equal(rewriter_normalize(rewriter, redex->arguments[i]), redex->arguments[i]))
            return false;
    return true;
}

static uint32_t score_of(const Completion *self, FoTerm *const sides[static 2]) {
    const uint64_t larger = sides[sides[0]->size < sides[1]->size]->size;
    const uint64_t score = self->larger_side_weight * larger + sides[0]->size + sides[1]->size;
    return score < UINT32_MAX ? (uint32_t)score : UINT32_MAX;
}

static void overlap_rules(Completion *self, const RewriteRule *outer, const RewriteRule *inner,
                          bool at_root) {
    Rewriter *rewriter = &self->rewriter;
    rewriter->bank.steps += 1 + outer->subterms.count / 2;
    for (uint32_t i = !at_root; i < outer->subterms.count; i++) {
        const PassiveEquation recipe = {.outer = outer, .inner = inner, .subterm = i};
        FoTerm *sides[2];
        if (inner->from->functor && inner->from->functor != outer->subterms.items[i]->functor)
            continue;
        const bool overlaps = critical_pair(rewriter, recipe, sides);
        solver_spend(rewriter->bank.solver, overlaps);
        if (overlaps && simplify(rewriter, sides))
            enqueue(self, recipe, score_of(self, sides));
        term_bank_sweep(&rewriter->bank);
    }
}

// With itself, and with the older ones.
static void overlap_next(Completion *self) {
    const Identity *newer = self->active.items[self->overlapped++];
    for (size_t i = 0; !newer->is_retired && i < self->overlapped; i++) {
        const Identity *older = self->active.items[i];
        if (older->is_retired || self->rewriter.bank.steps >= self->rewriter.deadline)
            continue;
        for (size_t j = 0; j < newer->rule_count * older->rule_count; j++) {
            const RewriteRule *one = &newer->rules[j % newer->rule_count];
            const RewriteRule *another = &older->rules[j / newer->rule_count];
            overlap_rules(self, one, another, true);
            if (older != newer)
                overlap_rules(self, another, one, !one->from->functor);
        }
    }
}

static bool can_rewrite(Rewriter *rewriter, const RewriteRule *rule, const RewriteRule *target) {
    rewriter->bank.steps += 1 + target->subterms.count / 2;
    for (size_t i = 0; i < target->subterms.count; i++) {
        FoTerm *subterm = target->subterms.items[i];
        if (rule->from->size <= subterm->size && rewriter_apply(rewriter, rule, subterm))
            return true;
    }
    return false;
}

// An identity whose left side the new rule rewrites goes back to the queue.
static void retire_by(Completion *self, const RewriteRule *rule) {
    for (size_t i = 0; i < self->active.count; i++) {
        Identity *older = self->active.items[i];
        for (size_t j = 0; j < older->rule_count && !older->is_retired; j++)
            if (can_rewrite(&self->rewriter, rule, &older->rules[j])) {
                older->is_retired = true;
                completion_add(self, older);
            }
    }
}

static void list_subterms(TermBank *bank, FoTerm *term, FoTermVector *subterms) {
    if (!term->functor || memo_get(bank, MEMO_IMAGE, term))
        return;
    memo_put(bank, MEMO_IMAGE, term, term);
    if (term->sort)
        SOLVER_PUSH(bank->solver, subterms, term);
    for (size_t i = 0; i < term->arity; i++)
        list_subterms(bank, term->arguments[i], subterms);
}

static void make_rules(TermBank *bank, Identity *identity) {
    Renumbering odd = renumbering_new(bank, 1);
    FoTerm *sides[] = {identity->left, identity->right};
    FoTerm *odd_left = fo_keep(&odd, sides[0]);
    FoTerm *odd_sides[] = {odd_left, fo_keep(&odd, sides[1])};
    memo_clear(bank, MEMO_BINDING);
    const bool is_symmetric =
        fo_match(bank, sides[0], sides[1]) && fo_match(bank, sides[1], sides[0]);
    identity->rule_count = identity->is_oriented || is_symmetric ? 1 : 2;
    for (size_t i = 0; i < identity->rule_count; i++) {
        identity->rules[i] = (RewriteRule){.identity = identity,
                                           .from = sides[i],
                                           .to = sides[1 - i],
                                           .odd_from = odd_sides[i],
                                           .odd_to = odd_sides[1 - i]};
        memo_clear(bank, MEMO_IMAGE);
        list_subterms(bank, sides[i], &identity->rules[i].subterms);
    }
}

static Identity *identity_new(TermBank *bank, FoTerm *sides[static 2], IdentityUseVector uses) {
    Identity *identity = ARENA_NEW(bank->solver->arena, Identity);
    const bool is_turned = fo_greater(bank, sides[1], sides[0]);
    identity->is_oriented = is_turned || fo_greater(bank, sides[0], sides[1]);
    Renumbering even = renumbering_new(bank, 0);
    identity->left = fo_keep(&even, sides[is_turned]);
    identity->right = fo_keep(&even, sides[!is_turned]);
    identity->variable_count = even.variables.count;
    for (size_t i = 0; i < uses.count; i++) {
        const IdentityUse use = uses.items[i];
        identity->sorts_needed |= use.identity->sorts_needed;
        identity->is_local |= use.identity->is_local;
        for (size_t j = 0; j < use.identity->variable_count; j++) {
            use.values[j] = use.values[j] ? fo_keep(&even, use.values[j]) : NULL;
            identity->is_local |= use.values[j] && use.values[j]->is_local;
        }
    }
    identity->variables = even.variables;
    identity->uses = uses;
    make_rules(bank, identity);
    return identity;
}

// The equation, simplified and with its proof; NULL if it says nothing new.
static Identity *identity_from(Rewriter *rewriter, PassiveEquation recipe) {
    IdentityUseVector uses = {0};
    FoTerm *sides[2];
    if (recipe.inner && (recipe.inner->identity->is_retired || recipe.outer->identity->is_retired))
        return NULL;
    term_bank_sweep(&rewriter->bank);
    rewriter->record = &uses;
    if (!recipe.inner) {
        rewriter_note(rewriter, recipe.given, 0, fo_matched);
        sides[0] = recipe.given->left;
        sides[1] = recipe.given->right;
    }
    const bool is_new = (!recipe.inner || critical_pair(rewriter, recipe, sides)) &&
                        simplify(rewriter, sides) && !fo_is_too_deep(sides[0]) &&
                        !fo_is_too_deep(sides[1]) &&
                        !rewriter_subsumes(rewriter, sides[0], sides[1]);
    rewriter->record = NULL;
    return is_new ? identity_new(&rewriter->bank, sides, uses) : NULL;
}

// The smallest; but now and then the oldest, so that a large equation is not starved.
static PassiveEquation *take_passive(Completion *self, bool may_take_oldest) {
    PassiveEquation *all = self->passive.items;
    while (self->oldest + 1 < self->passive.count && all[self->oldest].is_taken)
        self->oldest++;
    return &all[may_take_oldest && ++self->turns % TUNE_OLDEST_EVERY == 0 ? self->oldest
                                                                          : dequeue(self)];
}

static void activate(Completion *self, Identity *identity) {
    note_sum_laws(identity);
    for (size_t i = 0; i < identity->rule_count; i++) {
        retire_by(self, &identity->rules[i]);
        rewriter_add(&self->rewriter, &identity->rules[i]);
    }
    SOLVER_PUSH(self->rewriter.bank.solver, &self->active, identity);
}

// Overlaps wait until the given and the retired identities, whose score is 0, have settled.
bool completion_advance(Completion *completion) {
    Rewriter *rewriter = &completion->rewriter;
    while (rewriter->bank.steps < rewriter->deadline) {
        const bool has_settled = completion->queue.count == 0 || completion->queue.items[0] >> 32U;
        if (has_settled && completion->overlapped < completion->active.count) {
            overlap_next(completion);
            continue;
        }
        if (completion->queue.count == 0)
            break;
        PassiveEquation *next = take_passive(completion, has_settled);
        Identity *identity = next->is_taken ? NULL : identity_from(rewriter, *next);
        next->is_taken = true;
        if (identity) {
            activate(completion, identity);
            return true;
        }
    }
    return false;
}
