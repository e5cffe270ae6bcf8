// Each kernel step as an expression for STATES or EXCEPTIONS. The two mirror each other as stored
// terms do, but for a few rules that are stated the same way round in both.
#include "coq/write/published_facts.h"

#include <assert.h>

#define TERM(term) coq_term(exporter, term)
#define WORD(text) coq_atom(&exporter->graph, text)
#define IS_ACCESSOR(term) coq_level_proof(exporter, term, LEVEL_ACCESSOR)
#define PREMISE(index) coq_made(exporter, KEY_STEP, step_id(inference.premises[index]))
#define RULE(state, exceptions, ...) COQ_APPLY(exporter, "h", state, exceptions, __VA_ARGS__)

static Expression *joined(Exporter *exporter, Strength strength, Expression *first,
                          Expression *second) {
    if (!first || !second)
        return first ? first : second;
    return RULE(strength == STRONG ? "trans" : "wtrans", NULL, first, second);
}

// A proof that the term is its regrouped form, or the reverse; NULL if they are the same.
static Expression *regrouping(Exporter *exporter, const Term *term, size_t factors,
                              Strength strength, bool is_reversed) {
    Expression *proof = NULL;
    for (; factors > 2; factors--, term = coq_regrouped(exporter->signature, term, 3))
        proof = joined(exporter, STRONG, proof,
                       RULE("assoc", NULL, TERM(term->outer), TERM(term->inner->outer),
                            TERM(term->inner->inner)));
    if (proof && is_reversed)
        proof = RULE("sym", NULL, proof);
    return proof && strength == WEAK ? RULE("stow", NULL, proof) : proof;
}

// From a proof of the kernel's equation to one of the equation as it is stated, or back.
static Expression *bridged(Exporter *exporter, Expression *proof, Equation equation,
                           const size_t factors[2], bool is_back) {
    assert(factors);
    const Strength strength = equation.strength;
    Expression *left = regrouping(exporter, equation.left, factors[0], strength, !is_back);
    Expression *right = regrouping(exporter, equation.right, factors[1], strength, is_back);
    return joined(exporter, strength, left, joined(exporter, strength, proof, right));
}

Expression *coq_as_stated(Exporter *exporter, const ExportedFact *fact, size_t index,
                          const Step *step) {
    Expression *proof = coq_made(exporter, KEY_STEP, step_id(step));
    return fact->factors
               ? bridged(exporter, proof, step_equation(step), fact->factors[index], false)
               : proof;
}

// A proof of `first <> second`.
static Expression *difference(Exporter *exporter, const Name *first, const Name *second) {
    if (first->kind == NAME_OTHER) {
        Expression *absence = coq_made(exporter, KEY_ABSENCE, second->id);
        return absence ? RULE("Logic.proj1", NULL, absence) : coq_name_of(exporter, second);
    }
    if (second->kind == NAME_OTHER || first->index > second->index)
        return RULE("not_eq_sym", NULL, difference(exporter, second, first));
    return WORD(first->kind == NAME_VARIABLE
                    ? table_get(&exporter->apart, key_of_pair(first->id, second->id))
                    : coq_apart(exporter, first, second));
}

static Expression *closed(Expression *function) {
    function->openness = OPEN_NOT;
    function->absent_from = NULL;
    return function;
}

// A list of names is the function that says of a name that it is none of them.
static Expression *for_the_other_names(Exporter *exporter, const NameVector *names,
                                       Expression *list, const Step *for_other) {
    Expression *absence = WORD("other_absent");
    absence->openness = OPEN_IN_ABSENCE;
    absence->absent_from = list;
    for (size_t i = 0; i < names->count; i++) {
        coq_remember(exporter, KEY_ABSENCE, names->items[i]->id, absence);
        absence = RULE("Logic.proj2", NULL, absence);
    }
    Expression *other = coq_name_of(exporter, signature_other(exporter->signature));
    Expression *proof = for_other ? coq_proof_about_other(exporter, for_other)
                                  : RULE(coq_no_other_name(exporter), NULL, other);
    const NameVector *declared = &signature_declarations(exporter->signature)->names;
    for (size_t i = 0; !for_other && i < declared->count; i++)
        proof =
            RULE("$1", NULL, proof,
                 difference(exporter, signature_other(exporter->signature), declared->items[i]));
    return closed(COQ_APPLY(exporter, NULL,
                            for_other ? "fun $1 (other_absent : %2 other) => $3"
                                      : "fun $1 (other_absent : %2 other) => Logic.False_ind _ %3",
                            NULL, WORD(exporter->graph.other->binders), list, proof));
}

static Expression *observe(Exporter *exporter, Inference inference) {
    Context *context = exporter->context;
    Table by_name = {0};
    NameVector names = {0};
    for (size_t i = 0; i < inference.premise_count; i++) {
        const Name *name = step_equation(inference.premises[i]).left->outer->name;
        if (name->kind != NAME_OTHER && !table_has(&by_name, name->id))
            PUSH(context, &names, name);
        table_put(context, &by_name, name->id, inference.premises[i]);
    }
    Expression *binder = WORD(exporter->graph.other->binders);
    Expression **lists = ARENA_ARRAY(&exporter->graph.arena, Expression *, names.count + 1);
    lists[names.count] = COQ_APPLY(exporter, "l", "fun $1 => Logic.True", NULL, binder);
    for (size_t i = names.count; i-- > 0;)
        lists[i] = COQ_APPLY(exporter, "l", "fun $1 => other <> %2 /\\ %3 other", NULL, binder,
                             coq_name_of(exporter, names.items[i]), lists[i + 1]);
    Expression *observed =
        COQ_APPLY(exporter, "P", "fun $1 => lookup other o %2 ~ lookup other o %3",
                  "fun $1 => %2 o tag other ~ %3 o tag other", binder, TERM(inference.terms[0]),
                  TERM(inference.terms[1]));
    Expression *proof = for_the_other_names(
        exporter, &names, lists[0], table_get(&by_name, signature_other(exporter->signature)->id));
    for (size_t i = 0; i < names.count; i++) {
        const Name *name = names.items[i];
        Expression *here = coq_made(exporter, KEY_STEP, step_id(table_get(&by_name, name->id)));
        if (coq_has_known_type(exporter, name))
            here = RULE("observe_as", NULL, WORD(coq_typing(exporter, name)), here);
        proof = RULE("$1", NULL, WORD(coq_helper(exporter, HELPER_ONE_CASE)), observed,
                     lists[i + 1], coq_name_of(exporter, name), here, proof);
    }
    RELEASE(context, &names);
    table_release(context, &by_name);
    return RULE("$1 ((fun other => %2 other Logic.I) : forall other, %3 other)", NULL,
                WORD(exporter->published->rules[RULE_OBSERVE]), proof, observed);
}

static Expression *lemma(Exporter *exporter, Inference inference, Equation equation) {
    const ExportedFact *fact = coq_fact(exporter, inference.fact);
    const Instance instance = inference.instance;
    const Declarations *variables = &fact_statement(inference.fact)->scope->variables;
    if (!fact || (coq_needs_known_types(exporter, inference) && !fact->at_known_types)) {
        exporter->lacks_global = true; // in a step that nothing cites
        return WORD("_");
    }
    Expression *proof = coq_published_instance(exporter, inference, true);
    for (size_t i = 0; i < variables->names.count; i++)
        for (size_t j = i + 1; j < variables->names.count; j++)
            proof =
                RULE("$1", NULL, proof, difference(exporter, instance.names[i], instance.names[j]));
    for (size_t i = 0; i < variables->operations.count; i++)
        if (variables->operations.items[i]->level != LEVEL_MODIFIER)
            proof = RULE("$1", NULL, proof,
                         coq_level_proof(exporter, instance.terms[i],
                                         variables->operations.items[i]->level));
    for (size_t i = 0; i < inference.premise_count; i++)
        proof = RULE("$1", NULL, proof, coq_as_stated(exporter, fact, i, inference.premises[i]));
    return bridged(exporter, proof, equation, fact->factors[inference.premise_count], true);
}

static Expression *lookup_after_update(Exporter *exporter, Rule rule, const Name *read,
                                       const Name *written) {
    const bool is_state = exporter->effect == EFFECT_STATE;
    const bool is_known =
        coq_has_known_type(exporter, read) || coq_has_known_type(exporter, written);
    if (rule == RULE_LOOKUP_UPDATE)
        return is_known ? RULE("ax1_as", "eax1_as", WORD(coq_typing(exporter, read)))
                        : RULE("ax1", "eax1", coq_name_of(exporter, read));
    Expression *differ = difference(exporter, is_state ? written : read, is_state ? read : written);
    if (!is_known)
        return RULE("ax2", "eax2", differ);
    Expression *typing = read->kind == NAME_OTHER ? COQ_APPLY(exporter, NULL, "eq_refl (Val %1)",
                                                              NULL, coq_name_of(exporter, read))
                                                  : WORD(coq_typing(exporter, read));
    return RULE("ax2_as", "eax2_as", typing, WORD(coq_typing(exporter, written)), differ);
}

static Expression *step_without_premises(Exporter *exporter, Rule rule, Equation equation) {
    const Term *left = equation.left;
    const Term *part = left->kind == TERM_COMPOSE ? left->inner : left;
    switch (rule) {
    case RULE_REFL:
        return RULE("refl", NULL, TERM(left));
    case RULE_ASSOC:
        return RULE("sym (assoc %1 %2 %3)", "assoc %3 %2 %1", TERM(left->outer->outer),
                    TERM(left->outer->inner), TERM(part));
    case RULE_ID_LEFT:
        return RULE("idt", "ids", TERM(equation.right));
    case RULE_ID_RIGHT:
        return RULE("ids", "idt", TERM(equation.right));
    case RULE_FORGET_UNIQUE:
        return RULE("w_unit", "wtrans (w_empty %1) (wsym (w_empty %2))", TERM(left),
                    TERM(equation.right));
    case RULE_FORK_EFFECT:
        return RULE("trans (assoc _ _ _) ($1 _ _ %2 %3 %4)", "$1 _ _",
                    WORD(coq_helper(exporter, HELPER_FORK_EFFECT)), TERM(part->first),
                    TERM(part->second), IS_ACCESSOR(part->first));
    case RULE_PEEK:
        return RULE("wsym (w_downcast %1)", NULL, TERM(left->first));
    case RULE_LOOKUP_UPDATE:
    case RULE_LOOKUP_OTHER:
        return lookup_after_update(exporter, rule, left->outer->name, part->name);
    case RULE_FORK_VALUE:
    case RULE_PAIR_LEFT:
    case RULE_PAIR_RIGHT:
        return RULE(exporter->published->rules[rule], NULL, TERM(part->second),
                    IS_ACCESSOR(part->first));
    default:
        return TERM(left); // a tuple or a view, which is noted as lacking
    }
}

Expression *coq_published_step(Exporter *exporter, const Step *step) {
    const Inference inference = step_inference(step);
    const Equation equation = step_equation(step);
    const Term *left = equation.left;
    const bool is_strong = equation.strength == STRONG;
    switch (inference.rule) {
    case RULE_SYM:
        return RULE(is_strong ? "sym" : "wsym", NULL, PREMISE(0));
    case RULE_TRANS:
        return joined(exporter, equation.strength, PREMISE(0), PREMISE(1));
    case RULE_SUBST:
        return is_strong ? RULE("replsubs %1 (refl %2)", "replsubs (refl %2) %1", PREMISE(0),
                                TERM(left->inner))
                         : RULE("wsubs %1 (eq_refl %2)", "wrepl (eq_refl %2) %1", PREMISE(0),
                                TERM(left->inner));
    case RULE_REPL:
        if (is_strong)
            return RULE("replsubs (refl %2) %1", "replsubs %1 (refl %2)", PREMISE(0),
                        TERM(left->outer));
        return RULE("pwrepl (%2 : PURE %3) %1", "pwsubs %1 (conj %2 (eq_refl %3))", PREMISE(0),
                    coq_level_proof(exporter, left->outer, LEVEL_PURE), TERM(left->outer));
    case RULE_WEAKEN:
        return RULE("stow", NULL, PREMISE(0));
    case RULE_STRENGTHEN:
        return RULE("wtos", NULL, IS_ACCESSOR(left), IS_ACCESSOR(equation.right), PREMISE(0));
    case RULE_EFFECT:
        return RULE("effect", "eeffect", PREMISE(1), PREMISE(0));
    case RULE_PAIR_UNIQUE:
        return RULE("lpair_ueq", "lcopair_ueq", PREMISE(0), PREMISE(1));
    case RULE_OBSERVE:
        return observe(exporter, inference);
    case RULE_ASSUMPTION:
        return bridged(exporter,
                       WORD(coq_spelling(exporter, KEY_ASSUMPTION, (uint32_t)inference.assumption)),
                       equation, exporter->fact->factors[inference.assumption], true);
    case RULE_LEMMA:
        return lemma(exporter, inference, equation);
    default:
        return step_without_premises(exporter, inference.rule, equation);
    }
}
