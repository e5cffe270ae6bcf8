// Results for programs: the object that `check --json` has for one file.
#ifndef DUALIZE_RENDER_REPORT_JSON_H
#define DUALIZE_RENDER_REPORT_JSON_H

#include "base/stream.h"
#include "render/report/statements.h"

// `theory` is NULL when it could not be read, and `checked` when it was not checked to the end.
void report_write_json(Context *context, const char *path, const Theory *theory,
                       const Checked *checked, CoqResults coq, Output *output);
// What stands for that object when there is no memory to make even a short one.
extern const char report_json_without_memory[];

#endif
