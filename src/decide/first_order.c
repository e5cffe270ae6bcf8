// The operations on first-order terms. Matching and unification bind every term that they have
// dealt with, and not only variables, so that they meet a shared term once.
#include "decide/first_order.h"

#include <assert.h>

static const uint64_t FUNCTOR_SEED = 0xBF58476D1CE4E5B9U;
static const uint64_t VARIABLE_SEED = 0x94D049BB133111EBU;

TermBank term_bank_new(Solver *solver) {
    return (TermBank){solver, solver_table(solver), .stamps = {1, 1, 1}};
}

void term_bank_sweep(TermBank *bank) {
    arena_reset(&bank->solver->scratch);
    for (TermMemo memo = 0; memo < MEMO_COUNT; memo++)
        memo_clear(bank, memo);
}

static size_t bytes_of(size_t arity) {
    return sizeof(FoTerm) + arity * sizeof(FoTerm *);
}

static FoTerm *term_new(Arena *arena, Functor *functor, FoTerm *const *arguments, size_t arity) {
    FoTerm *term = arena_alloc(arena, 1, bytes_of(arity));
    assert(functor);
    term->functor = functor;
    term->sort = functor->prototype->is_leaf ? functor->prototype->type : NULL;
    term->arity = (uint32_t)arity;
    for (size_t i = 0; i < arity; i++)
        term->arguments[i] = arguments[i];
    return term;
}

// Works out what follows from the functor and the arguments.
static FoTerm *finish(TermBank *bank, FoTerm *term) {
    uint64_t size = 1;

    term->hash = hash_mix(FUNCTOR_SEED, term->functor->precedence);
    term->is_local = term->functor->is_local;
    for (size_t i = 0; i < term->arity; i++) {
        const FoTerm *argument = term->arguments[i];
        term->hash = hash_mix(hash_mix(term->hash, FUNCTOR_SEED), argument->hash);
        term->variables |= argument->variables;
        term->is_local |= argument->is_local;
        term->depth = term->depth > argument->depth ? term->depth : argument->depth + 1;
        size += argument->size;
    }
    term->size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX;

    bank->steps += 1 + term->arity;
    return term;
}

// The one lasting term with this hash. The arguments must last already.
static FoTerm *intern(TermBank *bank, const FoTerm *shape) {
    FoTerm *term = (FoTerm *)table_get(bank->kept, shape->hash);
    if (!term) {
        term = arena_alloc(bank->solver->arena, 1, bytes_of(shape->arity));
        memcpy(term, shape, bytes_of(shape->arity));
        memset(term->stamps, 0, sizeof(term->stamps));
        table_put(bank->solver->context, bank->kept, term->hash, term);
    }
    return term;
}

FoTerm *fo_variable(TermBank *bank, uint32_t number, const Type *sort) {
    return intern(bank, &(FoTerm){.sort = sort,
                                  .hash = hash_mix(VARIABLE_SEED, key_of_pair(number, sort->id)),
                                  .variables = UINT64_C(1) << number % 64,
                                  .size = 1,

                                  .number = number});
}

FoTerm *fo_apply(TermBank *bank, Functor *functor, FoTermVector arguments) {
    Arena *scratch = &bank->solver->scratch;
    return intern(bank, finish(bank, term_new(scratch, functor, arguments.items, arguments.count)));
}

FoTerm *fo_map(TermBank *bank, FoTerm *term, FoMapper *map, void *data) {
    FoTerm *changed = NULL;
    bank->steps++;
    for (size_t i = 0; i < term->arity; i++) {
        FoTerm *argument = map(data, term->arguments[i]);
        if (argument != term->arguments[i] && !changed)
            changed = term_new(&bank->solver->scratch, term->functor, term->arguments, term->arity);
        if (changed)
            changed->arguments[i] = argument;
    }
    return changed ? finish(bank, changed) : term;
}

Renumbering renumbering_new(TermBank *bank, uint32_t first) {
    memo_clear(bank, MEMO_IMAGE);
    return (Renumbering){.bank = bank, .first = first};
}

static FoTerm *keep(void *data, FoTerm *term) {
    Renumbering *self = data;
    TermBank *bank = self->bank;
    FoTerm *kept = memo_get(bank, MEMO_IMAGE, term);
    if (!kept && !term->variables)
        kept = (FoTerm *)table_get(bank->kept, term->hash);
    if (kept)
        return kept;
    if (term->functor)
        return memo_put(bank, MEMO_IMAGE, term, intern(bank, fo_map(bank, term, keep, self)));
    kept = fo_variable(bank, self->first + 2 * (uint32_t)self->variables.count, term->sort);
    SOLVER_PUSH(bank->solver, &self->variables, kept);
    return memo_put(bank, MEMO_IMAGE, term, kept);
}

FoTerm *fo_keep(Renumbering *renumbering, FoTerm *term) {
    return keep(renumbering, term);
}

bool fo_match(TermBank *bank, FoTerm *pattern, FoTerm *subject) {
    const FoTerm *bound = pattern->variables ? memo_get(bank, MEMO_BINDING, pattern) : pattern;
    bank->steps++;
    if (bound)
        return fo_equal(bound, subject);
    if (pattern->functor ? pattern->functor != subject->functor || pattern->size > subject->size
                         : pattern->sort != subject->sort)
        return false;
    for (size_t i = 0; i < pattern->arity; i++)
        if (!fo_match(bank, pattern->arguments[i], subject->arguments[i]))
            return false;
    memo_put(bank, MEMO_BINDING, pattern, subject);
    return true;
}

static FoTerm *matched(void *bank, FoTerm *pattern) {
    FoTerm *bound = pattern->variables ? memo_get(bank, MEMO_BINDING, pattern) : pattern;
    return bound ? bound
                 : memo_put(bank, MEMO_BINDING, pattern, fo_map(bank, pattern, matched, bank));
}

FoTerm *fo_matched(TermBank *bank, FoTerm *pattern) {
    return matched(bank, pattern);
}

static FoTerm *past_bindings(const TermBank *bank, FoTerm *term) {
    for (FoTerm *bound = term; bound; bound = memo_get(bank, MEMO_BINDING, term))
        term = bound;
    return term;
}

static bool occurs(TermBank *bank, const FoTerm *variable, FoTerm *term) {
    term = past_bindings(bank, term);
    bank->steps++;
    if (!term->functor || !term->variables || memo_get(bank, MEMO_IMAGE, term))
        return term == variable;
    memo_put(bank, MEMO_IMAGE, term, term);
    for (size_t i = 0; i < term->arity; i++)
        if (occurs(bank, variable, term->arguments[i]))
            return true;
    return false;
}

bool fo_unify(TermBank *bank, FoTerm *one, FoTerm *another) {
    one = past_bindings(bank, one);
    another = past_bindings(bank, another);
    bank->steps++;
    if (fo_equal(one, another))
        return true;
    if (one->functor && !another->functor)
        return fo_unify(bank, another, one);
    memo_clear(bank, MEMO_IMAGE);
    if (one->functor ? one->functor != another->functor
                     : one->sort != another->sort || occurs(bank, one, another))
        return false;
    for (size_t i = 0; i < one->arity; i++)
        if (!fo_unify(bank, one->arguments[i], another->arguments[i]))
            return false;
    memo_put(bank, MEMO_BINDING, one, another);
    return true;
}

static FoTerm *unified(void *bank, FoTerm *term) {
    FoTerm *image = memo_get(bank, MEMO_IMAGE, term);
    if (image)
        return image;
    FoTerm *bound = term->functor ? NULL : memo_get(bank, MEMO_BINDING, term);
    image = bound ? unified(bank, bound) : fo_map(bank, term, unified, bank);
    return memo_put(bank, MEMO_IMAGE, term, image);
}

FoTerm *fo_unified(TermBank *bank, FoTerm *term) {
    return unified(bank, term);
}
