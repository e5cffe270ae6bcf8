// Writing a definition, at its most general type: implicit types, then names, then terms.
#include "coq/coqeffects/macro.h"

enum { LONGEST_OUTLINE = 16 };

typedef struct Outlined Outlined;
struct Outlined {
    const Definition *definition;
    const Expr *call; // NULL for the definition that is being outlined
    const Outlined *caller;
};

typedef struct {
    Writer *writer;
    const Macro *macro;
    Spellings spellings;
    Table words; // of parameters by symbol, and of open types by hole
    Text types;  // the open types' words
    size_t type_count;
} Defining;

// See `library_definition`.
static void outline(Writer *writer, Text *text, const Expr *expr, const Outlined *frame) {
    static const char LETTERS[EXPR_DO + 1] = {
        [EXPR_ID] = 'i',  [EXPR_FORGET] = '!', [EXPR_PI1] = '1',
        [EXPR_PI2] = '2', [EXPR_PAIR] = 'p',   [EXPR_COMPOSE] = 'o'};
    size_t index;
    if (text->length > LONGEST_OUTLINE)
        return;
    const Macro *callee = macro_called(writer, frame->definition, expr);
    if (callee) {
        outline(writer, text, callee->definition->body,
                &(Outlined){callee->definition, expr, frame});
    } else if (expr->kind == EXPR_NAMED &&
               parameter_index(frame->definition, expr_symbol(expr), &index)) {
        if (frame->call)
            outline(writer, text, &frame->call->parts[index], frame->caller);
        else
            text_append(text, index == 0 ? "A" : index == 1 ? "B" : "?");
    } else if (!LETTERS[expr->kind] || expr->part_count > 2) {
        text_append_char(text, '?');
    } else {
        const bool is_mirrored = expr->kind == EXPR_COMPOSE && writer->effect == EFFECT_EXCEPTIONS;
        text_append_char(text, LETTERS[expr->kind]);
        for (size_t i = 0; i < expr->part_count; i++)
            outline(writer, text, &expr->parts[is_mirrored ? 1 - i : i], frame);
    }
}

static const char *local_word(Defining *defining, uint64_t key, const char *wanted) {
    Writer *writer = defining->writer;
    const char *word = table_get(&defining->words, key);
    if (!word) {
        word =
            spell_locally(writer->context, &writer->spellings, &defining->spellings, wanted)->text;
        table_put(writer->context, &defining->words, key, word);
    }
    return word;
}

static const char *parameter_word(Defining *defining, const Symbol *parameter) {
    return local_word(defining, parameter->id, parameter->text);
}

static void write_shape_type(Defining *defining, Text *text, Gallina *type) {
    static const char *const LETTERS[] = {"X", "Y", "Z", "U", "V", "W"};
    Writer *writer = defining->writer;
    type = resolved(type);
    if (type->form == FORM_HOLE) {
        const bool is_new = !table_has(&defining->words, key_of_pair(1, type->id));
        const char *word = local_word(defining, key_of_pair(1, type->id),
                                      LETTERS[defining->type_count % COUNT_OF(LETTERS)]);
        if (is_new)
            text_printf(&defining->types, "%s%s", defining->type_count++ ? " " : "", word);
        text_append(text, word);
    } else if (type->primitive == PRIMITIVE_PRODUCT) {
        text_append_char(text, '(');
        write_shape_type(defining, text, type->parts[0]);
        text_printf(text, " %s ", word_text(writer->effect, WORD_TIMES));
        write_shape_type(defining, text, type->parts[1]);
        text_append_char(text, ')');
    } else if (type->primitive == PRIMITIVE_VAL) {
        text_printf(text, "(Val %s)", parameter_word(defining, type->parts[0]->symbol));
    } else {
        text_append(text,
                    type->primitive == PRIMITIVE_UNIT ? writer->dialect->unit : type->symbol->text);
    }
}

static void write_shape(Defining *defining, Text *text, Shape shape) {
    const bool is_state = defining->writer->effect == EFFECT_STATE;
    text_append(text, "term ");
    write_shape_type(defining, text, is_state ? shape.target : shape.source);
    text_append_char(text, ' ');
    write_shape_type(defining, text, is_state ? shape.source : shape.target);
}

static void write_expr(Defining *defining, Text *text, const Expr *expr, bool is_argument);

static void write_composite(Defining *defining, Text *text, const Expr *expr) {
    const bool is_state = defining->writer->effect == EFFECT_STATE;
    for (uint32_t i = 0; i < expr->part_count; i++) {
        text_append(text, i == 0 ? "" : is_state && i + 1 < expr->part_count ? " o (" : " o ");
        write_expr(defining, text, &expr->parts[i], expr->parts[i].kind == EXPR_COMPOSE);
    }
    for (uint32_t i = 2; is_state && i < expr->part_count; i++)
        text_append_char(text, ')');
}

static void write_named(Defining *defining, Text *text, const Expr *expr) {
    Writer *writer = defining->writer;
    const Definition *within = defining->macro->definition;
    Macro *callee = macro_called(writer, within, expr);
    size_t index;
    if (!callee) {
        text_append(text, parameter_index(within, expr_symbol(expr), &index)
                              ? parameter_word(defining, expr_symbol(expr))
                              : operation_word(
                                    writer, table_get(&writer->operations, expr_symbol(expr)->id),
                                    WORD_OF_OPERATION));
        return;
    }
    macro_define(writer, callee);
    text_append(text, callee->name);
    for (size_t i = 0; i < expr->part_count; i++)
        if (callee->parameters[i].target && !callee->parameters[i].source)
            text_printf(text, " %s", parameter_word(defining, expr_symbol(&expr->parts[i])));
    for (size_t i = 0; i < expr->part_count; i++) {
        if (!callee->parameters[i].source)
            continue;
        text_append_char(text, ' ');
        write_expr(defining, text, &expr->parts[i], true);
    }
}

static void write_access(Defining *defining, Text *text, const Expr *expr) {
    Writer *writer = defining->writer;
    const Symbol *name = expr_symbol(&expr->parts[0]);
    size_t index;
    text_append(text,
                word_text(writer->effect, expr->kind == EXPR_LOOKUP ? WORD_LOOKUP : WORD_UPDATE));
    if (parameter_index(defining->macro->definition, name, &index)) {
        text_printf(text, " %s", parameter_word(defining, name));
        return;
    }
    writer->needs[HELPER_DECLARED_NAMES] = true;
    text_printf(text, "_as %s",
                name_word(writer, table_get(&writer->declared_names, name->id), WORD_OF_TYPING));
}

static void write_expr(Defining *defining, Text *text, const Expr *expr, bool is_argument) {
    static const Word WORDS[EXPR_DO + 1] = {
        [EXPR_ID] = WORD_ID,   [EXPR_FORGET] = WORD_FORGET, [EXPR_PI1] = WORD_PI1,
        [EXPR_PI2] = WORD_PI2, [EXPR_PAIR] = WORD_PAIR,     [EXPR_PEEK] = WORD_PEEK};
    Writer *writer = defining->writer;
    const bool is_empty = expr->kind == EXPR_FORGET && writer->effect == EFFECT_EXCEPTIONS;
    const bool bracketed = is_argument && (expr->part_count > 0 || is_empty);
    text_append(text, bracketed ? "(" : "");
    if (expr->kind == EXPR_COMPOSE) {
        write_composite(defining, text, expr);
    } else if (expr->kind == EXPR_NAMED) {
        write_named(defining, text, expr);
    } else if (expr->kind == EXPR_LOOKUP || expr->kind == EXPR_UPDATE) {
        write_access(defining, text, expr);
    } else {
        writer->needs[HELPER_FORK] |= expr->kind == EXPR_FORK;
        text_printf(text, "%s%s",
                    expr->kind == EXPR_FORK ? writer->dialect->fork
                                            : word_text(writer->effect, WORDS[expr->kind]),
                    is_empty ? " _" : "");
        for (size_t i = 0; i < expr->part_count; i++) {
            text_append_char(text, ' ');
            write_expr(defining, text, &expr->parts[i], true);
        }
    }
    text_append(text, bracketed ? ")" : "");
}

static void write_parameters(Defining *defining, Text *text) {
    const Definition *definition = defining->macro->definition;
    const Shape *shapes = defining->macro->parameters;
    for (size_t i = 0; i < definition->parameter_count; i++)
        if (shapes[i].target && !shapes[i].source)
            text_printf(text, " (%s : %s)",
                        parameter_word(defining, definition->parameters[i].symbol),
                        defining->writer->dialect->name_type);
    for (size_t i = 0; i < definition->parameter_count; i++) {
        if (!shapes[i].source)
            continue;
        text_printf(text, " (%s : ", parameter_word(defining, definition->parameters[i].symbol));
        write_shape(defining, text, shapes[i]);
        text_append_char(text, ')');
    }
}

void macro_define(Writer *writer, Macro *macro) {
    if (macro->name)
        return;
    Context *context = writer->context;
    const Definition *definition = macro->definition;
    Text body = {.context = context};
    outline(writer, &body, definition->body, &(Outlined){.definition = definition});
    macro->name = library_definition(writer->effect, text_finish(&body));
    if (macro->name)
        return;
    macro->name =
        spell_globally(context, &writer->spellings, definition->header.name.symbol->text)->text;
    Defining defining = {.writer = writer, .macro = macro, .types.context = context};
    write_expr(&defining, &body, definition->body, false);
    Text rest = {.context = context};
    write_parameters(&defining, &rest);
    text_append(&rest, " : ");
    write_shape(&defining, &rest, macro->shape);
    Text line = {.context = context};
    text_printf(&line, "Definition %s", macro->name);
    if (defining.type_count > 0)
        text_printf(&line, " {%s : Type}", text_finish(&defining.types));
    text_printf(&line, "%s := %s.", text_finish(&rest), text_finish(&body));
    begin_paragraph(writer, definition->header.doc);
    append_wrapped(&writer->body, 1, &line);
    text_release(&line);
    spellings_release(context, &defining.spellings);
    table_release(context, &defining.words);
}
