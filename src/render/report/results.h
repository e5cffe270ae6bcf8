// What became of a file's theorems, gathered for the summary and for JSON.
#ifndef DUALIZE_RENDER_REPORT_RESULTS_H
#define DUALIZE_RENDER_REPORT_RESULTS_H

#include "base/stream.h"
#include "check/check.h"
#include "countermodel/counterexample.h"

// The theory's own theorems, in order: neither axioms nor imports.
typedef struct {
    const TheoremReport *items;
    size_t count;
} OwnReports;

OwnReports own_reports(const Checked *checked); // none for NULL
const char *report_name(const TheoremReport *report);
const char *fact_name(const Fact *fact);
// Writes `whole`, made from the report's counterexample, as a model file.
void write_counterexample(const TheoremReport *report, const WholeCounterexample *whole,
                          Output *output);

#endif
