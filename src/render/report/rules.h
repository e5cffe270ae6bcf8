// The rules of the logic as a table, each beside its dual.
#ifndef DUALIZE_RENDER_REPORT_RULES_H
#define DUALIZE_RENDER_REPORT_RULES_H

#include "render/report/terminal.h"

void print_rules(Terminal terminal);

#endif
