// For writing a proof into the user's file: the tactics that lead from a lemma's statement to one
// of its equations.
#ifndef DUALIZE_COQ_READ_INTROS_H
#define DUALIZE_COQ_READ_INTROS_H

#include "coq/read/statement.h"

typedef struct {
    // For each conjunction on the way to the conclusion, the tactics before its `split`; and last,
    // those after all of them. Any may be "".
    VECTOR(const char *) tactics;
    const char *taken; // the names that are then in the context, separated by spaces
} CoqIntros;

// Gives each binder the name that it will have in the proof.
CoqIntros plan_intros(OpenStatement *statement, CicGlobal *lemma, const CoqItem *item);

#endif
