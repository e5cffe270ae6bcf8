// The two reduction orders: Knuth-Bendix, which prefers small terms, and the lexicographic path
// order, which unfolds a later operation into earlier ones however much that adds. Baader and
// Nipkow, "Term Rewriting and All That", chapter 5, defines both.
#include "decide/first_order.h"

// Adds to the balance of each variable for each occurrence. False if one falls below zero.
static bool add_to_balances(FoTerm *term, int32_t amount) {
    if (!term->functor)
        return (term->balance = amount == 0 ? 0 : term->balance + amount) >= 0;
    for (size_t i = 0; i < term->arity; i++)
        if (term->arguments[i]->variables && !add_to_balances(term->arguments[i], amount))
            return false;
    return true;
}

// Whether no variable occurs more often in `another` than in `one`.
static bool has_enough_variables(TermBank *bank, FoTerm *one, FoTerm *another) {
    if (another->variables & ~one->variables)
        return false;
    if (!another->variables || !another->functor || one->size > TUNE_LARGE_TERM ||
        another->size > TUNE_LARGE_TERM)
        return true;
    bank->steps += one->size + another->size;
    const bool has_enough = add_to_balances(one, 1) && add_to_balances(another, -1);
    add_to_balances(one, 0);
    add_to_balances(another, 0);
    return has_enough;
}

// By size, then by precedence, and then by the first argument that differs. A variable can be
// smaller only than a term that it occurs in.
static bool is_greater_by_size(TermBank *bank, FoTerm *one, FoTerm *another) {
    bank->steps++;
    if (!one->functor || one->size < another->size || fo_equal(one, another))
        return false;
    if (one->size > another->size || !another->functor)
        return has_enough_variables(bank, one, another);
    if (one->functor != another->functor)
        return one->functor->precedence > another->functor->precedence &&
               has_enough_variables(bank, one, another);
    if (fo_is_too_deep(one) || one->size == UINT32_MAX) // any fixed choice will do
        return !one->variables && !another->variables && one->hash > another->hash;
    size_t i = 0;
    while (fo_equal(one->arguments[i], another->arguments[i]))
        i++;
    return is_greater_by_size(bank, one->arguments[i], another->arguments[i]) &&
           has_enough_variables(bank, one, another);
}

static bool is_greater_by_paths(TermBank *bank, FoTerm *one, FoTerm *another) {
    bank->steps++;
    if (!one->functor || another->variables & ~one->variables || fo_equal(one, another))
        return false;
    if (!another->functor)
        return true;
    size_t i = 0;
    bool leads = one->functor->precedence > another->functor->precedence;
    if (one->functor == another->functor) {
        while (fo_equal(one->arguments[i], another->arguments[i]))
            i++;
        leads = is_greater_by_paths(bank, one->arguments[i], another->arguments[i]);
        i++;
    }
    for (; leads && i < another->arity; i++)
        if (!is_greater_by_paths(bank, one, another->arguments[i]))
            return false;
    for (; !leads && i < one->arity; i++)
        if (fo_equal(one->arguments[i], another) ||
            is_greater_by_paths(bank, one->arguments[i], another))
            return true;
    return leads;
}

bool fo_greater(TermBank *bank, FoTerm *one, FoTerm *another) {
    const bool are_small = one->size <= TUNE_LARGE_TERM && another->size <= TUNE_LARGE_TERM;
    return bank->orders_by_paths && are_small ? is_greater_by_paths(bank, one, another)
                                              : is_greater_by_size(bank, one, another);
}
