// The term language: no phrase crashes the parser, and what it accepts prints as text that parses
// and prints the same again, wrapped or not. The first byte picks the effect and the kind of
// phrase.
#include "syntax/parse.h"
#include "syntax/print.h"

#include <stdlib.h>
#include <string.h>

typedef enum {
    TERM,
    ARROW,
    EQUATION,
    LINK,
    VARIABLE,
    HEAD,
    ORDERING,
    THEORY_NAME,
    KIND_COUNT
} Kind;

typedef struct {
    Context *context;
    Effect effect;
    Kind kind;
    const char *text;
} Trial;

static void reprint(void *argument) {
    Trial *trial = argument;
    Parser *parser = parser_new(trial->context, trial->effect);
    const Phrase phrase = phrase_of(trial->context, "phrase", trial->text);
    Text text = {.context = trial->context};
    const Printer printer = {.text = &text, .effect = trial->effect};
    if (trial->kind == TERM) {
        put_expr(&printer, parse_term(parser, phrase));
    } else if (trial->kind == ARROW) {
        const Arrow arrow = parse_arrow(parser, phrase);
        put_arrow(&printer, &arrow);
    } else if (trial->kind == EQUATION) {
        const WrittenEquation equation = parse_equation(parser, phrase);
        put_equation(&printer, &equation);
    } else if (trial->kind == LINK) {
        const Link link = parse_link(parser, phrase);
        put_link(&printer, &link);
    } else if (trial->kind == VARIABLE) {
        const Variable variable = parse_variable(parser, phrase);
        put_variable(&printer, &variable);
    } else if (trial->kind == HEAD) {
        const Definition definition = parse_definition_head(parser, phrase);
        put_definition_head(&printer, &definition);
    } else if (trial->kind == ORDERING) {
        const Ordering ordering = parse_ordering(parser, phrase);
        put_ordering(&printer, &ordering);
    } else {
        text_append(&text, parse_theory_name(parser, phrase).symbol->text);
    }
    wrap_phrase(&text, 30);
    trial->text = text_finish(&text);
}

static void run(void *argument) {
    Trial *trial = argument;
    reprint(trial);
    const char *printed = trial->text;
    if (!context_try(trial->context, reprint, trial) || strcmp(printed, trial->text) != 0)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0)
        return 0;
    char *text = strndup((const char *)data + 1, size - 1);
    Trial trial = {context_new(), (Effect)(data[0] / KIND_COUNT % 2), (Kind)(data[0] % KIND_COUNT),
                   text};
    if (trial.context && text && !context_try(trial.context, run, &trial) &&
        diagnostic_count(trial.context) == 0)
        abort();
    context_free(trial.context);
    free(text);
    return 0;
}
