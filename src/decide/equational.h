// Proving an equation from facts.
//
// NbeNode forms are first-order terms already. So a fact becomes one identity for each place in
// which the normal forms of its sides differ, with the argument and the initial state for its
// variables. In the goal these are constants. Completion runs until it joins the sides of the goal.
#ifndef DUALIZE_DECIDE_EQUATIONAL_H
#define DUALIZE_DECIDE_EQUATIONAL_H

#include "decide/completion.h"

typedef struct {
    size_t budget;               // in steps of completion
    uint32_t larger_side_weight; // see Completion
    bool orders_by_paths;        // see order.c
    // Each subterm of the goal gets a constant for a name. Whatever speaks of the goal is then
    // small, and is taken early.
    bool is_goal_directed;
    // Every type is taken to have a value. That finds no proof, but it tells why there is none.
    bool ignores_emptiness;
} Strategy;

typedef struct {
    Equation goal;
    DerivationVector facts;
    Nbe *nbe; // has the normal forms of the goal
    Completion completion;
    FoTermVector terms;     // by the id of such a node; NULL for a pair
    TypeVector sorts;       // those that the facts take as arguments
    const Type *empty_sort; // one that kept a fact out, as it may have no value; or NULL
    bool is_complete;       // no fact was too deep for it, and it did not run out of budget
    bool holds;
    IdentityUseVector uses; // if it holds: what joins the sides of the goal
} EquationalSearch;

// The facts have no variables left, but each holds of every argument and state.
EquationalSearch *search_equational(Solver *solver, DerivationVector facts, Equation goal,
                                    Strategy strategy);

// Whether the search has shown two leaves of the goal's normal forms to be equal.
bool search_equates(EquationalSearch *search, const NbeNode *one, const NbeNode *another);

#endif
