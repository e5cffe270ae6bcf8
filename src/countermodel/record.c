// An interpretation that passes each question on to a model, and notes the answer.
#include "countermodel/record.h"

typedef struct {
    Interpretation meaning;
    Arena *arena;
    Model *model;
    Record record;
} Recorder;

static void note(Recorder *recorder, Function *function, Datum argument, Datum result) {
    const size_t count = model_name_count(recorder->model);
    RecordedCall *call = ARENA_NEW(recorder->arena, RecordedCall);
    *call = (RecordedCall){function, datum_copy(recorder->arena, argument, count), result, NULL};
    Record *record = &recorder->record;
    *(record->last ? &record->last->next : &record->first) = call;
    record->last = call;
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

Record record_run(Model *model, Arena *arena, const Term *term, Datum argument) {
    Recorder recorder = {.meaning = model->meaning, .arena = arena, .model = model};
    recorder.meaning.apply = apply;
    recorder.meaning.convert = convert;
    const Datum result = evaluate(&recorder.meaning, arena, term, argument, NULL);
    recorder.record.result = result;
    return recorder.record;
}
