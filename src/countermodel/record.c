// An interpretation that passes each question on to a model, and notes the answer.
#include "countermodel/record.h"

typedef struct {
    Interpretation meaning;
    Solver *solver;
    Model *model;
    Record record;
} Recorder;

static void note(Recorder *recorder, Function *function, Datum argument, Datum result) {
    const size_t count = model_name_count(recorder->model);
    const Call call = {function, datum_copy(recorder->solver->arena, argument, count), result};
    solver_spend(recorder->solver, 1 + (argument.state ? count / 8 : 0));
    SOLVER_PUSH(recorder->solver, &recorder->record.calls, call);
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

Record record_run(Solver *solver, Model *model, const Term *term, Datum argument) {
    Recorder recorder = {.meaning = model->meaning, .solver = solver, .model = model};
    recorder.meaning.apply = apply;
    recorder.meaning.convert = convert;
    const Datum result = evaluate(&recorder.meaning, solver->arena, term, argument, NULL);
    recorder.record.result = result;
    return recorder.record;
}
