// Chooses values for the variables of a lemma that matching left unbound, because they do not occur
// in the part that was used. Any value will do, but there has to be one: a term variable `c: 1 ->
// V` says that V is not empty, so the lemma cannot be used where no such term is to be had.
#include "tactic/attempt.h"

#include <assert.h>

static bool is_taken(const Name *const *names, size_t count, const Name *name) {
    for (size_t i = 0; i < count; i++)
        if (names[i] == name)
            return true;
    return false;
}

static const Name *spare_name(const Matcher *matcher, Assignment assignment, const Type *value) {
    const Prover *prover = matcher->prover;
    const NameVector *candidates = &kernel_goal(prover->kernel)->scope->variables.names;
    if (candidates->count == 0)
        candidates = &signature_declarations(prover->signature)->names;
    for (size_t i = 0; i < candidates->count; i++) {
        const Name *name = candidates->items[i];
        if (name->children->count == 0 && (!value || name->value == value) &&
            !is_taken(assignment.names, matcher->scope->variables.names.count, name))
            return name;
    }
    return NULL;
}

// The value type that a name for the variable must have; NULL while any will do.
static const Type *known_value(const Matcher *matcher, Substitution *substitution,
                               const Name *variable) {
    return name_has_given_type(variable) ? substitute_type(substitution, variable->value)
                                         : matcher->name_values[variable->index];
}

// Those whose type is known choose first.
static const Symbol *complete_names(const Matcher *matcher, Substitution *substitution,
                                    Assignment assignment, bool may_be_untyped) {
    const NameVector *variables = &matcher->scope->variables.names;
    for (size_t i = 0; i < variables->count; i++) {
        const Name *variable = variables->items[i];
        const Type *value = known_value(matcher, substitution, variable);
        if (assignment.names[i] || (!value && !may_be_untyped))
            continue;
        assignment.names[i] = spare_name(matcher, assignment, value);
        if (!assignment.names[i])
            return variable->symbol;
        if (!value && variable->value->kind == TYPE_VARIABLE)
            assignment.types[variable->value->index] = assignment.names[i]->value;
    }
    return NULL;
}

static const Term *declared_term(Signature *signature, const Declarations *declarations,
                                 bool may_read, const Operation *wanted) {
    const Term *forget = term_forget(signature, wanted->source);
    for (size_t i = 0; i < declarations->operations.count; i++) {
        const Operation *operation = declarations->operations.items[i];
        if (operation->target != wanted->target || operation->level > wanted->level)
            continue;
        if (operation->source == wanted->source)
            return term_operation(signature, operation);
        if (operation->source->kind == TYPE_UNIT)
            return term_compose(signature, term_operation(signature, operation), forget);
    }
    for (size_t i = 0; may_read && i < declarations->names.count; i++)
        if (declarations->names.items[i]->value == wanted->target)
            return term_compose(signature, term_lookup(signature, declarations->names.items[i]),
                                forget);
    return NULL;
}

// Some term with the level, source and target of `wanted`.
static const Term *spare_term(const Prover *prover, Operation wanted) {
    Signature *signature = prover->signature;
    const Type *target = wanted.target;
    if (wanted.source == target)
        return term_id(signature, target);
    if (target->kind == TYPE_UNIT)
        return term_forget(signature, wanted.source);
    const Declarations *own = &kernel_goal(prover->kernel)->scope->variables;
    const bool may_read = wanted.level >= LEVEL_ACCESSOR;
    const Term *term = declared_term(signature, own, may_read, &wanted);
    if (!term)
        term = declared_term(signature, signature_declarations(signature),
                             may_read && own->names.count == 0, &wanted);
    if (term || target->kind != TYPE_PRODUCT)
        return term;
    wanted.level = may_read ? LEVEL_ACCESSOR : LEVEL_PURE;
    wanted.target = target->left;
    const Term *first = spare_term(prover, wanted);
    wanted.target = target->right;
    return first ? term_pair(signature, first, spare_term(prover, wanted)) : NULL;
}

const Symbol *complete_assignment(const Matcher *matcher, Assignment assignment) {
    assert(matcher->scope && kernel_goal(matcher->prover->kernel));
    Signature *signature = matcher->prover->signature;
    const Declarations *variables = &matcher->scope->variables;
    Substitution substitution = {
        .signature = signature,
        .scope = matcher->scope,
        .instance = {assignment.types, assignment.names, assignment.terms}};
    const Symbol *unbound = complete_names(matcher, &substitution, assignment, false);
    if (!unbound)
        unbound = complete_names(matcher, &substitution, assignment, true);
    for (size_t i = 0; i < variables->types.count; i++)
        if (!assignment.types[i])
            assignment.types[i] = type_unit(signature);
    for (size_t i = 0; !unbound && i < variables->operations.count; i++) {
        if (assignment.terms[i])
            continue;
        Operation wanted = *variables->operations.items[i];
        wanted.source = substitute_type(&substitution, wanted.source);
        wanted.target = substitute_type(&substitution, wanted.target);
        assignment.terms[i] = spare_term(matcher->prover, wanted);
        if (!assignment.terms[i])
            unbound = wanted.symbol;
    }
    substitution_release(&substitution);
    return unbound;
}
