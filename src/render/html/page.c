// Writes the frame of the HTML page that shows a theory: its head, the legend, the contents and the
// declarations. The page reads without its scripts, which add the controls, the highlights and the
// kernel steps.
#include "render/html/page.h"

#include "dual/dual.h"
#include "render/html/theorem.h"
#include "render/view/declarations.h"
#include "render/view/size_limit.h"

static const Theory *theory_of(const Page *page, size_t side) {
    return page->sides[side]->checked->theory;
}

static const char *effect_of(const Page *page, size_t side) {
    return word_text(theory_of(page, side)->effect, WORD_EFFECT);
}

static void put_meta(Markup *markup, const char *key, const char *name, const char *content) {
    markup_open(markup, "meta", NULL);
    markup_attribute(markup, key, name);
    if (content)
        markup_attribute(markup, "content", content);
    xml_end(markup->xml);
}

static void put_head(Page *page) {
    Markup *markup = page->markup;
    markup_open(markup, "head", NULL);
    put_meta(markup, "charset", "utf-8", NULL);
    put_meta(markup, "name", "viewport", "width=device-width, initial-scale=1");
    put_meta(markup, "http-equiv", "Content-Security-Policy",
             "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'");
    markup_element(markup, "title", NULL,
                   string_printf(page->context, "%s and its dual",
                                 theory_of(page, 0)->header.name.symbol->text));
    markup_embed(markup, "style", "src/render/html/page.css");
    markup_embed(markup, "style", "src/render/html/proof.css");
    markup_close_line(markup);
}

static const char *summary_of(const Page *page, IndexVector own) {
    const Checked *checked = page->sides[0]->checked;
    size_t theorems = 0;
    size_t proved = 0;
    for (size_t i = 0; i < own.count; i++) {
        const TheoremReport *report = &checked->reports.items[own.items[i]];
        theorems += !report->is_axiom;
        proved += !report->is_axiom && report->status == STATUS_PROVED;
    }
    return string_printf(page->context, "%zu of %zu theorem%s proved.%s", proved, theorems,
                         theorems == 1 ? "" : "s",
                         checked->theory->closed ? " The theory is closed." : "");
}

// The warnings of `dual`.
static void put_warnings(Page *page) {
    const size_t count = diagnostic_count(page->context);
    warn_of_vacuous_duals(page->context, theory_of(page, 1));
    for (size_t i = count; i < diagnostic_count(page->context); i++)
        markup_prose(page->markup, "p", "warning", diagnostic_at(page->context, i)->message);
    diagnostics_truncate(page->context, count);
}

static void put_title(Page *page, IndexVector own) {
    Markup *markup = page->markup;
    const Theory *theory = theory_of(page, 0);
    markup_open(markup, "header", "title");
    markup_element(markup, "h1", NULL, theory->header.name.symbol->text);
    markup_element(markup, "p", "summary", summary_of(page, own));
    markup_prose(markup, "p", "doc", theory->header.doc);
    if (theory->imports.count > 0) {
        markup_open(markup, "p", "summary");
        markup_text(markup, "Imports");
        for (size_t i = 0; i < theory->imports.count; i++) {
            markup_text(markup, i > 0 ? ", " : " ");
            markup_element(markup, "code", NULL, theory->imports.items[i].name.symbol->text);
        }
        markup_close(markup);
    }
    put_warnings(page);
    markup_close_line(markup);
}

static void put_legend(Page *page) {
    Markup *markup = page->markup;
    markup_open(markup, "div", "row legend");
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        markup_open(markup, "div", NULL);
        markup_element(markup, "strong", NULL, effect_of(page, side));
        Formula *formula = &page->sides[side]->formula;
        for (Level level = LEVEL_PURE; level <= (Level)LEVEL_MODIFIER; level++) {
            formula_text(formula_restart(formula), TOKEN_WORD,
                         level_name(theory_of(page, side)->effect, level));
            LAST(&formula->tokens).mark = mark_of_level(level);
            markup_formula(markup, formula);
        }
        for (Strength strength = STRONG; strength <= WEAK; strength++) {
            formula_strength(formula_restart(formula), strength);
            formula_text(formula, TOKEN_PLAIN, strength == STRONG ? "strong" : "weak");
            markup_formula(markup, formula);
        }
        markup_close(markup);
    }
    markup_close_line(markup);
}

static void put_contents(Page *page, IndexVector own) {
    Markup *markup = page->markup;
    markup_open(markup, "nav", NULL);
    markup_attribute(markup, "aria-label", "Contents");
    markup_open(markup, "details", NULL);
    markup_element(markup, "summary", NULL, "Contents");
    markup_open(markup, "ol", NULL);
    for (size_t i = 0; i < own.count; i++) {
        markup_open(markup, "li",
                    report_status(&page->sides[0]->checked->reports.items[own.items[i]]));
        page_put_link(page, page->sides[0], own.items[i]);
        markup_close_line(markup);
    }
    markup_close(markup);
    markup_close(markup);
    markup_close_line(markup);
}

static void put_declaration(Markup *markup, const ShownDeclaration *declaration) {
    markup_open(markup, "div", NULL);
    if (declaration->heading)
        markup_element(markup, "span", "label", declaration->heading);
    markup_formula(markup, &declaration->formula);
    markup_prose(markup, "p", "doc", declaration->doc);
    markup_close(markup);
}

static void put_declarations(Page *page) {
    Markup *markup = page->markup;
    ShownDeclarations shown[SIDE_COUNT];
    for (size_t side = 0; side < SIDE_COUNT; side++)
        shown[side] = declarations_shown(page->sides[side]);
    if (shown[0].count == 0)
        return;
    markup_open(markup, "section", "declarations");
    markup_attribute(markup, "aria-label", "Declarations");
    for (size_t i = 0; i < shown[0].count; i++) {
        markup_open(markup, "div", "row");
        for (size_t side = 0; side < SIDE_COUNT; side++)
            put_declaration(markup, &shown[side].items[i]);
        markup_close_line(markup);
    }
    markup_close_line(markup);
}

static void put_theorems(Page *page, const char *heading, IndexVector positions) {
    if (positions.count == 0)
        return;
    markup_open(page->markup, "section", NULL);
    markup_element(page->markup, "h2", NULL, heading);
    for (size_t i = 0; i < positions.count; i++)
        page_put_theorem(page, positions.items[i]);
    markup_close_line(page->markup);
}

static void put_body(Page *page) {
    Markup *markup = page->markup;
    const Effect effect = theory_of(page, 0)->effect;
    const IndexVector own = view_own(page->sides[0]);
    markup_open(markup, "body", NULL);
    markup_attribute(markup, "data-effects",
                     string_printf(page->context, "%s/%s", effect_of(page, 0), effect_of(page, 1)));
    markup_attribute(markup, "data-words", unfolding_words(page->context, effect));
    markup_attribute(markup, "data-rules", unfolding_rules(page->context, effect));
    put_title(page, own);
    if (own.count > 1)
        put_contents(page, own);
    markup_open(markup, "main", NULL);
    put_legend(page);
    put_declarations(page);
    put_theorems(page, "Theorems", own);
    put_theorems(page, "Imported", view_imported(page->sides[0]));
    markup_close_line(markup);
    markup_embed(markup, "script", "src/render/html/kernel.js");
    markup_embed(markup, "script", "src/render/html/page.js");
    markup_close_line(markup);
}

static void put_page(XmlOutput *xml, void *argument) {
    Page *page = argument;
    page->markup->xml = xml;
    markup_open(page->markup, "html", NULL);
    markup_attribute(page->markup, "lang", "en");
    put_head(page);
    put_body(page);
    markup_close(page->markup);
}

static void write_page(Output *output, void *argument) {
    const Page *page = argument;
    xml_write(page->context, output, PROLOGUE_HTML, put_page, argument);
}

void html_write_page(Context *context, const Checked *checked, Output *output) {
    TheoryView *view = view_new(context, checked);
    TheoryView *dual = view_dual(view);
    Markup markup = {.passage.context = context, .harmless.context = context};
    Page page = {.context = context,
                 .markup = &markup,
                 .sides = {view, dual},
                 .unfolding = unfolding_new(view, dual),
                 .attribute.context = context};
    write_within_limit(context, output, write_page, &page);
}
