// The rules of the logic as a table, each beside its dual.
#ifndef DUALIZE_FORMAT_REPORT_RULES_H
#define DUALIZE_FORMAT_REPORT_RULES_H

#include "format/report/terminal.h"

void print_rules(Terminal terminal);

#endif
