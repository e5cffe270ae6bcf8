// Everything is built again from its parts. The terms are small, so plain recursion will do.
#include "property/carry.h"

typedef struct {
    Signature *signature;
    const Scope *scope;
} Destination;

static const Declarations *home(Destination to, const Scope *scope) {
    return scope ? &to.scope->variables : signature_declarations(to.signature);
}

static const Name *carry_name(Destination to, const Name *name) {
    if (name->kind == NAME_OTHER)
        return signature_other(to.signature);
    return home(to, name->scope)->names.items[name->index];
}

static const Type *carry_type(Destination to, const Type *type) {
    switch (type->kind) {
    case TYPE_UNIT:
        return type_unit(to.signature);
    case TYPE_PRODUCT:
        return type_product(to.signature, carry_type(to, type->left), carry_type(to, type->right));
    case TYPE_VALUE:
        return carry_name(to, type->name)->value;
    case TYPE_GENERIC:
        return type_generic(to.signature, type->index);
    default:
        return home(to, type->scope)->types.items[type->index];
    }
}

static const Term *carry_term(Destination to, const Term *term) {
    Signature *signature = to.signature;
    switch (term->kind) {
    case TERM_ID:
        return term_id(signature, carry_type(to, term->source));
    case TERM_FORGET:
        return term_forget(signature, carry_type(to, term->source));
    case TERM_PI1:
        return term_pi1(signature, carry_type(to, term->source));
    case TERM_PI2:
        return term_pi2(signature, carry_type(to, term->source));
    case TERM_LOOKUP:
        return term_lookup(signature, carry_name(to, term->name));
    case TERM_UPDATE:
        return term_update(signature, carry_name(to, term->name));
    case TERM_VIEW:
        return term_view(signature, carry_name(to, term->name), carry_name(to, term->above));
    case TERM_OPERATION:
        return term_operation(
            signature, home(to, term->operation->scope)->operations.items[term->operation->index]);
    case TERM_TUPLE: {
        Clause *clauses = NEW_ARRAY(signature_context(signature), Clause, term->clause_count);
        for (size_t i = 0; i < term->clause_count; i++)
            clauses[i] = (Clause){carry_name(to, term->clauses[i].name),
                                  carry_term(to, term->clauses[i].term)};
        return term_tuple(signature, clauses, term->clause_count);
    }
    default: {
        const Term *parts[2] = {0};
        for (size_t i = 0; i < term_part_count(term); i++)
            parts[i] = carry_term(to, term_part(term, i));
        return term_with_parts(signature, term, parts);
    }
    }
}

static Equation carry_equation(Destination to, Equation equation) {
    return (Equation){carry_term(to, equation.left), carry_term(to, equation.right),
                      equation.strength};
}

Statement carry_statement(Kernel *kernel, const Statement *statement) {
    Signature *signature = kernel_signature(kernel);
    const Declarations *variables = &statement->scope->variables;
    Statement carried = *statement;
    carried.scope = scope_new(signature);
    const Destination to = {signature, carried.scope};
    for (size_t i = 0; i < variables->types.count; i++)
        declare_type(signature, carried.scope, variables->types.items[i]->symbol);
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        if (name_has_given_type(name))
            declare_typed_name(signature, carried.scope, name->symbol, carry_type(to, name->value));
        else
            declare_name_variable(signature, carried.scope, name->symbol);
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *variable = variables->operations.items[i];
        declare_operation(signature, carried.scope, variable->symbol, variable->level,
                          carry_type(to, variable->source), carry_type(to, variable->target));
    }
    Assumption *assumptions =
        NEW_ARRAY(signature_context(signature), Assumption, statement->assumption_count);
    for (size_t i = 0; i < statement->assumption_count; i++)
        assumptions[i] = (Assumption){statement->assumptions[i].label,
                                      carry_equation(to, statement->assumptions[i].equation)};
    carried.assumptions = assumptions;
    carried.claim = carry_equation(to, statement->claim);
    return carried;
}

static Instance carry_instance(Destination to, const Fact *fact, Instance instance) {
    Context *context = signature_context(to.signature);
    const Declarations *variables = &fact_statement(fact)->scope->variables;
    const Type **types = NEW_ARRAY(context, const Type *, variables->types.count);
    const Name **names = NEW_ARRAY(context, const Name *, variables->names.count);
    const Term **terms = NEW_ARRAY(context, const Term *, variables->operations.count);
    for (size_t i = 0; i < variables->types.count; i++)
        types[i] = carry_type(to, instance.types[i]);
    for (size_t i = 0; i < variables->names.count; i++)
        names[i] = carry_name(to, instance.names[i]);
    for (size_t i = 0; i < variables->operations.count; i++)
        terms[i] = carry_term(to, instance.terms[i]);
    return (Instance){types, names, terms};
}

Inference carry_inference(Kernel *kernel, const Inference *inference, const Step *const *steps) {
    const Destination to = {kernel_signature(kernel), kernel_goal(kernel)->scope};
    Inference carried = *inference;
    for (size_t i = 0; i < rule_term_count(inference->rule); i++)
        carried.terms[i] = carry_term(to, inference->terms[i]);
    const Step **premises =
        NEW_ARRAY(signature_context(to.signature), const Step *, inference->premise_count);
    for (size_t i = 0; i < inference->premise_count; i++)
        premises[i] = steps[step_id(inference->premises[i])];
    carried.premises = premises;
    if (inference->fact) {
        carried.fact = kernel_facts(kernel)->items[fact_id(inference->fact)];
        carried.instance = carry_instance(to, inference->fact, inference->instance);
    }
    return carried;
}
