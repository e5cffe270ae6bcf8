// Recognises the derived forms in a term of the kernel, which has only their expansions, so that
// they can be shown as a user would write them. These are the definitions that it reads backwards:
//
//     do(f) with(cs)   = peek(f o fork(id, bind(cs)))
//     bind(T => g)     = update(T) o g
//     bind(T => g | c) = update(T) o fork(g, bind(c))
#include "syntax/sugar.h"

bool term_is_get(const Term *term) {
    return term->kind == TERM_COMPOSE && term->outer->kind == TERM_LOOKUP &&
           term->inner->kind == TERM_FORGET;
}

static bool match_clauses(Signature *signature, const Term *bind, ClauseVector *clauses) {
    for (;;) {
        const bool is_composite = bind->kind == TERM_COMPOSE;
        const Term *update = is_composite ? bind->outer : bind;
        if (update->kind != TERM_UPDATE)
            return false;
        const Term *rest = is_composite ? bind->inner : term_id(signature, bind->source);
        const bool is_last = rest->kind != TERM_FORK;
        PUSH(signature_context(signature), clauses,
             (Clause){update->name, is_last ? rest : rest->first});
        if (is_last)
            return rest->level <= LEVEL_ACCESSOR;
        bind = rest->second;
    }
}

// What runs after the innermost term of a composite; NULL when that is a modifier.
static const Term *without_innermost(Signature *signature, const Term *term) {
    Context *context = signature_context(signature);
    TermVector outers = {0};
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        PUSH(context, &outers, term->outer);
    const Term *result = outers.count > 0 ? POP(&outers) : term_id(signature, term->target);
    while (outers.count > 0)
        result = term_compose(signature, POP(&outers), result);
    RELEASE(context, &outers);
    return result->level <= LEVEL_ACCESSOR ? result : NULL;
}

bool term_is_do_with(Signature *signature, const Term *term, const Term **body,
                     ClauseVector *clauses) {
    if (term->kind != TERM_PEEK)
        return false;
    const Term *fork = term->first;
    while (fork->kind == TERM_COMPOSE)
        fork = fork->inner;
    if (fork->kind != TERM_FORK || fork->first->kind != TERM_ID)
        return false;
    const size_t count = clauses->count;
    const bool matches = match_clauses(signature, fork->second, clauses);
    *body = matches ? without_innermost(signature, term->first) : NULL;
    if (!*body)
        clauses->count = count;
    return *body != NULL;
}
