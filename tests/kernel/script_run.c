// A script, straight through the interfaces of core/ and the kernel, with no XML between. It stops
// at the first thing that they refuse.
#include "kernel/script.h"

#include "base/diagnostic.h"

#include <stdlib.h>

enum { MOST = 16 }; // clauses, assumptions, values or steps

typedef struct {
    Context *context;
    Signature *signature;
    Kernel *kernel;
    Table meanings; // symbols -> types, names, operations and facts
    const Step *steps[MOST];
    ScriptOutcome outcome;
    const Script *items;
} Run;

static const Script *part(const Script *script, size_t index) {
    return script->parts.items[index];
}

static const void *needed(Run *run, const void *result) {
    if (result)
        return result;
    run->outcome.flaw = signature_flaw(run->signature);
    context_escape(run->context);
}

static _Noreturn void stop_on_refusal(Run *run) {
    run->outcome.refusal = kernel_refusal(run->kernel).reason;
    context_escape(run->context);
}

static const Symbol *symbol(const Run *run, const Script *atom) {
    return symbol_of(run->context, atom->word + (atom->word[0] == '\''));
}

static void define(Run *run, const Script *atom, const void *meaning) {
    table_put(run->context, &run->meanings, symbol(run, atom)->id, needed(run, meaning));
}

static const void *find(const Run *run, const Script *atom) {
    const void *found = table_get(&run->meanings, symbol(run, atom)->id);
    if (!found)
        abort();
    return found;
}

static size_t number(const Script *atom) {
    return strtoul(atom->word, NULL, 10);
}

static const Name *name(const Run *run, const Script *atom) {
    return atom->meaning == OMS_OTHER ? signature_other(run->signature) : find(run, atom);
}

static const Type *type(Run *run, const Script *script) {
    switch (script->meaning) {
    case OMS_UNIT:
        return type_unit(run->signature);
    case OMS_PRODUCT:
        return type_product(run->signature, type(run, part(script, 1)), type(run, part(script, 2)));
    case OMS_VAL:
        return name(run, part(script, 1))->value;
    case OMS_GENERIC:
        return type_generic(run->signature, (uint32_t)number(part(script, 1)));
    default:
        return find(run, script);
    }
}

static const Term *term(Run *run, const Script *script);

static const Term *tuple(Run *run, const Script *script) {
    Clause clauses[MOST] = {0};
    const size_t count = script->parts.count / 2;
    for (size_t i = 0; i < count; i++)
        clauses[i] =
            (Clause){name(run, part(script, 2 * i + 1)), term(run, part(script, 2 * i + 2))};
    return term_tuple(run->signature, clauses, count);
}

static const Term *constructed(Run *run, const Script *script) {
    Signature *signature = run->signature;
    if (script->meaning == OMS_COMPOSE)
        return term_compose(signature, term(run, part(script, 1)), term(run, part(script, 2)));
    switch (constructor_of_meaning(script->meaning)) {
    case EXPR_ID:
        return term_id(signature, type(run, part(script, 1)));
    case EXPR_FORGET:
        return term_forget(signature, type(run, part(script, 1)));
    case EXPR_PI1:
        return term_pi1(signature, type(run, part(script, 1)));
    case EXPR_PI2:
        return term_pi2(signature, type(run, part(script, 1)));
    case EXPR_LOOKUP:
        return term_lookup(signature, name(run, part(script, 1)));
    case EXPR_UPDATE:
        return term_update(signature, name(run, part(script, 1)));
    case EXPR_VIEW:
        return term_view(signature, name(run, part(script, 1)), name(run, part(script, 2)));
    case EXPR_PAIR:
        return term_pair(signature, term(run, part(script, 1)), term(run, part(script, 2)));
    case EXPR_FORK:
        return term_fork(signature, term(run, part(script, 1)), term(run, part(script, 2)));
    case EXPR_PEEK:
        return term_peek(signature, term(run, part(script, 1)));
    case EXPR_TUPLE:
        return tuple(run, script);
    default:
        return term_operation(signature, find(run, script));
    }
}

static const Term *term(Run *run, const Script *script) {
    return needed(run, constructed(run, script));
}

static Equation equation(Run *run, const Script *script) {
    return (Equation){term(run, part(script, 1)), term(run, part(script, 2)),
                      script->meaning == OMS_STRONG ? STRONG : WEAK};
}

static const Operation *operation(Run *run, Scope *scope, const Script *atom, const Script *arrow) {
    return declare_operation(run->signature, scope, symbol(run, atom),
                             (Level)(arrow->meaning - OMS_PURE), type(run, part(part(arrow, 1), 1)),
                             type(run, part(part(arrow, 1), 2)));
}

static void bind(Run *run, Scope *scope, const Script *atom, const Script *sort) {
    if (sort->meaning == OMS_TYPE)
        define(run, atom, declare_type(run->signature, scope, symbol(run, atom)));
    else if (sort->meaning == OMS_NAME)
        define(run, atom, declare_name_variable(run->signature, scope, symbol(run, atom)));
    else if (sort->meaning == OMS_NAME_OF)
        define(
            run, atom,
            declare_typed_name(run->signature, scope, symbol(run, atom), type(run, part(sort, 1))));
    else
        define(run, atom, operation(run, scope, atom, sort));
}

static Instance instance(Run *run, const Fact *fact, const Script *values) {
    const Declarations *variables = &fact_statement(fact)->scope->variables;
    const Type **types = NEW_ARRAY(run->context, const Type *, MOST);
    const Name **names = NEW_ARRAY(run->context, const Name *, MOST);
    const Term **terms = NEW_ARRAY(run->context, const Term *, MOST);
    size_t next = 1;
    for (size_t i = 0; i < variables->types.count; i++)
        types[i] = type(run, part(values, next++));
    for (size_t i = 0; i < variables->names.count; i++)
        names[i] = name(run, part(values, next++));
    for (size_t i = 0; i < variables->operations.count; i++)
        terms[i] = term(run, part(values, next++));
    return (Instance){types, names, terms};
}

// An assumption is always the first.
static const Step *step(Run *run, const Script *script) {
    const Step *premises[MOST] = {0};
    Inference inference = {.rule = (Rule)(script->meaning - OMS_RULE), .premises = premises};
    size_t next = inference.rule == RULE_ASSUMPTION ? 2 : 1;
    if (inference.rule == RULE_LEMMA) {
        inference.fact = find(run, part(script, next++));
        inference.instance = instance(run, inference.fact, part(script, next++));
    }
    for (size_t i = 0; i < rule_term_count(inference.rule); i++)
        inference.terms[i] = term(run, part(script, next++));
    for (; next < script->parts.count; next++)
        premises[inference.premise_count++] = run->steps[number(part(script, next))];
    return kernel_infer(run->kernel, &inference);
}

static const Fact *prove(Run *run, const Statement *statement, const Script *derived) {
    if (!kernel_begin(run->kernel, statement))
        stop_on_refusal(run);
    const size_t count = derived->parts.count - 2;
    for (size_t i = 1; i <= count; i++) {
        run->outcome.steps_left = count - i;
        run->steps[i] = step(run, part(derived, i + 1));
        if (!run->steps[i])
            stop_on_refusal(run);
    }
    return kernel_conclude(run->kernel, run->steps[count]);
}

static void state(Run *run, const Script *item) {
    if (!run->kernel)
        run->kernel = kernel_new(run->signature, KEEP_STEPS);
    Assumption assumptions[MOST];
    Statement statement = {.name = symbol(run, part(item, 1)),
                           .scope = scope_new(run->signature),
                           .assumptions = assumptions};
    const Script *variables = part(part(item, 2), 1);
    for (size_t i = 0; i < variables->parts.count; i++)
        bind(run, statement.scope, part(part(variables, i), 0), part(part(variables, i), 1));
    const Script *body = part(part(item, 2), 2);
    const Script *claim = body->meaning == OMS_DERIVED ? part(body, 1) : body;
    if (claim->meaning == OMS_IMPLIES) {
        const Script *given = part(claim, 1);
        for (size_t i = 1; i < given->parts.count; i++)
            assumptions[statement.assumption_count++] = (Assumption){
                symbol(run, part(part(given, i), 1)), equation(run, part(part(given, i), 2))};
        claim = part(claim, 2);
    }
    statement.claim = equation(run, claim);
    const Fact *fact = item->meaning == OMS_AXIOM ? kernel_axiom(run->kernel, &statement)
                                                  : prove(run, &statement, body);
    if (!fact)
        stop_on_refusal(run);
    define(run, part(item, 1), fact);
}

static void take_item(Run *run, const Script *item) {
    const Script *first = part(item, 1);
    switch (item->meaning) {
    case OMS_DECLARE_TYPE:
        define(run, first, declare_type(run->signature, NULL, symbol(run, first)));
        break;
    case OMS_DECLARE_NAME:
        define(run, first,
               declare_name(run->signature, symbol(run, first), type(run, part(item, 2))));
        break;
    case OMS_DECLARE_OPERATION:
        define(run, first, operation(run, NULL, first, part(item, 2)));
        break;
    case OMS_BELOW:
        needed(run, declare_below(run->signature, name(run, first), name(run, part(item, 2)))
                        ? item
                        : NULL);
        break;
    default:
        state(run, item);
    }
}

static void take_items(void *argument) {
    Run *run = argument;
    for (size_t i = 0; i < run->items->parts.count; i++)
        take_item(run, part(run->items, i));
}

ScriptOutcome script_run(Context *context, const char *text, SignatureOptions options) {
    Run run = {.context = context,
               .signature = signature_new(context, options),
               .items = script_parse(context, text)};
    const bool finished = context_try(context, take_items, &run);
    if (!finished && run.outcome.flaw == FLAW_NONE && run.outcome.refusal == REFUSED_NOTHING)
        abort();
    return run.outcome;
}
