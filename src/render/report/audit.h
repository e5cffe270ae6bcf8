// Telling whether a model is one of its theory.
#ifndef DUALIZE_RENDER_REPORT_AUDIT_H
#define DUALIZE_RENDER_REPORT_AUDIT_H

#include "check/check.h"
#include "model/model.h"

// Reports as an error each level, diamond of casts, axiom, and assumption of `theorem` (which may
// be NULL) that the model breaks; and says what could not be tried in full. False if it breaks any.
bool audit_model(const Checked *checked, Model *model, const TheoremReport *theorem);

#endif
