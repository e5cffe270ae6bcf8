// Makes the view of a checked theory that the HTML and LaTeX writers share, and the view of its
// dual. A writer takes one theorem in hand at a time, and asks what its labels cite and which of
// its steps failed.
#include "render/view/view.h"

#include "dual/dual.h"
#include "render/view/detail.h"

#include <string.h>

static TheoryView *view_of(Context *context, const Checked *checked, const Checked *given) {
    TheoryView *view = NEW(context, TheoryView);
    view->checked = checked;
    view->given = given;
    view->lexicon = lexicon_of(context, checked->theory);
    view->formula.lexicon = &view->lexicon;
    for (size_t i = 0; i < checked->reports.count; i++)
        table_put_index(context, &view->facts,
                        checked->reports.items[i].written->header.name.symbol->id, i);
    return view;
}

TheoryView *view_new(Context *context, const Checked *checked) {
    const Checked *detailed = detail_kernel_steps(context, checked);
    return detailed ? view_of(context, detail_written_out(context, detailed), detailed)
                    : view_of(context, checked, checked);
}

TheoryView *view_dual(const TheoryView *view) {
    Context *context = view->lexicon.context;
    // Its kernel steps are not shown, but a failure is shown at its link, if links were kept.
    bool has_failed_link = false;
    for (size_t i = 0; i < view->checked->reports.count; i++) {
        const TheoremReport *report = &view->checked->reports.items[i];
        has_failed_link |= report->status != STATUS_PROVED && report->links.count > 0;
    }
    const Checked *dual = check_quietly(context, theory_dual(context, view->checked->theory),
                                        (CheckOptions){.keep_proofs = has_failed_link});
    if (dual->outcome == OUTCOME_MALFORMED)
        context_escape(context);
    return view_of(context, dual, dual);
}

IndexVector view_own(const TheoryView *view) {
    IndexVector own = {0};
    for (size_t i = 0; i < view->checked->reports.count; i++)
        if (!view->checked->reports.items[i].is_imported)
            PUSH(view->lexicon.context, &own, i);
    return own;
}

static void note_cited(Cited cited, bool *is_cited) {
    if (cited.kind == CITED_FACT)
        is_cited[cited.index] = true;
}

static void note_step(const TheoryView *view, const WrittenStep *step, bool *is_cited) {
    for (size_t i = 0; i < step->link_count; i++) {
        const Justification *justification = &step->links[i].justification;
        if (justification->kind == BY_FACT)
            note_cited(view_cited(view, justification, justification->fact), is_cited);
        for (size_t j = 0; j < justification->premise_count; j++)
            note_cited(view_cited(view, justification, justification->premises[j].symbol),
                       is_cited);
    }
}

IndexVector view_imported(TheoryView *view) {
    Context *context = view->lexicon.context;
    const Checked *checked = view->checked;
    bool *is_cited = NEW_ARRAY(context, bool, checked->reports.count + 1);
    for (size_t i = 0; i < checked->reports.count; i++) {
        if (checked->reports.items[i].is_imported)
            continue;
        view_select(view, i);
        for (size_t j = 0; j < view->step_count; j++)
            note_step(view, &view->steps[j], is_cited);
    }
    IndexVector imported = {0};
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        if (report->is_imported &&
            (is_cited[i] || report->is_axiom || report->status != STATUS_PROVED))
            PUSH(context, &imported, i);
    }
    return imported;
}

static void select_steps(TheoryView *view, const Theorem *theorem) {
    view->steps = theorem->proof.steps;
    view->step_count = theorem->proof.kind == PROOF_NONE ? 0 : theorem->proof.step_count;
    if (theorem->proof.kind != PROOF_JUSTIFICATION)
        return;
    view->lone_link = (Link){.strength = theorem->claim.strength,
                             .term = theorem->claim.right,
                             .justification = theorem->proof.justification};
    view->lone_step =
        (WrittenStep){.first = theorem->claim.left, .links = &view->lone_link, .link_count = 1};
    view->steps = &view->lone_step;
    view->step_count = 1;
}

static void index_labels(TheoryView *view, const Theorem *theorem) {
    Context *context = view->lexicon.context;
    table_clear(context, &view->labels);
    table_clear(context, &view->citing);
    for (size_t i = 0; i < theorem->assumption_count; i++)
        table_put_index(context, &view->labels, theorem->assumptions[i].header.name.symbol->id, i);
    for (size_t i = 0; i < view->step_count; i++) {
        const WrittenStep *step = &view->steps[i];
        for (size_t j = 0; j < step->link_count; j++)
            table_put_index(context, &view->citing, (uintptr_t)&step->links[j].justification, i);
        const Symbol *label = step->header.name.symbol;
        if (label)
            table_put_index(context, &view->labels, label->id, theorem->assumption_count + i);
    }
}

static AutoShare auto_share_of(const TheoryView *view, size_t position) {
    const TheoremReport *given = &view->given->reports.items[position];
    const Proof *shown = &view->checked->reports.items[position].written->proof;
    const Proof *proof = &given->written->proof;
    if (shown->steps == proof->steps && shown->justification.kind == proof->justification.kind)
        return AUTO_NOWHERE;
    return proof->kind == PROOF_JUSTIFICATION ? AUTO_THROUGHOUT : AUTO_IN_PART;
}

void view_select(TheoryView *view, size_t position) {
    Context *context = view->lexicon.context;
    const TheoremReport *report = &view->checked->reports.items[position];
    view->report = report;
    view->auto_share = auto_share_of(view, position);
    lexicon_enter_theorem(&view->lexicon, report->written);
    select_steps(view, report->written);
    index_labels(view, report->written);
    table_clear(context, &view->links);
    for (size_t i = 0; i < report->links.count; i++)
        table_put(context, &view->links, (uintptr_t)report->links.items[i].justification,
                  &report->links.items[i]);
}

Cited view_fact(const TheoryView *view, const Symbol *name) {
    size_t index = 0;
    return table_get_index(&view->facts, name->id, &index) ? (Cited){CITED_FACT, index}
                                                           : (Cited){CITED_NOTHING, 0};
}

Cited view_cited(const TheoryView *view, const Justification *by, const Symbol *label) {
    const size_t assumption_count = view->report->written->assumption_count;
    size_t earlier_steps = 0;
    table_get_index(&view->citing, (uintptr_t)by, &earlier_steps);
    size_t index = 0;
    if (!table_get_index(&view->labels, label->id, &index) ||
        index >= assumption_count + earlier_steps)
        return view_fact(view, label);
    return index < assumption_count ? (Cited){CITED_ASSUMPTION, index}
                                    : (Cited){CITED_STEP, index - assumption_count};
}

const LinkReport *view_link(const TheoryView *view, const Link *link) {
    if (link == &view->lone_link)
        return view->report->links.count > 0 ? &view->report->links.items[0] : NULL;
    return table_get(&view->links, (uintptr_t)&link->justification);
}

const char *view_link_failure(const TheoryView *view, const Link *link) {
    const LinkReport *report = view_link(view, link);
    return report ? report->failure : NULL;
}

const char *view_other_failure(const TheoryView *view) {
    const TheoremReport *report = view->report;
    if (report->status == STATUS_PROVED || !report->failure)
        return NULL;
    for (size_t i = 0; i < report->links.count && !report->is_imported; i++) {
        const char *failure = report->links.items[i].failure;
        if (failure && strstr(report->failure, failure))
            return NULL;
    }
    return report->failure;
}

AxiomsShown view_axioms(const TheoremReport *report) {
    if (!report->fact)
        return (AxiomsShown){0};
    AxiomsShown shown = {.facts = first_axioms_behind(report->axiom_lists, report->fact)};
    shown.has_more = shown.facts.count > AXIOMS_NAMED;
    shown.facts.count -= shown.has_more;
    return shown;
}
