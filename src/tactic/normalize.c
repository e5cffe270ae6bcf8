// Brings a term into normal form, in which composites have no identities and are grouped to the
// right. `normal_form` only computes it. The other functions also derive, by `assoc` and the
// identity rules, that the term equals it.
//
// A composite may be very long, so both go along it with a stack of their own, and recur only into
// brackets.
#include "tactic/derive.h"

#include "base/diagnostic.h"
#include "base/limits.h"

#include <assert.h>

static const Term *normal_atom(Prover *prover, const Term *atom) {
    const size_t count = term_part_count(atom);
    const Term **parts = ARENA_ARRAY(&prover->scratch, const Term *, count);
    for (size_t i = 0; i < count; i++)
        parts[i] = normal_form(prover, term_part(atom, i));
    return term_with_parts(prover->signature, atom, parts);
}

static const Term *flatten(Prover *prover, const Term *composite) {
    const Term *list = term_id(prover->signature, composite->source);
    TermVector pending = {0};
    PUSH(prover->context, &pending, composite);
    for (size_t visited = 0; pending.count > 0; visited++) {
        if (visited > (size_t)4 * LIMIT_UNFOLDED_SIZE)
            fail_fatally(prover->context, "a composite is longer than the limit of %d terms",
                         LIMIT_UNFOLDED_SIZE);
        const Term *term = POP(&pending);
        if (term->is_normal && list_is_empty(list)) {
            list = term;
        } else if (term->kind == TERM_COMPOSE) {
            PUSH(prover->context, &pending, term->outer);
            PUSH(prover->context, &pending, term->inner);
        } else if (term->kind != TERM_ID) {
            list = list_cons(prover->signature, normal_form(prover, term), list);
        }
    }
    RELEASE(prover->context, &pending);
    return list;
}

const Term *normal_form(Prover *prover, const Term *term) {
    if (!term || term->is_normal)
        return term;
    const Term *normal = table_get(&prover->normal_forms, term->id);
    if (!normal) {
        normal = term->kind == TERM_COMPOSE ? flatten(prover, term) : normal_atom(prover, term);
        table_put(prover->context, &prover->normal_forms, term->id, normal);
    }
    assert(!normal || normal->is_normal);
    return normal;
}

static const Step *normalization(Prover *prover, const Term *term);

// The step, continued until its right side is normal.
static const Step *with_normal_right(Prover *prover, const Step *step) {
    if (!step || step_equation(step).right->is_normal)
        return step;
    return derive_trans(prover, step, normalization(prover, step_equation(step).right));
}

static const Step *normalize_parts(Prover *prover, const Term *atom) {
    const size_t count = term_part_count(atom);
    const Step **steps = ARENA_ARRAY(&prover->scratch, const Step *, count);
    for (size_t i = 0; i < count; i++) {
        if (term_part(atom, i)->is_normal)
            continue;
        steps[i] = normalization(prover, term_part(atom, i));
        if (!steps[i])
            return NULL;
    }
    return derive_congruences(prover, atom, steps);
}

// Whether the work on a term starts with its inner part, as it is or after `assoc`.
static bool starts_inside(const Term *term) {
    return term->kind == TERM_COMPOSE &&
           (!term->inner->is_normal ||
            (term->outer->kind == TERM_COMPOSE && term->inner->kind != TERM_ID));
}

static const Step *normalize_directly(Prover *prover, const Term *term) {
    if (term->kind != TERM_COMPOSE)
        return normalize_parts(prover, term);
    if (term->inner->kind == TERM_ID)
        return with_normal_right(prover, rule_id_right(prover->kernel, term));
    if (term->outer->kind == TERM_ID)
        return rule_id_left(prover->kernel, term);
    return rule_subst(prover->kernel, normalization(prover, term->outer), term->inner);
}

// A composite that waits for the normal form of its inner part.
typedef struct {
    const Term *term;
    const Step *regrouping; // NULL, or `assoc`, and then its right side is what waits
} Waiting;

static const Step *resume(Prover *prover, Waiting waiting, const Step *inner_step) {
    if (!waiting.regrouping)
        return with_normal_right(prover,
                                 rule_repl(prover->kernel, inner_step, waiting.term->outer));
    const Term *regrouped = step_equation(waiting.regrouping).right;
    const Step *step = waiting.regrouping;
    if (!regrouped->inner->is_normal)
        step = derive_trans(prover, step, rule_repl(prover->kernel, inner_step, regrouped->outer));
    return with_normal_right(prover, step);
}

// term == its normal form, for a term that is not normal.
static const Step *normalization(Prover *prover, const Term *term) {
    VECTOR(Waiting) stack = {0};
    const Step *step = NULL;
    while (!term->is_normal) {
        step = table_get(&prover->normalizations, term->id);
        if (step)
            break;
        if (!starts_inside(term)) {
            step = normalize_directly(prover, term);
            table_put(prover->context, &prover->normalizations, term->id, step);
            break;
        }
        const Step *regrouping = term->inner->is_normal ? rule_assoc(prover->kernel, term) : NULL;
        if (term->inner->is_normal && !regrouping)
            break;
        PUSH(prover->context, &stack, (Waiting){term, regrouping});
        term = (regrouping ? step_equation(regrouping).right : term)->inner;
    }
    while (stack.count > 0) {
        const Waiting waiting = POP(&stack);
        step = resume(prover, waiting, step);
        table_put(prover->context, &prover->normalizations, waiting.term->id, step);
    }
    RELEASE(prover->context, &stack);
    return step;
}

const Step *derive_normalized(Prover *prover, const Step *step) {
    if (step && !step_equation(step).left->is_normal) {
        const Step *left = normalization(prover, step_equation(step).left);
        step = derive_trans(prover, derive_sym(prover, left), step);
    }
    return with_normal_right(prover, step);
}

static const Step *between_stated_sides(Prover *prover, const Step *step, Equation goal) {
    const Equation given = step_equation(step);
    if (given.left == goal.left && given.right == goal.right)
        return step;
    if (normal_form(prover, given.left) != normal_form(prover, goal.left) ||
        normal_form(prover, given.right) != normal_form(prover, goal.right))
        return NULL;
    if (goal.left == goal.right)
        return rule_refl(prover->kernel, goal.left);
    step = derive_normalized(prover, step);
    if (!goal.left->is_normal)
        step = derive_trans(prover, normalization(prover, goal.left), step);
    if (!goal.right->is_normal)
        step = derive_trans(prover, step, derive_sym(prover, normalization(prover, goal.right)));
    return step;
}

const Step *derive_as_stated(Prover *prover, const Step *step, Equation goal) {
    if (!step || !goal.left || !goal.right)
        return NULL;
    if (goal.strength == STRONG && step_equation(step).strength == WEAK)
        return NULL;
    step = between_stated_sides(prover, step, goal);
    return goal.strength == WEAK ? derive_weak(prover, step) : step;
}
