// A checked theory made ready to be shown: what `auto` found is written out, every proof is a list
// of steps, and labels lead to what they cite.
#ifndef DUALIZE_RENDER_VIEW_VIEW_H
#define DUALIZE_RENDER_VIEW_VIEW_H

#include "check/check.h"
#include "render/view/formula.h"

typedef enum { AUTO_NOWHERE, AUTO_IN_PART, AUTO_THROUGHOUT } AutoShare;

typedef enum { CITED_NOTHING, CITED_STEP, CITED_ASSUMPTION, CITED_FACT } CitedKind;

typedef struct {
    CitedKind kind;
    size_t index; // among the steps, the assumptions or the reports
} Cited;

typedef struct {
    const Checked *checked;
    const Checked *given; // before `auto` was written out; the reports correspond one to one
    Lexicon lexicon;
    Formula formula; // for anyone's passing use
    Table facts;     // by symbol: positions among the reports

    // The theorem in hand.
    const TheoremReport *report;
    const WrittenStep *steps; // a lone justification is a step too
    size_t step_count;
    AutoShare auto_share; // how much of the proof `auto` wrote
    Table labels;         // by symbol: the assumptions, then the steps
    Table links;          // by justification: the reports
    Table citing;         // by justification: the step that it belongs to
    WrittenStep lone_step;
    Link lone_link;
} TheoryView;

typedef VECTOR(size_t) IndexVector;

// `checked` need not have kept its proofs. It warns if some detail is too large to show.
TheoryView *view_new(Context *context, const Checked *checked);
TheoryView *view_dual(const TheoryView *view);

// The reports to show: the theory's own, or else the imported ones that it cites or that failed.
IndexVector view_own(const TheoryView *view);
IndexVector view_imported(TheoryView *view);

// Takes a theorem in hand, by its position among the reports.
void view_select(TheoryView *view, size_t position);
// What a label means in one of its justifications: a step shadows a fact only for the later steps.
Cited view_cited(const TheoryView *view, const Justification *by, const Symbol *label);
Cited view_fact(const TheoryView *view, const Symbol *name);
const LinkReport *view_link(const TheoryView *view, const Link *link);   // NULL if never reached
const char *view_link_failure(const TheoryView *view, const Link *link); // NULL for none
// The failure of the theorem in hand, unless that of one of its links says the same. May be NULL.
const char *view_other_failure(const TheoryView *view);

// The first few axioms that a theorem rests on. All of them, for every theorem, could be far more
// than the theory.
typedef struct {
    FactVector facts;
    bool has_more;
} AxiomsShown;
AxiomsShown view_axioms(const TheoremReport *report);

#endif
