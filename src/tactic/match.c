// Matches a pattern with a term by backtracking. Both are lists of atoms, and a term variable of
// the pattern stands for any segment of the list. So the only choice is where an unbound variable
// ends. A trail records each binding, to undo it when a choice fails. The types of a term follow
// from its source and its variables, so only those types are matched.
#include "tactic/match.h"

#include "base/limits.h"

#include <assert.h>

struct Binding {
    const Type **type; // the one of these that is set
    const Name **name;
    Segment *segment;
    Binding *older;
};

Matcher matcher_new(Prover *prover, const Scope *scope, size_t generic_count, size_t *budget) {
    Arena *arena = &prover->scratch;
    Matcher matcher = {
        .prover = prover, .scope = scope, .generic_count = generic_count, .heeds_levels = true};
    matcher.budget = budget;
    matcher.generics = ARENA_ARRAY(arena, const Type *, generic_count);
    if (scope) {
        const Declarations *variables = &scope->variables;
        matcher.types = ARENA_ARRAY(arena, const Type *, variables->types.count);
        matcher.names = ARENA_ARRAY(arena, const Name *, variables->names.count);
        matcher.name_values = ARENA_ARRAY(arena, const Type *, variables->names.count);
        matcher.segments = ARENA_ARRAY(arena, Segment, variables->operations.count);
    }
    return matcher;
}

static void record(Matcher *matcher, Binding binding) {
    Binding *entry = ARENA_NEW(&matcher->prover->scratch, Binding);
    *entry = binding;
    entry->older = matcher->trail;
    matcher->trail = entry;
}

static void undo(Matcher *matcher, const Binding *mark) {
    for (; matcher->trail != mark; matcher->trail = matcher->trail->older) {
        const Binding *binding = matcher->trail;
        if (binding->type)
            *binding->type = NULL;
        else if (binding->name)
            *binding->name = NULL;
        else
            *binding->segment = (Segment){0};
    }
}

static bool has_variables(const Matcher *matcher, const Scope *scope, Mentions mentions) {
    return (scope && scope == matcher->scope) || (mentions.generic && matcher->generic_count > 0);
}

static bool bind_type(Matcher *matcher, const Type **slot, const Type *type) {
    if (*slot)
        return *slot == type;
    *slot = type;
    record(matcher, (Binding){.type = slot});
    return true;
}

static bool match_type(Matcher *matcher, const Type *pattern, const Type *type) {
    if (!has_variables(matcher, pattern->scope, pattern->mentions))
        return pattern == type;
    switch (pattern->kind) {
    case TYPE_VARIABLE:
        return bind_type(matcher, &matcher->types[pattern->index], type);
    case TYPE_GENERIC:
        return bind_type(matcher, &matcher->generics[pattern->index], type);
    case TYPE_VALUE:
        return bind_type(matcher, &matcher->name_values[pattern->name->index], type);
    default:
        return type->kind == TYPE_PRODUCT && spend(matcher->budget, 1) &&
               match_type(matcher, pattern->left, type->left) &&
               match_type(matcher, pattern->right, type->right);
    }
}

static bool match_name(Matcher *matcher, const Name *pattern, const Name *name) {
    if (!has_variables(matcher, pattern->scope, (Mentions){0}))
        return pattern == name;
    const Name **slot = &matcher->names[pattern->index];
    if (*slot)
        return *slot == name;
    *slot = name;
    record(matcher, (Binding){.name = slot});
    return match_type(matcher, pattern->value, name->value);
}

static bool match_names(Matcher *matcher, const Term *pattern, const Term *atom) {
    switch (pattern->kind) {
    case TERM_LOOKUP:
    case TERM_UPDATE:
        return match_name(matcher, pattern->name, atom->name);
    case TERM_VIEW:
        return match_name(matcher, pattern->name, atom->name) &&
               match_name(matcher, pattern->above, atom->above);
    case TERM_TUPLE:
        for (size_t i = 0; i < pattern->clause_count; i++)
            if (!match_name(matcher, pattern->clauses[i].name, atom->clauses[i].name))
                return false;
        return true;
    default:
        return true;
    }
}

static const Problem *postpone(const Matcher *matcher, Problem problem) {
    Problem *copy = ARENA_NEW(&matcher->prover->scratch, Problem);
    *copy = problem;
    return copy;
}

// Matches the first atoms, and turns the problem into that of their parts and then their tails.
static bool advance_over_atom(Matcher *matcher, Problem *problem) {
    if (list_is_empty(problem->subject))
        return false;
    const Term *pattern = list_head(problem->pattern);
    const Term *atom = list_head(problem->subject);
    const bool is_fixed = !has_variables(matcher, pattern->scope, pattern->mentions);
    if (is_fixed
            ? pattern != atom
            : pattern->kind != atom->kind || term_part_count(pattern) != term_part_count(atom) ||
                  !match_names(matcher, pattern, atom))
        return false;
    problem->pattern = list_tail(matcher->prover->signature, problem->pattern);
    problem->subject = list_tail(matcher->prover->signature, problem->subject);
    for (size_t i = is_fixed ? 0 : term_part_count(pattern); i-- > 0;)
        *problem = (Problem){term_part(pattern, i), term_part(atom, i), MATCH_WHOLE,
                             postpone(matcher, *problem)};
    return true;
}

// Steps over a variable that is bound already.
static bool advance_over_segment(Matcher *matcher, Problem *problem, Segment segment) {
    Signature *signature = matcher->prover->signature;
    const Term *bound = segment.start;
    if (bound->target != problem->subject->target)
        return false;
    for (size_t i = 0; i < segment.length; i++) {
        if (list_head(bound) != list_head(problem->subject) || !spend(matcher->budget, 1))
            return false;
        bound = list_tail(signature, bound);
        problem->subject = list_tail(signature, problem->subject);
    }
    problem->pattern = list_tail(signature, problem->pattern);
    return true;
}

static bool may_end_at(const Matcher *matcher, MatchExtent extent, const Term *rest) {
    if (extent == MATCH_PREFIX)
        return !matcher->longest_rest || rest->size <= matcher->longest_rest->size;
    return extent == MATCH_WHOLE ? list_is_empty(rest) : rest == matcher->rest;
}

static bool try_segment(Matcher *matcher, const Operation *variable, Segment segment, Problem after,
                        MatchHandler *handler) {
    if (list_is_empty(after.pattern) && !may_end_at(matcher, after.extent, segment.end))
        return false;
    const Binding *mark = matcher->trail;
    matcher->segments[variable->index] = segment;
    record(matcher, (Binding){.segment = &matcher->segments[variable->index]});
    after.subject = segment.end;
    const bool matched = match_type(matcher, variable->source, segment.end->target) &&
                         match(matcher, &after, handler);
    undo(matcher, mark);
    return matched;
}

// Tries each segment for an unbound variable, the shortest first.
static bool choose_segment(Matcher *matcher, const Operation *variable, Problem problem,
                           MatchHandler *handler) {
    Signature *signature = matcher->prover->signature;
    Segment segment = {problem.subject, problem.subject, 0};
    problem.pattern = list_tail(signature, problem.pattern);
    if (!match_type(matcher, variable->target, segment.start->target))
        return false;
    while (!try_segment(matcher, variable, segment, problem, handler)) {
        if (list_is_empty(segment.end) || !spend(matcher->budget, 1) ||
            (matcher->heeds_levels && list_head(segment.end)->level > variable->level))
            return false;
        segment.end = list_tail(signature, segment.end);
        segment.length++;
    }
    return true;
}

static const Operation *leading_variable(const Matcher *matcher, const Term *pattern) {
    const Term *head = list_head(pattern);
    const bool is_variable =
        head->kind == TERM_OPERATION && matcher->scope && head->operation->scope == matcher->scope;
    return is_variable ? head->operation : NULL;
}

static bool solve(Matcher *matcher, Problem problem, MatchHandler *handler) {
    while (spend(matcher->budget, 1)) {
        const Operation *variable = leading_variable(matcher, problem.pattern);
        if (list_is_empty(problem.pattern)) {
            if (!may_end_at(matcher, problem.extent, problem.subject) ||
                !match_type(matcher, problem.pattern->source, problem.subject->target))
                return false;
            if (problem.extent == MATCH_PREFIX)
                matcher->rest = problem.subject;
            if (!problem.next)
                return handler->accept(handler, matcher);
            problem = *problem.next;
        } else if (variable && !matcher->segments[variable->index].start) {
            return choose_segment(matcher, variable, problem, handler);
        } else if (variable ? !advance_over_segment(matcher, &problem,
                                                    matcher->segments[variable->index])
                            : !advance_over_atom(matcher, &problem)) {
            return false;
        }
    }
    return false;
}

bool match(Matcher *matcher, const Problem *problem, MatchHandler *handler) {
    assert(problem->pattern->is_normal && problem->subject->is_normal);
    if (matcher->depth >= LIMIT_NESTING) {
        *matcher->budget = 0;
        return false;
    }
    const Binding *mark = matcher->trail;
    matcher->depth++;
    const bool matched = solve(matcher, *problem, handler);
    matcher->depth--;
    undo(matcher, mark);
    return matched;
}

Assignment matcher_assignment(const Matcher *matcher) {
    assert(matcher->scope);
    Arena *arena = &matcher->prover->scratch;
    const Declarations *variables = &matcher->scope->variables;
    const Assignment assignment = {ARENA_ARRAY(arena, const Type *, variables->types.count),
                                   ARENA_ARRAY(arena, const Name *, variables->names.count),
                                   ARENA_ARRAY(arena, const Term *, variables->operations.count)};
    for (size_t i = 0; i < variables->types.count; i++)
        assignment.types[i] = matcher->types[i];
    for (size_t i = 0; i < variables->names.count; i++)
        assignment.names[i] = matcher->names[i];
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Segment segment = matcher->segments[i];
        spend(matcher->budget, segment.length);
        if (segment.start)
            assignment.terms[i] =
                list_take(matcher->prover->signature, segment.start, segment.length);
    }
    return assignment;
}
