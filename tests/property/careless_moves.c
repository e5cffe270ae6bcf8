// Blind choices seldom get past a rule's first condition. So terms are built in the shapes that
// rules take, and premises are found by rewriting; then, now and then, one part is spoilt.
#include "property/careless.h"

enum { MOST_PREMISES = 8, MOST_VARIABLES = 8 };

static const Step *any_step(Twins *twins) {
    const StepVector *steps = &twins->steps;
    return steps->count > 0 ? steps->items[choose(&twins->chooser, steps->count)] : NULL;
}

static const Term *any_term_from(Twins *twins, const Type *source) {
    const Level level = random_level(&twins->generator);
    return random_term_from(&twins->generator, source, level, 1 + choose(&twins->chooser, 3));
}

static const Name *any_name(Twins *twins) {
    const Name *name = sometimes(twins, 5) ? NULL : random_name(&twins->generator);
    return name ? name : signature_other(twins->generator.signature);
}

// `observer o left` against `observer o right`, if both simplify to the same. A spoilt premise
// says something true about one side alone.
static const Step *compare_after(Twins *twins, const Term *observer, Equation goal) {
    const Term *left = compose(twins, observer, goal.left);
    const Term *right = compose(twins, observer, goal.right);
    const Step *first = careless_simplify(twins, left);
    const Step *second = by_premise(twins, RULE_SYM, careless_simplify(twins, right), NULL);
    const Step *step = careless_chain(twins, first, second);
    if (step || !sometimes(twins, 2))
        return step;
    if (sometimes(twins, 2))
        return sometimes(twins, 2) ? first : second;
    return by_terms(twins, RULE_REFL, sometimes(twins, 2) ? left : right, NULL);
}

static const Term *any_view(Twins *twins) {
    const Name *lower = random_name(&twins->generator);
    const Name *upper = lower;
    while (upper && upper->parents->count > 0 && !sometimes(twins, 3))
        upper = upper->parents->items[choose(&twins->chooser, upper->parents->count)];
    if (sometimes(twins, 8))
        upper = random_name(&twins->generator);
    return term_view(twins->generator.signature, lower, upper);
}

// The inner part of some rule's left side.
static const Term *any_producer(Twins *twins) {
    Generator *generator = &twins->generator;
    const Type *source = random_type(generator);
    const Term *first = random_term_from(generator, source, LEVEL_ACCESSOR, 1);
    switch (choose(&twins->chooser, 7)) {
    case 0:
        return term_pair(generator->signature, first, any_term_from(twins, source));
    case 1:
        return term_fork(generator->signature, first, random_write(generator, source, 1));
    case 2:
        return term_peek(generator->signature, any_term_from(twins, source));
    case 3:
        return term_update(generator->signature, random_name(generator));
    case 4:
        return random_write(generator, source, 1);
    case 5:
        return any_view(twins);
    default:
        return any_term_from(twins, source);
    }
}

// The outer part of some rule's left side. It may not fit.
static const Term *any_observer(Twins *twins, const Type *source) {
    Signature *signature = twins->generator.signature;
    if (source->kind == TYPE_UNIT && !sometimes(twins, 4))
        return term_lookup(signature, any_name(twins));
    if (source->kind == TYPE_PRODUCT && !sometimes(twins, 4))
        return sometimes(twins, 2) ? term_pi1(signature, source) : term_pi2(signature, source);
    if (sometimes(twins, 2))
        return sometimes(twins, 2) ? any_view(twins) : forget(twins, source);
    return any_term_from(twins, source);
}

static void try_redex(Twins *twins) {
    const Term *term = any_producer(twins);
    if (term && !sometimes(twins, 5))
        term = compose(twins, any_observer(twins, term->target), term);
    careless_simplify(twins, term);
}

// The names may be the same, and a clause may be of any type and level.
static void try_tuple(Twins *twins) {
    Generator *generator = &twins->generator;
    const Type *source = random_type(generator);
    Clause clauses[2];
    for (size_t i = 0; i < COUNT_OF(clauses); i++) {
        const Name *name = any_name(twins);
        const Type *target = sometimes(twins, 8) ? random_type(generator) : name->value;
        clauses[i] =
            (Clause){name, random_term(generator, source, target, random_level(generator), 2)};
    }
    const Term *tuple = term_tuple(generator->signature, clauses, COUNT_OF(clauses));
    careless_rule(twins, compose(twins, term_lookup(generator->signature, any_name(twins)), tuple));
}

static void try_views(Twins *twins) {
    const Term *inner = any_view(twins);
    careless_rule(twins, inner);
    careless_rule(twins, compose(twins, any_view(twins), inner));
}

static void try_forget_unique(Twins *twins) {
    const Type *source = random_type(&twins->generator);
    const Term *left = any_term_from(twins, source);
    if (sometimes(twins, 2))
        left = compose(twins, forget(twins, left->target), left);
    const Term *right =
        random_term(&twins->generator, source, left->target, random_level(&twins->generator), 2);
    careless_strengthen(twins, by_terms(twins, RULE_FORGET_UNIQUE, left, right));
}

static void try_on_old_steps(Twins *twins) {
    static const Rule BINARY[] = {RULE_TRANS, RULE_EFFECT, RULE_PAIR_UNIQUE};
    Generator *generator = &twins->generator;
    const Step *step = any_step(twins);
    if (!step)
        return;
    const Term *left = step_equation(step).left;
    careless_strengthen(twins, by_premise(twins, RULE_SYM, step, NULL));
    by_premise(twins, RULE_REPL, step, any_observer(twins, left->target));
    by_premise(twins, RULE_SUBST, step,
               random_term(generator, random_type(generator), left->source, LEVEL_MODIFIER, 2));
    const Term *unrelated = random_term(generator, left->source, left->target, left->level, 2);
    careless_chain(twins, step, by_terms(twins, RULE_REFL, unrelated, NULL));
    by_premises(twins, BINARY[step_id(step) % COUNT_OF(BINARY)], step, any_step(twins));
}

static void try_effect(Twins *twins) {
    const Step *result = careless_rule(twins, any_producer(twins));
    result = careless_weaken(twins, result ? result : any_step(twins));
    if (!result)
        return;
    const Equation goal = step_equation(result);
    const Term *observer = forget(twins, goal.left->target);
    by_premises(twins, RULE_EFFECT, result, compare_after(twins, observer, goal));
    by_premises(twins, RULE_EFFECT, result, by_premise(twins, RULE_REPL, result, observer));
}

static void try_pair_unique(Twins *twins) {
    Generator *generator = &twins->generator;
    const Type *source = random_type(generator);
    const Term *parts[2][2];
    for (size_t i = 0; i < 2; i++) {
        parts[0][i] = parts[1][i] = random_term_from(generator, source, (Level)(i + 1), 2);
        if (sometimes(twins, 2))
            parts[1][i] = term_peek(generator->signature, parts[0][i]);
        else if (sometimes(twins, 2))
            parts[1][i] = random_term(generator, source, parts[0][i]->target, LEVEL_ACCESSOR, 2);
    }
    const Equation goal = {term_pair(generator->signature, parts[0][0], parts[0][1]),
                           term_pair(generator->signature, parts[1][0], parts[1][1]), WEAK};
    const Term *pi1 = term_pi1(generator->signature, goal.left->target);
    const Term *pi2 = term_pi2(generator->signature, goal.left->target);
    const Step *first = careless_weaken(twins, compare_after(twins, pi1, goal));
    const Step *second = careless_weaken(twins, compare_after(twins, pi2, goal));
    by_premises(twins, RULE_PAIR_UNIQUE, first, second);
    by_premises(twins, RULE_PAIR_UNIQUE, first, first);
    by_premises(twins, RULE_PAIR_UNIQUE, second, second);
}

// Two terms into 1 that agree on all names, or on most.
static Equation similar_writes(Twins *twins) {
    Generator *generator = &twins->generator;
    const Name *name = random_name(generator);
    const Type *source = name && sometimes(twins, 2) ? name->value : random_type(generator);
    const Term *write = random_write(generator, source, choose(&twins->chooser, 2));
    const Term *update = term_update(generator->signature, name);
    const uint64_t kind = choose(&twins->chooser, 5);
    if (kind == 0)
        return (Equation){write, random_write(generator, source, 0), STRONG};
    if (kind == 1 && name) {
        write = compose(twins, update, term_lookup(generator->signature, name));
        return (Equation){write, term_id(generator->signature, write->source), STRONG};
    }
    if (kind == 2 && name) {
        const Clause clause = {name, term_id(generator->signature, name->value)};
        return (Equation){update, term_tuple(generator->signature, &clause, 1), STRONG};
    }
    if (kind == 3) {
        write = any_term_from(twins, source);
        write = compose(twins, forget(twins, write->target), write);
    }
    return (Equation){write, forget(twins, source), STRONG};
}

static void try_observe(Twins *twins) {
    Signature *signature = twins->generator.signature;
    const Equation goal = similar_writes(twins);
    const NameVector *names = &twins->generator.scope->variables.names;
    names = names->count > 0 ? names : &signature_declarations(signature)->names;
    const Step *premises[MOST_PREMISES];
    size_t count = 0;
    for (size_t i = 0; i <= names->count && count < MOST_PREMISES; i++) {
        const Name *name = i < names->count ? names->items[i] : signature_other(signature);
        if (sometimes(twins, name->kind == NAME_OTHER ? 3 : 10))
            continue;
        const Step *premise = compare_after(twins, term_lookup(signature, name), goal);
        premises[count] = careless_weaken(twins, premise);
        count += premise != NULL;
    }
    twins_infer(twins, (Inference){.rule = RULE_OBSERVE,
                                   .terms = {goal.left, goal.right},
                                   .premises = premises,
                                   .premise_count = count});
}

static void try_assumption(Twins *twins) {
    twins_infer(twins,
                (Inference){.rule = RULE_ASSUMPTION, .assumption = choose(&twins->chooser, 3)});
}

// A step that ends in `term`: a strong one, or one that is weak and no more.
static const Step *any_step_to(Twins *twins, const Term *term) {
    Generator *generator = &twins->generator;
    if (!term)
        return NULL;
    const Term *fork =
        term_fork(generator->signature, term, random_write(generator, term->source, 0));
    if (fork && sometimes(twins, 3))
        return by_terms(twins, RULE_FORK_VALUE, fork, NULL);
    const Term *id = term_id(generator->signature, term->target);
    return by_terms(twins, RULE_ID_LEFT, compose(twins, id, term), NULL);
}

// The variables that assumptions define come last, in the order of the assumptions.
static bool choose_terms(Twins *twins, const Statement *lemma, Substitution *substitution,
                         const Term **terms, const Step **premises) {
    const OperationVector *variables = &lemma->scope->variables.operations;
    const size_t free_count = variables->count - defining_assumption_count(lemma);
    for (size_t i = 0; i < variables->count; i++) {
        const Operation *variable = variables->items[i];
        const Level level = sometimes(twins, 3) ? LEVEL_MODIFIER : variable->level;
        terms[i] = random_term(&twins->generator, substitute_type(substitution, variable->source),
                               substitute_type(substitution, variable->target), level, 2);
        if (i >= free_count) {
            const Equation assumed = lemma->assumptions[i - free_count].equation;
            const Step *step = any_step_to(twins, substitute_term(substitution, assumed.right));
            premises[i - free_count] =
                assumed.strength == WEAK ? careless_weaken(twins, step) : step;
            if (step && (!terms[i] || !sometimes(twins, 6)))
                terms[i] = step_equation(step).left;
        }
        if (!terms[i])
            return false;
    }
    for (size_t i = defining_assumption_count(lemma); i < lemma->assumption_count; i++)
        premises[i] =
            any_step_to(twins, substitute_term(substitution, lemma->assumptions[i].equation.right));
    return true;
}

static void try_lemma(Twins *twins) {
    const FactVector *facts = kernel_facts(twins->first.kernel);
    if (facts->count == 0)
        return;
    const Fact *fact = facts->items[choose(&twins->chooser, facts->count)];
    const Statement *lemma = fact_statement(fact);
    const Type *types[MOST_VARIABLES] = {0};
    const Name *names[MOST_VARIABLES] = {0};
    const Term *terms[MOST_VARIABLES] = {0};
    const Step *premises[MOST_PREMISES] = {0};
    for (size_t i = 0; i < lemma->scope->variables.types.count; i++)
        types[i] = sometimes(twins, 8) ? any_name(twins)->value : random_type(&twins->generator);
    for (size_t i = 0; i < lemma->scope->variables.names.count; i++) {
        const Type *value = lemma->scope->variables.names.items[i]->value;
        names[i] = any_name(twins);
        if (value->kind == TYPE_VARIABLE && !sometimes(twins, 4))
            types[value->index] = names[i]->value;
    }
    Substitution substitution = {.signature = twins->generator.signature,
                                 .scope = lemma->scope,
                                 .instance = {types, names, terms}};
    if (choose_terms(twins, lemma, &substitution, terms, premises))
        twins_infer(twins, (Inference){.rule = RULE_LEMMA,
                                       .fact = fact,
                                       .instance = substitution.instance,
                                       .premises = premises,
                                       .premise_count = lemma->assumption_count});
    substitution_release(&substitution);
}

void careless_move(Twins *twins) {
    static const struct {
        void (*move)(Twins *);
        uint64_t weight;
    } MOVES[] = {{try_redex, 3},         {try_views, 1},        {try_tuple, 1},
                 {try_forget_unique, 1}, {try_on_old_steps, 2}, {try_effect, 1},
                 {try_pair_unique, 1},   {try_observe, 2},      {try_assumption, 1},
                 {try_lemma, 12}};
    size_t drawn = 0;
    for (uint64_t i = 0, total = 0; i < COUNT_OF(MOVES); i++) {
        total += MOVES[i].weight;
        if (choose(&twins->chooser, total) < MOVES[i].weight)
            drawn = i;
    }
    MOVES[drawn].move(twins);
}
