// The tactics for STATES and EXCEPTIONS that apply a rule to the whole goal. Each premise is a goal
// of the same kind as the first, so this file and published_tactics.c call each other.
#include "coq/write/published_facts.h"

static Equation after(const Script *script, const Term *outer, Equation sides, Strength strength) {
    return (Equation){term_compose(script->signature, outer, sides.left),
                      term_compose(script->signature, outer, sides.right), strength};
}

static void apply_observe(Script *script, TacticSequence *goal, const JustificationUse *use) {
    Exporter *exporter = script->exporter;
    const Inference inference = step_inference(use->step);
    const char *for_other = NULL;
    Table seen = {0};
    sequence_add(goal, "apply %s; intro other", exporter->published->rules[RULE_OBSERVE]);
    for (size_t i = 0; i < use->premise_count; i++) {
        const Term *lookup = step_equation(inference.premises[i]).left->outer;
        if (!table_add(script->context, &seen, lookup->name->id))
            continue;
        const char *proof =
            coq_subproof(script, after(script, lookup, goal->equation, WEAK), &use->premises[i]);
        if (lookup->name->kind == NAME_OTHER) {
            for_other = proof;
            continue;
        }
        if (coq_has_known_type(exporter, lookup->name))
            proof = string_printf(script->context, "apply (observe_as %s); %s",
                                  coq_typing(exporter, lookup->name), proof);
        sequence_add(goal, "destruct (%s other %s) as [-> | ?]; [%s |]",
                     exporter->published->decide,
                     coq_spelling(exporter, KEY_NAME, lookup->name->id), proof);
    }
    sequence_add(goal, "%s",
                 for_other ? for_other : "exfalso; apply (no_other_name other); assumption");
    table_release(script->context, &seen);
}

static void apply_forget_unique(const Script *script, TacticSequence *goal) {
    if (script->exporter->effect == EFFECT_STATE)
        sequence_add(goal, "apply w_unit");
    else if (goal->equation.right->kind == TERM_FORGET)
        sequence_add(goal, "apply w_empty");
    else
        sequence_add(goal, "exact (wtrans (w_empty _) (wsym (w_empty _)))");
}

void coq_apply_rule(Script *script, TacticSequence *goal, const JustificationUse *use) {
    Signature *signature = script->signature;
    const Equation sides = goal->equation;
    const Type *target = sides.left->target;
    Equation premises[2] = {0};
    if (sides.strength != use->instance.strength && use->rule != RULE_TRANS)
        sequence_add(goal, "apply stow");
    if (use->rule == RULE_FORGET_UNIQUE) {
        apply_forget_unique(script, goal);
        return;
    }
    if (use->rule == RULE_OBSERVE) {
        apply_observe(script, goal, use);
        return;
    }
    bool is_turned = use->rule == RULE_EFFECT;
    if (use->rule == RULE_TRANS) {
        const Term *middle = coq_without_forks(
            signature, step_equation(step_inference(use->step).premises[0]).right);
        is_turned = normal_form(script->prover, sides.left) !=
                    normal_form(script->prover, coq_unforked(script, use->instance).left);
        premises[0] = (Equation){sides.left, middle, sides.strength};
        premises[1] = (Equation){middle, sides.right, sides.strength};
        sequence_add(goal, "transitivity ");
        coq_append_side(script->exporter, &goal->text, (CoqSide){.term = middle});
    } else {
        premises[0] = is_turned ? after(script, term_forget(signature, target), sides, STRONG)
                                : after(script, term_pi1(signature, target), sides, WEAK);
        premises[1] = is_turned ? (Equation){sides.left, sides.right, WEAK}
                                : after(script, term_pi2(signature, target), sides, WEAK);
        sequence_add(goal, "apply %s", script->exporter->published->rules[use->rule]);
    }
    const char *first = coq_subproof(script, premises[0], &use->premises[is_turned]);
    text_printf(&goal->text, "; [%s | %s]", first,
                coq_subproof(script, premises[1], &use->premises[!is_turned]));
}

void coq_apply_strengthening(Script *script, TacticSequence *goal, const JustificationUse *use) {
    const char *level = coq_level_tactic(script->exporter);
    JustificationUse weakly = *use;
    weakly.strengthens = false;
    sequence_add(
        goal, "apply wtos; [%s | %s | %s]", level, level,
        coq_subproof(script, (Equation){goal->equation.left, goal->equation.right, WEAK}, &weakly));
}

void coq_apply_congruence(Script *script, TacticSequence *goal, const JustificationUse *use) {
    Exporter *exporter = script->exporter;
    const Equation sides = goal->equation;
    const char *first =
        coq_subproof(script, (Equation){sides.left->first, sides.right->first, WEAK}, use);
    if (sides.left->kind == TERM_PEEK) {
        sequence_add(goal, "apply %s; %s", coq_helper(exporter, HELPER_PEEK), first);
        return;
    }
    const char *level = coq_level_tactic(exporter);
    sequence_add(
        goal, "apply %s; [%s | %s | %s | %s]",
        coq_helper(exporter, sides.strength == STRONG ? HELPER_PAIR_STRONG : HELPER_PAIR_WEAK),
        level, level, first,
        coq_subproof(script, (Equation){sides.left->second, sides.right->second, sides.strength},
                     use));
}

// The conditions of a lemma come before its premises.
void coq_apply_cited(Script *script, TacticSequence *goal, const JustificationUse *use) {
    const PublishedCitation cited = coq_published_citation(script, use);
    sequence_add(goal, "%sapply %s", cited.is_reversed ? "symmetry; " : "", cited.applied);
    if (use->premise_count == 0) {
        text_printf(&goal->text, cited.condition ? "; %s" : "%s",
                    cited.condition ? cited.condition : "");
        return;
    }
    text_append(&goal->text, "; [");
    text_printf(&goal->text, cited.condition ? "%s .. | " : "%s",
                cited.condition ? cited.condition : "");
    for (size_t i = 0; i < use->premise_count; i++)
        text_printf(&goal->text, i + 1 < use->premise_count ? "%s | " : "%s]",
                    coq_subproof(script,
                                 coq_unforked(script, coq_published_premise(script, use, i)),
                                 &use->premises[i]));
}
