// The writer's callback never tells libxml2 of a failure, which it would print; the failure is
// noted, and raised once control is back here.
#include "format/html/markup.h"

#include "base/embedded.h"
#include "format/typeset/prose.h"

#include <libxml/xmlwriter.h>

struct Markup {
    Context *context;
    Output *output; // NULL once it has failed, or must no longer be used
    xmlTextWriter *writer;
    Text passage;
};

static int write_out(void *argument, const char *bytes, int length) {
    Markup *markup = argument;
    if (markup->output && length > 0 &&
        !markup->output->write(markup->output, bytes, (size_t)length))
        markup->output = NULL;
    return length;
}

static void release(void *argument) {
    Markup *markup = argument;
    markup->output = NULL;
    xmlFreeTextWriter(markup->writer);
    markup->writer = NULL;
}

static void expect(const Markup *markup, int result) {
    if (!markup->output)
        fail_fatally(markup->context, "the output could not be written");
    if (result < 0)
        context_out_of_memory(markup->context);
}

static const xmlChar *xml(const char *text) {
    return (const xmlChar *)text;
}

static void put_raw(Markup *markup, const char *text) {
    expect(markup, xmlTextWriterWriteRaw(markup->writer, xml(text)));
}

Markup *markup_begin(Context *context, Output *output) {
    Markup *markup = NEW(context, Markup);
    *markup = (Markup){context, output, NULL, {.context = context}};
    context_defer(context, release, markup);
    xmlOutputBuffer *buffer = xmlOutputBufferCreateIO(write_out, NULL, markup, NULL);
    if (!buffer)
        context_out_of_memory(context);
    markup->writer = xmlNewTextWriter(buffer);
    if (!markup->writer) {
        xmlOutputBufferClose(buffer);
        context_out_of_memory(context);
    }
    expect(markup, xmlTextWriterWriteDTD(markup->writer, xml("html"), NULL, NULL, NULL));
    put_raw(markup, "\n");
    return markup;
}

void markup_end(Markup *markup) {
    expect(markup, xmlTextWriterFlush(markup->writer));
    release(markup);
}

void markup_open(Markup *markup, const char *tag, const char *classes) {
    expect(markup, xmlTextWriterStartElement(markup->writer, xml(tag)));
    if (classes)
        markup_attribute(markup, "class", classes);
}

void markup_attribute(Markup *markup, const char *name, const char *value) {
    expect(markup, xmlTextWriterWriteAttribute(markup->writer, xml(name), xml(value)));
}

void markup_text(Markup *markup, const char *text) {
    expect(markup, xmlTextWriterWriteString(markup->writer, xml(text)));
}

void markup_close(Markup *markup) {
    expect(markup, xmlTextWriterFullEndElement(markup->writer));
}

void markup_close_line(Markup *markup) {
    markup_close(markup);
    put_raw(markup, "\n");
}

void markup_close_void(Markup *markup) {
    expect(markup, xmlTextWriterEndElement(markup->writer));
}

void markup_element(Markup *markup, const char *tag, const char *classes, const char *text) {
    markup_open(markup, tag, classes);
    markup_text(markup, text);
    markup_close(markup);
}

void markup_embed(Markup *markup, const char *tag, const char *path) {
    markup_open(markup, tag, NULL);
    put_raw(markup, embedded_file(path)->text);
    markup_close_line(markup);
}

void markup_prose(Markup *markup, const char *tag, const char *classes, const char *prose) {
    if (!prose)
        return;
    markup_open(markup, tag, classes);
    for (Passage passage; prose_next(&prose, &passage);) {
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
    [TOKEN_BAR] = {.sign = " |" NO_BREAK},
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

static void put_token(Markup *markup, const Token *token) {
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
        markup_element(markup, "sub", NULL, token->index);
    markup_close(markup);
}

void markup_formula(Markup *markup, const Formula *formula) {
    markup_open(markup, "span", "math");
    for (size_t i = 0; i < formula->tokens.count; i++) {
        const Token *token = &formula->tokens.items[i];
        const bool is_relation = token->kind == TOKEN_STRONG || token->kind == TOKEN_WEAK;
        if (is_relation && i > 0)
            markup_text(markup, " ");
        put_token(markup, token);
        if (is_relation)
            markup_text(markup, NO_BREAK);
    }
    markup_close(markup);
}
