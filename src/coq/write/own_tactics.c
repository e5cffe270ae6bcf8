// One justification as a tactic of our library. `by_rewriting` finds the instance and its place by
// itself, so it is told only what it could not find, or not quickly.
#include "coq/write/proving.h"

// Up to here, the terms for a lemma's variables are left to be found by matching.
enum { MOST_MATCHED_VARIABLES = 3, LONGEST_MATCHED = 60 };

static const char *rule_in_coq(const Script *script, const JustificationUse *use) {
    static ByEffect OTHERWISE[RULE_COUNT] = {
        [RULE_PEEK] = {"peek_value", "downcast_value"},
        [RULE_LOOKUP_UPDATE] = {"lookup_below", "untag_below"},
        [RULE_LOOKUP_TUPLE] = {"lookup_unlisted", "cotuple_unlisted"},
    };
    const Effect effect = script->exporter->effect;
    const Term *left = step_equation(use->step).left;
    if (use->rule == RULE_PEEK ||
        (use->rule == RULE_LOOKUP_UPDATE &&
         (left->kind == TERM_VIEW || left->outer->name != left->inner->name)) ||
        (use->rule == RULE_LOOKUP_TUPLE && !tuple_clause(left->inner, left->outer->name)))
        return OTHERWISE[use->rule][effect];
    Text name = {.context = script->context};
    for (const char *at = rule_name(effect, use->rule); *at != '\0'; at++)
        text_append_bytes(&name, *at == '-' ? "_" : at, 1);
    return text_finish(&name);
}

static void note_variables(Context *context, const Term *term, Table *seen) {
    if (term->kind == TERM_OPERATION && term->operation->scope)
        table_add(context, seen, key_of_pair(KEY_OPERATION, term->operation->id));
    for (size_t i = 0; term->kind != TERM_COMPOSE && i < term_operand_count(term); i++)
        if (term_operand(term, i).name)
            table_add(context, seen, key_of_pair(KEY_NAME, term_operand(term, i).name->id));
    for (size_t i = 0; i < term_part_count(term); i++)
        note_variables(context, term_part(term, i), seen);
}

static bool is_found_by_matching(const Script *script, const Statement *lemma, Equation instance) {
    const Declarations *variables = &lemma->scope->variables;
    if (variables->operations.count > 0 &&
        (variables->operations.count > MOST_MATCHED_VARIABLES ||
         instance.left->size + instance.right->size > LONGEST_MATCHED))
        return false;
    Table seen = {0};
    note_variables(script->context, lemma->claim.left, &seen);
    note_variables(script->context, lemma->claim.right, &seen);
    bool has_all = true;
    for (size_t i = 0; i < variables->names.count; i++)
        has_all &= table_has(&seen, key_of_pair(KEY_NAME, variables->names.items[i]->id));
    for (size_t i = 0; i < variables->operations.count; i++)
        has_all &= table_has(&seen, key_of_pair(KEY_OPERATION, variables->operations.items[i]->id));
    table_release(script->context, &seen);
    return has_all;
}

// The arguments are in the order of binders.c.
static void append_instance(Exporter *exporter, Text *text, Inference inference) {
    const Declarations *variables = &fact_statement(inference.fact)->scope->variables;
    for (size_t i = 0; i < variables->types.count; i++)
        text_append(text, " _");
    for (size_t i = 0; i < variables->names.count; i++)
        text_printf(text, name_has_given_type(variables->names.items[i]) ? " %s" : " _ %s",
                    coq_spelling(exporter, KEY_NAME, inference.instance.names[i]->id));
    for (size_t i = 0; i < variables->operations.count; i++) {
        text_append_char(text, ' ');
        coq_append_side(exporter, text, (CoqSide){.term = inference.instance.terms[i]});
    }
}

static void append_cited(Script *script, Text *text, const JustificationUse *use) {
    Exporter *exporter = script->exporter;
    if (use->rule != RULE_LEMMA) {
        text_append(text, use->label ? use->label->name : rule_in_coq(script, use));
        return;
    }
    const Inference inference = step_inference(use->step);
    const Statement *lemma = fact_statement(inference.fact);
    if (script->speller) {
        text_append(text, script->speller->spell(script->speller, SPACE_FACT, lemma->name, false));
        return;
    }
    const Global *global = coq_fact(exporter, inference.fact)->global;
    Text arguments = {.context = script->context};
    for (size_t i = 0; !fact_is_axiom(inference.fact) && i < global->needs.count; i++)
        text_printf(&arguments, " %s", global->needs.items[i]->name);
    if (!is_found_by_matching(script, lemma, use->instance))
        append_instance(exporter, &arguments, inference);
    text_printf(text, arguments.length > 0 ? "(%s%s)" : "%s%s", global->name,
                text_string(&arguments));
    text_release(&arguments);
}

static void append_rewriting(Script *script, Text *text, const JustificationUse *use) {
    if (use->rule == RULE_REFL) {
        text_append(text, "by_regrouping");
        return;
    }
    text_append(text, use->strengthens ? "by_strengthening " : "by_rewriting ");
    append_cited(script, text, use);
    const char *separator = " using ";
    for (size_t i = 0; i < use->premise_count; i++) {
        if (use->premises[i].rule == RULE_REFL)
            continue;
        text_append(text, separator);
        append_cited(script, text, &use->premises[i]);
        separator = ", ";
    }
}

// A name may have several premises, and in a closed theory `other` has none.
static void append_observation(Script *script, Text *text, const JustificationUse *use) {
    const Inference inference = step_inference(use->step);
    const JustificationUse *for_other = NULL;
    Text cases = {.context = script->context};
    Table seen = {0};
    text_append(text, "by_observing");
    for (size_t i = 0; i < use->premise_count; i++) {
        const Name *name = step_equation(inference.premises[i]).left->outer->name;
        if (name->kind == NAME_OTHER) {
            for_other = &use->premises[i];
        } else if (table_add(script->context, &seen, name->id)) {
            text_printf(text, seen.count > 1 ? ", %s" : " %s",
                        coq_spelling(script->exporter, KEY_NAME, name->id));
            append_rewriting(script, &cases, &use->premises[i]);
            text_append(&cases, " | ");
        }
    }
    if (for_other)
        append_rewriting(script, &cases, for_other);
    text_printf(text, seen.count > 0 ? "; [%s%s]" : "; %s%s", text_string(&cases),
                for_other ? "" : "by_names");
    text_release(&cases);
    table_release(script->context, &seen);
}

// A rule with several premises, whose conclusion is the whole goal.
static void append_conclusion(Script *script, Text *text, Equation goal,
                              const JustificationUse *use) {
    bool is_turned = false;
    if (use->rule == RULE_OBSERVE) {
        append_observation(script, text, use);
        return;
    }
    if (use->rule == RULE_TRANS) {
        const Term *middle = step_equation(step_inference(use->step).premises[0]).right;
        is_turned = normal_form(script->prover, goal.left) != use->instance.left;
        text_append(text, "transitivity ");
        coq_append_side(script->exporter, text, (CoqSide){.term = middle});
    } else {
        text_printf(text, "apply %s%s", goal.strength != use->instance.strength ? "weaken, " : "",
                    rule_in_coq(script, use));
    }
    text_append(text, "; [");
    append_rewriting(script, text, &use->premises[is_turned]);
    text_append(text, " | ");
    append_rewriting(script, text, &use->premises[!is_turned]);
    text_append_char(text, ']');
}

void coq_append_own_tactics(Script *script, Text *text, Equation goal,
                            const JustificationUse *use) {
    if (!rule_joins_premises(use->rule)) {
        append_rewriting(script, text, use);
        return;
    }
    const Equation normal = coq_normal_equation(script, goal);
    if (has_same_sides(normal, use->instance) || has_same_sides(normal, turned(use->instance))) {
        append_conclusion(script, text, goal, use);
        return;
    }
    const char *name = coq_name(&script->exporter->namer, EXTENT_STATEMENT, "inner");
    text_printf(text, "assert (%s : ", name);
    coq_append_sides(script->exporter, text, (CoqSide){.term = use->instance.left},
                     (CoqSide){.term = use->instance.right}, use->instance.strength);
    text_append(text, ") by (");
    append_conclusion(script, text, use->instance, use);
    text_printf(text, "). by_rewriting %s", name);
}
