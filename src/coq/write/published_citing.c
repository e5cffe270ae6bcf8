// How a script for STATES or EXCEPTIONS cites a rule without premises, a label or a fact, and what
// equation Coq then has before it.
#include "coq/write/published_facts.h"

Equation coq_unforked(const Script *script, Equation equation) {
    return (Equation){coq_without_forks(script->signature, equation.left),
                      coq_without_forks(script->signature, equation.right), equation.strength};
}

static PublishedCitation cited_rule(Script *script, const JustificationUse *use) {
    Exporter *exporter = script->exporter;
    PublishedCitation cited = {step_equation(use->step),
                               .applied = exporter->published->rules[use->rule]};
    const Term *left = cited.equation.left;
    bool is_mixed = false; // only the name that is read has a known type
    if (use->rule == RULE_LOOKUP_UPDATE || use->rule == RULE_LOOKUP_OTHER) {
        const Name *read = left->outer->name;
        const Name *written = left->inner->name;
        cited.condition = use->rule == RULE_LOOKUP_OTHER ? "auto" : NULL;
        is_mixed = coq_has_known_type(exporter, read) && !coq_has_known_type(exporter, written);
        if (!coq_has_known_type(exporter, read) && coq_has_known_type(exporter, written))
            cited.applied = coq_helper(exporter, HELPER_LOOKUP_OTHER);
        else if (is_mixed)
            cited.applied =
                string_printf(script->context, "(%s_as %s %s)", cited.applied,
                              coq_typing(exporter, read), coq_typing(exporter, written));
        else if (coq_has_known_type(exporter, read))
            cited.applied = string_printf(script->context, "%s_as", cited.applied);
        if (coq_has_known_type(exporter, read) && !is_mixed)
            cited.pinned =
                use->rule == RULE_LOOKUP_UPDATE
                    ? string_printf(script->context, "(%s %s)", cited.applied,
                                    coq_typing(exporter, read))
                    : string_printf(script->context, "(%s %s %s)", cited.applied,
                                    coq_typing(exporter, read), coq_typing(exporter, written));
    } else if (use->rule == RULE_PEEK) {
        cited.is_reversed = true;
    } else {
        cited.condition = coq_level_tactic(exporter);
    }
    if (use->rule == RULE_FORK_EFFECT)
        cited.applied = coq_helper(exporter, HELPER_FORK_EFFECT);
    cited.rewritten = is_mixed ? NULL : cited.applied;
    return cited;
}

static PublishedCitation cited_label(Script *script, const JustificationUse *use) {
    const ScriptLabel *label = use->label;
    PublishedCitation cited = {coq_at_source(script, label->stated, use->instance.left->source),
                               .applied = label->name,
                               .rewritten = label->folded ? NULL : label->name};
    if (mentions_other(label->stated))
        cited.condition = "assumption";
    if (!use->strengthens || !cited.rewritten)
        return cited;
    Text text = {.context = script->context};
    text_printf(&text, label->is_quantified ? "(wtos _ _ (%s" : "(wtos _ _ %s", label->name);
    for (uint32_t i = 0; i < generic_count(label->stated.left->source); i++)
        text_append(&text, " _");
    text_append(&text, label->is_quantified ? "))" : ")");
    cited.rewritten = mentions_other(label->stated) ? NULL : text_finish(&text);
    text_release(&text);
    return cited;
}

static Equation as_stated(const Script *script, Inference inference, size_t index,
                          Equation equation) {
    const ExportedFact *fact = coq_fact(script->exporter, inference.fact);
    if (!fact)
        return equation;
    return (Equation){coq_regrouped(script->signature, equation.left, fact->factors[index][0]),
                      coq_regrouped(script->signature, equation.right, fact->factors[index][1]),
                      equation.strength};
}

Equation coq_published_premise(const Script *script, const JustificationUse *use, size_t index) {
    const Inference inference = step_inference(use->step);
    return as_stated(script, inference, index, step_equation(inference.premises[index]));
}

static PublishedCitation cited_fact(Script *script, const JustificationUse *use) {
    Exporter *exporter = script->exporter;
    const Inference inference = step_inference(use->step);
    const Statement *lemma = fact_statement(inference.fact);
    const Declarations *variables = &lemma->scope->variables;
    PublishedCitation cited = {.equation = as_stated(script, inference, inference.premise_count,
                                                     step_equation(use->step))};
    bool has_levels = false;
    for (size_t i = 0; i < variables->operations.count; i++)
        has_levels |= variables->operations.items[i]->level != LEVEL_MODIFIER;
    cited.condition = has_levels ? coq_level_tactic(exporter) : NULL;
    if (variables->names.count > 1)
        cited.condition =
            has_levels ? string_printf(script->context, "(%s || auto)", cited.condition) : "auto";
    if (script->speller) {
        cited.applied = script->speller->spell(script->speller, SPACE_FACT, lemma->name, false);
        return cited;
    }
    Text text = {.context = script->context};
    coq_append_argument(&text, coq_published_instance(exporter, inference, false));
    cited.applied = text_finish(&text);
    const bool is_plain = !coq_fact(exporter, inference.fact)->folded &&
                          inference.premise_count == 0 && !use->strengthens &&
                          !coq_needs_known_types(exporter, inference);
    cited.rewritten = is_plain ? cited.applied : NULL;
    return cited;
}

PublishedCitation coq_published_citation(Script *script, const JustificationUse *use) {
    if (use->rule == RULE_LEMMA)
        return cited_fact(script, use);
    return use->label ? cited_label(script, use) : cited_rule(script, use);
}
