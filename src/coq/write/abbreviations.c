// A definition keeps its name in Coq as an abbreviation, such as `Notation twice f := (f o f)`. Coq
// unfolds it as it reads, so it is as polymorphic as the definition, and a statement that uses it
// is the statement of the kernel's theorem.
#include "coq/write/notation.h"

#include <string.h>

enum { LONGEST_ABBREVIATED = 1000, LONGEST_SHAPE = 16 };

static Abbreviation *abbreviation_at(const Exporter *exporter, size_t index) {
    return (Abbreviation *)table_get(&exporter->abbreviations,
                                     exporter->definitions.items[index]->id);
}

// See `published_definition`.
static void append_shape(Exporter *exporter, Text *text, const Expr *expr, const Frame *frame) {
    static const char LETTERS[EXPR_KIND_COUNT] = {
        [EXPR_ID] = 'i',  [EXPR_FORGET] = '!', [EXPR_PI1] = '1',
        [EXPR_PI2] = '2', [EXPR_PAIR] = 'p',   [EXPR_COMPOSE] = 'o'};
    const Declaration *declared =
        expr->kind == EXPR_NAMED
            ? environment_find(exporter->checked->environment, SPACE_TERM, expr_symbol(expr), false)
            : NULL;
    size_t index = 0;
    if (text->length > LONGEST_SHAPE)
        return;
    if (expr->kind == EXPR_NAMED && frame_parameter(frame, expr_symbol(expr), &index)) {
        if (frame->call)
            append_shape(exporter, text, &frame->call->parts[index], frame->caller);
        else
            text_append(text, index == 0 ? "A" : index == 1 ? "B" : "?");
    } else if (declared && declared->macro) {
        append_shape(exporter, text, declared->macro->definition->body,
                     &(Frame){declared->macro, expr, frame});
    } else if (!LETTERS[expr->kind] || expr->part_count > 2) {
        text_append_char(text, '?');
    } else {
        const bool is_mirrored =
            expr->kind == EXPR_COMPOSE && exporter->effect == EFFECT_EXCEPTIONS;
        text_append_char(text, LETTERS[expr->kind]);
        for (size_t i = 0; i < expr->part_count; i++)
            append_shape(exporter, text, &expr->parts[is_mirrored ? 1 - i : i], frame);
    }
}

// The published library's own constant for the same term, or NULL.
static const char *same_in_library(Exporter *exporter, Abbreviation *abbreviation) {
    const Macro *macro = abbreviation->macro;
    const char *name = NULL;
    Text shape = {.context = exporter->context};
    append_shape(exporter, &shape, macro->definition->body, &(Frame){.macro = macro});
    abbreviation->folded = published_definition(exporter->published, text_string(&shape), &name);
    text_release(&shape);
    return name;
}

static bool is_named_in_a_library(const char *name) {
    for (Effect effect = EFFECT_STATE; effect <= EFFECT_EXCEPTIONS; effect++)
        for (size_t i = 0; i < FOLDED_FORK; i++)
            if (published_library(effect)->folded[i] &&
                strcmp(published_library(effect)->folded[i], name) == 0)
                return true;
    return false;
}

static void write_sentence(Exporter *exporter, Abbreviation *abbreviation, Surroundings around,
                           const char *constant) {
    Context *context = exporter->context;
    Text body = {.context = context};
    Global mentions = {0};
    exporter->current = &mentions;
    exporter->folded = 0;
    Text parameters = {.context = context};
    for (size_t i = 0; i < around.definition->parameter_count; i++)
        if (abbreviation->macro->parameters[i].is_name ||
            abbreviation->macro->parameters[i].uses > 0)
            text_printf(&parameters, " %s", around.parameters[i]);
    const Expression *shown =
        constant ? NULL : coq_shown_expr(exporter, around, around.definition->body, NULL);
    if (constant)
        text_printf(&body, parameters.length > 0 ? "(%s%s)" : "%s%s", constant,
                    text_string(&parameters));
    else
        coq_append_argument(&body, shown);
    // Coq would otherwise print every variable as an instance of it.
    text_append(&body, shown && shown->name ? " (only parsing)" : "");
    coq_clear_expressions(exporter);
    exporter->current = NULL;
    abbreviation->globals = mentions.needs;
    abbreviation->folded |= exporter->folded;

    Text sentence = {.context = context};
    text_printf(&sentence, "Notation %s", abbreviation->name);
    for (size_t i = 0; i < mentions.needs.count; i++) {
        mentions.needs.items[i]->last_needed_by = NULL;
        text_printf(&sentence, " %s", mentions.needs.items[i]->name);
    }
    text_printf(&sentence, "%s := %s.", text_finish(&parameters), text_finish(&body));
    abbreviation->sentence = text_finish(&sentence);
}

static void declare(Exporter *exporter, const Symbol *symbol);

static void declare_those_called(Exporter *exporter, const Expr *expr) {
    if (expr->kind == EXPR_NAMED)
        declare(exporter, expr_symbol(expr));
    for (size_t i = 0; i < expr->part_count; i++)
        declare_those_called(exporter, &expr->parts[i]);
}

static void declare(Exporter *exporter, const Symbol *symbol) {
    Context *context = exporter->context;
    const Declaration *declared =
        environment_find(exporter->checked->environment, SPACE_TERM, symbol, false);
    if (!declared || !declared->macro || table_has(&exporter->abbreviations, symbol->id))
        return;
    const Definition *definition = declared->macro->definition;
    Abbreviation *abbreviation = NEW(context, Abbreviation);
    *abbreviation = (Abbreviation){.macro = declared->macro,
                                   .is_used = declared->home == exporter->checked->theory};
    table_put(context, &exporter->abbreviations, symbol->id, abbreviation);
    if (declared->macro->size > LONGEST_ABBREVIATED)
        return;
    declare_those_called(exporter, definition->body);
    const char **parameters = NEW_ARRAY(context, const char *, definition->parameter_count);
    for (size_t i = 0; i < definition->parameter_count; i++)
        parameters[i] = definition->parameters[i].symbol->text;
    const Surroundings around = {definition, parameters};
    if (!coq_can_show(exporter, around, definition->body))
        return;
    const char *constant = exporter->published ? same_in_library(exporter, abbreviation) : NULL;
    const bool is_the_constant = constant && is_named_in_a_library(symbol->text);
    abbreviation->name =
        is_the_constant ? constant : coq_name(&exporter->namer, EXTENT_FILE, symbol->text);
    PUSH(context, &exporter->definitions, symbol);
    abbreviation->constant = constant;
}

// A parameter must not take a name from a definition, so all of those are named first.
void coq_declare_abbreviations(Exporter *exporter) {
    Context *context = exporter->context;
    TheoryVector theories = {0};
    theory_closure(context, exporter->checked->theory, &theories);
    for (size_t i = theories.count; i-- > 0;)
        for (size_t j = 0; j < theories.items[i]->definitions.count; j++)
            declare(exporter, theories.items[i]->definitions.items[j].header.name.symbol);
    RELEASE(context, &theories);
    for (size_t i = 0; i < exporter->definitions.count; i++) {
        Abbreviation *abbreviation = abbreviation_at(exporter, i);
        const Definition *definition = abbreviation->macro->definition;
        const char **parameters = NEW_ARRAY(context, const char *, definition->parameter_count);
        coq_namer_next_statement(&exporter->namer);
        for (size_t j = 0; j < definition->parameter_count; j++)
            parameters[j] = coq_name(&exporter->namer, EXTENT_STATEMENT,
                                     definition->parameters[j].symbol->text);
        if (abbreviation->name != abbreviation->constant)
            write_sentence(exporter, abbreviation, (Surroundings){definition, parameters},
                           abbreviation->constant);
    }
}

void coq_append_abbreviations(Exporter *exporter, Text *text) {
    const size_t indent = exporter->published != NULL;
    bool is_first = true;
    for (size_t i = 0; i < exporter->definitions.count; i++) {
        const Abbreviation *abbreviation = abbreviation_at(exporter, i);
        const Header *header = &abbreviation->macro->definition->header;
        if (!abbreviation->is_used)
            continue;
        if (!abbreviation->sentence) {
            coq_append_remarks(text, indent, header);
            continue;
        }
        text_append(text, is_first ? "\n" : "");
        is_first = false;
        coq_append_comments(text, indent, header->comments, FIELD_ITEM, FIELD_END);
        coq_append_doc(text, indent, header->doc);
        coq_append_lines(text, indent, "%s", abbreviation->sentence);
    }
}
