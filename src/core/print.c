// Composites are shown flat, since brackets would only hide what a message is about.
#include "core/print.h"

#include "base/text.h"
#include "core/sugar.h"

enum { LONGEST_TEXT = 2000 };

typedef struct {
    Signature *signature;
    Effect effect;
    Text text;
} Printer;

static bool is_full(const Printer *printer) {
    return printer->text.length > LONGEST_TEXT;
}

static void put(Printer *printer, const char *string) {
    if (!is_full(printer))
        text_append(&printer->text, string);
}

static void put_word(Printer *printer, Word word) {
    put(printer, word_text(printer->effect, word));
}

static void put_applied(Printer *printer, Word word, const Name *name) {
    put_word(printer, word);
    put(printer, "(");
    put(printer, name->symbol->text);
    put(printer, ")");
}

static void put_type(Printer *printer, const Type *type) {
    if (is_full(printer))
        return;
    switch (type->kind) {
    case TYPE_UNIT:
        put_word(printer, WORD_UNIT);
        break;
    case TYPE_PRODUCT:
        put_type(printer, type->left);
        put(printer, " ");
        put_word(printer, WORD_TIMES);
        put(printer, type->right->kind == TYPE_PRODUCT ? " (" : " ");
        put_type(printer, type->right);
        put(printer, type->right->kind == TYPE_PRODUCT ? ")" : "");
        break;
    case TYPE_VALUE:
        put_applied(printer, WORD_VAL, type->name);
        break;
    case TYPE_GENERIC:
        text_printf(&printer->text, "?%u", type->index + 1);
        break;
    default:
        put(printer, type->symbol->text);
    }
}

static void put_term(Printer *printer, const Term *term);

static void put_clauses(Printer *printer, Word word, const Clause *clauses, size_t count) {
    put_word(printer, word);
    for (size_t i = 0; i < count; i++) {
        put(printer, i == 0 ? "(" : " | ");
        put(printer, clauses[i].name->symbol->text);
        put(printer, " => ");
        put_term(printer, clauses[i].term);
    }
    put(printer, ")");
}

static void put_call(Printer *printer, Word word, const Term *first, const Term *second) {
    put_word(printer, word);
    put(printer, "(");
    put_term(printer, first);
    if (second) {
        put(printer, ", ");
        put_term(printer, second);
    }
    put(printer, ")");
}

static void put_peek(Printer *printer, const Term *term) {
    const Term *body = NULL;
    ClauseVector clauses = {0};
    if (term_is_do_with(printer->signature, term, &body, &clauses)) {
        put_call(printer, WORD_DO, body, NULL);
        put(printer, " ");
        put_clauses(printer, WORD_WITH, clauses.items, clauses.count);
    } else {
        put_call(printer, WORD_PEEK, term->first, NULL);
    }
    RELEASE(printer->text.context, &clauses);
}

static void put_composite(Printer *printer, const Term *term) {
    if (term_is_get(term)) {
        put_applied(printer, WORD_GET, term->outer->name);
        return;
    }
    TermVector parts = {0};
    for (; term->kind == TERM_COMPOSE && !term_is_get(term); term = term->inner)
        PUSH(printer->text.context, &parts, term->outer);
    PUSH(printer->text.context, &parts, term);
    for (size_t i = 0; i < parts.count; i++) {
        put(printer, i == 0 ? "" : " o ");
        put_term(printer, parts.items[printer->effect == EFFECT_STATE ? i : parts.count - 1 - i]);
    }
    RELEASE(printer->text.context, &parts);
}

static void put_view(Printer *printer, const Term *view) {
    put_word(printer, WORD_VIEW);
    put(printer, "(");
    put(printer, view->name->symbol->text);
    put(printer, ", ");
    put(printer, view->above->symbol->text);
    put(printer, ")");
}

static void put_term(Printer *printer, const Term *term) {
    if (is_full(printer))
        return;
    switch (term->kind) {
    case TERM_ID:
    case TERM_FORGET:
    case TERM_PI1:
    case TERM_PI2:
        put_word(printer, term_word(term->kind));
        break;
    case TERM_LOOKUP:
    case TERM_UPDATE:
        put_applied(printer, term_word(term->kind), term->name);
        break;
    case TERM_PAIR:
    case TERM_FORK:
        put_call(printer, term_word(term->kind), term->first, term->second);
        break;
    case TERM_COMPOSE:
        put_composite(printer, term);
        break;
    case TERM_PEEK:
        put_peek(printer, term);
        break;
    case TERM_TUPLE:
        put_clauses(printer, WORD_TUPLE, term->clauses, term->clause_count);
        break;
    case TERM_VIEW:
        put_view(printer, term);
        break;
    case TERM_OPERATION:
        put(printer, term->operation->symbol->text);
        break;
    }
}

Word term_word(TermKind kind) {
    static const Word WORDS[] = {
        [TERM_ID] = WORD_ID,           [TERM_COMPOSE] = WORD_COMPOSE, [TERM_FORGET] = WORD_FORGET,
        [TERM_PI1] = WORD_PI1,         [TERM_PI2] = WORD_PI2,         [TERM_LOOKUP] = WORD_LOOKUP,
        [TERM_UPDATE] = WORD_UPDATE,   [TERM_PAIR] = WORD_PAIR,       [TERM_FORK] = WORD_FORK,
        [TERM_PEEK] = WORD_PEEK,       [TERM_TUPLE] = WORD_TUPLE,     [TERM_VIEW] = WORD_VIEW,
        [TERM_OPERATION] = WORD_COUNT,
    };
    return WORDS[kind];
}

static Printer printer_for(Signature *signature) {
    return (Printer){
        signature, signature_effect(signature), {.context = signature_context(signature)}};
}

static const char *finish(Printer *printer) {
    if (is_full(printer))
        text_append(&printer->text, "…");
    return text_finish(&printer->text);
}

const char *show_type(Signature *signature, const Type *type) {
    Printer printer = printer_for(signature);
    put_type(&printer, type);
    return finish(&printer);
}

const char *show_term(Signature *signature, const Term *term) {
    Printer printer = printer_for(signature);
    put_term(&printer, term);
    return finish(&printer);
}

const char *show_equation(Signature *signature, Equation equation) {
    const char *left = show_term(signature, equation.left);
    const char *right = show_term(signature, equation.right);
    return string_printf(signature_context(signature), "%s %s %s", left,
                         strength_sign(equation.strength), right);
}

const char *show_arrow(Signature *signature, Level level, const Type *source, const Type *target) {
    const Effect effect = signature_effect(signature);
    const char *from = show_type(signature, effect == EFFECT_STATE ? source : target);
    const char *to = show_type(signature, effect == EFFECT_STATE ? target : source);
    return string_printf(signature_context(signature), "%s %s -> %s", level_name(effect, level),
                         from, to);
}
