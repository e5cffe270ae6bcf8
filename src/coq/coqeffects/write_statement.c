// Statements. For state the kernel nests a composite to the right and Coq's `o` to the left, so the
// sides of a statement are regrouped to need no brackets, and proofs bridge the difference.
#include "coq/coqeffects/writer.h"

#include "coq/text.h"

enum { MOST_REGROUPED_FACTORS = 24 };

static size_t factors_of(Writer *writer, const Term *term) {
    if (term->nesting + MOST_REGROUPED_FACTORS > LIMIT_COQEFFECTS_DEPTH)
        return 1;
    size_t count = 1;
    for (; writer->effect == EFFECT_STATE && is_plain_composite(writer, term); term = term->inner)
        count++;
    return count <= MOST_REGROUPED_FACTORS ? count : 1;
}

void count_factors(Writer *writer, Written *written) {
    const Statement *statement = fact_statement(written->fact);
    written->factors = context_alloc(writer->context, statement->assumption_count + 1,
                                     sizeof(written->factors[0]));
    for (size_t i = 0; i <= statement->assumption_count; i++) {
        written->factors[i][0] = factors_of(writer, statement_equation(statement, i).left);
        written->factors[i][1] = factors_of(writer, statement_equation(statement, i).right);
    }
}

const Term *regrouped(Writer *writer, const Term *term, size_t factors) {
    for (; factors > 2; factors--) {
        const Term *outer = term_compose(writer->signature, term->outer, term->inner->outer);
        term = term_compose(writer->signature, outer, term->inner->inner);
    }
    return term;
}

void write_variables(Writer *writer, Text *text, const Scope *scope) {
    const Declarations *variables = &scope->variables;
    for (size_t i = 0; i < variables->types.count; i++)
        text_printf(text, " %s", type_word(writer, variables->types.items[i]));
    for (size_t i = 0; i < variables->names.count; i++)
        text_printf(text, " %s", name_word(writer, variables->names.items[i], WORD_OF_NAME));
    for (size_t i = 0; i < variables->operations.count; i++)
        text_printf(text, " %s",
                    operation_word(writer, variables->operations.items[i], WORD_OF_OPERATION));
}

static void write_type_and_name_binders(Writer *writer, Text *text, const Declarations *variables) {
    for (size_t i = 0; i < variables->types.count; i++)
        text_printf(text, " %s%s", i ? "" : "(", type_word(writer, variables->types.items[i]));
    text_append(text, variables->types.count ? " : Type)" : "");
    for (size_t i = 0; i < variables->names.count; i++)
        text_printf(text, " %s%s", i ? "" : "(",
                    name_word(writer, variables->names.items[i], WORD_OF_NAME));
    if (variables->names.count)
        text_printf(text, " : %s)", writer->dialect->name_type);
    for (size_t i = 0; writer->locals.is_transported && i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        const char *type = name_word(writer, name, WORD_OF_VALUE_TYPE);
        text_printf(text, " (%s : Type) (%s : Val %s = %s)", type,
                    name_word(writer, name, WORD_OF_TYPING), name_word(writer, name, WORD_OF_NAME),
                    type);
    }
}

static void write_term_binders(Writer *writer, Text *text, const Scope *scope) {
    const OperationVector *terms = &scope->variables.operations;
    for (size_t i = 0, first = 0; i < terms->count; i++) {
        const Operation *term = terms->items[i];
        text_printf(text, " %s%s", i == first ? "(" : "",
                    operation_word(writer, term, WORD_OF_OPERATION));
        if (i + 1 < terms->count && terms->items[i + 1]->source == term->source &&
            terms->items[i + 1]->target == term->target)
            continue;
        text_append(text, " : ");
        write_arrow(writer, text, term->source, term->target);
        text_append_char(text, ')');
        first = i + 1;
    }
}

void write_sequent(Writer *writer, Text *text, const Written *written, bool always_pin) {
    const Statement *statement = fact_statement(written->fact);
    const OperationVector *terms = &statement->scope->variables.operations;
    for (size_t i = 0; i < terms->count; i++)
        if (terms->items[i]->level != LEVEL_MODIFIER)
            text_printf(text, "%s %s -> ", writer->dialect->levels[terms->items[i]->level],
                        operation_word(writer, terms->items[i], WORD_OF_OPERATION));
    for (size_t i = 0; i <= statement->assumption_count; i++) {
        Equation equation = statement_equation(statement, i);
        const bool may_need_pin =
            always_pin || !types_are_evident(writer, statement->scope, equation);
        equation.left = regrouped(writer, equation.left, written->factors[i][0]);
        equation.right = regrouped(writer, equation.right, written->factors[i][1]);
        write_equation(writer, text, equation, may_need_pin);
        text_append(text, i < statement->assumption_count ? " -> " : "");
    }
}

void write_statement(Writer *writer, const char *keyword, const Written *written,
                     const Table *may_be_equal) {
    const Scope *scope = fact_statement(written->fact)->scope;
    const NameVector *names = &scope->variables.names;
    Text binders = {.context = writer->context};
    write_type_and_name_binders(writer, &binders, &scope->variables);
    write_term_binders(writer, &binders, scope);
    Text head = {.context = writer->context};
    text_printf(&head, binders.length ? "%s %s : forall%s," : "%s %s :%s", keyword, written->name,
                text_string(&binders));
    Text rest = {.context = writer->context};
    for (uint32_t i = 0; i < names->count; i++)
        for (uint32_t k = i + 1; k < names->count; k++)
            if (!may_be_equal || !table_has(may_be_equal, key_of_pair(i, k)))
                text_printf(&rest, "%s <> %s -> ", name_word(writer, names->items[i], WORD_OF_NAME),
                            name_word(writer, names->items[k], WORD_OF_NAME));
    write_sequent(writer, &rest, written, false);
    text_append_char(&rest, '.');
    begin_paragraph(writer, written->doc);
    append_wrapped(&writer->body, 1, &head);
    append_wrapped(&writer->body, 3, &rest);
    text_release(&binders);
    text_release(&head);
    text_release(&rest);
}

void begin_paragraph(Writer *writer, const char *doc) {
    text_append_char(&writer->body, '\n');
    if (doc)
        text_printf(&writer->body, " (** %s *)\n", coq_comment_text(writer->context, doc));
}

void write_transported(Writer *writer, Written *written) {
    if (written->transported_name)
        return;
    Context *context = writer->context;
    const Declarations *variables = &fact_statement(written->fact)->scope->variables;
    Written form = {
        .fact = written->fact,
        .factors = written->factors,
        .doc = string_printf(context, "%s, where the value types are known.", written->name),
        .name = spell_globally(context, &writer->spellings,
                               string_printf(context, "%s_as", written->name))
                    ->text};
    written->transported_name = form.name;
    begin_locals(writer, &form);
    writer->locals.is_transported = true;
    write_statement(writer, "Lemma", &form, NULL);
    Text words = {.context = context};
    for (size_t i = 0; i < variables->types.count; i++)
        text_printf(&words, " %s", type_word(writer, variables->types.items[i]));
    for (size_t i = 0; i < variables->names.count; i++)
        text_printf(&words, " %s", name_word(writer, variables->names.items[i], WORD_OF_NAME));
    text_printf(&writer->body, " Proof. intros%s", text_string(&words));
    for (size_t i = 0; i < variables->names.count; i++)
        text_append(&writer->body, " ? []");
    text_printf(&writer->body, ". exact (@%s%s). Qed.\n", written->name, text_finish(&words));
    end_locals(writer);
}
