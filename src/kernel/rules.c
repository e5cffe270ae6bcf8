// The rules of the logic, but for `observe` and the use of lemmas, which have files of their own.
// kernel.h gives each rule's statement. `grant` checks that the sides have one type.
#include "kernel/internal.h"

static const Step *strong_axiom(Kernel *kernel, Rule rule, const Term *left, const Term *right) {
    return grant(kernel, rule, (Equation){left, right, STRONG}, NULL, 0);
}

static const Step *weak_axiom(Kernel *kernel, Rule rule, const Term *left, const Term *right) {
    return grant(kernel, rule, (Equation){left, right, WEAK}, NULL, 0);
}

static bool has_outer(const Term *term, TermKind kind) {
    return term->kind == TERM_COMPOSE && term->outer->kind == kind;
}

static bool has_inner(const Term *term, TermKind kind) {
    return term->kind == TERM_COMPOSE && term->inner->kind == kind;
}

static bool is_composite_of(const Term *term, TermKind outer, TermKind inner) {
    return has_outer(term, outer) && has_inner(term, inner);
}

// Equations and composition.

const Step *rule_refl(Kernel *kernel, const Term *left) {
    return left ? strong_axiom(kernel, RULE_REFL, left, left) : NULL;
}

const Step *rule_sym(Kernel *kernel, const Step *premise) {
    if (!premise)
        return NULL;
    const Equation given = premise->equation;
    return grant(kernel, RULE_SYM, (Equation){given.right, given.left, given.strength}, &premise,
                 1);
}

const Step *rule_trans(Kernel *kernel, const Step *first, const Step *second) {
    if (!first || !second)
        return NULL;
    const Equation from = first->equation;
    const Equation to = second->equation;
    REQUIRE(from.strength == to.strength, REFUSED_STRENGTH);
    REQUIRE(from.right == to.left, REFUSED_SHAPE);
    const Step *premises[] = {first, second};
    return grant(kernel, RULE_TRANS, (Equation){from.left, to.right, from.strength}, premises, 2);
}

const Step *rule_assoc(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(has_outer(left, TERM_COMPOSE), REFUSED_SHAPE);
    const Term *inner = term_compose(kernel->signature, left->outer->inner, left->inner);
    const Term *right = term_compose(kernel->signature, left->outer->outer, inner);
    return strong_axiom(kernel, RULE_ASSOC, left, right);
}

const Step *rule_id_left(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(has_outer(left, TERM_ID), REFUSED_SHAPE);
    return strong_axiom(kernel, RULE_ID_LEFT, left, left->inner);
}

const Step *rule_id_right(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(has_inner(left, TERM_ID), REFUSED_SHAPE);
    return strong_axiom(kernel, RULE_ID_RIGHT, left, left->outer);
}

const Step *rule_subst(Kernel *kernel, const Step *premise, const Term *inner) {
    if (!premise || !inner)
        return NULL;
    Equation conclusion = premise->equation;
    conclusion.left = term_compose(kernel->signature, conclusion.left, inner);
    conclusion.right = term_compose(kernel->signature, conclusion.right, inner);
    return grant(kernel, RULE_SUBST, conclusion, &premise, 1);
}

const Step *rule_repl(Kernel *kernel, const Step *premise, const Term *outer) {
    if (!premise || !outer)
        return NULL;
    Equation conclusion = premise->equation;
    const bool is_strong = conclusion.strength == STRONG;
    REQUIRE(is_strong || outer->level == LEVEL_PURE, REFUSED_NOT_PURE, .term = outer);
    conclusion.left = term_compose(kernel->signature, outer, conclusion.left);
    conclusion.right = term_compose(kernel->signature, outer, conclusion.right);
    return grant(kernel, RULE_REPL, conclusion, &premise, 1);
}

// Strong and weak.

const Step *rule_weaken(Kernel *kernel, const Step *premise) {
    if (!premise)
        return NULL;
    const Equation given = premise->equation;
    REQUIRE(given.strength == STRONG, REFUSED_STRENGTH);
    return grant(kernel, RULE_WEAKEN, (Equation){given.left, given.right, WEAK}, &premise, 1);
}

const Step *rule_strengthen(Kernel *kernel, const Step *premise) {
    if (!premise)
        return NULL;
    const Equation given = premise->equation;
    REQUIRE(given.strength == WEAK, REFUSED_STRENGTH);
    REQUIRE(given.left->level <= LEVEL_ACCESSOR, REFUSED_MODIFIER, .term = given.left);
    REQUIRE(given.right->level <= LEVEL_ACCESSOR, REFUSED_MODIFIER, .term = given.right);
    return grant(kernel, RULE_STRENGTHEN, (Equation){given.left, given.right, STRONG}, &premise, 1);
}

// Results and effects.

const Step *rule_forget_unique(Kernel *kernel, const Term *left, const Term *right) {
    if (!left || !right)
        return NULL;
    REQUIRE(left->target->kind == TYPE_UNIT, REFUSED_SHAPE, .term = left);
    return weak_axiom(kernel, RULE_FORGET_UNIQUE, left, right);
}

const Step *rule_fork_value(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(left->kind == TERM_FORK, REFUSED_SHAPE);
    return weak_axiom(kernel, RULE_FORK_VALUE, left, left->first);
}

const Step *rule_fork_effect(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(is_composite_of(left, TERM_FORGET, TERM_FORK), REFUSED_SHAPE);
    return strong_axiom(kernel, RULE_FORK_EFFECT, left, left->inner->second);
}

const Step *rule_effect(Kernel *kernel, const Step *result, const Step *effect) {
    if (!result || !effect)
        return NULL;
    const Equation results = result->equation;
    const Equation effects = effect->equation;
    REQUIRE(results.strength == WEAK, REFUSED_STRENGTH);
    REQUIRE(effects.strength == STRONG, REFUSED_STRENGTH);
    REQUIRE(has_outer(effects.left, TERM_FORGET), REFUSED_SHAPE);
    REQUIRE(has_outer(effects.right, TERM_FORGET), REFUSED_SHAPE);
    REQUIRE(effects.left->inner == results.left, REFUSED_SHAPE);
    REQUIRE(effects.right->inner == results.right, REFUSED_SHAPE);
    const Step *premises[] = {result, effect};
    return grant(kernel, RULE_EFFECT, (Equation){results.left, results.right, STRONG}, premises, 2);
}

const Step *rule_peek(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(left->kind == TERM_PEEK, REFUSED_SHAPE);
    return weak_axiom(kernel, RULE_PEEK, left, left->first);
}

// Reading after writing.

// lookup(R) o forget, from lookup(R) o k.
static const Term *reading_alone(Kernel *kernel, const Term *left) {
    const Term *forget = term_forget(kernel->signature, left->source);
    return term_compose(kernel->signature, left->outer, forget);
}

const Step *rule_lookup_tuple(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(is_composite_of(left, TERM_LOOKUP, TERM_TUPLE), REFUSED_SHAPE);
    const Clause *clause = tuple_clause(left->inner, left->outer->name);
    const Term *right = clause ? clause->term : reading_alone(kernel, left);
    return weak_axiom(kernel, RULE_LOOKUP_TUPLE, left, right);
}

const Step *rule_lookup_update(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(is_composite_of(left, TERM_LOOKUP, TERM_UPDATE), REFUSED_SHAPE);
    const Name *read = left->outer->name;
    const Name *written = left->inner->name;
    REQUIRE(name_is_below(kernel->signature, read, written), REFUSED_NOT_BELOW, .name = read);
    const Term *right = read == written ? term_id(kernel->signature, read->value)
                                        : term_view(kernel->signature, read, written);
    return weak_axiom(kernel, RULE_LOOKUP_UPDATE, left, right);
}

const Step *rule_lookup_other(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(is_composite_of(left, TERM_LOOKUP, TERM_UPDATE), REFUSED_SHAPE);
    const Name *read = left->outer->name;
    const Name *written = left->inner->name;
    REQUIRE(!name_is_below(kernel->signature, read, written), REFUSED_BELOW, .name = read);
    return weak_axiom(kernel, RULE_LOOKUP_OTHER, left, reading_alone(kernel, left));
}

// Pairs.

const Step *rule_pair_left(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(is_composite_of(left, TERM_PI1, TERM_PAIR), REFUSED_SHAPE);
    return weak_axiom(kernel, RULE_PAIR_LEFT, left, left->inner->first);
}

const Step *rule_pair_right(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(is_composite_of(left, TERM_PI2, TERM_PAIR), REFUSED_SHAPE);
    return strong_axiom(kernel, RULE_PAIR_RIGHT, left, left->inner->second);
}

const Step *rule_pair_unique(Kernel *kernel, const Step *first, const Step *second) {
    if (!first || !second)
        return NULL;
    const Equation firsts = first->equation;
    const Equation seconds = second->equation;
    REQUIRE(firsts.strength == WEAK && seconds.strength == WEAK, REFUSED_STRENGTH);
    REQUIRE(has_outer(firsts.left, TERM_PI1) && has_outer(firsts.right, TERM_PI1), REFUSED_SHAPE);
    REQUIRE(has_outer(seconds.left, TERM_PI2) && has_outer(seconds.right, TERM_PI2), REFUSED_SHAPE);
    REQUIRE(firsts.left->inner == seconds.left->inner, REFUSED_SHAPE);
    REQUIRE(firsts.right->inner == seconds.right->inner, REFUSED_SHAPE);
    const Equation conclusion = {firsts.left->inner, firsts.right->inner, WEAK};
    const Step *premises[] = {first, second};
    return grant(kernel, RULE_PAIR_UNIQUE, conclusion, premises, 2);
}

// Views.

const Step *rule_view_id(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(left->kind == TERM_VIEW, REFUSED_SHAPE);
    REQUIRE(left->name == left->above, REFUSED_SHAPE);
    return strong_axiom(kernel, RULE_VIEW_ID, left, term_id(kernel->signature, left->source));
}

const Step *rule_view_compose(Kernel *kernel, const Term *left) {
    if (!left)
        return NULL;
    REQUIRE(is_composite_of(left, TERM_VIEW, TERM_VIEW), REFUSED_SHAPE);
    REQUIRE(left->outer->above == left->inner->name, REFUSED_SHAPE);
    const Term *right = term_view(kernel->signature, left->outer->name, left->inner->above);
    return strong_axiom(kernel, RULE_VIEW_COMPOSE, left, right);
}
