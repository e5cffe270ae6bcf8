// Writes one axiom or theorem of the HTML page, facing its dual. A theorem is an article, a
// labelled step a group of rows, and each link of a chain a row. Labels are ordinary links, which
// is also how page.js finds the premises of a row.
#include "render/html/theorem.h"

// Where in the proof a row stands. The first row of a chain has no link.
typedef struct {
    size_t step;
    size_t link;
    bool has_link;
    StepRange range;
} StepAnchor;

const char *report_status(const TheoremReport *report) {
    return report->is_axiom ? "axiom" : status_name(report->status);
}

static const char *name_of(const Header *header) {
    return header->name.symbol ? header->name.symbol->text : "";
}

// Anchors are `fact-NAME` and `fact-NAME.LABEL`, with the names of the first side.
static void put_anchor(Page *page, bool is_link, const Theorem *theorem, const Header *label) {
    page->attribute.length = 0;
    text_printf(&page->attribute, "%sfact-%s%s%s", is_link ? "#" : "", name_of(&theorem->header),
                label ? "." : "", label ? name_of(label) : "");
    markup_attribute(page->markup, is_link ? "href" : "id", text_string(&page->attribute));
}

void page_put_link(Page *page, const TheoryView *side, size_t position) {
    markup_open(page->markup, "a", NULL);
    put_anchor(page, true, page->sides[0]->checked->reports.items[position].written, NULL);
    markup_text(page->markup, name_of(&side->checked->reports.items[position].written->header));
    markup_close(page->markup);
}

static void put_label(Page *page, const TheoryView *side, const Symbol *label, Cited cited) {
    const TheoryView *first = page->sides[0];
    const Theorem *theorem = first->report->written;
    markup_text(page->markup, " ");
    if (cited.kind == CITED_NOTHING) {
        markup_text(page->markup, label->text);
    } else if (cited.kind == CITED_FACT) {
        page_put_link(page, side, cited.index);
    } else {
        markup_open(page->markup, "a", "local");
        put_anchor(page, true, theorem,
                   cited.kind == CITED_STEP ? &first->steps[cited.index].header
                                            : &theorem->assumptions[cited.index].header);
        markup_text(page->markup, label->text);
        markup_close(page->markup);
    }
}

static void put_citation(Page *page, const TheoryView *side, const Justification *by,
                         const Symbol *label) {
    put_label(page, side, label, view_cited(side, by, label));
}

static void put_reason(Page *page, const TheoryView *side, const Justification *justification,
                       StepRange range) {
    Markup *markup = page->markup;
    markup_open(markup, "span", "by");
    markup_text(markup, "by");
    if (justification->kind == BY_FACT) {
        put_citation(page, side, justification, justification->fact);
    } else {
        markup_text(markup, " ");
        markup_element(markup, "em", NULL,
                       justification->kind == BY_AUTO
                           ? word_text(side->lexicon.effect, WORD_AUTO)
                           : rule_name(side->lexicon.effect, justification->rule));
    }
    for (size_t i = 0; i < justification->premise_count; i++)
        put_citation(page, side, justification, justification->premises[i].symbol);
    if (range.count > 0) {
        page->attribute.length = 0;
        text_printf(&page->attribute, "%zu", range.count);
        markup_open(markup, "button", NULL);
        markup_attribute(markup, "tabindex", "-1");
        markup_text(markup, text_string(&page->attribute));
        markup_close(markup);
    }
    markup_close(markup);
}

// A cell that can be pointed at: a label, then a formula.
static void open_line(Page *page, const char *label, const Formula *formula) {
    markup_open(page->markup, "div", NULL);
    markup_attribute(page->markup, "tabindex", "0");
    if (*label)
        markup_element(page->markup, "span", "label", label);
    markup_formula(page->markup, formula);
}

static void put_step_cell(Page *page, TheoryView *side, StepAnchor place) {
    const WrittenStep *step = &side->steps[place.step];
    const Link *link = &step->links[place.link];
    const bool is_first = !place.has_link || !step->is_chain;
    const bool is_claim = step == &side->lone_step; // which stands just above
    const char *label = is_claim ? "proof" : name_of(&step->header);
    Formula *formula = formula_restart(&side->formula);
    if (is_first && !is_claim)
        formula_term(formula, step->first);
    if (place.has_link && !is_claim) {
        formula_strength(formula, link->strength);
        formula_term(formula, link->term);
    }
    open_line(page, is_first ? label : "", formula);
    if (place.has_link)
        put_reason(page, side, &link->justification, place.range);
    if (is_first)
        markup_prose(page->markup, "p", "doc", step->header.doc);
    if (place.has_link)
        markup_prose(page->markup, "p", "failure", view_link_failure(side, link));
    markup_close(page->markup);
}

static void put_step_row(Page *page, StepAnchor place) {
    const WrittenStep *step = &page->sides[0]->steps[place.step];
    markup_open(page->markup, "div", step->is_chain && place.has_link ? "row link" : "row");
    if (place.range.count > 0) {
        page->attribute.length = 0;
        text_printf(&page->attribute, "%zu %zu", place.range.first, place.range.count);
        markup_attribute(page->markup, "data-range", text_string(&page->attribute));
    }
    for (size_t side = 0; side < SIDE_COUNT; side++)
        put_step_cell(page, page->sides[side], place);
    markup_close_line(page->markup);
}

static void put_steps(Page *page) {
    const TheoryView *first = page->sides[0];
    const StepRange *range = page->unfolding.ranges.items;
    for (size_t i = 0; i < first->step_count; i++) {
        const WrittenStep *step = &first->steps[i];
        markup_open(page->markup, "div", "step");
        if (step->header.name.symbol)
            put_anchor(page, false, first->report->written, &step->header);
        if (step->is_chain)
            put_step_row(page, (StepAnchor){.step = i});
        for (size_t j = 0; j < step->link_count; j++)
            put_step_row(page, (StepAnchor){i, j, true, *range++});
        markup_close(page->markup);
    }
}

static void put_proof(Page *page) {
    Markup *markup = page->markup;
    const AutoShare share = page->sides[0]->auto_share;
    unfolding_pack(&page->unfolding);
    markup_open(markup, share == AUTO_NOWHERE ? "div" : "details", "proof");
    if (share == AUTO_IN_PART)
        markup_attribute(markup, "open", "");
    if (page->unfolding.steps.length > 0) {
        markup_attribute(markup, "data-terms", text_string(&page->unfolding.terms));
        markup_attribute(markup, "data-steps", text_string(&page->unfolding.steps));
    }
    if (share != AUTO_NOWHERE)
        markup_prose(markup, "summary", NULL,
                     share == AUTO_IN_PART ? "Proof, with the steps that `auto` found"
                                           : "Proof found by `auto`");
    put_steps(page);
    markup_close(markup);
}

static void put_variables(Page *page, TheoryView *side) {
    const Theorem *theorem = side->report->written;
    markup_open(page->markup, "p", "for");
    markup_element(page->markup, "span", "label", "for");
    for (size_t i = 0; i < theorem->variable_count;) {
        const char *doc = theorem->variables[i].header.doc;
        i = formula_variables(formula_restart(&side->formula), theorem, i);
        markup_formula(page->markup, &side->formula);
        markup_prose(page->markup, "span", "doc", doc);
    }
    markup_close(page->markup);
}

static void put_heading(Page *page, TheoryView *side, size_t position) {
    Markup *markup = page->markup;
    const TheoremReport *report = side->report;
    markup_open(markup, "div", NULL);
    markup_open(markup, "h3", NULL);
    page_put_link(page, side, position);
    markup_close(markup);
    markup_open(markup, "span", "status");
    markup_attribute(markup, "data-status", report_status(report));
    markup_text(markup, report_status(report));
    markup_close(markup);
    markup_close(markup);
}

static void put_assumption(Page *page, size_t position) {
    const Theorem *theorem = page->sides[0]->report->written;
    markup_open(page->markup, "div", "step assumed");
    put_anchor(page, false, theorem, &theorem->assumptions[position].header);
    markup_open(page->markup, "div", "row");
    for (size_t i = 0; i < SIDE_COUNT; i++) {
        TheoryView *side = page->sides[i];
        const WrittenAssumption *assumption = &side->report->written->assumptions[position];
        formula_equation(formula_restart(&side->formula), &assumption->equation);
        open_line(page, name_of(&assumption->header), &side->formula);
        markup_element(page->markup, "span", "by", "assumed");
        markup_prose(page->markup, "p", "doc", assumption->header.doc);
        markup_close(page->markup);
    }
    markup_close(page->markup);
    markup_close_line(page->markup);
}

static void put_claim(Page *page, TheoryView *side) {
    formula_equation(formula_restart(&side->formula), &side->report->written->claim);
    markup_element(page->markup, "span", "label", "claim");
    markup_formula(page->markup, &side->formula);
}

static void put_failure(Page *page, TheoryView *side) {
    markup_prose(page->markup, "p", "failure", view_other_failure(side));
}

static void put_axioms(Page *page, TheoryView *side) {
    const AxiomsShown axioms = view_axioms(side->report);
    markup_text(page->markup, "Rests on the axioms");
    for (size_t i = 0; i < axioms.facts.count; i++) {
        const Symbol *name = fact_statement(axioms.facts.items[i])->name;
        put_label(page, side, name, view_fact(side, name));
    }
    markup_text(page->markup, axioms.has_more ? " and others" : "");
}

static void put_row(Page *page, const char *classes, void (*put_cell)(Page *, TheoryView *)) {
    markup_open(page->markup, "div", classes);
    for (size_t side = 0; side < SIDE_COUNT; side++) {
        markup_open(page->markup, "div", NULL);
        put_cell(page, page->sides[side]);
        markup_close(page->markup);
    }
    markup_close_line(page->markup);
}

static void put_statement(Page *page, size_t position) {
    const Theorem *theorem = page->sides[0]->report->written;
    markup_open(page->markup, "header", "row");
    for (size_t side = 0; side < SIDE_COUNT; side++)
        put_heading(page, page->sides[side], position);
    markup_close_line(page->markup);
    markup_prose(page->markup, "p", "doc", theorem->header.doc);
    if (theorem->variable_count > 0)
        put_row(page, "row", put_variables);
    for (size_t i = 0; i < theorem->assumption_count; i++)
        put_assumption(page, i);
    put_row(page, "row claim", put_claim);
}

void page_put_theorem(Page *page, size_t position) {
    for (size_t side = 0; side < SIDE_COUNT; side++)
        view_select(page->sides[side], position);
    const TheoryView *first = page->sides[0];
    const TheoremReport *report = first->report;
    markup_open(page->markup, "article", report_status(report));
    put_anchor(page, false, report->written, NULL);
    put_statement(page, position);
    if (first->step_count > 0 && !report->is_imported)
        put_proof(page);
    if (view_other_failure(first) || view_other_failure(page->sides[1]))
        put_row(page, "row", put_failure);
    if (view_axioms(report).facts.count > 0)
        put_row(page, "row rests", put_axioms);
    markup_close_line(page->markup);
}
