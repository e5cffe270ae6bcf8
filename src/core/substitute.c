// Replaces the variables of a lemma by their values, to make an instance of it. Terms are rebuilt
// through their constructors, so the result is well-formed or NULL.
#include "core/substitute.h"

static bool may_change(const Substitution *substitution, const Scope *scope, Mentions mentions) {
    return (scope && scope == substitution->scope) ||
           (mentions.generic && substitution->generic_count > 0);
}

static void remember(Substitution *substitution, uint64_t key, const void *result) {
    if (result)
        table_put(signature_context(substitution->signature), &substitution->done, key, result);
}

static const Name *substitute_name(const Substitution *substitution, const Name *name) {
    const bool replaced = name->scope && name->scope == substitution->scope;
    return replaced ? substitution->instance.names[name->index] : name;
}

static const Type *substitute_product(Substitution *substitution, const Type *product) {
    const uint64_t key = key_of_pair(1, product->id);
    const Type *result = table_get(&substitution->done, key);
    if (result)
        return result;
    const Type *left = substitute_type(substitution, product->left);
    const Type *right = left ? substitute_type(substitution, product->right) : NULL;
    result = type_product(substitution->signature, left, right);
    remember(substitution, key, result);
    return result;
}

const Type *substitute_type(Substitution *substitution, const Type *type) {
    if (!may_change(substitution, type->scope, type->mentions))
        return type;
    switch (type->kind) {
    case TYPE_PRODUCT:
        return substitute_product(substitution, type);
    case TYPE_VARIABLE:
        return substitution->instance.types[type->index];
    case TYPE_VALUE: {
        const Name *name = substitute_name(substitution, type->name);
        return name ? name->value : NULL;
    }
    case TYPE_GENERIC:
        return type->index < substitution->generic_count ? substitution->generics[type->index]
                                                         : type;
    default:
        return type;
    }
}

static const Term *substitute_tuple(Substitution *substitution, const Term *tuple) {
    Context *context = signature_context(substitution->signature);
    Clause *clauses = context_resize(context, NULL, tuple->clause_count, sizeof(Clause));
    const Term *result = tuple;
    for (size_t i = 0; result && i < tuple->clause_count; i++) {
        result = substitute_term(substitution, tuple->clauses[i].term);
        clauses[i] = (Clause){substitute_name(substitution, tuple->clauses[i].name), result};
    }
    if (result)
        result = term_tuple(substitution->signature, clauses, tuple->clause_count);
    context_release(context, clauses);
    return result;
}

// The result when it takes no work; otherwise NULL.
static const Term *known_result(const Substitution *substitution, const Term *term) {
    if (!may_change(substitution, term->scope, term->mentions))
        return term;
    return table_get(&substitution->done, term->id);
}

static const Term *substitute_composite(Substitution *substitution, const Term *term) {
    Context *context = signature_context(substitution->signature);
    TermVector spine = {0};
    for (; term->kind == TERM_COMPOSE && !known_result(substitution, term); term = term->inner)
        PUSH(context, &spine, term);
    const Term *result = substitute_term(substitution, term);
    while (result && spine.count > 0) {
        term = POP(&spine);
        const Term *outer = substitute_term(substitution, term->outer);
        result = term_compose(substitution->signature, outer, result);
        remember(substitution, term->id, result);
    }
    RELEASE(context, &spine);
    return result;
}

static const Term *rebuild(Substitution *substitution, const Term *term) {
    Signature *signature = substitution->signature;
    switch (term->kind) {
    case TERM_ID:
        return term_id(signature, substitute_type(substitution, term->source));
    case TERM_FORGET:
        return term_forget(signature, substitute_type(substitution, term->source));
    case TERM_PI1:
        return term_pi1(signature, substitute_type(substitution, term->source));
    case TERM_PI2:
        return term_pi2(signature, substitute_type(substitution, term->source));
    case TERM_LOOKUP:
        return term_lookup(signature, substitute_name(substitution, term->name));
    case TERM_UPDATE:
        return term_update(signature, substitute_name(substitution, term->name));
    case TERM_VIEW:
        return term_view(signature, substitute_name(substitution, term->name),
                         substitute_name(substitution, term->above));
    case TERM_OPERATION:
        return substitution->instance.terms[term->operation->index];
    case TERM_COMPOSE:
        return substitute_composite(substitution, term);
    case TERM_TUPLE:
        return substitute_tuple(substitution, term);
    default: {
        const Term *parts[2] = {substitute_term(substitution, term->first), NULL};
        if (parts[0] && term->second)
            parts[1] = substitute_term(substitution, term->second);
        return term_with_parts(signature, term, parts);
    }
    }
}

const Term *substitute_term(Substitution *substitution, const Term *term) {
    const Term *result = known_result(substitution, term);
    if (!result) {
        result = rebuild(substitution, term);
        remember(substitution, term->id, result);
    }
    return result;
}

Equation substitute_equation(Substitution *substitution, Equation equation) {
    const Term *left = substitute_term(substitution, equation.left);
    return (Equation){left, substitute_term(substitution, equation.right), equation.strength};
}

void substitution_release(Substitution *substitution) {
    table_release(signature_context(substitution->signature), &substitution->done);
}

uint32_t generic_count(const Type *type) {
    if (!type->mentions.generic)
        return 0;
    if (type->kind == TYPE_GENERIC)
        return type->index + 1;
    const uint32_t left = generic_count(type->left);
    const uint32_t right = type->right == type->left ? left : generic_count(type->right);
    return left > right ? left : right;
}
