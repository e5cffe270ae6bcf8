// A definition keeps its name in Coq as an abbreviation, such as `Notation twice f := (f o f)`. Coq
// unfolds it as it reads, so it is as polymorphic as the definition, and a statement that uses it
// is the statement of the kernel's theorem.
#include "coq/write/notation.h"

#include <string.h>

enum { LONGEST_ABBREVIATED = 1000, LONGEST_SHAPE = 16 };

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

// Gives the text of the body, and notes what it mentions, shows and needs.
static const char *shown_body(Exporter *exporter, Abbreviation *abbreviation) {
    Text body = {.context = exporter->context};
    Global mentions = {0};
    exporter->current = &mentions;
    exporter->folded = 0;
    const Expression *shown =
        coq_shown_expr(exporter, abbreviation, abbreviation->macro->definition->body, NULL);
    coq_append_argument(&body, shown);
    // Coq would otherwise print every variable as an instance of it.
    text_append(&body, shown->name ? " (only parsing)" : "");
    coq_clear_expressions(exporter);
    exporter->current = NULL;
    abbreviation->globals = mentions.needs;
    for (size_t i = 0; i < mentions.needs.count; i++)
        mentions.needs.items[i]->last_needed_by = NULL;
    abbreviation->folded = exporter->folded;
    memcpy(abbreviation->modules, exporter->modules, sizeof(exporter->modules));
    memset(exporter->modules, 0, sizeof(exporter->modules));
    return text_finish(&body);
}

static void write_sentence(Exporter *exporter, Abbreviation *abbreviation) {
    Context *context = exporter->context;
    const Definition *definition = abbreviation->macro->definition;
    const char *constant = abbreviation->constant;
    coq_namer_next_statement(&exporter->namer);
    for (size_t i = 0; i < definition->parameter_count; i++) {
        abbreviation->parameters[i] =
            coq_name(&exporter->namer, EXTENT_STATEMENT, definition->parameters[i].symbol->text);
        abbreviation->shows[i] = constant && abbreviation->macro->parameters[i].uses > 0;
    }
    const char *body = constant ? NULL : shown_body(exporter, abbreviation);
    Text arguments = {.context = context};
    for (size_t i = 0; i < abbreviation->globals.count; i++)
        text_printf(&arguments, " %s", abbreviation->globals.items[i]->name);
    for (size_t i = 0; i < definition->parameter_count; i++)
        if (abbreviation->shows[i])
            text_printf(&arguments, " %s", abbreviation->parameters[i]);
    if (constant)
        body = string_printf(context, arguments.length > 0 ? "(%s%s)" : "%s%s", constant,
                             text_string(&arguments));
    if (abbreviation->name != constant)
        abbreviation->sentence = string_printf(context, "Notation %s%s := %s.", abbreviation->name,
                                               text_string(&arguments), body);
    text_release(&arguments);
}

static Abbreviation *abbreviation_of(Context *context, const Macro *macro) {
    Abbreviation *abbreviation = NEW(context, Abbreviation);
    const size_t count = macro->definition->parameter_count;
    *abbreviation = (Abbreviation){.macro = macro,
                                   .parameters = NEW_ARRAY(context, const char *, count),
                                   .shows = NEW_ARRAY(context, bool, count)};
    return abbreviation;
}

// Gives it a name, if it can be written.
static void name_abbreviation(Exporter *exporter, Abbreviation *abbreviation, const char *wish) {
    if (!coq_can_show(exporter, abbreviation, abbreviation->macro->definition->body))
        return;
    abbreviation->constant = exporter->published ? same_in_library(exporter, abbreviation) : NULL;
    abbreviation->name = abbreviation->constant && is_named_in_a_library(wish)
                             ? abbreviation->constant
                             : coq_name(&exporter->namer, EXTENT_FILE, wish);
    PUSH(exporter->context, &exporter->definitions, abbreviation);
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
    Abbreviation *abbreviation = abbreviation_of(context, declared->macro);
    abbreviation->is_used = declared->home == exporter->checked->theory;
    table_put(context, &exporter->abbreviations, symbol->id, abbreviation);
    if (declared->macro->size > LONGEST_ABBREVIATED)
        return;
    declare_those_called(exporter, definition->body);
    name_abbreviation(exporter, abbreviation, symbol->text);
    bool takes_name = false;
    for (size_t i = 0; i < definition->parameter_count; i++)
        takes_name |= declared->macro->parameters[i].is_name;
    if (!exporter->published || !takes_name)
        return;
    abbreviation->at_known_types = abbreviation_of(context, declared->macro);
    abbreviation->at_known_types->is_at_known_types = true;
    name_abbreviation(exporter, abbreviation->at_known_types,
                      string_printf(context, "%s_as", symbol->text));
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
    for (size_t i = 0; i < exporter->definitions.count; i++)
        write_sentence(exporter, exporter->definitions.items[i]);
}

void coq_settle_abbreviations(Exporter *exporter) {
    for (size_t i = exporter->definitions.count; i-- > 0;) {
        const Abbreviation *abbreviation = exporter->definitions.items[i];
        for (size_t j = 0; j < abbreviation->called.count; j++)
            abbreviation->called.items[j]->is_used |= abbreviation->is_used;
        for (size_t j = 0; j < MODULE_COUNT; j++)
            exporter->modules[j] |= abbreviation->is_used && abbreviation->modules[j];
    }
}

void coq_append_abbreviations(const Exporter *exporter, Text *text) {
    const size_t indent = exporter->published != NULL;
    bool is_first = true;
    for (size_t i = 0; i < exporter->definitions.count; i++) {
        const Abbreviation *abbreviation = exporter->definitions.items[i];
        const Header *header = &abbreviation->macro->definition->header;
        if (!abbreviation->is_used)
            continue;
        if (!abbreviation->sentence) {
            coq_append_remarks(text, indent, header);
            continue;
        }
        text_append(text, is_first ? "\n" : "");
        is_first = false;
        if (!abbreviation->is_at_known_types) {
            coq_append_comments(text, indent, header->comments, FIELD_ITEM, FIELD_END);
            coq_append_doc(text, indent, header->doc);
        }
        coq_append_lines(text, indent, "%s", abbreviation->sentence);
    }
}
