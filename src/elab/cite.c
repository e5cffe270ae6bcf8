// Using what a label stands for. Its equation is matched with the subjects; then each assumption,
// with its premise, for the variables that are still unbound; then the kernel makes the instance.
#include "elab/attempt.h"

static Equation normal_equation(Prover *prover, Equation equation) {
    equation.left = normal_form(prover, equation.left);
    equation.right = normal_form(prover, equation.right);
    return equation;
}

Equation cited_equation(Prover *prover, const Citation *citation) {
    return citation->fact ? normal_equation(prover, fact_statement(citation->fact)->claim)
                          : step_equation(citation->step);
}

size_t cited_assumption_count(const Citation *citation) {
    return citation->fact ? fact_statement(citation->fact)->assumption_count : 0;
}

typedef struct {
    MatchHandler handler;
    Attempt *attempt;
    const InstanceQuery *query;
    InstanceUser *user;
    bool is_reversed;
    size_t next_assumption;
    const Step *result;
} Search;

static Substitution substitution_of(const Matcher *matcher, Assignment assignment) {
    return (Substitution){.signature = matcher->prover->signature,
                          .scope = matcher->scope,
                          .instance = {assignment.types, assignment.names, assignment.terms}};
}

// The premises of a lemma's instance, exactly as the kernel wants them; NULL if one is not there.
static const Step **discharge(const Search *search, Substitution *substitution) {
    Prover *prover = search->attempt->prover;
    const Statement *lemma = fact_statement(search->query->citation->fact);
    const Step **premises = ARENA_ARRAY(&prover->scratch, const Step *, lemma->assumption_count);
    for (size_t i = 0; i < lemma->assumption_count; i++) {
        const Equation needed = substitute_equation(substitution, lemma->assumptions[i].equation);
        if (!needed.left || !needed.right)
            return premises; // the kernel will tell what is wrong with the instance
        const Step *found = find_premise(search->attempt, &search->query->premises[i],
                                         normal_equation(prover, needed));
        premises[i] = derive_as_stated(prover, found, needed);
        if (!premises[i])
            return NULL;
    }
    return premises;
}

static const Step *instantiate_fact(const Search *search, const Matcher *matcher) {
    Attempt *attempt = search->attempt;
    const Citation *citation = search->query->citation;
    const Assignment assignment = matcher_assignment(matcher);
    const Symbol *unbound = complete_assignment(matcher, assignment);
    if (unbound) {
        note_obstacle(attempt,
                      (Obstacle){OBSTACLE_NO_VALUE, .citation = citation, .variable = unbound});
        return NULL;
    }
    Substitution substitution = substitution_of(matcher, assignment);
    const Step **premises = discharge(search, &substitution);
    substitution_release(&substitution);
    if (!premises)
        return NULL;
    const Step *step = rule_lemma(attempt->prover->kernel, citation->fact, substitution.instance,
                                  premises, cited_assumption_count(citation));
    return step ? derive_normalized(attempt->prover, step)
                : note_refusal(attempt, (Equation){0}, citation);
}

static bool use_match(Search *search, const Matcher *matcher) {
    Prover *prover = search->attempt->prover;
    const Citation *citation = search->query->citation;
    const Term *rest = matcher->rest;
    const Step *instance =
        citation->fact
            ? instantiate_fact(search, matcher)
            : derive_instance(prover, citation->step, matcher->generics, matcher->generic_count);
    if (search->is_reversed)
        instance = derive_sym(prover, instance);
    if (instance && spend(matcher->budget, step_equation(instance).left->size / 8))
        search->result = search->user->use(search->user, instance, rest);
    return search->result != NULL;
}

static bool is_determined(const Matcher *matcher, Equation equation) {
    Substitution substitution = substitution_of(matcher, matcher_assignment(matcher));
    equation = substitute_equation(&substitution, equation);
    substitution_release(&substitution);
    return equation.left && equation.right;
}

// Binds what an assumption leaves open by matching it with its premise, then goes on.
static bool match_assumption(Search *search, Matcher *matcher, Equation assumption,
                             const Citation *premise) {
    const Equation pattern = normal_equation(matcher->prover, assumption);
    const Equation given = cited_equation(matcher->prover, premise);
    for (size_t turn = 0; turn < 2; turn++) {
        const Problem second = {pattern.right, turn ? given.left : given.right, MATCH_WHOLE, NULL};
        const Problem first = {pattern.left, turn ? given.right : given.left, MATCH_WHOLE, &second};
        if (match(matcher, &first, &search->handler))
            return true;
    }
    note_obstacle(search->attempt, (Obstacle){OBSTACLE_PREMISE, pattern, .citation = premise});
    return false;
}

// Whether a premise is one equation, and no schema: only then may it give values to variables.
static bool is_ground(Prover *prover, const Citation *premise) {
    const Equation given = cited_equation(prover, premise);
    return premise->fact ? !given.left->scope && !given.right->scope
                         : !given.left->mentions.generic;
}

static bool accept_match(MatchHandler *handler, Matcher *matcher) {
    Search *search = (Search *)handler;
    const Citation *citation = search->query->citation;
    const size_t first = search->next_assumption;
    for (size_t i = first; i < cited_assumption_count(citation); i++) {
        const Equation assumption = fact_statement(citation->fact)->assumptions[i].equation;
        const Citation *premise = &search->query->premises[i];
        if (!is_ground(matcher->prover, premise) || is_determined(matcher, assumption))
            continue;
        search->next_assumption = i + 1;
        const bool matched = match_assumption(search, matcher, assumption, premise);
        search->next_assumption = first;
        return matched;
    }
    return use_match(search, matcher);
}

const Step *find_instance(Attempt *attempt, const InstanceQuery *query, InstanceUser *user) {
    const Citation *citation = query->citation;
    if (!query->premises && cited_assumption_count(citation) > 0) {
        note_obstacle(attempt, (Obstacle){OBSTACLE_PREMISE_COUNT, .citation = citation});
        return NULL;
    }
    const Equation pattern = cited_equation(attempt->prover, citation);
    const Scope *scope = citation->fact ? fact_statement(citation->fact)->scope : NULL;
    Matcher matcher =
        matcher_new(attempt->prover, scope, generic_count(pattern.left->source), &attempt->budget);
    matcher.heeds_levels = attempt->heeds_levels;
    Search search = {{accept_match}, attempt, query, user, false, 0, NULL};
    for (size_t turn = 0; turn < 2 && !search.result; turn++) {
        search.is_reversed = turn == 1;
        const Problem second = {turn ? pattern.left : pattern.right, query->right,
                                query->at_front ? MATCH_BEFORE_REST : MATCH_WHOLE, NULL};
        const Problem first = {turn ? pattern.right : pattern.left, query->left,
                               query->at_front ? MATCH_FRONT : MATCH_WHOLE,
                               query->right ? &second : NULL};
        match(&matcher, &first, &search.handler);
    }
    return search.result;
}

typedef struct {
    InstanceUser user;
    Prover *prover;
    Equation needed;
} PremiseUser;

static const Step *use_as_premise(InstanceUser *user, const Step *instance, const Term *rest) {
    (void)rest;
    const PremiseUser *premise = (const PremiseUser *)user;
    const Equation given = step_equation(instance);
    if (given.left != premise->needed.left || given.right != premise->needed.right)
        return NULL;
    if (given.strength == STRONG || premise->needed.strength == WEAK)
        return instance;
    const bool is_erased = signature_is_erased(premise->prover->signature);
    return is_erased ? rule_strengthen(premise->prover->kernel, instance) : NULL;
}

const Step *find_premise(Attempt *attempt, const Citation *citation, Equation needed) {
    PremiseUser user = {{use_as_premise}, attempt->prover, needed};
    const InstanceQuery query = {citation, NULL, needed.left, needed.right, false};
    const Step *step = citation->step ? use_as_premise(&user.user, citation->step, NULL) : NULL;
    if (!step)
        step = find_instance(attempt, &query, &user.user);
    if (!step)
        note_obstacle(attempt, (Obstacle){OBSTACLE_PREMISE, needed, .citation = citation});
    return step;
}
