// The names come from the vocabulary. The statements are for people; the kernel has the last word.
#include "render/report/rules.h"

#include "core/vocabulary.h"

#include <string.h>

enum { COLUMN = 42 };

// For state, and for exceptions where that differs.
static const char *const statements[NAMED_RULE_COUNT][2] = {
    [RULE_REFL] = {"f == f\nf ~ f"},
    [RULE_SYM] = {"from f == g: g == f\nfrom f ~ g: g ~ f"},
    [RULE_TRANS] = {"from f == g, g == h: f == h\nfrom f ~ g, g ~ h: f ~ h"},
    [RULE_ASSOC] = {"(f o g) o h == f o (g o h)", "h o (g o f) == (h o g) o f"},
    [RULE_ID_LEFT] = {"id o f == f", "f o id == f"},
    [RULE_ID_RIGHT] = {"f o id == f", "id o f == f"},
    [RULE_SUBST] = {"from f == g: f o h == g o h\nfrom f ~ g: f o h ~ g o h",
                    "from f == g: h o f == h o g\nfrom f ~ g: h o f ~ h o g"},
    [RULE_REPL] = {"from f == g: h o f == h o g\nfrom f ~ g: h o f ~ h o g,\n  if h is pure",
                   "from f == g: f o h == g o h\nfrom f ~ g: f o h ~ g o h,\n  if h is pure"},
    [RULE_WEAKEN] = {"from f == g: f ~ g"},
    [RULE_STRENGTHEN] = {"from f ~ g: f == g,\n  if neither is a modifier",
                         "from f ~ g: f == g,\n  if neither is a catcher"},
    [RULE_FORGET_UNIQUE] = {"f ~ g, for f, g: X -> 1", "f ~ g, for f, g: 0 -> X"},
    [RULE_FORK_VALUE] = {"fork(g, k) ~ g", "case(g, k) ~ g"},
    [RULE_FORK_EFFECT] = {"forget o fork(g, k) == k", "case(g, k) o empty == k"},
    [RULE_EFFECT] = {"from f ~ g, forget o f == forget o g:\n  f == g",
                     "from f ~ g, f o empty == g o empty:\n  f == g"},
    [RULE_PEEK] = {"peek(k) ~ k", "downcast(k) ~ k"},
    [RULE_LOOKUP_TUPLE] = {"lookup(T) o tuple(T => f | ...) ~ f\n"
                           "lookup(R) o tuple(...) ~\n  lookup(R) o forget, for R unlisted",
                           "cotuple(T => f | ...) o tag(T) ~ f\n"
                           "cotuple(...) o tag(R) ~\n  empty o tag(R), for R unlisted"},
    [RULE_LOOKUP_UPDATE] = {"lookup(T) o update(T) ~ id\n"
                            "lookup(R) o update(T) ~ view(R, T),\n  if R <= T",
                            "untag(T) o tag(T) ~ id\n"
                            "untag(T) o tag(R) ~ cast(R, T),\n  if R <= T"},
    [RULE_LOOKUP_OTHER] = {"lookup(R) o update(T) ~\n  lookup(R) o forget, unless R <= T",
                           "untag(T) o tag(R) ~\n  empty o tag(R), unless R <= T"},
    [RULE_OBSERVE] = {"from lookup(T) o f ~ lookup(T) o g\n  for every T, `other` included:\n"
                      "  f == g, for f, g: X -> 1",
                      "from f o tag(T) ~ g o tag(T)\n  for every T, `other` included:\n"
                      "  f == g, for f, g: 0 -> X"},
    [RULE_PAIR_LEFT] = {"pi1 o pair(f, g) ~ f", "copair(f, g) o in1 ~ f"},
    [RULE_PAIR_RIGHT] = {"pi2 o pair(f, g) == g", "copair(f, g) o in2 == g"},
    [RULE_PAIR_UNIQUE] = {"from pi1 o f ~ pi1 o g,\n  pi2 o f ~ pi2 o g: f ~ g",
                          "from f o in1 ~ g o in1,\n  f o in2 ~ g o in2: f ~ g"},
    [RULE_VIEW_ID] = {"view(T, T) == id", "cast(T, T) == id"},
    [RULE_VIEW_COMPOSE] = {"view(Q, R) o view(R, T) == view(Q, T)",
                           "cast(R, T) o cast(Q, R) == cast(Q, T)"},
};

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
        const char *const *pair = statements[i];
        fputc('\n', terminal.stream);
        print_names(terminal, STYLE_BOLD, rule_name(EFFECT_STATE, (Rule)i),
                    rule_name(EFFECT_EXCEPTIONS, (Rule)i));
        print_statements(terminal.stream, pair[0], pair[1] == NULL ? pair[0] : pair[1]);
    }
}
