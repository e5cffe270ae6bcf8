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

StatementStatus statement_status(const CoqStatement *statement, OwnReports reports) {
    if (statement->reason != NULL)
        return is_unread_for_doubt(statement) ? STATEMENT_UNPROVED : STATEMENT_OUTSIDE;
    if (statement->first_theorem + statement->theorem_count > reports.count)
        return STATEMENT_UNCHECKED;
    for (size_t i = 0; i < statement->theorem_count; i++)
        if (reports.items[statement->first_theorem + i].status != STATUS_PROVED)
            return STATEMENT_UNPROVED;
    return STATEMENT_PROVED;
}
