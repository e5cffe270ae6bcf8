// Prints the table of rules in two columns, state on the left and exceptions on the right.
#include "render/report/rules.h"

#include "core/rules.h"

#include <string.h>

enum { COLUMN = 42 };

static void print_names(Terminal terminal, Style style, const char *left, const char *right) {
    terminal_print(terminal, style, left);
    fprintf(terminal.stream, "%*s", (int)(COLUMN - strlen(left)), "");
    terminal_print(terminal, style, right);
    fputc('\n', terminal.stream);
}

// The two have as many lines.
static void print_statements(FILE *stream, const char *left, const char *right) {
    for (;;) {
        const int left_length = (int)strcspn(left, "\n");
        const int right_length = (int)strcspn(right, "\n");
        fprintf(stream, "  %-*.*s%.*s\n", COLUMN, left_length, left, right_length, right);
        if (left[left_length] == '\0' || right[right_length] == '\0')
            return;
        left += left_length + 1;
        right += right_length + 1;
    }
}

void print_rules(Terminal terminal) {
    print_names(terminal, STYLE_ASIDE, "STATE", "EXCEPTIONS");
    for (size_t i = 0; i < NAMED_RULE_COUNT; i++) {
        fputc('\n', terminal.stream);
        print_names(terminal, STYLE_BOLD, rule_name(EFFECT_STATE, (Rule)i),
                    rule_name(EFFECT_EXCEPTIONS, (Rule)i));
        print_statements(terminal.stream, rule_statement(EFFECT_STATE, (Rule)i),
                         rule_statement(EFFECT_EXCEPTIONS, (Rule)i));
    }
}
