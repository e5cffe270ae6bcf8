// The goal is followed inwards to the first difference that the facts do not remove.
#include "explain/goal_left.h"

#include "decide/difference.h"
#include "decide/reduce.h"
#include "syntax/show.h"

// NULL when the facts make the sides equal.
static const Term *telling_observer(EquationalSearch *search, Equation goal) {
    const DifferenceVector all = differences_of(search->nbe, goal);
    for (size_t i = 0; i < all.count; i++)
        if (!search_equates(search, all.items[i].left, all.items[i].right))
            return all.items[i].observer;
    return NULL;
}

// A difference in the rest of the state is shown as one of effects, since the user wrote no
// `other`.
static Equation observed(Reducer *reducer, const Term *observer, Equation goal) {
    Solver *solver = reducer->solver;
    if (observer->mentions.other && !mentions_other(goal))
        return (Equation){reduce_effect(reducer, effect_of(solver, goal.left))->normal,
                          reduce_effect(reducer, effect_of(solver, goal.right))->normal, STRONG};
    return (Equation){reduce_result(reducer, solver_append(solver, observer, goal.left))->normal,
                      reduce_result(reducer, solver_append(solver, observer, goal.right))->normal,
                      WEAK};
}

static Equation goal_left(EquationalSearch *search) {
    Solver *solver = search->nbe->solver;
    Reducer reducer = reducer_new(solver);
    Equation goal = search->goal;
    Equation left = goal;
    for (const Term *observer; (observer = telling_observer(search, goal)) != NULL;) {
        left = observed(&reducer, observer, goal);
        const size_t shared = shared_call(solver, left.left, left.right, &goal.strength);
        if (shared == 0)
            break;
        goal.left = list_drop(solver->signature, left.left, shared);
        goal.right = list_drop(solver->signature, left.right, shared);
    }
    return left;
}

// The list, grouped so that `empty o tag(T)` is shown as `throw(T)`, and dually. With exceptions a
// lone `tag(T)` is shown so too, since it is `throw(T)` into 0, unless `untag` follows it.
static const Term *with_throws(Solver *solver, const Term *list) {
    Signature *signature = solver->signature;
    TermVector factors = {0};
    for (; list->kind == TERM_COMPOSE || list->kind == TERM_LOOKUP;) {
        const Term *atom = list_head(list);
        list = list_tail(signature, list);
        const Term *next = list_head(list);
        if (atom->kind == TERM_LOOKUP && next->kind == TERM_FORGET) {
            atom = term_compose(signature, atom, next);
            list = list_tail(signature, list);
        } else if (atom->kind == TERM_LOOKUP && next->kind != TERM_UPDATE &&
                   signature_effect(signature) == EFFECT_EXCEPTIONS) {
            atom = term_compose(signature, atom, term_forget(signature, atom->source));
        }
        SOLVER_PUSH(solver, &factors, atom);
    }
    if (list_is_empty(list) && factors.count > 0)
        list = POP(&factors);
    while (factors.count > 0)
        list = term_compose(signature, POP(&factors), list);
    return list;
}

const char *show_goal_left(EquationalSearch *search) {
    Solver *solver = search->nbe->solver;
    const Equation left = goal_left(search);
    return show_equation(
        solver->signature,
        (Equation){with_throws(solver, left.left), with_throws(solver, left.right), left.strength});
}
