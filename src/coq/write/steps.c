// Each kernel step becomes one application of a rule of our library, with every argument given.
// The side conditions that the kernel checked are proved again, for Coq to check.
#include "coq/write/exporter.h"

#define TYPE(type) coq_type(exporter, type)
#define TERM(term) coq_term(exporter, term)
#define ENDS(term) TYPE((term)->source), TYPE((term)->target)
#define NAME(name) coq_name_of(exporter, name)
#define NAMED(name) TYPE((name)->value), NAME(name)
#define IS_ACCESSOR(term) coq_level_proof(exporter, term, LEVEL_ACCESSOR)
#define PREMISE(index) coq_made(exporter, KEY_STEP, step_id(inference.premises[index]))
#define RULE(state, exceptions, ...) COQ_APPLY(exporter, "h", state, exceptions, __VA_ARGS__)
#define IN " Mem Ops Ax"

static Expression *every_name(Exporter *exporter, Inference inference, Expression *observed) {
    Context *context = exporter->context;
    Table by_name = {0};
    NameVector listed = {0};
    for (size_t i = 0; i < inference.premise_count; i++) {
        const Name *name = step_equation(inference.premises[i]).left->outer->name;
        if (name->kind != NAME_OTHER && !table_has(&by_name, name->id))
            PUSH(context, &listed, name);
        table_put(context, &by_name, name->id, inference.premises[i]);
    }
    const Step *for_other = table_get(&by_name, signature_other(exporter->signature)->id);
    const NameVector *names =
        for_other ? &listed : &signature_declarations(exporter->signature)->names;
    Expression *list = coq_name_list(exporter, NULL, NULL);
    Expression *cover = RULE("@cover_nothing Mem", NULL, observed);
    for (size_t i = names->count; i-- > 0;) {
        const Name *name = names->items[i];
        const Step *premise = table_get(&by_name, name->id);
        cover = RULE("@cover Mem", NULL, observed, NAMED(name), list,
                     coq_made(exporter, KEY_STEP, step_id(premise)), cover);
        list = coq_name_list(exporter, name, list);
        table_put_index(context, &exporter->places, name->id, i);
    }
    RELEASE(context, &listed);
    table_release(context, &by_name);
    if (!for_other)
        return RULE("@every_listed_name Mem", NULL, observed, list, cover,
                    coq_atom(&exporter->graph, coq_no_other_name(exporter)));
    exporter->listed = list;
    Expression *others =
        COQ_APPLY(exporter, NULL, "fun $1 (other_absent : @absent Mem val_other other %2) => $3",
                  NULL, coq_atom(&exporter->graph, exporter->graph.other->binders), list,
                  coq_proof_about_other(exporter, for_other));
    others->openness = OPEN_NOT;
    others->absent_from = NULL;
    return RULE("@every_name Mem", NULL, observed, list, cover, others);
}

static Expression *observe(Exporter *exporter, Inference inference) {
    exporter->modules[MODULE_CASES] = true;
    Expression *source = TYPE(inference.terms[0]->source);
    Expression *left = TERM(inference.terms[0]);
    Expression *right = TERM(inference.terms[1]);
    Expression *observed = COQ_APPLY(exporter, "P", "@observed" IN, NULL, source, left, right);
    return RULE("@observe" IN, NULL, source, left, right,
                every_name(exporter, inference, observed));
}

static Expression *lookup_tuple(Exporter *exporter, const Name *name, const Term *tuple) {
    Expression *const *from = coq_clauses(exporter, tuple);
    Expression *source = TYPE(tuple->source);
    const Clause *found = tuple_clause(tuple, name);
    size_t place = found ? (size_t)(found - tuple->clauses) : tuple->clause_count;
    Expression *where = found ? RULE("@listed_here Mem Ops", NULL, source, NAMED(name),
                                     TERM(found->term), from[place + 1])
                              : RULE("@unlisted_nil Mem Ops", NULL, source, NAMED(name));
    while (place-- > 0) {
        const Clause *clause = &tuple->clauses[place];
        Expression *apart = coq_apart_proof(exporter, name, clause->name);
        where = found
                    ? RULE("@listed_later Mem Ops", NULL, source, NAMED(name), TERM(found->term),
                           NAMED(clause->name), TERM(clause->term), from[place + 1], apart, where)
                    : RULE("@unlisted_cons Mem Ops", NULL, source, NAMED(name), NAMED(clause->name),
                           TERM(clause->term), from[place + 1], apart, where);
    }
    if (!found)
        return RULE("@lookup_unlisted" IN, "@cotuple_unlisted" IN, source, NAMED(name), from[0],
                    where);
    return RULE("@lookup_tuple" IN, "@cotuple_tag" IN, source, NAMED(name), TERM(found->term),
                from[0], IS_ACCESSOR(found->term), where);
}

// An axiom is a hypothesis. A theorem is applied to what it takes of the theory.
static Expression *cited(Exporter *exporter, const Fact *fact) {
    Expression *made = coq_made(exporter, KEY_FACT, fact_id(fact));
    if (made)
        return made;
    Global *global = coq_global(exporter, KEY_FACT, fact_id(fact));
    if (fact_is_axiom(fact))
        return coq_atom(&exporter->graph, coq_need(exporter, global));
    Text text = {.context = exporter->context};
    text_printf(&text, "@%s" IN, global->name);
    for (size_t i = 0; i < global->needs.count; i++)
        text_printf(&text, " %s", coq_need(exporter, global->needs.items[i]));
    return coq_remember(exporter, KEY_FACT, fact_id(fact),
                        coq_expression(&exporter->graph, "h", text_finish(&text), NULL, 0));
}

// The arguments are in the order of binders.c.
static Expression *lemma(Exporter *exporter, Inference inference) {
    const Declarations *variables = &fact_statement(inference.fact)->scope->variables;
    const Instance instance = inference.instance;
    if (!coq_fact(exporter, inference.fact)) {
        exporter->lacks_global = true; // in a step that nothing cites
        return coq_atom(&exporter->graph, "_");
    }
    ExpressionVector arguments = {0};
#define PASS(argument)                                                                             \
    do {                                                                                           \
        Expression *made = (argument);                                                             \
        PUSH(exporter->context, &arguments, made);                                                 \
    } while (false)
    PASS(cited(exporter, inference.fact));
    for (size_t i = 0; i < variables->types.count; i++)
        PASS(TYPE(instance.types[i]));
    for (size_t i = 0; i < variables->names.count; i++) {
        if (!name_has_given_type(variables->names.items[i]))
            PASS(TYPE(instance.names[i]->value));
        PASS(NAME(instance.names[i]));
    }
    for (size_t i = 0; i < variables->operations.count; i++)
        PASS(TERM(instance.terms[i]));
    for (size_t i = 0; i < variables->names.count; i++)
        PASS(coq_atom(&exporter->graph, coq_only_below(exporter, instance.names[i])));
    for (size_t i = 0; i < variables->names.count; i++)
        for (size_t j = i + 1; j < variables->names.count; j++)
            PASS(coq_apart_proof(exporter, instance.names[i], instance.names[j]));
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Level level = variables->operations.items[i]->level;
        if (level != LEVEL_MODIFIER)
            PASS(coq_level_proof(exporter, instance.terms[i], level));
    }
    for (size_t i = 0; i < inference.premise_count; i++)
        PASS(PREMISE(i));
    Expression *applied = arguments.count == 1 ? arguments.items[0]
                                               : coq_expression(&exporter->graph, "h", "%1",
                                                                arguments.items, arguments.count);
    RELEASE(exporter->context, &arguments);
    return applied;
}

static Expression *step_about_names(Exporter *exporter, Rule rule, const Term *left) {
    if (rule == RULE_VIEW_ID)
        return RULE("@view_id" IN, "@cast_id" IN, NAMED(left->name),
                    coq_below_proof(exporter, left->name, left->name));
    const Name *read = left->outer->name;
    if (rule == RULE_LOOKUP_TUPLE)
        return lookup_tuple(exporter, read, left->inner);
    const Name *next = left->inner->name;
    if (rule == RULE_VIEW_COMPOSE) {
        const Name *top = left->inner->above;
        return RULE("@view_compose" IN " %1 %3 %5 %2 %4 %6",
                    "@cast_compose" IN " %1 %3 %5 %2 %4 %6", NAMED(read), NAMED(next), NAMED(top),
                    coq_below_proof(exporter, read, next), coq_below_proof(exporter, next, top),
                    coq_below_proof(exporter, read, top));
    }
    if (rule == RULE_LOOKUP_OTHER)
        return RULE("@lookup_other" IN " %1 %3 %2 %4", "@untag_other" IN " %1 %3 %2 %4",
                    NAMED(read), NAMED(next), coq_not_below_proof(exporter, read, next));
    if (read == next)
        return RULE("@lookup_update" IN, "@untag_tag" IN, NAMED(read));
    return RULE("@lookup_below" IN " %1 %3 %2 %4", "@untag_below" IN " %1 %3 %2 %4", NAMED(read),
                NAMED(next), coq_below_proof(exporter, read, next));
}

static Expression *step_without_premises(Exporter *exporter, Rule rule, Equation equation) {
    const Term *left = equation.left;
    const Term *part = left->kind == TERM_COMPOSE ? left->inner : left;
    switch (rule) {
    case RULE_REFL:
        return RULE("@refl" IN " strong", "@refl" IN " strong %2 %1", ENDS(left), TERM(left));
    case RULE_ASSOC:
        return RULE("@assoc" IN, "@assoc" IN " %4 %3 %2 %1 %7 %6 %5", ENDS(part),
                    ENDS(left->outer->outer), TERM(left->outer->outer), TERM(left->outer->inner),
                    TERM(part));
    case RULE_ID_LEFT:
        return RULE("@id_left" IN, "@id_right" IN " %2 %1", ENDS(left), TERM(equation.right));
    case RULE_ID_RIGHT:
        return RULE("@id_right" IN, "@id_left" IN " %2 %1", ENDS(left), TERM(equation.right));
    case RULE_FORGET_UNIQUE:
        return RULE("@forget_unique" IN, "@empty_unique" IN, TYPE(left->source), TERM(left),
                    TERM(equation.right));
    case RULE_FORK_VALUE:
        return RULE("@fork_value" IN, "@case_value" IN " %2 %1", ENDS(part), TERM(part->first),
                    TERM(part->second), IS_ACCESSOR(part->first));
    case RULE_FORK_EFFECT:
        return RULE("@fork_effect" IN, "@case_effect" IN " %2 %1", ENDS(part), TERM(part->first),
                    TERM(part->second), IS_ACCESSOR(part->first));
    case RULE_PEEK:
        return RULE("@peek_value" IN, "@downcast_value" IN " %2 %1", ENDS(left), TERM(left->first));
    case RULE_PAIR_LEFT:
    case RULE_PAIR_RIGHT:
        return RULE(rule == RULE_PAIR_LEFT ? "@pair_left" IN : "@pair_right" IN,
                    rule == RULE_PAIR_LEFT ? "@copair_left" IN " %2 %3 %1"
                                           : "@copair_right" IN " %2 %3 %1",
                    ENDS(part->first), TYPE(part->second->target), TERM(part->first),
                    TERM(part->second), IS_ACCESSOR(part->first));
    default:
        return step_about_names(exporter, rule, left);
    }
}

Expression *coq_own_step(Exporter *exporter, const Step *step) {
    const Inference inference = step_inference(step);
    const Equation equation = step_equation(step);
    const Term *left = equation.left;
    const Term *right = equation.right;
#define STRENGTH coq_atom(&exporter->graph, equation.strength == STRONG ? "strong" : "weak")
    switch (inference.rule) {
    case RULE_SYM:
        return RULE("@sym" IN, "@sym" IN " %1 %3 %2", STRENGTH, ENDS(left), TERM(right), TERM(left),
                    PREMISE(0));
    case RULE_TRANS:
        return RULE("@trans" IN, "@trans" IN " %1 %3 %2", STRENGTH, ENDS(left), TERM(left),
                    TERM(step_equation(inference.premises[0]).right), TERM(right), PREMISE(0),
                    PREMISE(1));
    case RULE_SUBST:
        return RULE("@subst" IN, "@repl" IN " %1 %4 %3 %2", STRENGTH, ENDS(left->inner),
                    TYPE(left->target), TERM(left->outer), TERM(right->outer), TERM(left->inner),
                    PREMISE(0));
    case RULE_REPL:
        if (equation.strength == STRONG)
            return RULE("@repl" IN, "@subst" IN " %3 %2 %1", ENDS(left->inner), TYPE(left->target),
                        TERM(left->inner), TERM(right->inner), TERM(left->outer), PREMISE(0));
        return RULE("@weak_repl" IN, "@weak_subst" IN " %3 %2 %1", ENDS(left->inner),
                    TYPE(left->target), TERM(left->inner), TERM(right->inner), TERM(left->outer),
                    coq_level_proof(exporter, left->outer, LEVEL_PURE), PREMISE(0));
    case RULE_WEAKEN:
        return RULE("@weaken" IN, "@weaken" IN " %2 %1", ENDS(left), TERM(left), TERM(right),
                    PREMISE(0));
    case RULE_STRENGTHEN:
        return RULE("@strengthen" IN, "@strengthen" IN " %2 %1", ENDS(left), TERM(left),
                    TERM(right), IS_ACCESSOR(left), IS_ACCESSOR(right), PREMISE(0));
    case RULE_EFFECT:
        return RULE("@effect" IN, "@effect" IN " %2 %1", ENDS(left), TERM(left), TERM(right),
                    PREMISE(0), PREMISE(1));
    case RULE_PAIR_UNIQUE:
        return RULE("@pair_unique" IN, "@copair_unique" IN " %2 %3 %1", TYPE(left->source),
                    TYPE(left->target->left), TYPE(left->target->right), TERM(left), TERM(right),
                    PREMISE(0), PREMISE(1));
    case RULE_OBSERVE:
        return observe(exporter, inference);
    case RULE_ASSUMPTION:
        return coq_atom(&exporter->graph,
                        coq_spelling(exporter, KEY_ASSUMPTION, (uint32_t)inference.assumption));
    case RULE_LEMMA:
        return lemma(exporter, inference);
    default:
        return step_without_premises(exporter, inference.rule, equation);
    }
}
