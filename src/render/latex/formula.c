// Sets formulas, labels and justifications in LaTeX, and estimates their widths. Every part goes
// through a macro of macros.tex, so that a paper can restyle it.
#include "render/latex/formula.h"

enum {
    // What an unbroken identifier may take of the narrowest column that it can stand in.
    ROOM_IN_FORMULA = 130,
    ROOM_IN_REASON = 65,
    ROOM_IN_LABEL = 35,
    PARAGRAPH_TOKENS = 1000,
    MARK_WIDTH = 11,
};

static const struct {
    const char *latex; // a macro's name, or the sign
    Width width;       // of a sign
} SETTINGS[TOKEN_KIND_COUNT] = {
    [TOKEN_WORD] = {"dzWord", 0},
    [TOKEN_OPERATION] = {"dzOperation", 0},
    [TOKEN_VARIABLE] = {"dzVariable", 0},
    [TOKEN_NAME] = {"dzName", 0},
    [TOKEN_TYPE] = {"dzType", 0},
    [TOKEN_PLAIN] = {"dzWord", 0},
    [TOKEN_OPEN] = {"(", 4},
    [TOKEN_CLOSE] = {")", 4},
    [TOKEN_OPEN_PIN] = {"[", 3},
    [TOKEN_CLOSE_PIN] = {"]", 3},
    [TOKEN_COMMA] = {",\\penalty600 ", 5},
    [TOKEN_SPACE] = {"\\penalty500\\;", 3},
    [TOKEN_COMPOSE] = {" \\circ ", 10},
    [TOKEN_BAR] = {" \\mid ", 9},
    [TOKEN_CLAUSE] = {" \\Rightarrow ", 16},
    [TOKEN_ARROW] = {" \\to ", 16},
    [TOKEN_TIMES] = {" \\times ", 12},
    [TOKEN_PLUS] = {" + ", 12},
    [TOKEN_COLON] = {" : ", 9},
    [TOKEN_BELOW] = {" \\leq ", 14},
    [TOKEN_DEFINED] = {" := ", 17},
    [TOKEN_STRONG] = {"\\allowbreak\\dzStrong ", 14},
    [TOKEN_WEAK] = {"\\allowbreak\\dzWeak ", 14},
};

static void put_token(Text *out, const FormulaToken *token) {
    if (!token->text) {
        text_append(out, SETTINGS[token->kind].latex);
        return;
    }
    latex_identifier(out, SETTINGS[token->kind].latex, token->text, ROOM_IN_FORMULA);
    if (token->index) {
        text_append(out, "_{");
        latex_identifier(out, token_has_numeral(token) ? "dzWord" : "dzName", token->index,
                         SIZE_MAX);
        text_append_char(out, '}');
    }
    if (token->mark != MARK_NONE)
        text_printf(out, "^{\\dzLevel{%c}}", mark_digit(token->mark));
}

static Width token_width(const FormulaToken *token) {
    if (!token->text)
        return SETTINGS[token->kind].width;
    const Width index = token->index ? latex_text_width(token->index) * 4 / 5 : 0;
    const Width mark = token->mark == MARK_NONE ? 0 : MARK_WIDTH;
    return latex_text_width(token->text) + (index > mark ? index : mark);
}

static bool is_bracket(FormulaTokenKind kind) {
    return kind >= TOKEN_OPEN && kind <= TOKEN_CLOSE_PIN;
}

// TeX breaks at operators by itself; a long run of brackets and heads needs help.
static void put_tokens(Text *out, const FormulaToken *tokens, size_t count) {
    Width run = 0;
    for (size_t i = 0; i < count; i++) {
        const Width width = token_width(&tokens[i]);
        if (run > 0 && run + width > ROOM_IN_FORMULA) {
            text_append(out, "\\penalty2000 ");
            run = 0;
        }
        run = tokens[i].text || is_bracket(tokens[i].kind) ? run + width : 0;
        if (tokens[i].text)
            latex_wrap(out);
        put_token(out, &tokens[i]);
    }
}

void latex_formula(Text *out, const Formula *formula) {
    put_tokens(out, formula->tokens.items, formula->tokens.count);
}

void latex_running_formula(Text *out, const Formula *formula) {
    for (size_t first = 0; first < formula->tokens.count; first += PARAGRAPH_TOKENS) {
        const size_t left = formula->tokens.count - first;
        text_append(out, first == 0 ? "$" : "\n\\dzLine{}${}");
        put_tokens(out, formula->tokens.items + first,
                   left < PARAGRAPH_TOKENS ? left : PARAGRAPH_TOKENS);
        text_append_char(out, '$');
    }
}

Width latex_formula_width(const Formula *formula) {
    Width width = 0;
    for (size_t i = 0; i < formula->tokens.count; i++)
        width += token_width(&formula->tokens.items[i]);
    return width;
}

void latex_label(Text *out, const Symbol *label) {
    if (!label)
        return;
    text_append_char(out, '(');
    latex_identifier(out, "dzLabel", label->text, ROOM_IN_LABEL);
    text_append_char(out, ')');
}

void latex_citation(Text *out, const Symbol *label, Cited cited) {
    if (cited.kind == CITED_FACT)
        latex_identifier(out, "dzFact", label->text, ROOM_IN_REASON);
    else
        latex_label(out, label);
}

static const char *head_text(const TheoryView *view, const Justification *justification) {
    const Effect effect = view->lexicon.effect;
    if (justification->kind == BY_FACT)
        return justification->fact->text;
    return justification->kind == BY_RULE ? rule_name(effect, justification->rule)
                                          : word_text(effect, WORD_AUTO);
}

void latex_reason_head(Text *out, const TheoryView *view, const Justification *justification) {
    if (justification->kind == BY_FACT)
        latex_citation(out, justification->fact,
                       view_cited(view, justification, justification->fact));
    else
        latex_identifier(out, "dzRule", head_text(view, justification), ROOM_IN_REASON);
}

void latex_reason(Text *out, const TheoryView *view, const Justification *justification) {
    latex_reason_head(out, view, justification);
    for (size_t i = 0; i < justification->premise_count; i++) {
        text_append_char(out, '\n');
        const Symbol *label = justification->premises[i].symbol;
        latex_citation(out, label, view_cited(view, justification, label));
    }
}

Width latex_reason_head_width(const TheoryView *view, const Justification *justification) {
    return latex_text_width(head_text(view, justification));
}

Width latex_reason_width(const TheoryView *view, const Justification *justification) {
    Width width = latex_reason_head_width(view, justification);
    for (size_t i = 0; i < justification->premise_count; i++)
        width += latex_text_width(justification->premises[i].symbol->text) + 12;
    return width;
}
