// Finds an instance of a cited lemma, axiom or step. Its equation is matched with the given terms,
// called the subjects. Variables that this leaves unbound are bound by matching each assumption of
// the lemma with its premise. The kernel then makes the instance from exactly those premises.
#include "tactic/attempt.h"

typedef struct {
    MatchHandler handler;
    Attempt *attempt;
    const InstanceQuery *query;
    InstanceUser *user;
    bool is_reversed;
    Citation *premises; // of the query, each in the place of its assumption
    size_t placed;      // how many of them are known to be there
    size_t next_assumption;
    const Step *result;
} InstanceSearch;

static Substitution substitution_of(const Matcher *matcher, Assignment assignment) {
    return (Substitution){.signature = matcher->prover->signature,
                          .scope = matcher->scope,
                          .instance = {assignment.types, assignment.names, assignment.terms}};
}

// The premises of a lemma's instance, exactly as the kernel wants them; NULL if one is not there.
static const Step **discharge(const InstanceSearch *search, Substitution *substitution) {
    Prover *prover = search->attempt->prover;
    const Statement *lemma = fact_statement(search->query->citation->fact);
    const Step **premises = ARENA_ARRAY(&prover->scratch, const Step *, lemma->assumption_count);
    for (size_t i = 0; i < lemma->assumption_count; i++) {
        const Equation needed = substitute_equation(substitution, lemma->assumptions[i].equation);
        if (!needed.left || !needed.right)
            return premises; // the kernel will tell what is wrong with the instance
        const Step *found =
            find_premise(search->attempt, &search->premises[i], normal_equation(prover, needed));
        premises[i] = derive_as_stated(prover, found, needed);
        if (!premises[i])
            return NULL;
    }
    return premises;
}

static const Step *instantiate_fact(const InstanceSearch *search, const Matcher *matcher) {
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

static bool use_match(InstanceSearch *search, const Matcher *matcher) {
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

// What the bindings so far make of an equation. Each part is NULL while it has an unbound variable.
typedef struct {
    Equation sides;
    const Type *source;
} KnownParts;

static KnownParts known_of(const Matcher *matcher, Equation equation) {
    Substitution substitution = substitution_of(matcher, matcher_assignment(matcher));
    const Equation sides = substitute_equation(&substitution, equation);
    const KnownParts known = {sides, substitute_type(&substitution, equation.left->source)};
    substitution_release(&substitution);
    return known;
}

// An assumption that has unbound variables, and the premise that is cited for it.
typedef struct {
    InstanceUser user;
    InstanceSearch *search;
    Matcher *matcher;
    Equation pattern;
    const Citation *premise;
} OpenAssumption;

// Binds those variables by matching with `given`, then goes on.
static bool match_assumption(const OpenAssumption *open, Equation given) {
    const Equation pattern = open->pattern;
    for (size_t turn = 0; turn < 2; turn++) {
        const Problem second = {pattern.right, turn ? given.left : given.right, MATCH_WHOLE, NULL};
        const Problem first = {pattern.left, turn ? given.right : given.left, MATCH_WHOLE, &second};
        if (match(open->matcher, &first, &open->search->handler))
            return true;
    }
    note_obstacle(open->search->attempt,
                  (Obstacle){OBSTACLE_PREMISE, pattern, .citation = open->premise});
    return false;
}

static const Step *use_for_assumption(InstanceUser *user, const Step *instance, const Term *rest) {
    (void)rest;
    const OpenAssumption *open = (const OpenAssumption *)user;
    return match_assumption(open, step_equation(instance)) ? open->search->result : NULL;
}

// The same with the instances of a schema that have the side, or else the type, that is known.
static bool match_schema(OpenAssumption *open, KnownParts known) {
    const Term *side = known.sides.left ? known.sides.left : known.sides.right;
    Attempt *attempt = open->search->attempt;
    const InstanceQuery query = {.citation = open->premise,
                                 .left = normal_form(attempt->prover, side),
                                 .source = known.source};
    return known.source && find_instance(attempt, &query, &open->user);
}

// Whether a premise is one equation, and no schema.
static bool is_ground(Prover *prover, const Citation *premise) {
    const Equation given = cited_equation(prover, premise);
    return premise->fact ? !given.left->scope && !given.right->scope
                         : !given.left->mentions.generic;
}

// Goes over the assumptions twice: for the ground premises, and then for the schemas.
static bool bind_by_premises(InstanceSearch *search, Matcher *matcher) {
    Prover *prover = matcher->prover;
    const Citation *citation = search->query->citation;
    const size_t count = cited_assumption_count(citation);
    const size_t first = search->next_assumption;
    for (size_t i = first; i < 2 * count; i++) {
        const bool wants_ground = i < count;
        const size_t index = wants_ground ? i : i - count;
        const Citation *premise = &search->premises[index];
        if (is_ground(prover, premise) != wants_ground)
            continue;
        const Equation assumption = fact_statement(citation->fact)->assumptions[index].equation;
        const KnownParts known = known_of(matcher, assumption);
        if (known.sides.left && known.sides.right)
            continue;
        OpenAssumption open = {
            {use_for_assumption}, search, matcher, normal_equation(prover, assumption), premise};
        search->next_assumption = i + 1;
        const bool matched = wants_ground ? match_assumption(&open, cited_equation(prover, premise))
                                          : match_schema(&open, known);
        search->next_assumption = first;
        if (matched || wants_ground)
            return matched;
        if (known.source)
            break;
    }
    return use_match(search, matcher);
}

// Whether the search succeeds with the premise that now stands at `index`. A premise that cannot be
// this assumption is refused at once, which spares trying each order of those after it.
static bool goes_on_with(InstanceSearch *search, Matcher *matcher, size_t index) {
    Prover *prover = matcher->prover;
    const Citation *premise = &search->premises[index];
    const Statement *lemma = fact_statement(search->query->citation->fact);
    const Equation assumption = lemma->assumptions[index].equation;
    const KnownParts known = known_of(matcher, assumption);
    if (known.sides.left && known.sides.right) {
        if (!find_premise(search->attempt, premise, normal_equation(prover, known.sides)))
            return false;
    } else if (is_ground(prover, premise)) {
        const OpenAssumption open = {
            {use_for_assumption}, search, matcher, normal_equation(prover, assumption), premise};
        return match_assumption(&open, cited_equation(prover, premise));
    }
    return search->handler.accept(&search->handler, matcher);
}

static void swap_premises(const InstanceSearch *search, size_t first, size_t second) {
    const Citation premise = search->premises[first];
    search->premises[first] = search->premises[second];
    search->premises[second] = premise;
}

// Tries each premise that is left for the next assumption.
static bool accept_match(MatchHandler *handler, Matcher *matcher) {
    InstanceSearch *search = (InstanceSearch *)handler;
    const size_t count = cited_assumption_count(search->query->citation);
    if (search->placed == count)
        return bind_by_premises(search, matcher);
    const size_t index = search->placed++;
    bool succeeds = false;
    for (size_t i = index; !succeeds && i < count && spend(matcher->budget, count); i++) {
        swap_premises(search, index, i);
        succeeds = goes_on_with(search, matcher, index);
        swap_premises(search, index, i);
    }
    search->placed = index;
    return succeeds;
}

const Step *find_instance(Attempt *attempt, const InstanceQuery *query, InstanceUser *user) {
    const Citation *citation = query->citation;
    const size_t count = cited_assumption_count(citation);
    if (!query->premises && count > 0) {
        note_obstacle(attempt, (Obstacle){OBSTACLE_PREMISE_COUNT, .citation = citation});
        return NULL;
    }
    const Equation pattern = cited_equation(attempt->prover, citation);
    const Scope *scope = citation->fact ? fact_statement(citation->fact)->scope : NULL;
    Matcher matcher =
        matcher_new(attempt->prover, scope, generic_count(pattern.left->source), &attempt->budget);
    matcher.heeds_levels = attempt->heeds_levels;
    matcher.longest_rest = query->longest_rest;
    InstanceSearch search = {{accept_match},
                             attempt,
                             query,
                             user,
                             .premises = ARENA_ARRAY(&attempt->prover->scratch, Citation, count),
                             .placed = attempt->permutes ? 0 : count};
    for (size_t i = 0; i < count; i++)
        search.premises[i] = query->premises[i];
    if (!query->left) {
        Signature *signature = attempt->prover->signature;
        const Problem types = {term_id(signature, pattern.left->source),
                               term_id(signature, query->source), MATCH_WHOLE, NULL};
        match(&matcher, &types, &search.handler);
    }
    for (size_t turn = 0; query->left && turn < 2 && !search.result; turn++) {
        search.is_reversed = turn == 1;
        const Problem second = {turn ? pattern.left : pattern.right, query->right,
                                query->as_prefix ? MATCH_BEFORE_REST : MATCH_WHOLE, NULL};
        const Problem first = {turn ? pattern.right : pattern.left, query->left,
                               query->as_prefix ? MATCH_PREFIX : MATCH_WHOLE,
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
    const InstanceQuery query = {.citation = citation, .left = needed.left, .right = needed.right};
    const Step *step = citation->step ? use_as_premise(&user.user, citation->step, NULL) : NULL;
    if (!step)
        step = find_instance(attempt, &query, &user.user);
    if (!step)
        note_obstacle(attempt, (Obstacle){OBSTACLE_PREMISE, needed, .citation = citation});
    return step;
}
