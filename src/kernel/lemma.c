// Using an assumption, and using an axiom or theorem at an instance of its variables.
#include "kernel/internal.h"

#include <string.h>

static const Step *with_citing(Kernel *kernel, Step *step, Citing citing) {
    if (!step)
        return NULL;
    Citing *copy = ARENA_NEW(&kernel->steps, Citing);
    *copy = citing;
    step->citing = copy;
    return step;
}

const Step *rule_assumption(Kernel *kernel, size_t index) {
    REQUIRE(kernel->is_open && index < kernel->goal.assumption_count, REFUSED_FOREIGN);
    Step *step = grant(kernel, RULE_ASSUMPTION, kernel->goal.assumptions[index].equation, NULL, 0);
    return with_citing(kernel, step, (Citing){.assumption = index});
}

// A name that occurs twice; NULL when they all differ.
static const Name *repeated_name(Context *context, const Name *const *names, size_t count) {
    Table seen = {0};
    const Name *repeated = NULL;
    for (size_t i = 0; count > 1 && !repeated && i < count; i++)
        if (!table_add(context, &seen, names[i]->id))
            repeated = names[i];
    table_release(context, &seen);
    return repeated;
}

// Name variables stand for pairwise different names with nothing below them.
static const Kernel *admit_names(Kernel *kernel, const Name *const *names, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Name *name = names[i];
        REQUIRE(name, REFUSED_ILL_FORMED);
        REQUIRE(name->kind != NAME_OTHER, REFUSED_INSTANCE_NAME, .name = name);
        REQUIRE(name->children->count == 0, REFUSED_INSTANCE_NAME, .name = name);
        const Mentions mentions = {.declared_name = name->kind == NAME_DECLARED};
        if (!admit(kernel, kernel->goal.scope, name->scope, mentions))
            return NULL;
    }
    const Name *repeated = repeated_name(kernel->context, names, count);
    REQUIRE(!repeated, REFUSED_INSTANCE_MERGE, .name = repeated);
    return kernel;
}

// Even a variable that the statement does not use needs a value: it may be what makes a type
// inhabited. `*has_other` tells whether some value mentions `other`.
static const Kernel *admit_instance(Kernel *kernel, Substitution *substitution, bool *has_other) {
    const Declarations *variables = &substitution->scope->variables;
    const Instance instance = substitution->instance;
    if (!admit_names(kernel, instance.names, variables->names.count))
        return NULL;
    for (size_t i = 0; i < variables->types.count; i++) {
        const Type *type = instance.types[i];
        REQUIRE(type, REFUSED_ILL_FORMED);
        if (!admit(kernel, kernel->goal.scope, type->scope, type->mentions))
            return NULL;
        *has_other |= type->mentions.other;
    }
    for (size_t i = 0; i < variables->names.count; i++) {
        const Type *value = substitute_type(substitution, variables->names.items[i]->value);
        const Name *name = instance.names[i];
        REQUIRE(name->value == value, REFUSED_INSTANCE_TYPE, .name = name);
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *variable = variables->operations.items[i];
        const Type *source = substitute_type(substitution, variable->source);
        const Type *target = substitute_type(substitution, variable->target);
        const Term *term = instance.terms[i];
        REQUIRE(term, REFUSED_ILL_FORMED);
        REQUIRE(term->source == source, REFUSED_INSTANCE_TYPE, .term = term);
        REQUIRE(term->target == target, REFUSED_INSTANCE_TYPE, .term = term);
        REQUIRE(term->level <= variable->level, REFUSED_INSTANCE_LEVEL, term, .variable = variable);
        if (!admit(kernel, kernel->goal.scope, term->scope, term->mentions))
            return NULL;
        *has_other |= term->mentions.other;
    }
    return kernel;
}

static Step *instantiate(Kernel *kernel, const Statement *lemma, Substitution *substitution,
                         const Step *const *premises) {
    bool has_other = false;
    if (!admit_instance(kernel, substitution, &has_other))
        return NULL;
    for (size_t i = 0; i < lemma->assumption_count; i++) {
        if (!premises[i])
            return NULL;
        const Equation needed = substitute_equation(substitution, lemma->assumptions[i].equation);
        REQUIRE(same_equation(premises[i]->equation, needed), REFUSED_SHAPE);
    }
    const Equation conclusion = substitute_equation(substitution, lemma->claim);
    Step *step = grant(kernel, RULE_LEMMA, conclusion, premises, lemma->assumption_count);
    REQUIRE(!step || !has_other || mentions_other(conclusion), REFUSED_OTHER_ESCAPES);
    return step;
}

static const void *copy_pointers(Kernel *kernel, const void *pointers, size_t count) {
    if (count == 0)
        return NULL;
    return memcpy(ARENA_ARRAY(&kernel->steps, void *, count), pointers, count * sizeof(void *));
}

const Step *rule_lemma(Kernel *kernel, const Fact *fact, Instance instance,
                       const Step *const *premises, size_t count) {
    if (!fact)
        return NULL;
    const FactVector *facts = &kernel->facts;
    const Statement *lemma = &fact->statement;
    REQUIRE(kernel->is_open, REFUSED_PROTOCOL);
    REQUIRE(fact->id < facts->count && facts->items[fact->id] == fact, REFUSED_FOREIGN);
    REQUIRE(count == lemma->assumption_count, REFUSED_PREMISE_COUNT);
    const Declarations *variables = &lemma->scope->variables;
    const Instance kept = {copy_pointers(kernel, instance.types, variables->types.count),
                           copy_pointers(kernel, instance.names, variables->names.count),
                           copy_pointers(kernel, instance.terms, variables->operations.count)};
    Substitution substitution = {
        .signature = kernel->signature, .scope = lemma->scope, .instance = kept};
    Step *step = instantiate(kernel, lemma, &substitution, premises);
    substitution_release(&substitution);
    return with_citing(kernel, step, (Citing){.fact = fact, .instance = kept});
}
