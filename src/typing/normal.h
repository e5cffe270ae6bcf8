// Normal forms: terms up to associativity and identities.
//
// A normal form is a list of atoms, the last to run first: `id` is the empty list, and otherwise it
// is a1 o (a2 o (… o an)). An atom is neither `id` nor a composite, and its parts are normal.
#ifndef DUALIZE_TYPING_NORMAL_H
#define DUALIZE_TYPING_NORMAL_H

#include "core/signature.h"

static inline bool list_is_empty(const Term *list) {
    return list->kind == TERM_ID;
}

// The first atom of a list that is not empty.
static inline const Term *list_head(const Term *list) {
    return list->kind == TERM_COMPOSE ? list->outer : list;
}

// All but the first atom of a list that is not empty.
const Term *list_tail(Signature *signature, const Term *list);
const Term *list_cons(Signature *signature, const Term *atom, const Term *list);
// The normal form of `outer o inner`, in time proportional to the length of `outer`.
const Term *list_append(Signature *signature, const Term *outer, const Term *inner);
const Term *list_take(Signature *signature, const Term *list, size_t count);
const Term *list_drop(Signature *signature, const Term *list, size_t count);
size_t list_length(const Term *list);
// The longest tail that two lists of one source share.
const Term *list_common_tail(Signature *signature, const Term *left, const Term *right);

// The first atom of a list that is above a level; NULL if there is none.
const Term *list_first_above(const Term *list, Level level);

#endif
