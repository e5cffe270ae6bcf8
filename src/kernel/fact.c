// The kernel's life: statements, the proof that is open, and the facts that it has granted.
#include "kernel/internal.h"

Kernel *kernel_new(Signature *signature, Retention retention) {
    Context *context = signature_context(signature);
    signature_seal(signature);
    Kernel *kernel = NEW(context, Kernel);
    kernel->context = context;
    kernel->signature = signature;
    kernel->retention = retention;
    kernel->steps.context = context;
    return kernel;
}

Signature *kernel_signature(const Kernel *kernel) {
    return kernel->signature;
}

Refusal kernel_refusal(const Kernel *kernel) {
    return kernel->refusal;
}

const FactVector *kernel_facts(const Kernel *kernel) {
    return &kernel->facts;
}

const Statement *kernel_goal(const Kernel *kernel) {
    return kernel->is_open ? &kernel->goal : NULL;
}

static const Kernel *admit_stated(Kernel *kernel, const Scope *scope, Equation equation) {
    if (!admit_equation(kernel, scope, equation))
        return NULL;

    REQUIRE(!mentions_other(equation), REFUSED_OTHER_STATED);
    REQUIRE(!mentions_generic(equation), REFUSED_FOREIGN);
    return kernel;
}

// Makes a copy of the statement the kernel's goal.
static const Statement *take_statement(Kernel *kernel, const Statement *statement) {
    REQUIRE(!kernel->is_open, REFUSED_PROTOCOL);
    REQUIRE(!statement->scope->sealed, REFUSED_PROTOCOL);
    Assumption *assumptions = NEW_ARRAY(kernel->context, Assumption, statement->assumption_count);
    for (size_t i = 0; i < statement->assumption_count; i++) {
        assumptions[i] = statement->assumptions[i];
        if (!admit_stated(kernel, statement->scope, assumptions[i].equation))
            return NULL;
    }
    if (!admit_stated(kernel, statement->scope, statement->claim))
        return NULL;
    statement->scope->sealed = true;
    kernel->goal = *statement;
    kernel->goal.assumptions = assumptions;
    return &kernel->goal;
}

static Fact *add_goal_as_fact(Kernel *kernel) {
    Fact *fact = NEW(kernel->context, Fact);
    fact->statement = kernel->goal;
    fact->id = (uint32_t)kernel->facts.count;
    PUSH(kernel->context, &kernel->facts, fact);
    return fact;
}

const Fact *kernel_axiom(Kernel *kernel, const Statement *statement) {
    if (!take_statement(kernel, statement))
        return NULL;
    Fact *fact = add_goal_as_fact(kernel);
    fact->is_axiom = true;
    return fact;
}

bool kernel_begin(Kernel *kernel, const Statement *statement) {
    if (!take_statement(kernel, statement))
        return false;
    kernel->is_open = true;
    kernel->step_count = 0;
    if (kernel->retention == DISCARD_STEPS)
        signature_begin_scratch(kernel->signature);
    return true;
}

void kernel_abandon(Kernel *kernel) {
    kernel->is_open = false;
    if (kernel->retention == DISCARD_STEPS) {
        signature_end_scratch(kernel->signature);
        arena_reset(&kernel->steps);
    }
}

// Counts the steps that the last one rests on, and lists the facts that they cite.
static void take_stock(Context *context, Fact *fact, const Step *last) {
    const Step **needed = context_resize(context, NULL, last->id + 1, sizeof(const Step *));
    for (uint32_t id = 0; id < last->id; id++)
        needed[id] = NULL;
    needed[last->id] = last;
    Table cited = {0};
    for (uint32_t id = last->id + 1; id-- > 0;) {
        const Step *step = needed[id];
        if (!step)
            continue;
        fact->step_count++;
        for (size_t i = 0; i < step->premise_count; i++)
            needed[step->premises[i]->id] = step->premises[i];
        if (step->rule == RULE_LEMMA && table_add(context, &cited, step->citing->fact->id))
            PUSH(context, &fact->lemmas, step->citing->fact);
    }
    table_release(context, &cited);
    context_release(context, needed);
}

const Fact *kernel_conclude(Kernel *kernel, const Step *step) {
    if (!step)
        return NULL;
    REQUIRE(kernel->is_open, REFUSED_PROTOCOL);
    REQUIRE(step->scope == kernel->goal.scope, REFUSED_FOREIGN);
    REQUIRE(same_equation(step->equation, kernel->goal.claim), REFUSED_NOT_THE_CLAIM);
    Fact *fact = add_goal_as_fact(kernel);
    take_stock(kernel->context, fact, step);
    fact->proof = kernel->retention == KEEP_STEPS ? step : NULL;
    kernel_abandon(kernel);
    return fact;
}

const Statement *fact_statement(const Fact *fact) {
    return &fact->statement;
}

uint32_t fact_id(const Fact *fact) {
    return fact->id;
}

bool fact_is_axiom(const Fact *fact) {
    return fact->is_axiom;
}

const Step *fact_proof(const Fact *fact) {
    return fact->proof;
}

size_t fact_step_count(const Fact *fact) {
    return fact->step_count;
}

const FactVector *fact_lemmas(const Fact *fact) {
    return &fact->lemmas;
}
