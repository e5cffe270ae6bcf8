// Writes the elements of the page: text, docs and formulas. All text has its control characters
// replaced. Tags are short, since a large page has millions of them; proof.css gives them their
// meaning.
#include "render/html/markup.h"
#include "base/unicode.h"

#include "base/embedded.h"
#include "render/view/prose.h"

#include <string.h>

static const char *harmless(Markup *markup, const char *text) {
    markup->harmless.length = 0;
    text_append_harmless(&markup->harmless, text, strlen(text));
    return text_string(&markup->harmless);
}

void markup_open(Markup *markup, const char *tag, const char *classes) {
    xml_start(markup->xml, tag);
    if (classes)
        markup_attribute(markup, "class", classes);
}

void markup_attribute(Markup *markup, const char *name, const char *value) {
    xml_attribute(markup->xml, name, harmless(markup, value));
}

void markup_text(Markup *markup, const char *text) {
    xml_text(markup->xml, harmless(markup, text));
}

void markup_close(Markup *markup) {
    xml_end_in_full(markup->xml);
}

void markup_close_line(Markup *markup) {
    markup_close(markup);
    markup_text(markup, "\n");
}

void markup_element(Markup *markup, const char *tag, const char *classes, const char *text) {
    markup_open(markup, tag, classes);
    markup_text(markup, text);
    markup_close(markup);
}

void markup_embed(Markup *markup, const char *tag, const char *path) {
    markup_open(markup, tag, NULL);
    xml_raw(markup->xml, embedded_file(path)->text);
    markup_close_line(markup);
}

void markup_prose(Markup *markup, const char *tag, const char *classes, const char *prose) {
    if (!prose)
        return;
    markup_open(markup, tag, classes);
    for (ProseSpan passage; prose_next(&prose, &passage);) {
        markup->passage.length = 0;
        text_append_bytes(&markup->passage, passage.text, passage.length);
        if (passage.is_code)
            markup_element(markup, "code", NULL, text_string(&markup->passage));
        else
            markup_text(markup, text_string(&markup->passage));
    }
    markup_close(markup);
}

#define NO_BREAK "\u00A0"

// How each token is set. A line may break before a sign, and not after it.
static const struct {
    const char *tag;
    const char *classes;
    const char *sign;
} SETTINGS[TOKEN_KIND_COUNT] = {
    [TOKEN_WORD] = {.tag = "b"},
    [TOKEN_OPERATION] = {.tag = "span"},
    [TOKEN_VARIABLE] = {.tag = "var"},
    [TOKEN_NAME] = {.tag = "var"},
    [TOKEN_TYPE] = {.tag = "i"},
    [TOKEN_OPEN] = {.sign = "("},
    [TOKEN_CLOSE] = {.sign = ")"},
    [TOKEN_OPEN_PIN] = {.sign = "["},
    [TOKEN_CLOSE_PIN] = {.sign = "]"},
    [TOKEN_COMMA] = {.sign = ", "},
    [TOKEN_SPACE] = {.sign = " "},
    [TOKEN_COMPOSE] = {.sign = " ∘" NO_BREAK},
    [TOKEN_BAR] = {.sign = " | "},
    [TOKEN_CLAUSE] = {.sign = NO_BREAK "⇒ "},
    [TOKEN_ARROW] = {.sign = " →" NO_BREAK},
    [TOKEN_TIMES] = {.sign = " ×" NO_BREAK},
    [TOKEN_PLUS] = {.sign = " +" NO_BREAK},
    [TOKEN_COLON] = {.sign = NO_BREAK ": "},
    [TOKEN_BELOW] = {.sign = " ≤" NO_BREAK},
    [TOKEN_DEFINED] = {.sign = " :=" NO_BREAK},
    [TOKEN_STRONG] = {"span", "strong", "≡"},
    [TOKEN_WEAK] = {"span", "weak", "∼"},
};

static void put_token(Markup *markup, const FormulaToken *token) {
    const char *tag = SETTINGS[token->kind].tag;
    const char *text = token->text ? token->text : SETTINGS[token->kind].sign;
    if (!tag) {
        markup_text(markup, text);
        return;
    }
    const char level[] = {'l', mark_digit(token->mark), '\0'};
    markup_open(markup, tag, token->mark == MARK_NONE ? SETTINGS[token->kind].classes : level);
    markup_text(markup, text);
    if (token->index)
        markup_element(markup, "sub", token_has_numeral(token) ? "n" : NULL, token->index);
    markup_close(markup);
}

// The right side of an equation is a box, so that a line breaks before it rather than within it.
void markup_formula(Markup *markup, const Formula *formula) {
    bool has_right_side = false;
    markup_open(markup, "span", "math");
    for (size_t i = 0; i < formula->tokens.count; i++) {
        const FormulaToken *token = &formula->tokens.items[i];
        const bool is_relation = token->kind == TOKEN_STRONG || token->kind == TOKEN_WEAK;
        if (is_relation && i > 0) {
            has_right_side = true;
            markup_text(markup, " ");
            markup_open(markup, "span", "right");
        }
        put_token(markup, token);
        if (is_relation)
            markup_text(markup, NO_BREAK);
    }
    if (has_right_side)
        markup_close(markup);
    markup_close(markup);
}
