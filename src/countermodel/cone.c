// Visits each shared subterm once. A type in a term comes from its source, from a name or from an
// operation, so those are all the types that are noted.
#include "countermodel/cone.h"

enum { SEEN_TERM, SEEN_TYPE, SEEN_NAME, SEEN_LOWER };

Cone cone_new(Solver *solver, SignatureCache *cache) {
    cache_declarations(cache);
    return (Cone){.solver = solver, .cache = cache, .seen = solver_table(solver)};
}

static bool is_new(Cone *cone, uint32_t kind, uint32_t id) {
    return table_add(cone->solver->context, cone->seen, key_of_pair(kind, id));
}

static void add_type(Cone *cone, const Type *type) {
    if (!is_new(cone, SEEN_TYPE, type->id))
        return;
    if (type->kind == TYPE_BASE)
        SOLVER_PUSH(cone->solver, &cone->types, type);
    if (type->kind == TYPE_PRODUCT) {
        add_type(cone, type->left);
        add_type(cone, type->right);
    }
}

void cone_add_name(Cone *cone, const Name *name) {
    if (name->kind != NAME_DECLARED || !is_new(cone, SEEN_NAME, name->id))
        return;
    SOLVER_PUSH(cone->solver, &cone->names, name);
    add_type(cone, name->value);
}

static void add_component(Cone *cone, const Name *name) {
    for (; is_new(cone, SEEN_LOWER, name->id); name = cone->cache->next_in_component[name->index]) {
        SOLVER_PUSH(cone->solver, &cone->lowers, name);
        add_type(cone, name->value);
        for (size_t i = 0; i < name->parents->count; i++)
            add_type(cone, name->parents->items[i]->value);
    }
}

static void add_update(Cone *cone, const Name *name) {
    NameVector below = {0};
    names_below(cone->solver->signature, name, &below);
    for (size_t i = 0; i < below.count; i++) {
        cone_add_name(cone, below.items[i]);
        if (below.items[i] != name)
            add_component(cone, below.items[i]);
    }
    RELEASE(cone->solver->context, &below);
}

static void add_view(Cone *cone, const Term *view) {
    const NameVector way = names_on_the_way(cone->solver, view->name, view->above);
    for (size_t i = 0; i < way.count; i++)
        add_component(cone, way.items[i]);
}

static void add_operation(Cone *cone, const Operation *operation) {
    if (!operation->scope)
        SOLVER_PUSH(cone->solver, &cone->operations, operation);
    add_type(cone, operation->source);
    add_type(cone, operation->target);
}

static void add_term(Cone *cone, const Term *term) {
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        add_term(cone, term->outer);
    if (!is_new(cone, SEEN_TERM, term->id))
        return;
    for (size_t i = 0; i < term_part_count(term); i++) {
        if (term->kind == TERM_TUPLE)
            cone_add_name(cone, term->clauses[i].name);
        add_term(cone, term_part(term, i));
    }
    if (term->kind == TERM_LOOKUP)
        cone_add_name(cone, term->name);
    else if (term->kind == TERM_UPDATE)
        add_update(cone, term->name);
    else if (term->kind == TERM_VIEW)
        add_view(cone, term);
    else if (term->kind == TERM_OPERATION)
        add_operation(cone, term->operation);
}

void cone_add_equation(Cone *cone, Equation equation) {
    add_type(cone, equation.left->source);
    add_term(cone, equation.left);
    add_term(cone, equation.right);
}

void cone_add_setting(Cone *cone, const Statement *statement) {
    const OperationVector *variables = &statement->scope->variables.operations;
    for (size_t i = 0; i < variables->count; i++)
        add_operation(cone, variables->items[i]);
    for (size_t i = 0; i < statement->scope->variables.names.count; i++)
        add_type(cone, statement->scope->variables.names.items[i]->value);
    for (size_t i = 0; i < statement->assumption_count; i++)
        cone_add_equation(cone, statement->assumptions[i].equation);
}

void cone_fill_model(const Cone *cone, Model *model, NameVector more) {
    Solver *solver = cone->solver;
    solver_spend(solver, (cone->names.count + cone->operations.count + cone->lowers.count) / 16);
    NameVector names = {0};
    for (size_t i = 0; i < cone->names.count; i++)
        PUSH(solver->context, &names, cone->names.items[i]);
    for (size_t i = 0; i < more.count; i++)
        PUSH(solver->context, &names, more.items[i]);
    sort_names(&names);
    for (size_t i = 0; i < names.count; i++)
        model_add_name(model, names.items[i]);
    RELEASE(solver->context, &names);
    for (size_t i = 0; i < cone->operations.count; i++)
        model_operation(model, cone->operations.items[i]);
    for (size_t i = 0; i < cone->lowers.count; i++) {
        const Name *lower = cone->lowers.items[i];
        for (size_t j = 0; j < lower->parents->count; j++)
            model_conversion(model, lower, lower->parents->items[j]);
    }
}
