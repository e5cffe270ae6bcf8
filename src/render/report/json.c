// Writes the object that `check --json` prints for one file. docs/command.md describes its keys; a
// key that has been released stays, with its meaning.
#include "render/report/json.h"

#include "countermodel/counterexample.h"
#include "io/emitter.h"
#include "model/show.h"
#include "render/report/diagnostics.h"
#include "render/report/results.h"

const char report_json_without_memory[] =
    "{\"path\": null, \"effect\": null, \"theorems\": [], \"diagnostics\": [{\"severity\": "
    "\"error\", "
    "\"path\": null, \"line\": 0, \"column\": 0, \"message\": \"" OUT_OF_MEMORY "\"}]}";

static void put_text(Emitter *emitter, const char *key, const char *text) {
    emit_text(emitter, key);
    if (text == NULL)
        emit_literal(emitter, "null");
    else
        emit_text(emitter, text);
}

static void put_number(Emitter *emitter, const char *key, uint64_t number) {
    emit_text(emitter, key);
    emit_number(emitter, number);
}

static void put_truth(Emitter *emitter, const char *key, bool truth) {
    emit_text(emitter, key);
    emit_literal(emitter, truth ? "true" : "false");
}

static void put_list(Emitter *emitter, const char *key, Layout layout) {
    emit_text(emitter, key);
    emit_sequence(emitter, layout);
}

static void put_datum(Emitter *emitter, const char *key, const Model *model, Datum datum) {
    Text text = {.context = model->meaning.context};
    append_datum(&text, &model->meaning, datum);
    put_text(emitter, key, text_string(&text));
    text_release(&text);
}

static void put_counterexample(Context *context, Emitter *emitter, const TheoremReport *report) {
    const Counterexample *example = report->counterexample;
    WholeCounterexample whole = counterexample_to_show(example);
    MemoryOutput model = memory_output(context);
    write_counterexample(report, &whole, &model.output);
    emit_text(emitter, "counterexample");
    emit_mapping(emitter, LAYOUT_BLOCK);
    put_text(emitter, "text", example->words);

    put_datum(emitter, "input", whole.model, whole.argument);
    put_datum(emitter, "left", whole.model, whole.left);
    put_datum(emitter, "right", whole.model, whole.right);
    whole_counterexample_release(&whole);
    put_truth(emitter, "weak_holds", example->weak_holds);
    put_text(emitter, "model", text_string(&model.text));
    emit_end(emitter);
    text_release(&model.text);
}

static void emit_theorem(Context *context, Emitter *emitter, const TheoremReport *report) {
    emit_mapping(emitter, report->counterexample == NULL ? LAYOUT_FLOW : LAYOUT_BLOCK);
    put_text(emitter, "name", report_name(report));
    put_number(emitter, "line", report->written->header.name.position.line);
    put_text(emitter, "status", status_name(report->status));
    put_number(emitter, "steps", report->step_count);
    put_list(emitter, "axioms", LAYOUT_FLOW);
    const FactVector axioms = report_axioms(report);
    for (size_t i = 0; i < axioms.count; i++)
        emit_text(emitter, fact_name(axioms.items[i]));
    emit_end(emitter);
    if (report->counterexample != NULL)
        put_counterexample(context, emitter, report);
    emit_end(emitter);
}

static void emit_diagnostic(const Context *context, Emitter *emitter, Diagnostic diagnostic) {
    emit_mapping(emitter, LAYOUT_FLOW);
    put_text(emitter, "severity", severity_name(diagnostic.severity));
    put_text(emitter, "path", position_path(context, diagnostic.position));
    put_number(emitter, "line", diagnostic.position.line);
    put_number(emitter, "column", diagnostic.position.column);
    put_text(emitter, "message", diagnostic.message);
    emit_end(emitter);
}

void report_write_json(Context *context, const char *path, const Theory *theory,
                       const Checked *checked, CoqResults coq, Output *output) {
    const OwnReports reports = own_reports(checked);
    Emitter *emitter = emitter_for_json(context, output);
    emit_mapping(emitter, LAYOUT_BLOCK);
    put_text(emitter, "path", path);
    put_text(emitter, "effect", theory == NULL ? NULL : word_text(theory->effect, WORD_EFFECT));
    if (checked != NULL && checked->signature != NULL && signature_is_erased(checked->signature))
        put_truth(emitter, "erased", true);

    put_list(emitter, "theorems", LAYOUT_BLOCK);
    for (size_t i = 0; i < reports.count; i++)
        emit_theorem(context, emitter, &reports.items[i]);
    emit_end(emitter);
    emit_statements(emitter, coq);
    put_list(emitter, "diagnostics", LAYOUT_BLOCK);
    for (size_t i = 0; i < shown_diagnostic_count(context); i++)
        emit_diagnostic(context, emitter, shown_diagnostic(context, i));
    emit_end(emitter);
    emit_end(emitter);
    emitter_finish(emitter);
}
