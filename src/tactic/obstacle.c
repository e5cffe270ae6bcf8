// Puts into words why a justification failed. The search has recorded the obstacle at which it came
// closest to success. The message names the side condition that does not hold and the subterm that
// breaks it, in the words of the theory's own effect.
#include "tactic/attempt.h"

#include "base/text.h"
#include "syntax/show.h"

#include <assert.h>
#include <string.h>

const char OTHER_ESCAPES[] = "this concludes an equation without `other` from one with it, which "
                             "only `observe` may do: there may be no other name";

typedef struct {
    Prover *prover;
    Context *context;
    Signature *signature;
    Effect effect;
    const Reason *reason;
    const Obstacle *obstacle;
    const char *by; // the rule or label that the justification starts with
} Explainer;

static const char *word(const Explainer *explainer, Word which) {
    return word_text(explainer->effect, which);
}

static const char *shown_citation(const Explainer *explainer, const Citation *citation) {
    return show_equation(explainer->signature, cited_equation(explainer->prover, citation));
}

// The smallest part of a term that puts it above a level.
static const Term *culprit_in(const Term *term, Level level) {
    assert(term->level > level);
    const Term *atom = list_first_above(term, level);
    while (atom->kind == TERM_PAIR)
        atom = list_first_above(atom->first->level > level ? atom->first : atom->second, level);
    return atom;
}

static const char *what_it_is(const Explainer *explainer, const Term *term, Level allowed) {
    const Term *culprit = culprit_in(normal_form(explainer->prover, term), allowed);
    return string_printf(explainer->context, "`%s` is %s", show_term(explainer->signature, culprit),
                         level_with_article(explainer->effect, culprit->level));
}

// For a refused lookup-update or lookup-other.
static const char *explain_names(const Explainer *explainer, bool is_below) {
    const Term *list = explainer->obstacle->equation.left;
    const char *read = list_head(list)->name->symbol->text;
    const char *written = list_head(list->inner)->name->symbol->text;
    const char *better =
        rule_name(explainer->effect, is_below ? RULE_LOOKUP_UPDATE : RULE_LOOKUP_OTHER);
    const char *verb = explainer->effect == EFFECT_STATE ? "write" : "catch";
    if (list_head(list)->name == list_head(list->inner)->name)
        return string_printf(explainer->context,
                             "`%s` needs two different %s, but both are `%s`; `%s` is the rule "
                             "for that",
                             explainer->by, word(explainer, WORD_LOCATIONS), read, better);
    if (is_below)
        return string_printf(explainer->context,
                             "`%s` does not apply: `%s <= %s`, so `%s(%s)` does %s `%s`; `%s` is "
                             "the rule for that",
                             explainer->by, read, written, word(explainer, WORD_UPDATE), written,
                             verb, read, better);
    return string_printf(
        explainer->context,
        "`%s` does not apply: `%s(%s)` does not %s `%s`; `%s` is the rule for that", explainer->by,
        word(explainer, WORD_UPDATE), written, verb, read, better);
}

static const char *explain_missing_name(const Explainer *explainer, const Name *name) {
    const bool has_name_variables =
        kernel_goal(explainer->prover->kernel)->scope->variables.names.count > 0;
    if (name->kind == NAME_OTHER || (name->kind == NAME_DECLARED && has_name_variables))
        return string_printf(explainer->context,
                             "`observe` needs a premise for `%s(other)`: there may be more %s than "
                             "those named here",
                             word(explainer, WORD_LOOKUP), word(explainer, WORD_LOCATIONS));
    bool has_other = false;
    for (size_t i = 0; i < explainer->reason->premise_count; i++)
        has_other |=
            cited_equation(explainer->prover, &explainer->reason->premises[i]).left->mentions.other;
    return string_printf(explainer->context, "`observe` needs a premise for `%s(%s)`: %s",
                         word(explainer, WORD_LOOKUP), name->symbol->text,
                         has_other ? "the one for `other` assumed that it is a different name"
                                   : "without one for `other`, every declared name needs its own");
}

static const char *explain_instance(const Explainer *explainer, Refusal refusal) {
    Context *context = explainer->context;
    const char *lemma = explainer->obstacle->citation->label->text;
    const char *names = word(explainer, WORD_LOCATIONS);
    if (refusal.reason == REFUSED_INSTANCE_LEVEL) {
        const Level allowed = refusal.variable->level;
        return string_printf(context, "%s, but the variable `%s` of `%s` is %s",
                             what_it_is(explainer, refusal.term, allowed),
                             refusal.variable->symbol->text, lemma,
                             level_with_article(explainer->effect, allowed));
    }
    if (refusal.reason == REFUSED_INSTANCE_MERGE)
        return string_printf(context, "`%s` is about different %s, but two of them would be `%s`",
                             lemma, names, refusal.name->symbol->text);
    if (refusal.name->kind == NAME_OTHER)
        return string_printf(context, "`other` may not stand for a name variable of `%s`", lemma);
    return string_printf(context, "`%s` is about %s with nothing below them, but `%s <= %s`", lemma,
                         names, refusal.name->children->items[0]->symbol->text,
                         refusal.name->symbol->text);
}

static const char *explain_refusal(const Explainer *explainer) {
    const Refusal refusal = explainer->obstacle->refusal;
    switch (refusal.reason) {
    case REFUSED_MODIFIER:
        return string_printf(explainer->context, "%s, so this weak equation cannot be strengthened",
                             what_it_is(explainer, refusal.term, LEVEL_ACCESSOR));
    case REFUSED_BELOW:
    case REFUSED_NOT_BELOW:
        return explain_names(explainer, refusal.reason == REFUSED_BELOW);
    case REFUSED_NAME_MISSING:
        return explain_missing_name(explainer, refusal.name);
    case REFUSED_OTHER_ESCAPES:
        return OTHER_ESCAPES;
    case REFUSED_OTHER_STATED:
        return "the conclusion of `observe` may not mention `other`";
    case REFUSED_DECLARED_NAME:
        return "this would mention a declared name, which a theorem with name variables may not";
    case REFUSED_INSTANCE_LEVEL:
    case REFUSED_INSTANCE_NAME:
    case REFUSED_INSTANCE_MERGE:
        return explain_instance(explainer, refusal);
    default:
        return string_printf(explainer->context, "`%s` does not apply here", explainer->by);
    }
}

static const char *explain_only_weak(const Explainer *explainer) {
    const Equation weak = explainer->obstacle->equation;
    const Term *higher = weak.left->level >= weak.right->level ? weak.left : weak.right;
    const char *cure = higher->level <= LEVEL_ACCESSOR
                           ? "state that as a step of its own, and `strengthen` it"
                           : string_printf(explainer->context, "%s, so it cannot be strengthened",
                                           what_it_is(explainer, higher, LEVEL_ACCESSOR));
    if (higher->level <= LEVEL_ACCESSOR && explainer->reason->rule == RULE_LEMMA &&
        explainer->reason->premise_count == 0)
        cure = string_printf(explainer->context, "write `strengthen %s`", explainer->by);
    return string_printf(explainer->context, "`%s` gives only the weak equation `%s`; %s",
                         explainer->by, show_equation(explainer->signature, weak), cure);
}

static const char *explain_premise_count(const Explainer *explainer) {
    const Citation *citation = explainer->obstacle->citation;
    const Reason *reason = explainer->reason;
    if (citation && citation != &reason->cited)
        return string_printf(explainer->context,
                             "`%s` has assumptions, so it needs a step of its own to be a premise",
                             citation->label->text);
    size_t needed = citation ? cited_assumption_count(citation) : 0;
    while (!citation && !rule_takes_premises(reason->rule, needed))
        needed++;
    Text text = {.context = explainer->context};
    text_printf(&text, "`%s` takes %zu premise%s, but is given %zu", explainer->by, needed,
                needed == 1 ? "" : "s", reason->premise_count);
    for (size_t i = 0; citation && i < needed; i++) {
        const Equation assumed = fact_statement(citation->fact)->assumptions[i].equation;
        text_printf(&text, "%s`%s`", i == 0 ? ": it assumes " : " and ",
                    show_equation(explainer->signature, assumed));
    }
    return text_finish(&text);
}

static bool reads_alike(const Explainer *explainer, Equation equation, const char *left,
                        const char *right) {
    const char *first = show_term(explainer->signature, equation.left);
    const char *second = show_term(explainer->signature, equation.right);
    return !strstr(left, "…") && !strstr(right, "…") &&
           ((strcmp(first, left) == 0 && strcmp(second, right) == 0) ||
            (strcmp(first, right) == 0 && strcmp(second, left) == 0));
}

static const char *explain_no_position(const Explainer *explainer, Equation goal) {
    const char *left = show_term(explainer->signature, goal.left);
    const char *right = show_term(explainer->signature, goal.right);
    const Citation *citation = applied_citation(explainer->reason);
    const Equation cited = citation ? cited_equation(explainer->prover, citation) : goal;
    if ((cited.left->source != goal.left->source || cited.left->target != goal.left->target) &&
        reads_alike(explainer, cited, left, right))
        return string_printf(explainer->context, "`%s` says `%s` of another type",
                             citation->label->text, shown_citation(explainer, citation));
    if (citation)
        return string_printf(
            explainer->context, "`%s` says `%s`, and one use of that does not turn `%s` into `%s`",
            citation->label->text, shown_citation(explainer, citation), left, right);
    return string_printf(explainer->context, "one use of `%s` does not turn `%s` into `%s`",
                         explainer->by, left, right);
}

static const char *explain_wrong_target(const Explainer *explainer) {
    const Term *term = explainer->obstacle->term;
    const bool is_state = explainer->effect == EFFECT_STATE;
    const char *wanted = word(explainer, WORD_UNIT);
    if (explainer->reason->rule == RULE_PAIR_UNIQUE)
        wanted = is_state ? "a product" : "a sum";
    return string_printf(explainer->context, "`%s` is about terms that %s %s, but `%s` %ss %s",
                         explainer->by, is_state ? "return" : "take", wanted,
                         show_term(explainer->signature, term), is_state ? "return" : "take",
                         show_type(explainer->signature, term->target));
}

static const char *explain(const Explainer *explainer, Equation goal) {
    Context *context = explainer->context;
    const Obstacle *obstacle = explainer->obstacle;
    switch (obstacle->kind) {
    case OBSTACLE_NO_POSITION:
        return explain_no_position(explainer, goal);
    case OBSTACLE_OTHER_RESULT:
        return string_printf(context, "%s; it gives `%s`", explain_no_position(explainer, goal),
                             show_equation(explainer->signature, obstacle->equation));
    case OBSTACLE_WRONG_TARGET:
        return explain_wrong_target(explainer);
    case OBSTACLE_PREMISE:
        return string_printf(context, "`%s` needs the premise `%s`, but `%s` says `%s`",
                             explainer->by, show_equation(explainer->signature, obstacle->equation),
                             obstacle->citation->label->text,
                             shown_citation(explainer, obstacle->citation));
    case OBSTACLE_NO_VALUE:
        return string_printf(context, "nothing here can stand for the variable `%s` of `%s`",
                             obstacle->variable->text, obstacle->citation->label->text);
    case OBSTACLE_REFUSAL:
        return explain_refusal(explainer);
    case OBSTACLE_ONLY_WEAK:
        return explain_only_weak(explainer);
    case OBSTACLE_NOT_PURE:
        return string_printf(context, "%s, and only a pure term may run %s the weak equation `%s`",
                             what_it_is(explainer, obstacle->term, LEVEL_PURE),
                             explainer->effect == EFFECT_STATE ? "after" : "before",
                             show_equation(explainer->signature, obstacle->equation));
    case OBSTACLE_PREMISE_COUNT:
        return explain_premise_count(explainer);
    case OBSTACLE_ALREADY_WEAK:
        return string_printf(context, "`weaken` takes a strong equation, but `%s` is weak already",
                             obstacle->citation->label->text);
    }
    return "";
}

const char *explain_obstacle(const Attempt *attempt, Equation goal) {
    Prover *prover = attempt->prover;
    const Reason *reason = attempt->reason;
    const Effect effect = signature_effect(prover->signature);
    const char *by =
        reason->rule == RULE_LEMMA ? reason->cited.label->text : rule_name(effect, reason->rule);
    if (attempt->budget == 0)
        return string_printf(prover->context,
                             "there are too many ways to try `%s` here; state the instance that "
                             "you mean as a step of its own",
                             by);
    const Explainer explainer = {
        prover, prover->context, prover->signature, effect, reason, &attempt->obstacle, by};
    return explain(&explainer, goal);
}
