// A proof asserts the steps that matter, that are used twice or that have grown long, and gives
// each by an exact expression: no tactic searches. A step with `other` is asserted for every name
// but those that it assumes `other` to differ from; `observe` decides equality with each of them.
#include "coq/coqeffects/proof.h"

enum { HEAVIEST_EXPRESSION = 40 };

static void add_apart(Context *context, Table *seen, StepInfo *info, const Name *name) {
    if (table_add(context, seen, name->id))
        PUSH(context, &info->apart, name);
}

static void find_apart(Proving *proving, const Step *step) {
    Context *context = proving->writer->context;
    const Inference inference = step_inference(step);
    const Term *left = step_equation(step).left;
    StepInfo *info = &proving->steps[step_id(step)];
    Table seen = {0};
    if (inference.rule == RULE_LOOKUP_OTHER)
        add_apart(context, &seen, info, left->inner->name);
    for (size_t i = 0; i < inference.premise_count; i++) {
        const NameVector *apart = &proving->steps[step_id(inference.premises[i])].apart;
        for (size_t k = 0; k < apart->count; k++)
            add_apart(context, &seen, info, apart->items[k]);
    }
    table_release(context, &seen);
}

static bool deserves_label(Proving *proving, const Step *step, bool is_last) {
    const Inference inference = step_inference(step);
    StepInfo *info = &proving->steps[step_id(step)];
    info->weight = 1;
    for (size_t i = 0; i < inference.premise_count; i++) {
        const StepInfo *premise = &proving->steps[step_id(inference.premises[i])];
        info->weight += premise->label ? 1 : premise->weight;
    }
    const bool matters = inference.rule == RULE_STRENGTHEN || inference.rule == RULE_EFFECT ||
                         inference.rule == RULE_PAIR_UNIQUE || inference.rule == RULE_LEMMA;
    return inference.rule == RULE_OBSERVE ||
           (!is_last && (matters || info->weight > HEAVIEST_EXPRESSION ||
                         (info->uses > 1 && info->weight > 2)));
}

static void write_case_of_name(Proving *proving, Text *lines, const Step *premise,
                               const Name *name) {
    Writer *writer = proving->writer;
    Text line = {.context = writer->context};
    text_printf(&line, "destruct (%s other %s) as [-> | %s]; [exact", writer->dialect->decide,
                name_word(writer, name, WORD_OF_NAME), name_word(writer, name, WORD_OF_NOT_OTHER));
    const bool is_known = has_known_type(writer, name);
    if (is_known)
        text_printf(&line, " (observe_as %s", name_word(writer, name, WORD_OF_TYPING));
    write_step(proving, &line, premise);
    text_append(&line, is_known ? ") |]." : " |].");
    append_wrapped(lines, 5, &line);
    text_release(&line);
}

static void write_observation(Proving *proving, Text *lines, const Step *step) {
    Writer *writer = proving->writer;
    const Inference inference = step_inference(step);
    text_printf(lines, "   { apply %s; intro other.\n", writer->dialect->observe);
    const Step *for_other = NULL;
    Table seen = {0};
    for (size_t i = 0; i < inference.premise_count; i++) {
        const Name *name = step_equation(inference.premises[i]).left->outer->name;
        if (name->kind == NAME_OTHER)
            for_other = inference.premises[i];
        else if (table_add(writer->context, &seen, name->id))
            write_case_of_name(proving, lines, inference.premises[i], name);
    }
    table_release(writer->context, &seen);
    Text line = {.context = writer->context};
    text_append(&line, for_other ? "exact" : "destruct (no_other_name other");
    if (for_other)
        write_step(proving, &line, for_other);
    const NameVector *declared = &signature_declarations(writer->signature)->names;
    for (size_t i = 0; !for_other && i < declared->count; i++)
        text_printf(&line, " %s", name_word(writer, declared->items[i], WORD_OF_NOT_OTHER));
    writer->needs_closure |= !for_other;
    text_append(&line, for_other ? ". }" : "). }");
    append_wrapped(lines, 5, &line);
    text_release(&line);
}

static void write_assertion(Proving *proving, Text *lines, const Step *step, size_t label) {
    Writer *writer = proving->writer;
    const NameVector *apart = &proving->steps[step_id(step)].apart;
    Text line = {.context = writer->context};
    const bool has_other = mentions_other(step_equation(step));
    text_printf(&line, "assert (step%zu : ", label);
    if (has_other)
        text_printf(&line, "forall other : %s, ", writer->dialect->name_type);
    for (size_t i = 0; i < apart->count; i++)
        text_printf(&line, "other <> %s -> ", name_word(writer, apart->items[i], WORD_OF_NAME));
    write_equation(writer, &line, step_equation(step), true);
    text_append(&line, ").");
    append_wrapped(lines, 3, &line);
    if (step_inference(step).rule == RULE_OBSERVE) {
        write_observation(proving, lines, step);
    } else {
        text_append(&line, has_other ? "{ intros other" : "{");
        for (size_t i = 0; i < apart->count; i++)
            text_printf(&line, " %s", name_word(writer, apart->items[i], WORD_OF_NOT_OTHER));
        text_append(&line, has_other ? ". exact" : " exact");
        write_inference(proving, &line, step);
        text_append(&line, ". }");
        append_wrapped(lines, 3, &line);
    }
    text_release(&line);
}

static void write_introductions(Writer *writer, const Statement *statement) {
    const Declarations *variables = &statement->scope->variables;
    Text line = {.context = writer->context};
    text_append(&line, "intros");
    const size_t bare = line.length;
    write_variables(writer, &line, statement->scope);
    for (size_t i = 0; i < variables->names.count; i++)
        for (size_t k = i + 1; k < variables->names.count; k++)
            text_printf(&line, " %s",
                        difference(writer, variables->names.items[i], variables->names.items[k]));
    for (size_t i = 0; i < variables->operations.count; i++)
        if (variables->operations.items[i]->level != LEVEL_MODIFIER)
            text_printf(&line, " %s",
                        operation_word(writer, variables->operations.items[i], WORD_OF_LEVEL));
    for (size_t i = 0; i < statement->assumption_count; i++)
        text_printf(&line, " %s", assumption_word(writer, statement, i));
    if (line.length > bare) {
        text_append_char(&line, '.');
        append_wrapped(&writer->body, 3, &line);
    }
    text_release(&line);
}

static void write_steps(Proving *proving, const StepVector *steps, Text *lines) {
    for (size_t i = 0; i < steps->count; i++) {
        const Inference inference = step_inference(steps->items[i]);
        for (size_t k = 0; k < inference.premise_count; k++)
            proving->steps[step_id(inference.premises[k])].uses++;
    }
    size_t labels = 0;
    for (size_t i = 0; i < steps->count; i++) {
        const Step *step = steps->items[i];
        if (mentions_other(step_equation(step)))
            find_apart(proving, step);
        if (!deserves_label(proving, step, i + 1 == steps->count))
            continue;
        write_assertion(proving, lines, step, ++labels);
        proving->steps[step_id(step)].label = labels;
    }
    const size_t claim = fact_statement(proving->written->fact)->assumption_count;
    Text line = {.context = lines->context};
    text_append(&line, "exact");
    write_regrouped_step(proving, &line, LAST(steps), proving->written->factors[claim]);
    text_append_char(&line, '.');
    append_wrapped(lines, 3, &line);
    text_release(&line);
}

// The lemmas that the proof uses at declared names must have that form before it.
static void transport_lemmas(Writer *writer, const StepVector *steps) {
    for (size_t i = 0; i < steps->count; i++) {
        const Inference inference = step_inference(steps->items[i]);
        if (inference.rule == RULE_LEMMA &&
            fact_statement(inference.fact)->scope->variables.names.count > 0 &&
            inference.instance.names[0]->kind == NAME_DECLARED)
            write_transported(writer, written_of(writer, inference.fact));
    }
}

void write_theorem(Writer *writer, Written *written) {
    Context *context = writer->context;
    StepVector steps = {0};
    step_derivation(context, fact_proof(written->fact), &steps);
    transport_lemmas(writer, &steps);
    begin_locals(writer, written);
    count_factors(writer, written);
    const size_t step_count = (size_t)step_id(LAST(&steps)) + 1;
    Proving proving = {writer, written, context_resize(context, NULL, step_count, sizeof(StepInfo)),
                       .level_lines.context = context};
    for (size_t i = 0; i < step_count; i++)
        proving.steps[i] = (StepInfo){0};
    // The steps come first, since they may call for definitions that the statement must follow.
    Text lines = {.context = context};
    writer->locals.is_in_proof = true;
    write_steps(&proving, &steps, &lines);
    writer->locals.is_in_proof = false;
    write_statement(writer, "Theorem", written, NULL);
    text_append(&writer->body, " Proof.\n");
    write_introductions(writer, fact_statement(written->fact));
    Text *const parts[] = {&writer->locals.poses, &proving.level_lines, &lines};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        text_append(&writer->body, text_string(parts[i]));
        text_release(parts[i]);
    }
    text_append(&writer->body, " Qed.\n");
    end_locals(writer);
    for (size_t i = 0; i < step_count; i++)
        RELEASE(context, &proving.steps[i].apart);
    context_release(context, proving.steps);
    table_release(context, &proving.levels);
    RELEASE(context, &steps);
}
