// Values and runs as text, in the syntax of model files.
#ifndef DUALIZE_MODEL_SHOW_H
#define DUALIZE_MODEL_SHOW_H

#include "base/text.h"
#include "model/model.h"

// Stands before a declaration that a variable of the theorem hides.
#define HIDDEN_PREFIX "theory."

// `x`, or `theory.x`
const char *show_name(const Interpretation *interpretation, const Name *name);
// `()`, `3`, `red`, `(0, 1)`, `in1(0)`
void append_value(Text *text, const Value *value);
// `head(0)`, `head(0, 1)`, `head()`
void append_applied(Text *text, const char *head, const Value *value);
// `x = 0, z = 1`, for the values that a partial state has
void append_state(Text *text, const Interpretation *interpretation, State state);
// `3`, `3 with x = 0, z = 1`, `raise T(3)`
void append_datum(Text *text, const Interpretation *interpretation, Datum datum);
// `lookup x = 0`, `update x := 1`, `raise T(0)`, `catch R(0) as T`, `call f(0) = 1`
void append_event(Text *text, const Interpretation *interpretation, const Event *event);

// The same, in the context's lasting memory.
const char *show_value(Context *context, const Value *value);
const char *show_datum(const Interpretation *interpretation, Datum datum);
// `f`, or `cast(R, T)`
const char *show_function(const Model *model, const Function *function);

#endif
