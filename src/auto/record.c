// An interpretation that passes each question on to a model, and notes the answer.
#include "auto/record.h"

typedef struct {
    Interpretation meaning;
    Work *work;
    Model *model;
    Record record;
} Recorder;

static void note(Recorder *recorder, Function *function, Datum argument, Datum result) {
    const size_t count = model_name_count(recorder->model);
    const Call call = {function, datum_copy(recorder->work->arena, argument, count), result};
    work_spend(recorder->work, 1 + (argument.state ? count / 8 : 0));
    WORK_PUSH(recorder->work, &recorder->record.calls, call);
}

static Datum apply(Interpretation *self, Arena *arena, const Operation *operation, Datum argument) {
    Recorder *recorder = (Recorder *)self;
    Model *model = recorder->model;
    const Datum result = model->meaning.apply(&model->meaning, arena, operation, argument);
    if (operation->level == LEVEL_PURE)
        argument.state = NULL;
    note(recorder, model_operation(model, operation), argument, result);
    return result;
}

static const Value *convert(Interpretation *self, Arena *arena, const Name *lower,
                            const Name *upper, const Value *value) {
    Recorder *recorder = (Recorder *)self;
    Model *model = recorder->model;
    const Value *result = model->meaning.convert(&model->meaning, arena, lower, upper, value);
    note(recorder, model_conversion(model, lower, upper), (Datum){.value = value},
         (Datum){.value = result});
    return result;
}

Record record_run(Work *work, Model *model, const Term *term, Datum argument) {
    Recorder recorder = {.meaning = model->meaning, .work = work, .model = model};
    recorder.meaning.apply = apply;
    recorder.meaning.convert = convert;
    const Datum result = evaluate(&recorder.meaning, work->arena, term, argument, NULL);
    recorder.record.result = result;
    return recorder.record;
}
