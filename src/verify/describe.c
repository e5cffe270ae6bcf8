// Puts a verified statement into words, for the list that `verify` prints. Its variables come as in
// a theory's `for`: types, then names, then terms.
#include "verify/describe.h"

#include "base/text.h"
#include "syntax/show.h"

static void put_variable(Text *text, const Symbol *symbol, const char *sort) {
    text_printf(text, "%s%s: %s", text->length == 0 ? "for " : ", ", symbol->text, sort);
}

static void put_variables(Text *text, Signature *signature, const Declarations *variables) {
    for (size_t i = 0; i < variables->types.count; i++)
        put_variable(text, variables->types.items[i]->symbol, "type");
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        put_variable(text, name->symbol, word_text(signature_effect(signature), WORD_LOCATION));
        if (name_has_given_type(name))
            text_printf(text, " %s", show_type(signature, name->value));
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *term = variables->operations.items[i];
        put_variable(text, term->symbol,
                     show_arrow(signature, term->level, term->source, term->target));
    }
    if (text->length > 0)
        text_append(text, "; ");
}

// The type is part of what is claimed: `pi1 == pi2` is true of 1 * 1, and of little else.
static void put_equation(Text *text, Signature *signature, Equation equation) {
    const Effect effect = signature_effect(signature);
    text_printf(text, "%s : %s -> %s", show_equation(signature, equation),
                show_type(signature, written_source(effect, equation.left)),
                show_type(signature, written_target(effect, equation.left)));
}

const char *show_statement(Signature *signature, const Statement *statement) {
    Text text = {.context = signature_context(signature)};
    put_variables(&text, signature, &statement->scope->variables);
    for (size_t i = 0; i < statement->assumption_count; i++) {
        text_printf(&text, "assume %s: ", statement->assumptions[i].label->text);
        put_equation(&text, signature, statement->assumptions[i].equation);
        text_append(&text, "; ");
    }
    put_equation(&text, signature, statement->claim);
    return text_finish(&text);
}
