// Results for people: a line for each theorem, and one for the file.
#ifndef DUALIZE_RENDER_REPORT_SUMMARY_H
#define DUALIZE_RENDER_REPORT_SUMMARY_H

#include "check/certificate.h"
#include "render/report/results.h"
#include "render/report/terminal.h"

// The theory must be well-formed.
void print_checked(Terminal terminal, const char *path, const Checked *checked);
// The axioms and claims. `against` is the path of the theory that it matches; if that is NULL, the
// declarations are listed too.
void print_verified(Terminal terminal, const char *path, const Certificate *certificate,
                    const char *against);

#endif
