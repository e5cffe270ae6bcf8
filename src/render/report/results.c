// Picks out of a checked theory what the summary and the JSON report both need. A theory's own
// theorems are the last of its reports.
#include "render/report/results.h"

#include "files/model_file.h"

OwnReports own_reports(const Checked *checked) {
    if (checked == NULL || checked->reports.count == 0)
        return (OwnReports){0};
    const TheoremReport *end = checked->reports.items + checked->reports.count;
    const TheoremReport *first = end;
    while (first > checked->reports.items && !first[-1].is_axiom && !first[-1].is_imported)
        first--;
    return (OwnReports){first, (size_t)(end - first)};
}

const char *report_name(const TheoremReport *report) {
    return report->written->header.name.symbol->text;
}

const char *fact_name(const Fact *fact) {
    return fact_statement(fact)->name->text;
}

void write_counterexample(const TheoremReport *report, const WholeCounterexample *whole,
                          Output *output) {
    const ModelFile file = {.model = whole->model,
                            .theorem = report->written->header.name.symbol,
                            .claim = report->refuted ? *report->refuted : (WrittenEquation){0},
                            .argument = whole->argument};
    model_file_write(&file, output);
}
