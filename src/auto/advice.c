// The facts that share an operation with the goal, directly or through each other, are tried all
// at once. If that gives a proof, the facts that it rests on are left out one by one, and then
// smaller sets of the others are tried.
#include "auto/advice.h"

#include <stdlib.h>

// A set of candidates, with a bit for each.
typedef uint64_t FactSet;
_Static_assert(BUDGET_ADVICE_FACTS <= 64, "a set of candidates is one word");

typedef struct {
    Prover *prover;
    AutoRequest request; // with room for all candidates after its own facts
    Citation *citations;
    size_t own_count;
    FactVector candidates; // in the order of the theory
    size_t budget;
} Adviser;

// Goes over what a term calls, and the names that it touches. It adds them to `symbols`, or else
// only tells whether one is there.
static bool shares_symbol(Solver *solver, Table *symbols, const Term *term, bool adds) {
    bool shares = false;
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        shares |= shares_symbol(solver, symbols, term->outer, adds);
    solver_spend(solver, 1);
    for (size_t i = 0; i < term_part_count(term); i++)
        shares |= shares_symbol(solver, symbols, term_part(term, i), adds);
    const bool has_name =
        term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE || term->kind == TERM_VIEW;
    if (!has_name && term->kind != TERM_OPERATION)
        return shares;
    const uintptr_t symbol = has_name ? (uintptr_t)term->name : (uintptr_t)term->operation;
    return adds ? !table_add(solver->context, symbols, symbol) : table_has(symbols, symbol);
}

static bool equation_shares(Solver *solver, Table *symbols, Equation equation, bool adds) {
    const bool shares = shares_symbol(solver, symbols, equation.left, adds);
    return shares_symbol(solver, symbols, equation.right, adds) || shares;
}

// In rounds. The last takes the axioms that share nothing, as they may still bound a type.
static void choose_candidates(Solver *solver, void *argument) {
    Adviser *self = argument;
    const FactVector *all = kernel_facts(self->prover->kernel);
    Table *symbols = solver_table(solver);
    Table *taken = solver_table(solver);
    equation_shares(solver, symbols, self->request.goal, true);
    for (const Citation *own = self->citations; own < self->citations + self->own_count; own++) {
        table_add(solver->context, taken, (uintptr_t)own->fact);
        equation_shares(solver, symbols,
                        own->fact ? fact_statement(own->fact)->claim : step_equation(own->step),
                        true);
    }
    for (size_t done = 0, is_last = 0; is_last < 2; is_last += done == self->candidates.count) {
        for (; done < self->candidates.count; done++)
            equation_shares(solver, symbols, fact_statement(self->candidates.items[done])->claim,
                            true);
        for (size_t i = 0; i < all->count && self->candidates.count < BUDGET_ADVICE_FACTS; i++) {
            const Fact *fact = all->items[i];
            if ((is_last ? fact_is_axiom(fact)
                         : equation_shares(solver, symbols, fact_statement(fact)->claim, false)) &&
                table_add(solver->context, taken, (uintptr_t)fact))
                PUSH(solver->context, &self->candidates, fact);
        }
    }
}

static FactSet used_by(const Adviser *self, const Step *proof) {
    StepVector steps = {0};
    FactSet used = 0;
    step_derivation(self->prover->context, proof, &steps);
    for (size_t i = 0; i < steps.count; i++) {
        const Fact *fact = step_inference(steps.items[i]).fact;
        for (size_t j = 0; fact && j < self->candidates.count; j++)
            used |= (FactSet)(self->candidates.items[j] == fact) << j;
    }
    RELEASE(self->prover->context, &steps);
    return used;
}

// The facts that a proof from this set rests on; none if a search of this length finds no proof.
static FactSet try_set(Adviser *self, FactSet set, size_t length) {
    self->request.fact_count = self->own_count;
    for (size_t i = 0; i < self->candidates.count; i++)
        if (set >> i & 1U)
            self->citations[self->request.fact_count++] = (Citation){
                fact_statement(self->candidates.items[i])->name, self->candidates.items[i], NULL};
    if (self->budget == 0)
        return 0;
    length = length < self->budget ? length : self->budget;
    const ProofTrial trial = try_strategies(self->prover, &self->request, length);
    const size_t cost = trial.cost + BUDGET_SHORT_SEARCH / 128;
    self->budget -= cost < self->budget ? cost : self->budget;
    return trial.step ? set & used_by(self, trial.step) : 0;
}

static size_t size_of(FactSet set) {
    return (size_t)__builtin_popcountll(set);
}

// Tries `chosen` with every `more` of the first `count` candidates.
static FactSet try_subsets(Adviser *self, FactSet chosen, size_t more, size_t count) {
    if (more == 0)
        return try_set(self, chosen, BUDGET_SHORT_SEARCH / 8);
    FactSet found = 0;
    for (size_t last = more - 1; !found && last < count && self->budget > 0; last++)
        found = try_subsets(self, chosen | (FactSet)1 << last, more - 1, last);
    return found;
}

static FactSet smallest_set(Adviser *self) {
    const size_t count = self->candidates.count;
    FactSet best = count > 0 ? try_set(self, UINT64_MAX, self->budget / 2) : 0;
    for (size_t i = 0; i < count; i++) {
        const FactSet fewer = best & ~((FactSet)1 << i);
        const FactSet found = fewer && fewer != best ? try_set(self, fewer, self->budget / 8) : 0;
        best = found ? found : best;
    }
    // Among many facts the search may lose its way, so single ones are tried in any case.
    for (size_t size = 1; size < (best ? size_of(best) : count > 1 ? 2 : 0); size++) {
        const FactSet found = try_subsets(self, 0, size, count);
        best = found ? found : best;
    }
    return best;
}

static int compare_facts(const void *first, const void *second) {
    const uint32_t one = fact_id(*(const Fact *const *)first);
    const uint32_t another = fact_id(*(const Fact *const *)second);
    return (one > another) - (one < another);
}

FactVector find_helpful_facts(Prover *prover, const AutoRequest *request, size_t *budget) {
    const size_t room = request->fact_count + BUDGET_ADVICE_FACTS;
    Adviser self = {prover, *request, ARENA_ARRAY(&prover->scratch, Citation, room),
                    request->fact_count, .budget = *budget};
    for (size_t i = 0; i < request->fact_count; i++)
        self.citations[i] = request->facts[i];
    self.request.facts = self.citations;
    self.request.wants_outline = false;
    run_for_request(prover, request, choose_candidates, &self);
    if (self.candidates.count > 1)
        qsort(self.candidates.items, self.candidates.count, sizeof(const Fact *), compare_facts);
    const FactSet best = smallest_set(&self);
    *budget = self.budget;
    FactVector helpful = self.candidates;
    helpful.count = 0;
    for (size_t i = 0; i < self.candidates.count; i++)
        if (best >> i & 1U)
            helpful.items[helpful.count++] = self.candidates.items[i];
    return helpful;
}
