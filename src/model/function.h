// How a finite model answers the evaluator. Private to src/model.
#ifndef DUALIZE_MODEL_FUNCTION_H
#define DUALIZE_MODEL_FUNCTION_H

#include "model/model.h"

Datum model_apply(Interpretation *meaning, Arena *arena, const Operation *operation,
                  Datum argument);
const Value *model_convert(Interpretation *meaning, Arena *arena, const Name *lower,
                           const Name *upper, const Value *value);
void function_release(Context *context, Function *function);

#endif
