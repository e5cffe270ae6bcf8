// The variables and hypotheses of a statement for our library, in the order in which a lemma is
// applied: types, names, terms, that the names are leaves and apart, the terms' levels, and
// assumptions.
#include "coq/write/exporter.h"

typedef struct {
    Exporter *exporter;
    Text *text;
    Text *arguments;
} Binders;

static const char *identifier(const Binders *binders, KeyKind kind, uint32_t id) {
    return coq_spelling(binders->exporter, kind, id);
}

static void pass(const Binders *binders, const char *argument) {
    if (binders->arguments)
        text_printf(binders->arguments, " %s", argument);
}

static void bind_types_and_names(const Binders *binders, const Declarations *variables) {
    Exporter *exporter = binders->exporter;
    for (size_t i = 0; i < variables->types.count; i++) {
        const char *type = identifier(binders, KEY_TYPE, variables->types.items[i]->id);
        const bool is_last = i + 1 == variables->types.count;
        text_printf(binders->text, "%s%s%s", i == 0 ? " (" : " ", type, is_last ? " : type)" : "");
        pass(binders, type);
    }
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *variable = variables->names.items[i];
        const char *name = identifier(binders, KEY_NAME, variable->id);
        if (!name_has_given_type(variable)) {
            coq_name_local(exporter, KEY_TYPE, variable->value->id,
                           string_printf(exporter->context, "val_%s", name));
            const char *value = identifier(binders, KEY_TYPE, variable->value->id);
            text_printf(binders->text, " (%s : type)", value);
            pass(binders, value);
        }
        text_printf(binders->text, " (%s : %s ", name, coq_word(exporter, WORD_LOCATION));
        coq_append_type(exporter, binders->text, variable->value);
        text_append_char(binders->text, ')');
        pass(binders, name);
    }
}

static void bind_terms(const Binders *binders, const OperationVector *variables) {
    Exporter *exporter = binders->exporter;
    for (size_t i = 0; i < variables->count; i++) {
        const Operation *variable = variables->items[i];
        text_printf(binders->text, " (%s : ", identifier(binders, KEY_OPERATION, variable->id));
        coq_append_arrow(exporter, binders->text, variable, exporter->variables_are_functions);
        text_append_char(binders->text, ')');
        pass(binders, coq_operation(exporter, variable));
    }
}

static void bind_name_conditions(const Binders *binders, const NameVector *names) {
    Exporter *exporter = binders->exporter;
    Context *context = exporter->context;
    for (size_t i = 0; i < names->count; i++) {
        const uint32_t id = names->items[i]->id;
        const char *name = identifier(binders, KEY_NAME, id);
        coq_name_local(exporter, KEY_ONLY_BELOW, id, string_printf(context, "%s_leaf", name));
        text_printf(binders->text, " (%s : leaf %s)", identifier(binders, KEY_ONLY_BELOW, id),
                    name);
        pass(binders, identifier(binders, KEY_ONLY_BELOW, id));
        exporter->modules[MODULE_NAMES] = true;
    }
    for (size_t i = 0; i < names->count; i++) {
        for (size_t j = i + 1; j < names->count; j++) {
            const char *first = identifier(binders, KEY_NAME, names->items[i]->id);
            const char *second = identifier(binders, KEY_NAME, names->items[j]->id);
            const char *apart = coq_name(&exporter->namer, EXTENT_STATEMENT,
                                         string_printf(context, "%s_not_%s", first, second));
            table_put(context, &exporter->apart,
                      key_of_pair(names->items[i]->id, names->items[j]->id), apart);
            text_printf(binders->text, " (%s : apart %s %s)", apart, first, second);
            pass(binders, apart);
        }
    }
}

static void bind_levels(const Binders *binders, const OperationVector *variables) {
    Exporter *exporter = binders->exporter;
    for (size_t i = 0; i < variables->count; i++) {
        const Operation *variable = variables->items[i];
        if (variable->level == LEVEL_MODIFIER)
            continue;
        if (exporter->variables_are_functions) {
            pass(binders, "eq_refl");
            continue;
        }
        const char *name = identifier(binders, KEY_OPERATION, variable->id);
        const char *level = level_name(exporter->effect, variable->level);
        coq_name_local(exporter, KEY_LEVEL, variable->id,
                       string_printf(exporter->context, "%s_%s", name, level));
        const char *hypothesis = identifier(binders, KEY_LEVEL, variable->id);
        text_printf(binders->text, " (%s : %s is %s)", hypothesis, name, level);
        pass(binders, hypothesis);
    }
}

void coq_append_binders(Exporter *exporter, Text *text, const Statement *statement,
                        EquationWriter *write_equation, Text *arguments) {
    const Binders binders = {exporter, text, arguments};
    const Declarations *variables = &statement->scope->variables;
    coq_begin_statement(exporter, statement);
    bind_types_and_names(&binders, variables);
    bind_terms(&binders, &variables->operations);
    bind_name_conditions(&binders, &variables->names);
    bind_levels(&binders, &variables->operations);
    for (size_t i = 0; i < statement->assumption_count; i++) {
        text_printf(text, "\n    (%s : ", identifier(&binders, KEY_ASSUMPTION, (uint32_t)i));
        write_equation(exporter, text, statement->assumptions[i].equation);
        text_append_char(text, ')');
    }
}

void coq_append_quantified(Exporter *exporter, Text *text, const Statement *statement,
                           EquationWriter *write_equation, Text *arguments) {
    Text binders = {.context = exporter->context};
    coq_append_binders(exporter, &binders, statement, write_equation, arguments);
    if (binders.length > 0)
        text_printf(text, "forall%s, ", text_string(&binders));
    write_equation(exporter, text, statement->claim);
    text_release(&binders);
}
