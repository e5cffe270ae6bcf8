// Reads a rule backwards, from the goal to the premises, in order to tell the user what to prove.
// A rule is taken at the outermost position where its conclusion has the right type. A lemma's
// claim is matched with the goal, and its assumptions are instantiated.
#include "tactic/needs.h"

#include "base/text.h"
#include "tactic/attempt.h"

enum { MOST_NAMES = 50, MATCH_BUDGET = 10000 };

static void need(Prover *prover, NeededPremises *needed, const char *role, const Term *after,
                 Equation sides) {
    if (after) {
        sides.left = list_cons(prover->signature, after, sides.left);
        sides.right = list_cons(prover->signature, after, sides.right);
    }
    PUSH(prover->context, needed, (NeededPremise){role, sides});
}

// Drops an atom that both sides begin with. False if there is none.
static bool drop_common_head(Signature *signature, Equation *sides) {
    if (list_is_empty(sides->left) || list_head(sides->left) != list_head(sides->right))
        return false;
    sides->left = list_tail(signature, sides->left);
    sides->right = list_tail(signature, sides->right);
    return true;
}

static bool narrow_to(Signature *signature, TypeKind target, Equation *sides) {
    while (sides->left->target->kind != target)
        if (!drop_common_head(signature, sides))
            return false;
    return true;
}

static void add_written_names(Prover *prover, const Term *term, Table *seen, NameVector *names) {
    for (; term && table_add(prover->context, seen, term->id);
         term = term_part_count(term) > 0 ? term_part(term, term_part_count(term) - 1) : NULL) {
        if (term->kind == TERM_UPDATE)
            names_below(prover->signature, term->name, names);
        for (size_t i = 0; term->kind == TERM_TUPLE && i < term->clause_count; i++)
            PUSH(prover->context, names, term->clauses[i].name);
        for (size_t i = 0; i + 1 < term_part_count(term); i++)
            add_written_names(prover, term_part(term, i), seen, names);
    }
}

// One for each name that a side may write, and one for `other`.
static void need_observations(Prover *prover, Equation sides, NeededPremises *needed) {
    Table seen = {0};
    NameVector names = {0};
    add_written_names(prover, sides.left, &seen, &names);
    add_written_names(prover, sides.right, &seen, &names);
    PUSH(prover->context, &names, signature_other(prover->signature));
    table_clear(prover->context, &seen);
    for (size_t i = 0; i < names.count && needed->count <= MOST_NAMES; i++)
        if (table_add(prover->context, &seen, names.items[i]->id))
            need(prover, needed,
                 string_printf(prover->context, "at_%s", names.items[i]->symbol->text),
                 term_lookup(prover->signature, names.items[i]), sides);
    if (needed->count > MOST_NAMES)
        RELEASE(prover->context, needed);
    RELEASE(prover->context, &names);
    table_release(prover->context, &seen);
}

typedef struct {
    MatchHandler handler;
    const Statement *lemma;
    NeededPremises *needed;
} AssumptionLister;

static bool list_assumptions(MatchHandler *handler, Matcher *matcher) {
    const AssumptionLister *lister = (const AssumptionLister *)handler;
    const Assignment values = matcher_assignment(matcher);
    Substitution substitution = {.signature = matcher->prover->signature,
                                 .scope = matcher->scope,
                                 .instance = {values.types, values.names, values.terms}};
    for (size_t i = 0; i < lister->lemma->assumption_count; i++) {
        const Assumption *assumption = &lister->lemma->assumptions[i];
        const Equation instance = substitute_equation(&substitution, assumption->equation);
        if (instance.left && instance.right)
            need(matcher->prover, lister->needed, assumption->label->text, NULL,
                 normal_equation(matcher->prover, instance));
    }
    substitution_release(&substitution);
    if (lister->needed->count < lister->lemma->assumption_count)
        RELEASE(matcher->prover->context, lister->needed);
    return lister->needed->count > 0;
}

static void need_assumptions(Prover *prover, Equation goal, const Citation *lemma,
                             NeededPremises *needed) {
    size_t budget = MATCH_BUDGET;
    AssumptionLister lister = {{list_assumptions}, fact_statement(lemma->fact), needed};
    Matcher matcher = matcher_new(prover, lister.lemma->scope, 0, &budget);
    matcher.heeds_levels = true;
    const Equation claim = cited_equation(prover, lemma);
    for (size_t turn = 0; turn < 2 && needed->count == 0; turn++) {
        const Problem second = {claim.right, turn ? goal.left : goal.right, MATCH_WHOLE, NULL};
        const Problem first = {claim.left, turn ? goal.right : goal.left, MATCH_WHOLE, &second};
        match(&matcher, &first, &lister.handler);
    }
}

// The goal without what its sides end with, for `subst`, or begin with, for `repl`.
static Equation without_context(Signature *signature, Equation sides, Rule rule) {
    while (rule == RULE_REPL && drop_common_head(signature, &sides))
        continue;
    const size_t tail =
        rule == RULE_SUBST ? list_length(list_common_tail(signature, sides.left, sides.right)) : 0;
    sides.left = list_take(signature, sides.left, list_length(sides.left) - tail);
    sides.right = list_take(signature, sides.right, list_length(sides.right) - tail);
    return sides;
}

NeededPremises premises_needed(Prover *prover, Equation goal, const Reason *reason) {
    Signature *signature = prover->signature;
    const Rule rule = reason->rule;
    const Equation strong = {goal.left, goal.right, STRONG};
    Equation weak = {goal.left, goal.right, WEAK};
    NeededPremises needed = {0};
    if (rule == RULE_EFFECT) {
        need(prover, &needed, "results", NULL, weak);
        need(prover, &needed, "effects", term_forget(signature, goal.left->target), strong);
    } else if (rule == RULE_PAIR_UNIQUE && narrow_to(signature, TYPE_PRODUCT, &weak)) {
        need(prover, &needed, "first", term_pi1(signature, weak.left->target), weak);
        need(prover, &needed, "second", term_pi2(signature, weak.left->target), weak);
    } else if (rule == RULE_OBSERVE && narrow_to(signature, TYPE_UNIT, &weak)) {
        need_observations(prover, weak, &needed);
    } else if (rule == RULE_STRENGTHEN) {
        need(prover, &needed, "weakly", NULL, weak);
    } else if (rule == RULE_WEAKEN) {
        need(prover, &needed, "strongly", NULL, strong);
    } else if (rule == RULE_SYM) {
        need(prover, &needed, "reversed", NULL, (Equation){goal.right, goal.left, goal.strength});
    } else if (rule == RULE_SUBST || rule == RULE_REPL) {
        need(prover, &needed, "inside", NULL, without_context(signature, goal, rule));
    } else if (rule == RULE_LEMMA && cited_assumption_count(&reason->cited) > 0) {
        need_assumptions(prover, goal, &reason->cited, &needed);
    }
    return needed;
}
