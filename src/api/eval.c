// The public function behind `dualize eval`. It passes its settings on to
// render/report/evaluation.c.
#include "dualize/eval.h"

#include "api/handle.h"
#include "io/source.h"
#include "render/report/evaluation.h"

typedef struct {
    const DualizeFile *model;
    const DualizeEvalSetting *settings;
    FILE *stream;
    Evaluation evaluation;
    bool is_sound;
} Request;

static void apply_setting(DualizeTheory *handle, Evaluation *evaluation,
                          DualizeEvalSetting setting) {
    switch (setting.key) {
    case DUALIZE_EVAL_TERM:
        evaluation->term = setting.text;
        break;
    case DUALIZE_EVAL_THEOREM:
        evaluation->theorem = setting.text;
        break;
    case DUALIZE_EVAL_INPUT:
        evaluation->input = setting.text;
        break;
    case DUALIZE_EVAL_RAISE:
        evaluation->raise = setting.text;
        break;
    case DUALIZE_EVAL_STATE:
        evaluation->state = setting.text;
        break;
    case DUALIZE_EVAL_TRACE:
        evaluation->trace = setting.text != NULL;
        break;
    default:
        API_FAIL(handle, "unknown setting %d", (int)setting.key);
    }
}

static void write_run(DualizeTheory *handle, Output *output, void *argument) {
    Request *request = argument;
    request->is_sound = write_evaluation(api_statements(handle), &request->evaluation, output);
}

static DualizeStatus print_run(DualizeTheory *handle, void *argument) {
    Request *request = argument;
    for (const DualizeEvalSetting *at = request->settings; at && at->key != DUALIZE_EVAL_END; at++)
        apply_setting(handle, &request->evaluation, *at);
    if (request->evaluation.input && request->evaluation.raise)
        API_FAIL(handle, "a term runs on an input or on an exception, not on both");
    api_statements(handle);
    if (request->model) {
        const FileBytes file = api_read_file(handle->context, *request->model);
        request->evaluation.model =
            source_decode(handle->context, file.path, (Bytes){file.bytes, file.length});
    }
    api_write_file(handle, (DualizeFile){"the output", request->stream}, write_run, request);
    return request->is_sound ? DUALIZE_OK : DUALIZE_UNPROVED;
}

DualizeStatus dualize_print_run(DualizeTheory *theory, const DualizeFile *model,
                                const DualizeEvalSetting *settings, FILE *stream) {
    Request request = {.model = model, .settings = settings, .stream = stream};
    return api_run(theory, print_run, &request);
}
