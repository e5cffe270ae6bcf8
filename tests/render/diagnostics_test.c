// How diagnostics look: the heading, the source line and the caret.
#include "base/text.h"
#include "render/report/diagnostics.h"
#include "support/suite.h"

#include <stdlib.h>

static SourceId source_of(const char *text) {
    return source_add(test_context(), (Source){"f", text, strlen(text)});
}

static void report_at(SourceId source, uint32_t line, uint32_t column) {
    report(test_context(), SEVERITY_ERROR, (Position){source, line, column}, "m");
}

// Prints the diagnostics so far, and forgets them.
static const char *printed(void) {
    char *bytes = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&bytes, &length);
    print_diagnostics(test_context(), (Terminal){stream, false});
    fclose(stream);
    const char *text = string_copy(test_context(), bytes, length);
    free(bytes);
    diagnostics_truncate(test_context(), 0);
    return text;
}

static const struct {
    const char *source;
    uint32_t line;
    uint32_t column;
    const char *expected;
} excerpts[] = {
    {"a\nbcd\n", 2, 2, "f:2:2: error: m\n    2 | bcd\n      |  ^\n"},
    {"ab", 1, 3, "f:1:3: error: m\n    1 | ab\n      |   ^\n"},
    {"ab", 1, 90, "f:1:90: error: m\n    1 | ab\n      |   ^\n"},
    {"ab", 1, 9000, "f:1:9000: error: m\n"},
    {"ab\n", 2, 1, "f:2:1: error: m\n"},
    {"ab\n", 7, 1, "f:7:1: error: m\n"},
    {"ab\n", 0, 0, "f: error: m\n"},
    {"\tx", 1, 2, "f:1:2: error: m\n    1 |  x\n      |  ^\n"},
    {"f ∘ x", 1, 5, "f:1:5: error: m\n    1 | f ∘ x\n      |     ^\n"},
    {"状態x", 1, 3, "f:1:3: error: m\n    1 | 状態x\n      |     ^\n"},
    {"e\xCC\x81x", 1, 3, "f:1:3: error: m\n    1 | e\xCC\x81x\n      |  ^\n"},
    {"\033[2Jx\xFF", 1, 5, "f:1:5: error: m\n    1 | \uFFFD[2Jx\uFFFD\n      |     ^\n"},
};

START_TEST(the_caret_stands_under_its_character) {
    report_at(source_of(excerpts[_i].source), excerpts[_i].line, excerpts[_i].column);
    ck_assert_str_eq(printed(), excerpts[_i].expected);
}
END_TEST

START_TEST(a_long_line_shows_a_window) {
    Context *context = test_context();
    report_at(source_of(string_printf(context, "%05000dx%05000d", 0, 0)), 1, 5001);
    const char *expected = string_printf(
        context, "f:1:5001: error: m\n    1 | ...%080dx%039d...\n      | %83s^\n", 0, 0, "");
    ck_assert_str_eq(printed(), expected);
}
END_TEST

START_TEST(the_order_of_positions_does_not_matter) {
    static const uint32_t places[][2] = {{3, 3}, {3, 1}, {1, 2}, {9, 1}, {4, 2}, {2, 1}, {3, 2}};
    const SourceId source = source_of("αβ\n\nabγ\nδε");
    Text singly = {.context = test_context()};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        report_at(source, places[i][0], places[i][1]);
        text_append(&singly, printed());
    }
    for (size_t i = 0; i < COUNT_OF(places); i++)
        report_at(source, places[i][0], places[i][1]);
    ck_assert_str_eq(printed(), text_string(&singly));
}
END_TEST

START_TEST(places_may_be_far_apart_and_in_several_files) {
    Text texts[2] = {{.context = test_context()}, {.context = test_context()}};
    for (uint32_t line = 1; line <= 9000; line++)
        text_printf(&texts[line % 2], "é %u\n", line);
    const SourceId sources[] = {source_of(text_string(&texts[0])),
                                source_of(text_string(&texts[1]))};
    Text singly = {.context = test_context()};
    for (int round = 0; round < 2; round++) {
        for (uint32_t i = 0; i < 500; i++) {
            report_at(sources[i % 3 % 2], 1 + i * 1777 % 4600, 1 + i % 5);
            if (round == 0)
                text_append(&singly, printed());
        }
    }
    ck_assert(strcmp(printed(), text_string(&singly)) == 0);
}
END_TEST

START_TEST(a_message_cannot_pass_for_another) {
    report(test_context(), SEVERITY_NOTE, (Position){0}, "a\nf:1:1: error: b\r");
    ck_assert_str_eq(printed(), "dualize: note: a\n  f:1:1: error: b\uFFFD\n");
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(the_caret_stands_under_its_character, COUNT_OF(excerpts)),
                     a_long_line_shows_a_window, the_order_of_positions_does_not_matter,
                     places_may_be_far_apart_and_in_several_files,
                     a_message_cannot_pass_for_another);
}
