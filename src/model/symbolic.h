// Running a term without a model: unknown values, and pure operations on them, stand for
// themselves.
#ifndef DUALIZE_MODEL_SYMBOLIC_H
#define DUALIZE_MODEL_SYMBOLIC_H

#include "model/model.h"

// The value that `label` stands for; the components of a pair are `pi1(label)` and `pi2(label)`.
// NULL when the type offers a choice, or nothing: for `X + Y` and `0`.
const Value *symbolic_value(Model *model, const Type *type, const char *label);

// Answers `f(a)` for a pure `f` on `a`, and escapes with an error for what only a model can say.
Oracle *symbolic_oracle(Context *context);

#endif
