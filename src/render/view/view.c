// The written-out proofs are checked again, so that all that is shown has passed the kernel. Those
// checks would repeat the caller's diagnostics, which are therefore dropped.
#include "render/view/view.h"

#include "check/prove.h"
#include "dual/dual.h"

#include <string.h>

static const Checked *check_quietly(Context *context, const Theory *theory) {
    const size_t count = diagnostic_count(context);
    const Checked *checked = check_theory(context, theory, (CheckOptions){.keep_proofs = true});
    if (checked->outcome != OUTCOME_MALFORMED)
        diagnostics_truncate(context, count);
    return checked;
}

static size_t count_outlines(const TheoremReport *report) {
    size_t count = 0;
    for (size_t i = 0; i < report->links.count; i++)
        count += report->links.items[i].outline != NULL;
    return count;
}

static bool has_own_outline(const Checked *checked) {
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        if (!report->is_imported && count_outlines(report) > 0)
            return true;
    }
    return false;
}

static bool have_same_statuses(const Checked *first, const Checked *second) {
    if (first->outcome != second->outcome || first->reports.count != second->reports.count)
        return false;
    for (size_t i = 0; i < first->reports.count; i++)
        if (first->reports.items[i].status != second->reports.items[i].status)
            return false;
    return true;
}

// Written-out steps may pass a limit that `auto` does not; then the proofs stay as they were given.
static const Checked *written_out(Context *context, const Checked *given) {
    if (!has_own_outline(given))
        return given;
    const size_t count = diagnostic_count(context);
    const Checked *written = check_quietly(context, theory_with_written_proofs(context, given));
    diagnostics_truncate(context, count);
    return have_same_statuses(given, written) ? written : given;
}

static Exhibit *exhibit_of(Context *context, const Checked *checked, const Checked *given) {
    Exhibit *exhibit = NEW(context, Exhibit);
    exhibit->checked = checked;
    exhibit->given = given;
    exhibit->lexicon = lexicon_of(context, checked->theory);
    exhibit->formula.lexicon = &exhibit->lexicon;
    for (size_t i = 0; i < checked->reports.count; i++)
        table_put_index(context, &exhibit->facts,
                        checked->reports.items[i].written->header.name.symbol->id, i);
    return exhibit;
}

Exhibit *exhibit_new(Context *context, const Checked *checked) {
    return exhibit_of(context, written_out(context, checked), checked);
}

Exhibit *exhibit_dual(const Exhibit *exhibit) {
    Context *context = exhibit->lexicon.context;
    const Checked *dual = check_quietly(context, theory_dual(context, exhibit->checked->theory));
    if (dual->outcome == OUTCOME_MALFORMED)
        context_escape(context);
    return exhibit_of(context, dual, dual);
}

IndexVector exhibit_own(const Exhibit *exhibit) {
    IndexVector own = {0};
    for (size_t i = 0; i < exhibit->checked->reports.count; i++)
        if (!exhibit->checked->reports.items[i].is_imported)
            PUSH(exhibit->lexicon.context, &own, i);
    return own;
}

static void note_cited(Cited cited, bool *is_cited) {
    if (cited.kind == CITED_FACT)
        is_cited[cited.index] = true;
}

static void note_step(const Exhibit *exhibit, const WrittenStep *step, bool *is_cited) {
    for (size_t i = 0; i < step->link_count; i++) {
        const Justification *justification = &step->links[i].justification;
        if (justification->kind == BY_FACT)
            note_cited(exhibit_cited(exhibit, justification, justification->fact), is_cited);
        for (size_t j = 0; j < justification->premise_count; j++)
            note_cited(exhibit_cited(exhibit, justification, justification->premises[j].symbol),
                       is_cited);
    }
}

IndexVector exhibit_imported(Exhibit *exhibit) {
    Context *context = exhibit->lexicon.context;
    const Checked *checked = exhibit->checked;
    bool *is_cited = NEW_ARRAY(context, bool, checked->reports.count + 1);
    for (size_t i = 0; i < checked->reports.count; i++) {
        if (checked->reports.items[i].is_imported)
            continue;
        exhibit_select(exhibit, i);
        for (size_t j = 0; j < exhibit->step_count; j++)
            note_step(exhibit, &exhibit->steps[j], is_cited);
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

static void select_steps(Exhibit *exhibit, const Theorem *theorem) {
    exhibit->steps = theorem->proof.steps;
    exhibit->step_count = theorem->proof.kind == PROOF_NONE ? 0 : theorem->proof.step_count;
    if (theorem->proof.kind != PROOF_JUSTIFICATION)
        return;
    exhibit->lone_link = (Link){.strength = theorem->claim.strength,
                                .term = theorem->claim.right,
                                .justification = theorem->proof.justification};
    exhibit->lone_step =
        (WrittenStep){.first = theorem->claim.left, .links = &exhibit->lone_link, .link_count = 1};
    exhibit->steps = &exhibit->lone_step;
    exhibit->step_count = 1;
}

static void index_labels(Exhibit *exhibit, const Theorem *theorem) {
    Context *context = exhibit->lexicon.context;
    table_clear(context, &exhibit->labels);
    table_clear(context, &exhibit->citing);
    for (size_t i = 0; i < theorem->assumption_count; i++)
        table_put_index(context, &exhibit->labels, theorem->assumptions[i].header.name.symbol->id,
                        i);
    for (size_t i = 0; i < exhibit->step_count; i++) {
        const WrittenStep *step = &exhibit->steps[i];
        for (size_t j = 0; j < step->link_count; j++)
            table_put_index(context, &exhibit->citing, (uintptr_t)&step->links[j].justification, i);
        const Symbol *label = step->header.name.symbol;
        if (label)
            table_put_index(context, &exhibit->labels, label->id, theorem->assumption_count + i);
    }
}

static AutoShare auto_share_of(const Exhibit *exhibit, size_t position) {
    const TheoremReport *given = &exhibit->given->reports.items[position];
    if (exhibit->given == exhibit->checked || count_outlines(given) == 0)
        return AUTO_NOWHERE;
    return given->written->proof.kind == PROOF_JUSTIFICATION ? AUTO_THROUGHOUT : AUTO_IN_PART;
}

void exhibit_select(Exhibit *exhibit, size_t position) {
    Context *context = exhibit->lexicon.context;
    const TheoremReport *report = &exhibit->checked->reports.items[position];
    exhibit->report = report;
    exhibit->auto_share = auto_share_of(exhibit, position);
    lexicon_enter_theorem(&exhibit->lexicon, report->written);
    select_steps(exhibit, report->written);
    index_labels(exhibit, report->written);
    table_clear(context, &exhibit->links);
    for (size_t i = 0; i < report->links.count; i++)
        table_put(context, &exhibit->links, (uintptr_t)report->links.items[i].justification,
                  &report->links.items[i]);
}

Cited exhibit_fact(const Exhibit *exhibit, const Symbol *name) {
    size_t index = 0;
    return table_get_index(&exhibit->facts, name->id, &index) ? (Cited){CITED_FACT, index}
                                                              : (Cited){CITED_NOTHING, 0};
}

Cited exhibit_cited(const Exhibit *exhibit, const Justification *by, const Symbol *label) {
    const size_t assumption_count = exhibit->report->written->assumption_count;
    size_t earlier_steps = 0;
    table_get_index(&exhibit->citing, (uintptr_t)by, &earlier_steps);
    size_t index = 0;
    if (!table_get_index(&exhibit->labels, label->id, &index) ||
        index >= assumption_count + earlier_steps)
        return exhibit_fact(exhibit, label);
    return index < assumption_count ? (Cited){CITED_ASSUMPTION, index}
                                    : (Cited){CITED_STEP, index - assumption_count};
}

const LinkReport *exhibit_link(const Exhibit *exhibit, const Link *link) {
    if (link == &exhibit->lone_link)
        return exhibit->report->links.count > 0 ? &exhibit->report->links.items[0] : NULL;
    return table_get(&exhibit->links, (uintptr_t)&link->justification);
}

const char *exhibit_link_failure(const Exhibit *exhibit, const Link *link) {
    const LinkReport *report = exhibit_link(exhibit, link);
    return report ? report->failure : NULL;
}

const char *exhibit_other_failure(const Exhibit *exhibit) {
    const TheoremReport *report = exhibit->report;
    if (report->status == STATUS_PROVED || !report->failure)
        return NULL;
    for (size_t i = 0; i < report->links.count && !report->is_imported; i++) {
        const char *failure = report->links.items[i].failure;
        if (failure && strstr(report->failure, failure))
            return NULL;
    }
    return report->failure;
}

WrittenEquation step_conclusion(const WrittenStep *step) {
    WrittenEquation equation = {.left = step->first, .right = step->first, .strength = STRONG};
    for (size_t i = 0; i < step->link_count; i++) {
        equation.right = step->links[i].term;
        if (step->links[i].strength == WEAK)
            equation.strength = WEAK;
    }
    return equation;
}
