// Terms are rewritten from the inside out. The rules that may apply to a term are found in a
// discrimination tree: a trie of their left sides, each read as a string of symbols.
#include "decide/rewrite.h"

#include "base/limits.h"

#include <assert.h>

struct IndexNode {
    const Functor *functor; // NULL for a variable
    size_t first_place;     // of a variable: where in the string it first occurs
    IndexNode *children;
    IndexNode *sibling;
    RewriteRule *rules;
};

Rewriter rewriter_new(Solver *solver) {
    return (Rewriter){.bank = term_bank_new(solver),
                      .least = solver_table(solver),
                      .large_normal_forms = solver_table(solver),
                      .index = ARENA_NEW(solver->arena, IndexNode)};
}

typedef struct {
    FoTerm *terms[TUNE_INDEX_DEPTH];
    size_t count;
} SymbolString;

static void spell(SymbolString *string, FoTerm *term) {
    string->terms[string->count++] = term;
    for (size_t i = 0; i < term->arity && string->count < TUNE_INDEX_DEPTH; i++)
        spell(string, term->arguments[i]);
}

void rewriter_add(Rewriter *rewriter, RewriteRule *rule) {
    SymbolString string = {.count = 0};
    IndexNode *node = rewriter->index;
    spell(&string, rule->from);
    for (size_t i = 0; i < string.count; i++) {
        IndexNode key = {.functor = string.terms[i]->functor};
        while (!key.functor && string.terms[key.first_place] != string.terms[i])
            key.first_place++;
        IndexNode **child = &node->children;
        while (*child &&
               ((*child)->functor != key.functor || (*child)->first_place != key.first_place))
            child = &(*child)->sibling;
        if (!*child) {
            *child = ARENA_NEW(rewriter->bank.solver->arena, IndexNode);
            **child = key;
        }
        node = *child;
    }
    rule->next = node->rules;
    node->rules = rule;
    memo_clear(&rewriter->bank, MEMO_NORMAL);
}

// The terms that are still to be read: some arguments, and then what follows their term.
typedef struct Unread Unread;
struct Unread {
    FoTerm *const *next;
    FoTerm *const *end;
    const Unread *after;
};

typedef struct {
    Rewriter *rewriter;
    FoTerm *term;
    FoTerm *partner; // NULL to rewrite `term`; else the rule must turn it into this, in any order
    const RewriteRule *rule; // the one that did
    FoTerm *read[TUNE_INDEX_DEPTH];
} RuleQuery;

static FoTerm *try_rule(RuleQuery *query, const RewriteRule *rule) {
    TermBank *bank = &query->rewriter->bank;
    query->rule = rule;
    if (!query->partner)
        return rewriter_apply(query->rewriter, rule, query->term);
    memo_clear(bank, MEMO_BINDING);
    const bool fits =
        fo_match(bank, rule->from, query->term) && fo_match(bank, rule->to, query->partner);
    return fits ? query->partner : NULL;
}

static FoTerm *find_rule(RuleQuery *query, const IndexNode *node, size_t place, Unread unread) {
    FoTerm *result = NULL;
    for (const RewriteRule *rule = node->rules; rule && !result; rule = rule->next)
        result = rule->identity->is_retired ? NULL : try_rule(query, rule);
    if (!node->children)
        return result;
    for (; unread.next == unread.end; unread = *unread.after)
        assert(unread.after); // no left side is a prefix of another
    FoTerm *term = query->read[place] = *unread.next++;
    for (const IndexNode *child = node->children; child && !result; child = child->sibling) {
        query->rewriter->bank.steps++;
        if (!child->functor && fo_equal(query->read[child->first_place], term))
            result = find_rule(query, child, place + 1, unread);
        else if (child->functor && child->functor == term->functor)
            result = find_rule(query, child, place + 1,
                               (Unread){term->arguments, term->arguments + term->arity, &unread});
    }
    return result;
}

static FoTerm *query_index(RuleQuery *query, Rewriter *rewriter, FoTerm *term, FoTerm *partner) {
    query->rewriter = rewriter;
    query->term = term;
    query->partner = partner;
    return find_rule(query, rewriter->index, 0, (Unread){&query->term, &query->term + 1, NULL});
}

// A variable that only the result has may be anything, so in the goal it is the smallest term.
static bool bind_free_variables(Rewriter *rewriter, const Identity *identity, const FoTerm *term) {
    for (size_t i = 0; i < identity->variable_count; i++) {
        FoTerm *variable = identity->variables.items[i];
        if (memo_get(&rewriter->bank, MEMO_BINDING, variable))
            continue;
        if (term->variables)
            return false;
        memo_put(&rewriter->bank, MEMO_BINDING, variable,
                 (FoTerm *)table_get(rewriter->least, variable->sort->id));
    }
    return true;
}

FoTerm *rewriter_apply(Rewriter *rewriter, const RewriteRule *rule, FoTerm *term) {
    TermBank *bank = &rewriter->bank;
    const Identity *identity = rule->identity;
    memo_clear(bank, MEMO_BINDING);
    if (!fo_match(bank, rule->from, term) ||
        !(identity->is_oriented || bind_free_variables(rewriter, identity, term)))
        return NULL;
    FoTerm *result = fo_matched(bank, rule->to);
    return identity->is_oriented || fo_greater(bank, term, result) ? result : NULL;
}

void rewriter_note(Rewriter *rewriter, const Identity *identity, uint32_t first_number,
                   FoTerm *(*value_of)(TermBank *bank, FoTerm *variable)) {
    TermBank *bank = &rewriter->bank;
    if (!rewriter->record)
        return;
    FoTerm **values = ARENA_ARRAY(bank->solver->arena, FoTerm *, identity->variable_count);
    bank->steps += identity->variable_count;
    for (size_t i = 0; i < identity->variable_count; i++) {
        FoTerm *even = identity->variables.items[i];
        if (even)
            values[i] = value_of(bank, fo_variable(bank, even->number + first_number, even->sort));
    }
    SOLVER_PUSH(bank->solver, rewriter->record, (IdentityUse){identity, values});
}

// Apart from `normalize`, whose frames are many and must be small.
__attribute__((noinline)) static FoTerm *rewrite_once(Rewriter *rewriter, FoTerm *term) {
    RuleQuery query;
    FoTerm *result = term->sort ? query_index(&query, rewriter, term, NULL) : NULL;
    if (result)
        rewriter_note(rewriter, query.rule->identity, 0, fo_matched);
    return result;
}

static FoTerm *normalize(void *data, FoTerm *term) {
    Rewriter *rewriter = data;
    TermBank *bank = &rewriter->bank;
    // Each result of a modifier is rewritten by itself, and each makes its own copy of the call.
    const bool may_have_copies = !term->sort && term->size > TUNE_LARGE_TERM;
    const uint64_t key = hash_mix(term->hash, bank->stamps[MEMO_NORMAL]);
    FoTerm *normal = memo_get(bank, MEMO_NORMAL, term);
    if (!normal && may_have_copies)
        normal = (FoTerm *)table_get(rewriter->large_normal_forms, key);
    if (normal)
        return normal;
    if (!term->functor || rewriter->depth >= LIMIT_NESTING || bank->steps >= rewriter->deadline)
        return term;
    rewriter->depth++;
    normal = fo_map(bank, term, normalize, rewriter);
    FoTerm *next = rewrite_once(rewriter, normal);
    normal = next ? normalize(rewriter, next) : normal;
    rewriter->depth--;
    if (may_have_copies)
        table_put(bank->solver->context, rewriter->large_normal_forms, key, normal);
    memo_put(bank, MEMO_NORMAL, normal, normal);
    return memo_put(bank, MEMO_NORMAL, term, normal);
}

FoTerm *rewriter_normalize(Rewriter *rewriter, FoTerm *term) {
    return normalize(rewriter, term);
}

bool rewriter_subsumes(Rewriter *rewriter, FoTerm *left, FoTerm *right) {
    RuleQuery query;
    while (!left->sort || !query_index(&query, rewriter, left, right)) {
        size_t differing = 0;
        size_t place = 0;
        for (size_t i = 0; left->functor == right->functor && i < left->arity; i++)
            if (!fo_equal(left->arguments[i], right->arguments[i])) {
                differing++;
                place = i;
            }
        if (differing != 1)
            return false;
        left = left->arguments[place];
        right = right->arguments[place];
    }
    return true;
}
