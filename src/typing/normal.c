// List operations on terms in normal form. Such a term is a composite a1 o (a2 o …) of atoms, and
// is treated as the list of them. Equal terms are one pointer, so a tail of a list is there
// already, while a prefix has to be built anew.
#include "typing/normal.h"

#include <assert.h>

const Term *list_tail(Signature *signature, const Term *list) {
    return list->kind == TERM_COMPOSE ? list->inner : term_id(signature, list->source);
}

const Term *list_cons(Signature *signature, const Term *atom, const Term *list) {
    if (atom && list && list_is_empty(list) && atom->source == list->target)
        return atom;
    return term_compose(signature, atom, list);
}

// The first `count` atoms of `prefix`, followed by `back`.
static const Term *splice(Signature *signature, const Term *prefix, size_t count,
                          const Term *back) {
    enum { FEW = 32 };
    Context *context = signature_context(signature);
    const Term *few[FEW];
    const Term **atoms = count <= FEW ? few : context_resize(context, NULL, count, sizeof(Term *));
    for (size_t i = 0; i < count; i++) {
        atoms[i] = list_head(prefix);
        prefix = prefix->kind == TERM_COMPOSE ? prefix->inner : prefix;
    }
    for (size_t i = count; i-- > 0;)
        back = list_cons(signature, atoms[i], back);
    if (count > FEW)
        context_release(context, atoms);
    return back;
}

const Term *list_append(Signature *signature, const Term *outer, const Term *inner) {
    if (!outer || !inner || outer->source != inner->target)
        return NULL;
    return list_is_empty(inner) ? outer : splice(signature, outer, list_length(outer), inner);
}

const Term *list_take(Signature *signature, const Term *list, size_t count) {
    const Term *rest = list_drop(signature, list, count);
    if (list_is_empty(rest))
        return list;
    return splice(signature, list, count, term_id(signature, rest->target));
}

const Term *list_drop(Signature *signature, const Term *list, size_t count) {
    for (; count > 0; count--)
        list = list_tail(signature, list);
    return list;
}

size_t list_length(const Term *list) {
    size_t length = list_is_empty(list) ? 0 : 1;
    for (; list->kind == TERM_COMPOSE; list = list->inner)
        length++;
    return length;
}

const Term *list_common_tail(Signature *signature, const Term *left, const Term *right) {
    const size_t left_length = list_length(left);
    const size_t right_length = list_length(right);
    const size_t length = left_length < right_length ? left_length : right_length;
    left = list_drop(signature, left, left_length - length);
    right = list_drop(signature, right, right_length - length);
    while (left != right && !list_is_empty(left)) {
        left = list_tail(signature, left);
        right = list_tail(signature, right);
    }
    return left;
}

const Term *list_first_above(const Term *list, Level level) {
    assert(list->is_normal);
    if (list->level <= level)
        return NULL;
    while (list_head(list)->level <= level)
        list = list->inner;
    return list_head(list);
}
