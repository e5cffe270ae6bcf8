// Each kernel rule by the library's rules. Their two libraries mirror each other as stored terms
// do, but for a few rules that are stated the same way round in both.
#include "coq/coqeffects/proof.h"

static bool is_state(const Proving *proving) {
    return proving->writer->effect == EFFECT_STATE;
}

static void write_level(Proving *proving, Text *text, const Term *term, Level level) {
    Writer *writer = proving->writer;
    if (term->kind == TERM_OPERATION && term->level == level) {
        text_printf(text, " %s", operation_word(writer, term->operation, WORD_OF_LEVEL));
        return;
    }
    size_t label = proving->levels.count + 1;
    if (!table_get_index(&proving->levels, key_of_pair(level, term->id), &label)) {
        table_put_index(writer->context, &proving->levels, key_of_pair(level, term->id), label);
        writer->needs[HELPER_LEVELS] = true;
        Text line = {.context = writer->context};
        text_printf(&line, "assert (level%zu : %s%s", label,
                    term->mentions.other ? "forall other, " : "", writer->dialect->levels[level]);
        write_argument(writer, &line, term);
        text_append(&line, term->mentions.other ? ") by (intro; by_level)." : ") by by_level.");
        append_wrapped(&proving->level_lines, 3, &line);
        text_release(&line);
    }
    text_printf(text, term->mentions.other ? " (level%zu other)" : " level%zu", label);
}

static void write_applied(Proving *proving, Text *text, const char *rule, const Term *term) {
    text_printf(text, " (%s", rule);
    write_argument(proving->writer, text, term);
    text_append_char(text, ')');
}

// (h o g) o f == h o (g o f), as stored.
static void write_assoc(Proving *proving, Text *text, const Term *left) {
    const Term *factors[] = {left->outer->outer, left->outer->inner, left->inner};
    text_append(text, is_state(proving) ? " (sym (assoc" : " (assoc");
    for (size_t i = 0; i < 3; i++)
        write_argument(proving->writer, text, factors[is_state(proving) ? i : 2 - i]);
    text_append(text, is_state(proving) ? "))" : ")");
}

// A proof that the regrouped term is the term; or the reverse.
static void write_regrouping(Proving *proving, Text *text, const Term *term, size_t factors,
                             Strength strength, bool is_reversed) {
    text_append(text, strength == WEAK ? " (stow" : "");
    text_append(text, is_reversed ? " (sym" : "");
    for (size_t left = factors; left > 2; left--) {
        text_append(text, left > 3 ? " (trans" : "");
        write_assoc(proving, text, regrouped(proving->writer, term, left));
    }
    for (size_t open = factors - 3 + is_reversed + (strength == WEAK); open > 0; open--)
        text_append_char(text, ')');
}

// These two go around a proof of the equation to regroup it, or around one of its regrouped form.
static void open_bridge(Proving *proving, Text *text, Equation equation, const size_t factors[2],
                        bool to_regrouped) {
    const char *trans = equation.strength == STRONG ? " (trans" : " (wtrans";
    if (factors[0] > 2) {
        text_append(text, trans);
        write_regrouping(proving, text, equation.left, factors[0], equation.strength,
                         !to_regrouped);
    }
    text_append(text, factors[1] > 2 ? trans : "");
}

static void close_bridge(Proving *proving, Text *text, Equation equation, const size_t factors[2],
                         bool to_regrouped) {
    if (factors[1] > 2) {
        write_regrouping(proving, text, equation.right, factors[1], equation.strength,
                         to_regrouped);
        text_append_char(text, ')');
    }
    text_append(text, factors[0] > 2 ? ")" : "");
}

void write_regrouped_step(Proving *proving, Text *text, const Step *step, const size_t factors[2]) {
    open_bridge(proving, text, step_equation(step), factors, true);
    write_step(proving, text, step);
    close_bridge(proving, text, step_equation(step), factors, true);
}

// `subst` and `repl`: the premise on one side of `o`, and an unchanged term on the other.
static void write_congruence(Proving *proving, Text *text, const Inference *inference,
                             Strength strength) {
    const bool is_repl = inference->rule == RULE_REPL;
    const bool premise_is_left = is_repl != is_state(proving);
    const Term *term = inference->terms[0];
    static const char *const WEAK_RULES[2][2] = {{"wsubs", "wrepl"}, {"pwrepl", "pwsubs"}};
    text_printf(text, " (%s",
                strength == STRONG ? "replsubs" : WEAK_RULES[is_repl][proving->writer->effect]);
    if (premise_is_left)
        write_step(proving, text, inference->premises[0]);
    if (strength == STRONG || !is_repl) {
        write_applied(proving, text, strength == STRONG ? "refl" : "eq_refl", term);
    } else if (is_state(proving)) {
        write_level(proving, text, term, LEVEL_PURE);
    } else {
        text_append(text, " (conj");
        write_level(proving, text, term, LEVEL_PURE);
        write_applied(proving, text, "eq_refl", term);
        text_append_char(text, ')');
    }
    if (!premise_is_left)
        write_step(proving, text, inference->premises[0]);
    text_append_char(text, ')');
}

static void write_projection(Proving *proving, Text *text, const char *rule, const Term *pair) {
    text_printf(text, " (%s", rule);
    write_argument(proving->writer, text, pair->second);
    write_level(proving, text, pair->first, LEVEL_ACCESSOR);
    text_append_char(text, ')');
}

static void write_access(Proving *proving, Text *text, const Term *left) {
    Writer *writer = proving->writer;
    const Name *names[] = {left->outer->name, left->inner->name}; // read, written
    const bool is_same = names[0] == names[1];
    const bool is_known = has_known_type(writer, names[0]) || has_known_type(writer, names[1]);
    text_printf(text, " (%s%s",
                is_same ? writer->dialect->lookup_update : writer->dialect->lookup_other,
                is_known ? "_as" : "");
    for (size_t i = 0; is_known && i < (is_same ? 1U : 2U); i++) {
        if (has_known_type(writer, names[i]))
            text_printf(text, " %s", name_word(writer, names[i], WORD_OF_TYPING));
        else
            text_printf(text, " (eq_refl (Val %s))", name_word(writer, names[i], WORD_OF_NAME));
    }
    if (!is_same)
        text_printf(text, " %s",
                    difference(writer, names[is_state(proving)], names[!is_state(proving)]));
    else if (!is_known)
        text_printf(text, " %s", name_word(writer, names[0], WORD_OF_NAME));
    text_append_char(text, ')');
}

static void write_instance(Proving *proving, Text *text, const Written *lemma, Instance instance) {
    Writer *writer = proving->writer;
    const Declarations *variables = &fact_statement(lemma->fact)->scope->variables;
    const size_t name_count = variables->names.count;
    const bool is_known = name_count > 0 && has_known_type(writer, instance.names[0]);
    text_printf(text, " (@%s", is_known ? lemma->transported_name : lemma->name);
    for (size_t i = 0; i < variables->types.count; i++)
        write_type_argument(writer, text, instance.types[i]);
    for (size_t i = 0; i < name_count; i++)
        text_printf(text, " %s", name_word(writer, instance.names[i], WORD_OF_NAME));
    for (size_t i = 0; is_known && i < name_count; i++)
        text_printf(text, " _ %s", name_word(writer, instance.names[i], WORD_OF_TYPING));
    for (size_t i = 0; i < variables->operations.count; i++)
        write_argument(writer, text, instance.terms[i]);
    for (size_t i = 0; i < name_count; i++)
        for (size_t k = i + 1; k < name_count; k++)
            text_printf(text, " %s", difference(writer, instance.names[i], instance.names[k]));
    for (size_t i = 0; i < variables->operations.count; i++)
        if (variables->operations.items[i]->level != LEVEL_MODIFIER)
            write_level(proving, text, instance.terms[i], variables->operations.items[i]->level);
}

static void write_citation(Proving *proving, Text *text, const Inference *inference,
                           Equation equation) {
    const bool is_lemma = inference->rule == RULE_LEMMA;
    const Written *cited =
        is_lemma ? written_of(proving->writer, inference->fact) : proving->written;
    const size_t *factors =
        cited->factors[is_lemma ? inference->premise_count : inference->assumption];
    open_bridge(proving, text, equation, factors, false);
    if (is_lemma) {
        write_instance(proving, text, cited, inference->instance);
        for (size_t i = 0; i < inference->premise_count; i++)
            write_regrouped_step(proving, text, inference->premises[i], cited->factors[i]);
        text_append_char(text, ')');
    } else {
        text_printf(
            text, " %s",
            assumption_word(proving->writer, fact_statement(cited->fact), inference->assumption));
    }
    close_bridge(proving, text, equation, factors, false);
}

static void write_forget_unique(Proving *proving, Text *text, Equation equation) {
    if (is_state(proving)) {
        text_append(text, " (w_unit");
        write_argument(proving->writer, text, equation.left);
        write_argument(proving->writer, text, equation.right);
        text_append_char(text, ')');
    } else if (equation.right->kind == TERM_FORGET) {
        write_applied(proving, text, "w_empty", equation.left);
    } else {
        text_append(text, " (wtrans");
        write_applied(proving, text, "w_empty", equation.left);
        text_append(text, " (wsym");
        write_applied(proving, text, "w_empty", equation.right);
        text_append(text, "))");
    }
}

// A rule that takes its premises, and for `strengthen` the levels before them.
static void write_from_premises(Proving *proving, Text *text, const Inference *inference,
                                Equation equation) {
    const Dialect *dialect = proving->writer->dialect;
    const bool is_strong = equation.strength == STRONG;
    const char *const rules[RULE_COUNT] = {[RULE_SYM] = is_strong ? "sym" : "wsym",
                                           [RULE_TRANS] = is_strong ? "trans" : "wtrans",
                                           [RULE_WEAKEN] = "stow",
                                           [RULE_STRENGTHEN] = "wtos",
                                           [RULE_EFFECT] = dialect->effect,
                                           [RULE_PAIR_UNIQUE] = dialect->pair_unique};
    text_printf(text, " (%s", rules[inference->rule]);
    if (inference->rule == RULE_STRENGTHEN) {
        write_level(proving, text, equation.left, LEVEL_ACCESSOR);
        write_level(proving, text, equation.right, LEVEL_ACCESSOR);
    }
    for (size_t i = 0; i < inference->premise_count; i++)
        write_step(proving, text, inference->premises[inference->rule == RULE_EFFECT ? 1 - i : i]);
    text_append_char(text, ')');
}

void write_inference(Proving *proving, Text *text, const Step *step) {
    const Dialect *dialect = proving->writer->dialect;
    const Inference inference = step_inference(step);
    const Equation equation = step_equation(step);
    const Term *left = equation.left;
    switch (inference.rule) {
    case RULE_REFL:
        write_applied(proving, text, "refl", left);
        break;
    case RULE_ASSOC:
        write_assoc(proving, text, left);
        break;
    case RULE_ID_LEFT:
    case RULE_ID_RIGHT:
        write_applied(proving, text,
                      (inference.rule == RULE_ID_LEFT) == is_state(proving) ? "idt" : "ids",
                      equation.right);
        break;
    case RULE_SUBST:
    case RULE_REPL:
        write_congruence(proving, text, &inference, equation.strength);
        break;
    case RULE_FORGET_UNIQUE:
        write_forget_unique(proving, text, equation);
        break;
    case RULE_FORK_VALUE:
        write_projection(proving, text, dialect->pair_left, left);
        break;
    case RULE_FORK_EFFECT:
        proving->writer->needs[HELPER_FORK] = true;
        write_projection(proving, text, dialect->fork_effect, left->inner);
        break;
    case RULE_PAIR_LEFT:
    case RULE_PAIR_RIGHT:
        write_projection(proving, text,
                         inference.rule == RULE_PAIR_LEFT ? dialect->pair_left
                                                          : dialect->pair_right,
                         left->inner);
        break;
    case RULE_PEEK:
        text_append(text, " (wsym");
        write_applied(proving, text, "w_downcast", left->first);
        text_append_char(text, ')');
        break;
    case RULE_LOOKUP_UPDATE:
    case RULE_LOOKUP_OTHER:
        write_access(proving, text, left);
        break;
    case RULE_ASSUMPTION:
    case RULE_LEMMA:
        write_citation(proving, text, &inference, equation);
        break;
    default:
        write_from_premises(proving, text, &inference, equation);
    }
}

void write_step(Proving *proving, Text *text, const Step *step) {
    const StepInfo *info = &proving->steps[step_id(step)];
    if (!info->label) {
        write_inference(proving, text, step);
        return;
    }
    const bool has_other = mentions_other(step_equation(step));
    text_printf(text, has_other ? " (step%zu other" : " step%zu", info->label);
    for (size_t i = 0; i < info->apart.count; i++)
        text_printf(text, " %s",
                    name_word(proving->writer, info->apart.items[i], WORD_OF_NOT_OTHER));
    text_append(text, has_other ? ")" : "");
}
